"""Renders findings, for people and for programs."""
