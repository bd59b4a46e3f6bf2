"""Loads packs and the vocabulary, and resolves a jurisdiction and a date into the law in force."""
