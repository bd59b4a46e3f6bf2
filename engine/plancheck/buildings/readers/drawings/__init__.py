"""Reads plan sets from PDF files, and measures on their sheets."""
