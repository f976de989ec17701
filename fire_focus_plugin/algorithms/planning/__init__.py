"""From fires to exposure, hot spots and verdicts."""
