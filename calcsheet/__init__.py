"""Geotechnical calculation reports from a YAML file."""
