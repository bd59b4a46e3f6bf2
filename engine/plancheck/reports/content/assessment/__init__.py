"""The document that sets demand against capacity, for elements that the code leaves to a person."""
