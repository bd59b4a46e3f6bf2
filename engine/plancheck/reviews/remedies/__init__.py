"""Finds changes to a design that would mend a failure."""
