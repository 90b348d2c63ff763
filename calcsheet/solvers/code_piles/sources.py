"""The code that these methods follow."""

from calcsheet.sheet.source import Source

CODE = Source("pile_code")
