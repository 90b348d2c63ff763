"""The works behind the driving methods."""

from calcsheet.sheet.source import Source

STAMP_PAPER = Source("stamp_paper")
MODEL_PILE_PAPER = Source("model_pile_paper")
