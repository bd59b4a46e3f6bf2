"""Keeps law that has been read and compiled, in memory and in the user's cache folder."""
