"""The layers between two depths, and their mean properties."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Layer, Soil
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Place, Placed, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import Unit, m
from calcsheet.sheet.variables import named

BOUNDARY_TOLERANCE = 0.001


@dataclass(frozen=True)
class Span:
    """A layer, or the part of it between two depths below the ground surface."""

    layer: Layer
    label: Text
    top: float
    bottom: float

    @property
    def thickness(self) -> Quantity:
        return quantity(round(self.bottom - self.top, 9), m)

    def height(self) -> Variable:
        """A new variable each time, so keep the one that a table prints."""
        return named("h_i", self.thickness)

    @property
    def name(self) -> Text:
        return soil_name(self.layer)

    @property
    def note(self) -> Phrase:
        """For the table of inputs, beside a value taken from this layer."""
        return Phrase("text.of_layer", label=self.label)


def soil_name(soil: Soil) -> Text:
    """The engineer's name for the soil, or else its kind."""
    return soil.name or Phrase(f"soils.{soil.soil or 'unnamed'}")


def profile(site: Site) -> list[Span]:
    spans, top = [], 0.0
    for layer in site.layers:
        bottom = round(top + layer.thickness.value, 9)
        spans.append(Span(layer, site.label(layer), top, bottom))
        top = bottom
    return spans


def strata(spans: Sequence[Span]) -> dict[float, Sequence[Span]]:
    """By each layer's top: the run of entries, ending with that layer, which differ in nothing but thickness."""
    runs = (list(run) for _, run in groupby(spans, lambda span: _description(span.layer)))
    return {span.top: run[:count] for run in runs for count, span in enumerate(run, 1)}


def _description(layer: Layer) -> list[object]:
    return [round(own.value, 9) if isinstance(own, Quantity) else own for key, own in layer if key != "thickness"]


def profile_depth(site: Site) -> float:
    return round(sum(layer.thickness.value for layer in site.layers), 9)


def spans_between(site: Site, top: float, bottom: float) -> list[Span]:
    return cut_between(profile(site), top, bottom)


def cut_between(spans: Sequence[Span], top: float, bottom: float) -> list[Span]:
    """Slivers thinner than the tolerance are left out."""
    cut = (
        span
        if top <= span.top and span.bottom <= bottom
        else Span(span.layer, span.label, max(span.top, top), min(span.bottom, bottom))
        for span in spans
        if span.bottom > top and span.top < bottom
    )
    return [span for span in cut if span.bottom - span.top >= BOUNDARY_TOLERANCE - 1e-9]


def require_depth(site: Site, depth: float, what: Text, at: Place | Placed | None) -> None:
    """`what` names the thing that reaches so deep, in the nominative."""
    if depth > profile_depth(site) + BOUNDARY_TOLERANCE:
        depths = {"depth": quantity(depth, m), "profile": quantity(profile_depth(site), m)}
        raise Refusal(
            Phrase("solving.below_log" if site.borehole else "solving.below_profile", what=what, **depths), at
        )


def require_pile_in_profile(site: Site, pile: Pile) -> None:
    if pile.toe_depth < BOUNDARY_TOLERANCE:
        raise Refusal(Phrase("solving.toe_above_ground", pile=pile.own_name), pile.place_of("length"))
    require_depth(site, pile.toe_depth, Phrase("solving.toe_of", pile=pile.own_name), pile.place_of("length"))


def length_in_ground(sheet: Sheet, pile: Pile) -> Variable:
    """L, without any part that stands above the natural ground."""
    if not pile.free_length:
        return sheet.given("L", pile.length)
    whole, free = sheet.given("L_p", pile.length), sheet.given("L_0", quantity(pile.free_length, m))
    return sheet.step("L", whole - free, m, meaning=Phrase("symbols.L_in_ground"))


def weighted_mean(values: Sequence[Variable], heights: Sequence[Variable]) -> Expr:
    if len(values) == 1:
        return values[0]
    return total(x * h for x, h in zip(values, heights, strict=True)) / total(heights)


def mean_over(spans: Sequence[Span], values: Sequence[Variable]) -> Expr:
    """Weighted by thickness, for a chapter that has no table of the layers."""
    return weighted_mean(values, [span.height() for span in spans])


def layer_means(
    sheet: Sheet, spans: Sequence[Span], wanted: Mapping[str, tuple[str, Unit]], source: Source | None
) -> list[Variable]:
    """Means weighted by thickness, for `wanted` such as {"φ": ("friction_angle", deg)}.

    Within one layer they are plain inputs. Over several, the wording needs `symbols.φ_i` beside `symbols.φ`.
    """
    if len(spans) == 1:
        layer, note = spans[0].layer, spans[0].note
        return [sheet.given(symbol, layer.need(key), unit, note=note) for symbol, (key, unit) in wanted.items()]
    heights = [span.height() for span in spans]
    values = [
        [named(f"{symbol}_i", span.layer.need(key), unit) for span in spans] for symbol, (key, unit) in wanted.items()
    ]
    rows: list[list[Cell]] = [
        [span.label, span.name, height, *own] for span, height, *own in zip(spans, heights, *values, strict=True)
    ]
    headings = [Column(Phrase("text.symbol", of=column[0])) for column in (heights, *values)]
    top, bottom = quantity(spans[0].top, m), quantity(spans[-1].bottom, m)
    sheet.table("averaged_layers", ["layer", "soil", *headings], rows, top=top, bottom=bottom)
    return [
        sheet.step(symbol, weighted_mean(own, heights), unit, source)
        for (symbol, (_, unit)), own in zip(wanted.items(), values, strict=True)
    ]
