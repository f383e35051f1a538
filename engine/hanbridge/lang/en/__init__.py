"""English analysis, for alignment and mining."""
