"""The outline to HTML and PDF: typesetting, pagination and title blocks."""
