"""Solvers, whose results come back as facts. They know no material: a pack gives every constant."""
