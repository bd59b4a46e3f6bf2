"""Law and a building in, findings out. No I/O."""
