"""The release number, and the number of the file formats that it writes."""

__version__ = "0.1.0"
FORMAT = 1
