"""The results file: what went in and what came out."""
