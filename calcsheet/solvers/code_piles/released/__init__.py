"""Calls that release 0.1 offered and the methods no longer make. `moved.txt` leads their old names here."""
