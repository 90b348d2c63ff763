"""The narrowest footing of the same proportions that passes every check at every borehole."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

from calcsheet.project.ground.site import Site
from calcsheet.project.measure import Measure
from calcsheet.project.structures.footings import FOOTING_SIDE, Footing
from calcsheet.sheet.figures import Axis, Chart, Level, Marker, Point, Series, Stroke
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import named
from calcsheet.solvers.drawing.charting import level_at
from calcsheet.solvers.footings.base import OnFooting, fits
from calcsheet.solvers.footings.pressure_chapter import size_of
from calcsheet.solvers.measures import Sweep
from calcsheet.solvers.method import Trial

MOST_WIDTHS = 200
_MOST_CHARTED = 12
_LOOKS: dict[str, tuple[Stroke, Marker | None]] = {
    "pressure": ("solid", "dot"),
    "edge": ("thin", "circle"),
    "corner": ("thin", "square"),
    "contact": ("thin", "cross"),
    "weak_layer": ("dashed", None),
}
_Solver: TypeAlias = Callable[[Sheet, Any, Site], object]


class Widths(Sweep):
    from_: Annotated[Quantity, FOOTING_SIDE]
    to: Annotated[Quantity, FOOTING_SIDE]
    step: Annotated[Quantity, Measure(m, 0.01, 50)]

    def verify(self) -> None:
        if self.steps < 1 or self.steps >= MOST_WIDTHS:
            raise Refusal(Phrase("errors.widths", most=MOST_WIDTHS), self)


@dataclass(frozen=True)
class _Search:
    given: OnFooting
    trials: Sequence[Trial]
    solver: _Solver

    def footing(self, width: Quantity) -> Footing:
        old = self.given.foundation
        length = old.length and quantity(round(old.length.value * width.value / old.width.value, 3), m)
        return old.model_copy(update={"width": width, "length": length})

    def sheet(self, width: Quantity, trial: Trial, in_full: bool) -> Sheet | None:
        """None where the method has no answer. Unless `in_full`, only the combinations known to govern are tried."""
        sheet, footing, pit = Sheet(), self.footing(width), self.given.pit
        changes: dict[str, object] = {"foundation": footing, "pit": pit if pit and fits(footing, pit) else None}
        if not in_full:
            changes["combinations"] = trial.outcome.combinations
        try:
            self.solver(sheet, self.given.model_copy(update=changes), trial.site)
        except Refusal:
            return None
        return sheet

    def passes(self, width: Quantity) -> bool:
        sheets = (self.sheet(width, trial, in_full) for in_full in (False, True) for trial in self.trials)
        return all(own and own.passes for own in sheets)


def search_widths(sheet: Sheet, given: OnFooting, widths: Widths, trials: Sequence[Trial], solver: _Solver) -> None:
    """Widths are tried in turn, since a wider base may reach a weaker layer. The first trial is the chapter's."""
    search = _Search(given, trials, solver)
    each = widths.each()
    narrowest = next(filter(search.passes, each), None)
    searched = {"first": each[0], "last": each[-1], "step": widths.step}
    sheet.section("widths")
    sheet.say("widths", **searched)
    b_req = named("b_req", narrowest) if narrowest else None
    sheet.result("required_width", b_req, m)
    if narrowest:
        sheet.say("narrowest", size=size_of(search.footing(narrowest)))
        sheet.conclude("required_width", size=size_of(search.footing(narrowest)), **searched)
    else:
        sheet.warn("no-width-passes", **searched)
    charted = {*each[:: len(each) // _MOST_CHARTED + 1], each[-1], narrowest or each[0]}
    if series := _utilisations(search, sorted(charted, key=lambda width: width.value)):
        levels = [Level(Phrase("text.limit"), "y", 1), *([level_at(b_req, "x", m, "dotted")] if b_req else [])]
        axes = Axis(Phrase("text.width_axis"), start=None), Axis(Phrase("text.utilisation_axis"), end=2)
        sheet.figure("widths", Chart(*axes, series, levels))


def _utilisations(search: _Search, widths: Sequence[Quantity]) -> list[Series]:
    """Of each check, at the borehole that the chapter works."""
    sheets = [(width.value, search.sheet(width, search.trials[0], in_full=False)) for width in widths]
    curves: dict[str, list[Point | None]] = {}
    for width, sheet in sheets:
        for check in sheet.checks if sheet else ():
            if check.utilisation:
                curves.setdefault(check.name, []).append((width, check.utilisation.value))
    return [
        Series(Phrase(f"text.curve.{name}"), curves[name], *look) for name, look in _LOOKS.items() if name in curves
    ]
