"""Where the bundled tables and templates are."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[1] / "resources"
