"""The code that these methods follow."""

from calcsheet.sheet.source import Source

CODE = Source("pile_code")
CONCRETE_CODE = Source("concrete_code")
