"""The pressures under a pad or strip against the soil's design resistance (СП 22.13330, 5.6.7–5.6.30)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Nested
from calcsheet.project.ground.site import Site
from calcsheet.project.kinds import Choice, Example
from calcsheet.project.structures.combinations import COMBINATIONS, Combination
from calcsheet.sheet.expression import Comparison, Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kPa
from calcsheet.sheet.variables import computed, found
from calcsheet.solvers.footings import pressure_chapter as chapter
from calcsheet.solvers.footings.base import Base, OnFooting, base_of
from calcsheet.solvers.footings.cautions import doubt_packing, judge_base, judge_steadying_weight, state_choices
from calcsheet.solvers.footings.contact import CORE, Governing, contact_of, governing
from calcsheet.solvers.footings.resistance import (
    Resistance,
    building_of,
    counting_new_fill,
    show_under_base,
    under_base,
)
from calcsheet.solvers.footings.schemes import footing_scheme
from calcsheet.solvers.footings.weak_layer import Roof, most_loaded, roofs_within, show_roofs
from calcsheet.solvers.footings.width_search import Widths, search_widths
from calcsheet.solvers.method import Context, Trial, least, method
from calcsheet.solvers.summation.conditions import judge_compressible_depth
from calcsheet.solvers.summation.layers import require_compressible_depth
from calcsheet.solvers.summation.stresses import BASES, LoadedGround

_TRAPEZOID_BELOW = 150
_DIAGRAMS = {"трапециевидная": "trapezoid", "треугольная": "triangle", "с отрывом": "lift_off"}


class FootingPressure(OnFooting):
    combinations: Annotated[
        tuple[Combination, ...], COMBINATIONS, Example('[{name: "1", force: 700 kN, moment_x: 90 kN*m}]')
    ]
    pressure_diagram: Annotated[str, Choice(tuple(_DIAGRAMS.values()), _DIAGRAMS)] = "triangle"
    widths: Annotated[Widths | None, Nested(Widths)] = None

    def verify(self) -> None:
        super().verify()
        if self.foundation.length is None:
            for combination in self.combinations:
                if combination.moment_x and combination.moment_x.value:
                    raise Refusal(Phrase("errors.strip_moment"), combination.moment_x)


@dataclass(frozen=True)
class Checked:
    """What is kept of one borehole: the combinations that govern, and the layers under the base."""

    combinations: Sequence[Combination]
    ground: LoadedGround
    roofs: Sequence[Roof]


def _over_boreholes(sheet: Sheet, given: FootingPressure, _: Context, trials: Sequence[Trial]) -> None:
    """The weakest underlying layer is seldom at the borehole of the least R, and is worked wherever it is."""
    in_order = sorted(trials, key=lambda trial: (trial.sheet is not sheet, trial.site.borehole or ""))
    weakest = max(in_order, key=lambda trial: max((roof.utilisation for roof in trial.outcome.roofs), default=0))
    sheet.section("weak_layer")
    if len(trials) > 1 and weakest.outcome.roofs:
        sheet.say("weakest_borehole", name=weakest.site.borehole)
    show_roofs(sheet, weakest.outcome.ground, weakest.outcome.roofs)
    for roof in weakest.outcome.roofs:
        state_choices(sheet, roof.resistance)
    if any(trial.site.new_fill for trial in trials):
        sheet.assume("fill_first")
    if sheet.passes:
        sheet.conclude("satisfied")
    if given.widths:
        search_widths(sheet, given, given.widths, in_order, check_footing)


@method(FootingPressure, BASES, governing=least("resistance"), finish=_over_boreholes)
def footing_pressure(sheet: Sheet, given: FootingPressure, context: Context) -> Checked:
    chapter.introduce(sheet, given.foundation, given.combinations)
    if context.structure_class == "КС-3":
        sheet.warn("bearing-capacity-required")
    return check_footing(sheet, given, context.site)


def check_footing(sheet: Sheet, given: FootingPressure, site: Site) -> Checked:
    """The whole calculation, which a search over widths repeats."""
    base = base_of(sheet, given, site)
    building = building_of(sheet, base)
    contacts = [contact_of(base, combination) for combination in given.combinations]
    worst = governing(contacts)
    chapter.show_pressures(sheet, base, contacts, worst)

    resistance = under_base(base, building)
    R = show_under_base(sheet, resistance)
    judge_base(sheet, base, resistance)
    for name, condition in _limits_on_pressure(worst, R).items():
        sheet.check(name, condition, BASES.clause("5.6.7" if name == "pressure" else "5.6.26"))
    if worst.eccentric.bendings:
        judge_steadying_weight(sheet, base, contacts, _check_contact(sheet, given, worst, R))
    _judge_new_fill(sheet, base, resistance, worst)

    ground = base.under(worst.mean.p)
    require_compressible_depth(base.site, ground, given.foundation)
    judge_compressible_depth(sheet, ground)
    sheet.scheme("scheme", footing_scheme(base, ground), name=given.foundation.own_name)
    if roofs := roofs_within(base, building, ground):
        weakest = most_loaded(roofs)
        sheet.check("weak_layer", weakest.σ_z <= weakest.resistance.R, BASES.clause("5.6.25"))
    for roof in roofs:
        doubt_packing(sheet, roof.resistance)

    sheet.result("resistance", R, kPa)
    sheet.result("pressure", worst.mean.p, kPa)
    sheet.result("edge_pressure", worst.edge.p_edge, kPa, working=not worst.edge.bendings)
    sheet.result("corner_pressure", worst.corner.p_corner, kPa, working=not worst.skewed.is_biaxial)
    chapter.conclude(sheet, base, worst.mean.p, R)
    return Checked(worst.combinations, ground, roofs)


def _limits_on_pressure(worst: Governing, R: Variable) -> dict[str, Comparison]:
    """With no moment the edges bear the mean pressure, and with one the corners bear that of an edge."""
    limits = {"pressure": worst.mean.p <= R}
    if worst.eccentric.bendings:
        limits["edge"] = worst.edge.p_edge <= 1.2 * R
    if worst.skewed.is_biaxial:
        limits["corner"] = worst.corner.p_corner <= 1.5 * R
    return limits


def _check_contact(sheet: Sheet, given: FootingPressure, worst: Governing, R: Variable) -> Variable:
    """Returns ε_u. p_min/p_max = (1 − 6ε)/(1 + 6ε), so the least ratio of 0.25 is ε ≤ 0.1."""
    diagram = "soft_ground" if R.value < _TRAPEZOID_BELOW else given.pressure_diagram
    sheet.say(f"diagram.{diagram}", source=BASES.clause("5.6.27"))
    ε_u = {"triangle": computed("ε_u", number(1) / 6), "lift_off": found("ε_u", 0.25)}.get(diagram, found("ε_u", 0.1))
    sheet.check("contact", worst.eccentric.ε <= ε_u, BASES.clause("5.6.27"))
    if worst.skewed.is_biaxial and worst.skewed.ε > CORE:
        sheet.breach("corner-lifts", name=worst.skewed.combination.name)
    return ε_u


def _judge_new_fill(sheet: Sheet, base: Base, resistance: Resistance, worst: Governing) -> None:
    """γ′_II is that of the surveyed soil. A pass must not rest on taking lighter fill for it."""
    if base.site.new_fill:
        R = counting_new_fill(resistance, base).R
        if all(_limits_on_pressure(worst, resistance.R).values()) and not all(_limits_on_pressure(worst, R).values()):
            sheet.breach("light-fill", R=R)
