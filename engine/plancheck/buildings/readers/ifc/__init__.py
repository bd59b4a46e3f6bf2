"""Reads an IFC model. Only this package imports IfcOpenShell."""
