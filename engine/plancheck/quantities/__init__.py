"""Reads and prints measurements."""
