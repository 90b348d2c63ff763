"""Reads a solved calculation's sheet."""


def blocks(solution, calculation, kind):
    """The steps, tables or figures that follow the inputs and the scheme."""
    return [block for block in solution.calculations[calculation].sheet.body if isinstance(block, kind)]


def printed_values(solution, calculation):
    """Symbol → unrounded value, for every formula that is printed with its numbers."""
    return {line.symbol: line.value for line in solution.calculations[calculation].sheet.lines()}
