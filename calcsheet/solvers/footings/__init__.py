"""Pad and strip footings by СП 22.13330."""
