"""A pile under a horizontal force and a moment."""
