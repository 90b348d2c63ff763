"""What a calculation is, free of language, files and HTML."""
