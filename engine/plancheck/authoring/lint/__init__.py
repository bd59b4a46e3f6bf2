"""Looks for slips in packs, jurisdictions and features that loading alone does not show."""
