"""Reads schedules, from spreadsheets and CSV files."""
