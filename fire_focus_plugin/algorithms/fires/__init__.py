"""An algorithm for each type of fire."""
