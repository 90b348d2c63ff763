"""The weight of the ground above a toe, Σγ_j·h_j, before any buoyancy."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Expr, number
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN_m3, kPa
from calcsheet.sheet.variables import named
from calcsheet.solvers.ground import Span, cut_between
from calcsheet.solvers.overburden import WATER_WEIGHT


class Overburden:
    """With a term for each layer, as the report prints it."""

    def __init__(self, site: Site, spans: Sequence[Span]) -> None:
        self.site, self.spans = site, spans

    def down_to(self, depth: float) -> Expr:
        return total(self._term(span) for span in cut_between(self.spans, 0, depth))

    def unit_weight(self, span: Span) -> Quantity:
        """Peat may truly be lighter than water. Any other such soil has had its buoyant weight typed."""
        weight, water = span.layer.need("unit_weight"), self.site.groundwater_depth
        is_wet = isinstance(water, Quantity) and span.bottom > water.value
        if is_wet and weight.value <= WATER_WEIGHT and span.layer.soil != "peat":
            raise Refusal(Phrase("errors.lighter_than_water", weight=weight), weight)
        return weight

    def _term(self, span: Span) -> Expr:
        return named("γ_j", self.unit_weight(span), kN_m3) * named("h_j", span.thickness)


class RunningOverburden(Overburden):
    """For a search over lengths, whose steps are not printed: each whole layer is added up only once."""

    def __init__(self, site: Site, spans: Sequence[Span]) -> None:
        super().__init__(site, spans)
        self._at_tops = [0.0]

    def down_to(self, depth: float) -> Expr:
        whole = bisect_right(self.spans, depth, key=lambda span: span.bottom)
        for span in self.spans[len(self._at_tops) - 1 : whole]:
            self._at_tops.append(self._at_tops[-1] + self._term(span).value)
        rest = cut_between(self.spans[whole : whole + 1], 0, depth)
        return total([number(self._at_tops[whole], kPa), *map(self._term, rest)])
