"""Reads packs as text, before anything is amended or compiled."""
