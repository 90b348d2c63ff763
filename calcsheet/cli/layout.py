"""Tables and paragraphs, wrapped to the terminal's width."""

from __future__ import annotations

import shutil
from collections.abc import Sequence

from rich.console import Console
from rich.style import Style
from rich.table import Table
from rich.text import Text

from calcsheet.cli.terminal import Line, Span, harmless

_WIDEST = 120


def paragraph(text: Span | str, indent: int = 0) -> list[Line]:
    return table([[text]], indent)


def table(rows: Sequence[Line], indent: int = 2) -> list[Line]:
    """Lines rather than output, so that a worker can hand them back."""
    grid = Table.grid(padding=(0, 2))
    for _ in range(max(map(len, rows), default=0)):
        grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*(_text(Span(cell) if isinstance(cell, str) else cell) for cell in row))
    console = Console(width=min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST) - indent)
    lines = console.render_lines(grid, pad=False) if rows else []
    return [_trimmed([Span(" " * indent), *(_span(text, style) for text, style, _ in line)]) for line in lines]


def _text(cell: Span) -> Text:
    return Text(harmless(cell.text.replace("\n", " ")), Style(meta={"style": cell.style}))


def _span(text: str, style: Style | None) -> Span:
    return Span(text, style.meta.get("style", "") if style and text.strip() else "")


def _trimmed(line: list[Span]) -> Line:
    while line and not line[-1].text.strip():
        line.pop()
    return [*line[:-1], *(Span(last.text.rstrip(), last.style) for last in line[-1:])]
