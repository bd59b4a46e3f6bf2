"""Measures how strong a pack's scenarios are, by changing its rules."""
