"""Files to a typed Project, with errors that name the file, the line and the remedy."""
