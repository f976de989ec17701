"""From a run's results to Processing's destinations, and into the map."""
