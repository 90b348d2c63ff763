"""Piles from cone penetration tests."""
