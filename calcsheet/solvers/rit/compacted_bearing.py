"""The paper's formula (2): the toe, and the shaft beside the bulbs, bear on soil that the discharges compacted."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.items import Cell
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.code_piles.by_tables.bearing import Bearing
from calcsheet.solvers.code_piles.by_tables.shaft import PER_METRE, Slice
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


class Compaction:
    """Keeps the slices that it has worked out, since most recur from one length of a search to the next."""

    def __init__(self, γ_rit: Variable, k: Variable) -> None:
        self.γ_rit, self.k = γ_rit, k
        self._known: dict[tuple[int, Variable, float], TreatedSlice] = {}

    def of(self, bearing: Bearing) -> Compacted:
        zones = treated_zones(bearing.pile)
        slices = [
            self._treated(index, piece, _length_within(zones, piece.span))
            for index, piece in enumerate(bearing.slices, 1)
            if piece.t.value
        ]
        F_R = computed("F*_R", self.k * bearing.F_R, kN)
        F_f = computed("F*_f", bearing.u * total((piece.t for piece in slices), PER_METRE), kN)
        return Compacted(bearing.pile, slices, F_R, F_f, computed("F*_d", self.γ_rit * bearing.γ_c * (F_R + F_f), kN))

    def _treated(self, index: int, piece: Slice, inside: float) -> TreatedSlice:
        key = index, piece.t, inside
        if key not in self._known:
            l = named("l_i", quantity(inside, m))
            t = computed("t*_i", piece.t * (1 + (self.k - 1) * l / piece.h), PER_METRE)
            self._known[key] = TreatedSlice(index, piece, l, t)
        return self._known[key]


def _length_within(zones: Sequence[tuple[float, float]], span: Span) -> float:
    first, last = bisect_right(zones, span.top, key=itemgetter(1)), bisect_left(zones, span.bottom, key=itemgetter(0))
    return round(sum(min(bottom, span.bottom) - max(top, span.top) for top, bottom in zones[first:last]), 9)


def show_compacted(sheet: Sheet, result: Compacted) -> Variable:
    sheet.show(result.F_R, PAPER.eq(2))
    if any(piece.l.value for piece in result.slices):
        _show_treated_shaft(sheet, result)
    else:
        sheet.say("no_treated_zones")
    sheet.show(result.F_f)
    return sheet.show(result.F_d, PAPER.eq(2))


def _show_treated_shaft(sheet: Sheet, result: Compacted) -> None:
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
