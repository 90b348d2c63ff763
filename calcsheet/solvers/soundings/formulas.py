"""A pile's resistance at one sounding: formulas 7.27, 7.28 and 7.30 if it is driven, and 7.31 if it is bored."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import kN, kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.by_tables.lookups.soils import UNTABULATED_SOILS, OutsideTables, is_granular, soil_of
from calcsheet.solvers.code_piles.by_tables.slicing import Stretch, dragging
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.pile_conditions import DRAG_OF_PEAT
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between, profile
from calcsheet.solvers.soundings.trace import Sounding, Trace

_WIDTHS_BELOW_DRIVEN, _WIDTHS_BELOW_BORED = 4, 2


@dataclass(frozen=True)
class Toe:
    """`q` is the mean cone resistance between `top` and `bottom`. Only a driven pile has `β`."""

    span: Span
    top: float
    bottom: float
    q: Variable
    R: Variable
    β: Variable | None = None


@dataclass(frozen=True)
class Part:
    """A layer or a slice on the shaft. `mean` is the probe's, and `read` the table's β_i or f_i."""

    span: Span
    h: Variable
    mean: Variable | None = None
    read: Variable | None = None
    force: Variable | None = None
    remark: Literal["", "carries_nothing", "not_sounded", "below_table"] = ""


@dataclass(frozen=True)
class Resistance:
    """`f` is a driven pile's mean friction. `dragged` are the slices that load a bored one, with the force `P_n`."""

    pile: Pile
    toe: Toe
    parts: Sequence[Part]
    F_R: Variable
    F_f: Variable
    F_u: Variable
    h: Variable | None = None
    f: Variable | None = None
    dragged: Sequence[Part] = ()
    P_n: Variable | None = None


class SoundedGround:
    """One borehole with its sounding, and a section of pile to try in it at any length."""

    def __init__(self, site: Site, A: Variable, u: Variable, γ_Rf: Variable | None, neutral: float | None) -> None:
        """`γ_Rf` is a bored pile's. The ground drags the pile down to the depth `neutral`."""
        self.site, self.spans, self.sounding = site, profile(site), Sounding(site)
        self.A, self.u, self.γ_Rf, self.neutral = A, u, γ_Rf, neutral

    def resistance(self, pile: Pile) -> Resistance:
        return self._bored(pile, self.γ_Rf) if self.γ_Rf else self._driven(pile)

    def _driven(self, pile: Pile) -> Resistance:
        span, top, bottom = self._toe_zone(pile, _WIDTHS_BELOW_DRIVEN)
        q_s = found("q_s", self.sounding.cone.mean(top, bottom), kPa)
        if _carries(span):
            β_1 = column("7.16-toe", "beta_1").held_at(q_s, "β_1")
            toe = Toe(span, top, bottom, q_s, computed("R_s", β_1 * q_s, kPa), β_1)
        else:
            toe = Toe(span, top, bottom, q_s, found("R_s", 0, kPa))
        sleeve = self._reaching(self.sounding.sleeve, pile.toe_depth, "sleeve")
        unsounded, spans = self._shaft(pile, sleeve)
        parts = [*unsounded, *(_driven_part(span, sleeve) for span in spans)]
        h = named("h", quantity(pile.embedded_length, m))
        f = computed("f", carried(parts) / h, kPa)
        F_R, F_f = computed("F_R", toe.R * self.A, kN), computed("F_f", f * h * self.u, kN)
        return Resistance(pile, toe, parts, F_R, F_f, computed("F_u", F_R + F_f, kN), h, f)

    def _bored(self, pile: Pile, γ_Rf: Variable) -> Resistance:
        span, top, bottom = self._toe_zone(pile, _WIDTHS_BELOW_BORED)
        cone = self.sounding.cone
        q_c = found("q_c", cone.mean(top, bottom), kPa)
        toe = Toe(span, top, bottom, q_c, _bored_toe(span, q_c) if _carries(span) else found("R", 0, kPa))
        unsounded, spans = self._shaft(pile, cone)
        slices = (piece for span in spans for piece in Stretch(span, "holds").slices())
        parts = [*unsounded, *(_bored_part(piece, cone) for piece in slices)]
        F_R, F_f = computed("F_R", toe.R * self.A, kN), computed("F_f", self.u * γ_Rf * carried(parts), kN)
        stretches = dragging(self.site, self.spans, pile, self.neutral) if self.neutral is not None else ()
        dragged = [_dragged_part(piece, cone) for stretch in stretches for piece in stretch.slices()]
        P_n = computed("P_n", self.u * carried(dragged), kN) if dragged else None
        F_du = computed("F_du", F_R + F_f - P_n if P_n else F_R + F_f, kN)
        if F_du.value < 0:
            raise OutsideTables("dragged_down", P_n=P_n)
        return Resistance(pile, toe, parts, F_R, F_f, F_du, dragged=dragged, P_n=P_n)

    def _toe_zone(self, pile: Pile, widths_below: int) -> tuple[Span, float, float]:
        """The layer under the toe, and the depths over which the cone is averaged."""
        z, d = pile.toe_depth, pile.width.value
        if z < BOUNDARY_TOLERANCE:
            raise OutsideTables("above_ground")
        span = next((span for span in self.spans if span.bottom > z + BOUNDARY_TOLERANCE), None)
        if span is None:
            raise OutsideTables("below_log", depth=self._logged(z), end=self._logged(self.spans[-1].bottom))
        if soil_of(span) == "rock":
            raise OutsideTables("on_rock", label=span.label)
        if (self.neutral or 0) >= z:
            raise OutsideTables("toe_settles", depth=self._logged(z))
        top, bottom = max(round(z - d, 9), 0), round(z + widths_below * d, 9)
        cone = self._reaching(self.sounding.cone, bottom, "cone")
        if cone.top > top + BOUNDARY_TOLERANCE:
            raise OutsideTables("starts_late", start=self._logged(cone.top), depth=self._logged(top))
        return span, top, bottom

    def _reaching(self, trace: Trace, depth: float, gauge: str) -> Trace:
        if trace.bottom < depth - BOUNDARY_TOLERANCE:
            raise OutsideTables(f"{gauge}_ends", end=self._logged(trace.bottom), depth=self._logged(depth))
        return trace

    def _shaft(self, pile: Pile, trace: Trace) -> tuple[list[Part], list[Span]]:
        """What lies above the first reading, and the layers below it."""
        top = max(pile.top_in_ground, self.neutral or 0)
        start = min(max(top, trace.top), pile.toe_depth)
        above = [Part(span, span.height(), remark="not_sounded") for span in cut_between(self.spans, top, start)]
        return above, cut_between(self.spans, start, pile.toe_depth)

    def _logged(self, depth: float) -> object:
        """An error speaks of depths as the file has them, from the mouth."""
        return quantity(round(depth + self.site.cut, 3), m)


