"""The worksheet on which a department compares a pack with its own copy of the code."""
