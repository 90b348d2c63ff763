"""The two-layer elastic ground of clause 7.4.2: means along the pile, and over half its length below the toe."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.piles import Pile
from calcsheet.project.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, MPa, kPa, m
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, profile_depth, spans_between, weighted_mean

_CLAUSE = CODE.clause("7.4.3")


@dataclass(frozen=True)
class Zone:
    """Mean elastic constants over a range of depths."""

    G: Variable
    ν: Variable


@dataclass(frozen=True)
class _ElasticSpan:
    span: Span
    h: Variable
    E: Variable
    ν: Variable
    G: Variable


def zone_base(pile: Pile) -> float:
    return round(pile.toe_depth + pile.length.value / 2, 9)


def deep_enough(sheet: Sheet, site: Site, pile: Pile, may_extend: bool) -> Site:
    """The site, with its last layer carried down to the base of the lower zone where that is needed and allowed."""
    missing = zone_base(pile) - profile_depth(site)
    if missing <= BOUNDARY_TOLERANCE + 1e-9:
        return site
    depths = {"needed": quantity(zone_base(pile), m), "profile": quantity(profile_depth(site), m)}
    if not may_extend:
        raise Refusal(Phrase("errors.profile_too_short", pile=pile.own_name, **depths))
    last = site.layers[-1]
    sheet.warn("last-layer-extended", label=site.label(last), **depths)
    longer = last.model_copy(update={"thickness": quantity(last.thickness.value + missing, m)})
    return site.model_copy(update={"layers": (*site.layers[:-1], longer)})


def elastic_zones(sheet: Sheet, site: Site, pile: Pile, poisson_ratio: Quantity | None) -> tuple[Zone, Zone]:
    """The zone along the pile and the zone below it. `poisson_ratio` serves the layers that have none."""
    along = spans_between(site, pile.head_depth.value, pile.toe_depth)
    below = spans_between(site, pile.toe_depth, zone_base(pile))
    if poisson_ratio:
        needed = any(span.layer.poisson_ratio is None for span in (*along, *below))
        sheet.given("ν_0", poisson_ratio, note=None if needed else Phrase("text.ratio_not_needed"))
    upper, lower = ([_elastic(span, poisson_ratio) for span in spans] for spans in (along, below))

    sheet.show(upper[0].G, _CLAUSE, lead=Phrase("text.first_shear_modulus", label=upper[0].span.label))
    rows = [*_rows(upper, Phrase("text.along")), *_rows(lower, Phrase("text.below"))]
    sheet.table("zones", ["zone", "layer", "soil", "depths", "h_i", "E_i", "ν_i", "G_i"], rows)
    return _mean(sheet, upper, 1), _mean(sheet, lower, 2) if len(lower) > 1 else _one_layer_below(sheet, lower[0])


def _elastic(span: Span, poisson_ratio: Quantity | None) -> _ElasticSpan:
    ratio = span.layer.poisson_ratio or poisson_ratio
    if ratio is None:
        raise Refusal(Phrase("errors.no_poisson_ratio"), span.layer)
    E, ν = named("E_i", span.layer.need("modulus"), MPa), named("ν_i", ratio)
    return _ElasticSpan(span, named("h_i", span.thickness), E, ν, computed("G_i", E / (2 * (1 + ν)), kPa))


def _rows(parts: Sequence[_ElasticSpan], zone: Phrase) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for part in parts:
        depths = Phrase("text.depths", top=quantity(part.span.top, m), bottom=quantity(part.span.bottom, m))
        rows.append([zone, part.span.label, part.span.name, depths, part.h, part.E, part.ν, part.G])
    return rows


def _one_layer_below(sheet: Sheet, part: _ElasticSpan) -> Zone:
    """Worked afresh, since the G_i printed above is that of the first layer along the pile."""
    assert part.G.formula
    return Zone(sheet.step("G_2", part.G.formula, kPa, _CLAUSE), sheet.step("ν_2", part.ν, ONE, _CLAUSE))


def _mean(sheet: Sheet, parts: Sequence[_ElasticSpan], index: int) -> Zone:
    heights = [part.h for part in parts]
    G = sheet.step(f"G_{index}", weighted_mean([part.G for part in parts], heights), kPa, _CLAUSE)
    return Zone(G, sheet.step(f"ν_{index}", weighted_mean([part.ν for part in parts], heights), ONE, _CLAUSE))
