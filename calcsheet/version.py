"""The program's version, and the version of the file formats that it reads and writes."""

__version__ = "0.2.0"
FORMAT_VERSION = 1
