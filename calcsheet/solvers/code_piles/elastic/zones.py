"""The two zones of clause 7.4.3, along the pile and over half its length below the toe: their layers and table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, profile_depth


@dataclass(frozen=True)
class ElasticSpan:
    span: Span
    h: Variable
    E: Variable
    ν: Variable
    G: Variable


def zone_base(pile: Pile) -> float:
    return round(pile.toe_depth + pile.embedded_length / 2, 9)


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


def zone_rows(parts: Sequence[ElasticSpan], zone: Phrase) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for part in parts:
        depths = Phrase("text.depths", top=quantity(part.span.top, m), bottom=quantity(part.span.bottom, m))
        rows.append([zone, part.span.label, part.span.name, depths, part.h, part.E, part.ν, part.G])
    return rows


def poisson_ratio_of(span: Span, fallback: Quantity | None) -> Quantity:
    if ratio := span.layer.poisson_ratio or fallback:
        return ratio
    raise Refusal(Phrase("errors.no_poisson_ratio"), span.layer)
