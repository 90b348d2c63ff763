"""The drawings and tables of a chapter on capacity."""
