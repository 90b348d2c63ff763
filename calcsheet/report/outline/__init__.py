"""Sheets to one worded, numbered document. It knows no HTML and no page."""
