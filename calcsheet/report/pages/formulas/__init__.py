"""Formulas as lines of SVG text, measured from the font so that they can be broken to the page."""
