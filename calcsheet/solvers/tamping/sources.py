"""The works behind the tamping methods."""

from calcsheet.sheet.source import Source

PAPER = Source("tamping_paper")
MANUAL = Source("fhwa_ground_modification")
