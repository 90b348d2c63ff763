"""Stored results, and what is done with them years later."""
