"""What differs between two bodies of law."""
