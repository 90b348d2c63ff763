"""The opening of a series' chapter, and its table and chart of results."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Bar, BarChart
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.schemes import series_scheme

_MOST_BARS = 12


def introduce(sheet: Sheet, kind: str, pile: Pile | None, count: int) -> None:
    if pile:
        sheet.entitle(pile=pile.own_name)
        sheet.scheme("scheme", series_scheme(pile), pile=pile.own_name)
    sheet.describe("purpose", kind=Phrase(f"text.{kind}_tests"), count=count, source=CODE.clause("7.3.3"))
    sheet.assume("like_piles")
    sheet.assume(f"{kind}_limits")
    sheet.assume("compression")


def tabulate(sheet: Sheet, values: Sequence[Variable]) -> None:
    rows: list[list[Cell]] = [[number, F_u] for number, F_u in enumerate(values, 1)]
    links = [F_u.given.reference if F_u.given else None for F_u in values]
    if any(links):
        for row, link in zip(rows, links, strict=True):
            row.append(Phrase("text.from_chapter", chapter=ChapterLink(link.calculation)) if link else None)
    sheet.table("results", ["test", "F_u", "origin"][: len(rows[0])], rows)


def results_chart(values: Sequence[Variable], F_d: Variable, allowable: Variable) -> BarChart:
    """From the weakest test up. Of many, the weakest and the strongest."""
    ranked = sorted(enumerate(values, 1), key=lambda own: own[1].value)
    if len(ranked) > _MOST_BARS:
        ranked = ranked[: _MOST_BARS // 2] + ranked[-_MOST_BARS // 2 :]
    bars = [Bar(Phrase("text.test_mark", number=number), F.value, Phrase("text.value", of=F)) for number, F in ranked]
    for key, own in (("results.capacity", F_d), ("results.allowable_load", allowable)):
        bars.append(Bar(Phrase(key), own.value, Phrase("text.value", of=own), "dark"))
    return BarChart(Axis(Phrase("text.force_axis")), bars)
