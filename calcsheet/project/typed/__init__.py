"""Typed text to numbers, units and dates, and advice on slips."""
