"""Phrases, numbers, units and symbols in Russian or English."""
