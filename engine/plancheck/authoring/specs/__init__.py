"""Reads and runs Gherkin features."""
