"""Pushes over a panel in a pinned frame, as rigid blocks joined by springs. Only this package imports SciPy."""
