"""The files that travel inside a report."""
