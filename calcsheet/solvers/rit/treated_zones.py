"""The parts of the shaft beside the bulbs, where the discharges compacted the soil, and their table."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.code_piles.by_tables.forces import Slice
from calcsheet.solvers.ground import Span
from calcsheet.solvers.rit.sources import PAPER


@dataclass(frozen=True)
class TreatedSlice:
    """`l` is the length of the slice that lies in treated zones."""

    index: int
    plain: Slice
    l: Variable
    t: Variable


@dataclass(frozen=True)
class Compacted:
    pile: Pile
    slices: Sequence[TreatedSlice]
    F_R: Variable
    F_f: Variable
    F_d: Variable


def treated_zones(pile: Pile) -> list[tuple[float, float]]:
    """One bulb diameter long, centred on each bulb above the toe's, from the top down. Overlaps are merged."""
    radius = pile.need("bulb_diameter").value / 2
    zones: list[tuple[float, float]] = []
    for centre in reversed(pile.bulb_depths[1:]):
        top = zones.pop()[0] if zones and centre - radius <= zones[-1][1] else centre - radius
        zones.append((top, centre + radius))
    return zones


def length_within(zones: Sequence[tuple[float, float]], span: Span) -> float:
    first, last = bisect_right(zones, span.top, key=itemgetter(1)), bisect_left(zones, span.bottom, key=itemgetter(0))
    return round(sum(min(bottom, span.bottom) - max(top, span.top) for top, bottom in zones[first:last]), 9)


def show_treated_shaft(sheet: Sheet, result: Compacted) -> None:
    if not any(piece.l.value for piece in result.slices):
        sheet.say("no_treated_zones")
        return
    centres = [quantity(depth, m) for depth in reversed(result.pile.bulb_depths[1:])]
    sheet.say("treated_zones", d_b=result.pile.need("bulb_diameter"), centres=centres)
    worked = max(result.slices, key=lambda piece: piece.t.value - piece.plain.t.value)
    sheet.say("treated_slice", i=worked.index, l=worked.l)
    sheet.show(worked.t, PAPER.extension)
    rows: list[list[Cell]] = []
    for piece in result.slices:
        top, bottom = quantity(piece.plain.span.top, m), quantity(piece.plain.span.bottom, m)
        rows.append([piece.index, top, bottom, piece.plain.h, piece.l, piece.plain.t, piece.t])
    sheet.table("treated", ["slice", "top", "bottom", "h", "l", "t", "t*"], rows)
