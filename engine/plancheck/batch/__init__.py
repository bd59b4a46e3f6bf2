"""Checks a whole folder of buildings, under one law or two."""
