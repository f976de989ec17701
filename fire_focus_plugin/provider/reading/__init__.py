"""From Processing's values to layers that a run can read in its own thread."""
