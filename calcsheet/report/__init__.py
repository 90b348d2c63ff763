"""Sheets to pages: typeset formulas, figures, HTML and PDF."""
