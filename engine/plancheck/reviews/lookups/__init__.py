"""One question put to the law with no project: a limit that comes from a table."""
