"""What the code asks of a pile that is computed from a sounding, and what the sounding itself must be."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.project.ground.site import Site
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.code_piles.by_tables.conditions import doubt_packing
from calcsheet.solvers.code_piles.pile_conditions import (
    THICKEST_HARMLESS_FILL,
    Breach,
    doubt_consistency,
    embedment,
    fill_breach,
    peat_breach,
    section_breach,
    toe_breaches,
)
from calcsheet.solvers.ground import strata
from calcsheet.solvers.soundings.formulas import Resistance, SoundedGround
from calcsheet.solvers.soundings.inputs import CptCapacity
from calcsheet.solvers.soundings.trace import Blank

_NARROWEST_BORED, _WIDEST_BORED, _SHORTEST_BORED = 0.6, 1.2, 5.0
_UNSOUNDED_WORTH_A_WARNING = 0.5


def require_sounding(given: CptCapacity, site: Site) -> None:
    if not site.sounding:
        raise Refusal(Phrase("errors.no_sounding"), given.place_of("boreholes") if given.boreholes else site)
    if given.is_driven and not any(reading.sleeve for reading in site.sounding):
        raise Refusal(Phrase("errors.no_sleeve"), site.place_of("sounding"))


def breaches(given: CptCapacity, ground: SoundedGround, resistance: Resistance) -> Iterator[Breach]:
    pile, span = resistance.pile, resistance.toe.span
    entered = embedment(pile, strata(ground.spans)[span.top], as_driven=True)
    if not given.is_driven:
        # The 2 m of clause 7.2.11 are a condition of that clause's own R.
        entered = replace(entered, least=quantity(0, m))
        if not (pile.diameter and _NARROWEST_BORED <= pile.diameter.value <= _WIDEST_BORED):
            yield Breach("bored-size", "diameter" if pile.diameter else "square", {"d": pile.width})
        if pile.embedded_length < _SHORTEST_BORED:
            yield Breach("bored-short", values={"h": quantity(pile.embedded_length, m)})
        if given.installed == "dry" and _is_under_water(ground.site, resistance):
            yield Breach("dry-below-water") if given.installation else Breach("concreting-unknown", "below_water")
    yield from section_breach(pile)
    yield from peat_breach(ground.site, ground.spans, pile, ground.neutral)
    # A layer's tested R is not used here, so it excuses nothing.
    untested = replace(span, layer=span.layer.model_copy(update={"tip_resistance": None}))
    yield from toe_breaches(pile, untested, entered)
    if not (given.consolidated or given.negative_friction_depth):
        yield from fill_breach(ground.site)
    if lost := next((blank for blank in _blanks(ground, resistance) if blank.is_lost), None):
        yield Breach("readings-lost", values=_logged(lost, ground.site))


def caution(sheet: Sheet, given: CptCapacity, ground: SoundedGround, resistance: Resistance) -> None:
    site, sounding = ground.site, ground.sounding
    doubt_toe(sheet, resistance)
    if count := sounding.cone.negative_count + sounding.sleeve.negative_count * given.is_driven:
        sheet.warn("readings-below-zero", count=count)
    if sparse := next((blank for blank in _blanks(ground, resistance) if not blank.is_lost), None):
        sheet.warn("readings-sparse", **_logged(sparse, site))
    unsounded = round(sum(part.h.value for part in resistance.parts if part.remark == "not_sounded"), 9)
    if unsounded > _UNSOUNDED_WORTH_A_WARNING:
        sheet.warn("shaft-not-sounded", h=quantity(unsounded, m))
    soils = [(part.span.layer.soil, part.h.value) for part in resistance.parts]
    may_settle = sum(h for soil, h in soils if soil == "fill") > THICKEST_HARMLESS_FILL or "peat" in dict(soils)
    if may_settle and not given.consolidated:
        sheet.warn("ground-may-drag")


def doubt_toe(sheet: Sheet, resistance: Resistance) -> None:
    span = resistance.toe.span
    doubt_packing(sheet, span)
    doubt_consistency(sheet, span)


def _is_under_water(site: Site, resistance: Resistance) -> bool:
    water = site.groundwater_depth
    return isinstance(water, Quantity) and water.value < resistance.pile.toe_depth


def _blanks(ground: SoundedGround, resistance: Resistance) -> list[Blank]:
    """Where the calculation leans on the line between two distant readings."""
    pile, toe, sounding = resistance.pile, resistance.toe, ground.sounding
    on_shaft = sounding.sleeve if pile.type == "driven" else sounding.cone
    return [*sounding.cone.blanks(toe.top, toe.bottom), *on_shaft.blanks(pile.top_in_ground, pile.toe_depth)]


def _logged(blank: Blank, site: Site) -> dict[str, Quantity]:
    return {"top": quantity(blank.top + site.cut, m), "bottom": quantity(blank.bottom + site.cut, m)}
