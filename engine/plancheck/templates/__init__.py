"""Templates and schemas for a first file."""
