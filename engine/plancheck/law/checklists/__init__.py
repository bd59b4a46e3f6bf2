"""The scopes of a permit, and the checklist that packs and jurisdictions declare."""
