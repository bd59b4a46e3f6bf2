"""Tools for those who write packs and those who vote on them."""
