"""The physics: from a scenario to a heat table, and from heat to ignition and deaths."""
