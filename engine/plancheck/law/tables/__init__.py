"""A code's tables: reading them, and looking a case up."""
