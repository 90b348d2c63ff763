"""The opening and the close of a chapter on capacity. Between them a method prints its own formula for F_d."""

from __future__ import annotations

from collections.abc import Callable

from calcsheet.project.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kPa, m
from calcsheet.solvers.code_piles.allowable_load import allowable_load
from calcsheet.solvers.code_piles.by_tables.cautions import embedment, warn_of_ground
from calcsheet.solvers.code_piles.by_tables.formulas import Bearing, PileInGround
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.length_search import search_lengths
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Installation
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.by_tables.presentation.scheme import capacity_scheme
from calcsheet.solvers.code_piles.by_tables.presentation.shaft_tables import show_shaft
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.ground import require_pile_in_profile

_RELIABILITY_OF_TABLES = 1.4


def introduce(sheet: Sheet, given: ByTables) -> None:
    sheet.entitle(pile=given.pile.own_name)
    for assumption in ("depths", "tables", "left_out"):
        sheet.assume(assumption)


def toe_and_shaft(
    sheet: Sheet, given: ByTables, site: Site, installation: str, pilot_diameter: Quantity | None = None
) -> tuple[PileInGround, Bearing]:
    pile = given.pile
    require_pile_in_profile(site, pile)
    sheet.section("geometry")
    section = cross_section(sheet, pile)
    d_p = sheet.given("d_p", pilot_diameter) if pilot_diameter else None
    clearance = sheet.step("Δ", section.width - d_p, m) if d_p and not given.shaft_factor else None
    ground = PileInGround(sheet, site, Installation(installation, given, clearance), section)
    try:
        bearing = ground.bearing(sheet)
    except OutsideTables as outside:
        raise Refusal(outside.message, outside.place or pile.place_of("length")) from None
    entered = embedment(bearing)
    if len(stratum := bearing.stratum) > 1 and stratum[0].top >= pile.head_depth.value:
        sheet.say("one_bearing_layer", labels=[span.label for span in stratum], top=quantity(stratum[0].top, m))
    outcome = "embedded" if entered.is_enough else "not_embedded"
    sheet.say(outcome, actual=entered.actual, least=entered.least, source=entered.source)
    if given.shaft_factor:
        sheet.given("γ_R,f", given.shaft_factor)
    show_shaft(sheet, bearing, ground.formula)
    sheet.scheme("slices", capacity_scheme(bearing), pile=pile.own_name)
    return ground, bearing


def finish(
    sheet: Sheet, ground: PileInGround, bearing: Bearing, F_d: Variable, capacity: Callable[[Bearing], Variable]
) -> None:
    """`F_d` is the capacity that the check uses, and `capacity` gives the same at any other length."""
    given, name = ground.given, ground.given.pile.own_name
    warn_of_ground(sheet, bearing, ground.installation.name)
    sheet.result("tip_resistance", bearing.R, kPa, working=True)
    allowance = allowable_load(sheet, given, F_d, _RELIABILITY_OF_TABLES)
    sheet.conclude("capacity", pile=name, L=given.pile.length, F_d=F_d, allowed=allowance.load)
    allowance.conclude(sheet)
    if given.lengths:
        search_lengths(sheet, ground, given.lengths, capacity, allowance)
    sheet.compare(name, Phrase(f"bases.{F_d.symbol}"), capacity=F_d, allowable_load=allowance.load)
