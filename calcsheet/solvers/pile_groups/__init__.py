"""Piles under one cap: how they share its loads."""
