"""A project begun from a ground investigation in the AGS4 format."""
