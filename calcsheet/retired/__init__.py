"""Released calls that the package no longer makes, done by today's code. Only `moved.txt` leads here."""
