"""Applies the changes that an edition or a jurisdiction makes to a pack's text."""
