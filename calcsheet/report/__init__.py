"""Sheets to an outline, and the outline to pages. `metrics` and `svg` serve figures and pages alike."""
