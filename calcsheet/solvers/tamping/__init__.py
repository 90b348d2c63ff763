"""Compaction of the ground by heavy tampers."""
