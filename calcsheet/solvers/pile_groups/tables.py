"""The tables of a group's chapter, kept short however many piles and combinations there are."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kNm, m
from calcsheet.sheet.variables import found
from calcsheet.solvers.pile_groups.layout import Layout, Share, value_of
from calcsheet.solvers.pile_groups.pile_loads import MOST_PILES_LISTED

_MOST_COMBINATIONS_LISTED = 30
_LOADS = {"force": kN, "moment_x": kNm, "moment_y": kNm, "shear_x": kN, "shear_y": kN}


def combinations_table(sheet: Sheet, screened: Sequence[Share], worked: Collection[Share]) -> None:
    """Of too many, those worked in full and those that load a pile most and least."""
    listed, half = screened, _MOST_COMBINATIONS_LISTED // 2
    if len(screened) > _MOST_COMBINATIONS_LISTED:
        heaviest, lightest = sorted(screened, key=lambda own: -own.most), sorted(screened, key=lambda own: own.least)
        kept = {*worked, *heaviest[:half], *lightest[:half]}
        listed = [own for own in screened if own in kept]
    keys = [key for key in _LOADS if key == "force" or any(value_of(getattr(own.combination, key)) for own in screened)]
    rows: list[list[Cell]] = [
        [
            Phrase("text.with_wind", name=own.combination.name)
            if own.combination.wind_or_crane
            else own.combination.name,
            *(getattr(own.combination, key) for key in keys),
            found("N_j", own.most, kN),
            found("N_j", own.least, kN),
        ]
        for own in listed
    ]
    notes = [Phrase("text.wind_note")] if any(own.combination.wind_or_crane for own in listed) else []
    if len(listed) < len(screened):
        notes.append(Phrase("text.some_combinations", listed=len(listed), count=len(screened)))
    loads = [Column(Phrase(f"columns.{key}"), _LOADS[key]) for key in keys]
    sheet.table("combinations", ["combination", *loads, "most", "least"], rows, notes=notes)


def piles_table(sheet: Sheet, layout: Layout, loads: Sequence[Variable], name: str) -> None:
    listed, half = list(range(layout.count)), MOST_PILES_LISTED // 6
    if layout.count > MOST_PILES_LISTED:
        ordered = sorted(listed, key=lambda index: loads[index].value)
        listed = sorted(ordered[:half] + ordered[-half:])
    rows: list[list[Cell]] = [[i + 1, *(quantity(own, m) for own in layout.points[i]), loads[i]] for i in listed]
    notes = [Phrase("text.some_piles", listed=len(listed), count=layout.count)] if len(listed) < layout.count else []
    sheet.table("piles", ["pile", "x", "y", "load"], rows, notes=notes, name=name)
