"""The checklist of one review: how each line stands, its wording, and the ticks on it."""