def _driven_part(span: Span, sleeve: Trace) -> Part:
    h, f_si = span.height(), found("f_si", sleeve.mean(span.top, span.bottom), kPa)
    if not _carries(span):
        return Part(span, h, f_si, remark="carries_nothing")
    β_i = column("7.16-shaft", kind_of(span)).held_at(f_si, "β_i")
    return Part(span, h, f_si, β_i, computed("t_i", β_i * f_si * h, kN / m))


def _bored_toe(span: Span, q_c: Variable) -> Variable:
    curve = column("7.17", f"R_{kind_of(span)}")
    if q_c.value < (least := min(curve.points)):
        raise OutsideTables("weak_cone", q_c=q_c, least=quantity(least, kPa), label=span.label)
    return curve.held_at(q_c, "R", kPa)


def _bored_part(span: Span, cone: Trace) -> Part:
    h, q_c = span.height(), found("q_ci", cone.mean(span.top, span.bottom), kPa)
    if not _carries(span):
        return Part(span, h, q_c, remark="carries_nothing")
    curve = column("7.17", f"f_{kind_of(span)}")
    if q_c.value < min(curve.points):
        return Part(span, h, q_c, remark="below_table")
    f_i = curve.held_at(q_c, "f_i", kPa)
    return Part(span, h, q_c, f_i, computed("t_i", f_i * h, kN / m))


def _dragged_part(span: Span, cone: Trace) -> Part:
    """Here a low f is not the safe one, so below the table its first row serves."""
    h, q_c = span.height(), None
    if span.layer.soil == "peat":
        f_i = named("f_i", DRAG_OF_PEAT)
    elif not _carries(span) or cone.top > span.top + BOUNDARY_TOLERANCE:
        if not span.layer.shaft_resistance:
            raise OutsideTables("drag_unknown", span.layer, label=span.label)
        f_i = named("f_i", span.layer.shaft_resistance, kPa)
    else:
        q_c = found("q_ci", cone.mean(span.top, span.bottom), kPa)
        f_i = column("7.17", f"f_{kind_of(span)}").held_at(q_c, "f_i", kPa)
    return Part(span, h, q_c, f_i, computed("t_i", f_i * h, kN / m))


def carried(parts: Sequence[Part]) -> Expr:
    return total((part.force for part in parts if part.force), kN / m)


def kind_of(span: Span) -> str:
    return "sand" if is_granular(span) else "clay"


def _carries(span: Span) -> bool:
    return soil_of(span) not in UNTABULATED_SOILS
