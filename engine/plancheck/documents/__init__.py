"""Reads users' files as text, with positions, and writes them safely."""
