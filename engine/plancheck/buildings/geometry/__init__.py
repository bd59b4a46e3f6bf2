"""Measures a house from the meshes of its parts, in metres. It knows no file format, clause, limit or room name."""
