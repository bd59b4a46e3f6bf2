"""Turns the text of the packs in force into law that can be evaluated."""
