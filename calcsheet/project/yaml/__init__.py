"""The project file to nodes."""
