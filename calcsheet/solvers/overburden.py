"""The effective stress σ_zg from the soil's own weight (СП 22.13330, 5.6.40). Its wording is in `overburden.yaml`."""

from __future__ import annotations

from bisect import bisect_right

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Expr
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import GRAVITY, kN_m3, kPa, m
from calcsheet.sheet.variables import named
from calcsheet.solvers.ground import Span, profile

WATER_WEIGHT = float(GRAVITY)


def water_level(site: Site) -> float:
    """The depth of groundwater, which is infinite in dry ground. It is never guessed."""
    if site.groundwater_depth is None:
        raise Refusal(Phrase("errors.groundwater_needed"), site)
    return site.groundwater_depth.value if isinstance(site.groundwater_depth, Quantity) else float("inf")


class OwnStress:
    """σ_zg counted from the depth `top`. A layer needs a unit weight only once a depth within it is asked for."""

    def __init__(self, site: Site, top: float = 0) -> None:
        self.top, self.water = top, water_level(site)
        self.spans = [
            Span(span.layer, span.label, upper, lower)
            for span in profile(site)
            for upper, lower in (
                (max(span.top, top), min(span.bottom, self.water)),
                (max(span.top, top, self.water), span.bottom),
            )
            if lower - upper > 1e-9
        ]
        """The layers below `top`, each wholly above groundwater or wholly below."""
        self._tops = [span.top for span in self.spans]
        self._at_tops = [0.0]

    def at(self, depth: float) -> float:
        """In kPa. Below the profile, the last layer goes on."""
        index = bisect_right(self._tops, depth - 1e-9) - 1
        if index < 0:
            return 0.0
        for span in self.spans[len(self._at_tops) - 1 : index]:
            self._at_tops.append(self._at_tops[-1] + self._effective_weight(span) * (span.bottom - span.top))
        return self._at_tops[index] + self._effective_weight(self.spans[index]) * (depth - self._tops[index])

    def formula(self, depth: float, top: float | None = None) -> Expr:
        """Σγ_j·h_j − γ_w·h_w down to `depth`. With `top`, the weight of the ground between the two."""
        upper = self.top if top is None else top
        parts = [(span, round(min(span.bottom, depth) - max(span.top, upper), 9)) for span in self.spans]
        parts = [(span, height) for span, height in parts if height > 0]
        terms = (named("γ_j", self.unit_weight(span), kN_m3) * named("h_j", quantity(h, m)) for span, h in parts)
        weight, wet = total(terms, kPa), sum(height for span, height in parts if self.is_wet(span))
        if not wet:
            return weight
        return weight - named("γ_w", quantity(WATER_WEIGHT, kN_m3)) * named("h_w", quantity(wet, m))

    def is_wet(self, span: Span) -> bool:
        return span.top >= self.water - 1e-9

    def unit_weight(self, span: Span) -> Quantity:
        """Peat lighter than water weighs nothing in it. Any other such soil has had its buoyant weight typed."""
        weight = span.layer.need("unit_weight")
        if not self.is_wet(span) or weight.value > WATER_WEIGHT:
            return weight
        if span.layer.soil != "peat":
            raise Refusal(Phrase("errors.lighter_than_water", weight=weight), weight)
        return quantity(WATER_WEIGHT, kN_m3)

    def _effective_weight(self, span: Span) -> float:
        return self.unit_weight(span).value - WATER_WEIGHT * self.is_wet(span)
