"""The work behind the RIT methods."""

from calcsheet.sheet.source import Source

PAPER = Source("rit_paper")
