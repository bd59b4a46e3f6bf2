"""The plan set on the desk."""
