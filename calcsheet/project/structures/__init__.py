"""Piles, caps and footings, and the loads on them."""
