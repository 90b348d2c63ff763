"""The pile's section as the formulas take it, printed as it is found."""

from __future__ import annotations

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.code_piles.by_tables.formulas import Shaft
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables, OnShaft
from calcsheet.solvers.code_piles.by_tables.lookups.depths import table_datum
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Installation
from calcsheet.solvers.code_piles.cross_section import CrossSection, cross_section
from calcsheet.solvers.ground import require_pile_in_profile


def shaft_in_ground(
    sheet: Sheet, given: OnShaft, site: Site, way: str, pilot_diameter: Quantity | None, log: Site | None
) -> Shaft:
    """`way` names the installation, and `log` is the borehole before grading."""
    pile = given.pile
    require_pile_in_profile(site, pile)
    sheet.section("geometry")
    if pile.cap_embedment:
        sheet.say("full_length", L=pile.length, l_c=pile.cap_embedment, full=quantity(pile.full_length, m))
    section = cross_section(sheet, pile)
    d_p = sheet.given("d_p", pilot_diameter) if pilot_diameter else None
    clearance = sheet.step("Δ", section.width - d_p, m) if d_p and not given.shaft_factor else None
    if given.shaft_factor:
        sheet.given("γ_R,f", given.shaft_factor)
    own_tip = given.tip_factor if isinstance(given, ByTables) else None
    installation = Installation(way, pile.type, own_tip, given.shaft_factor, clearance)
    return shaft_of(sheet, given, site, installation, section, log)


def shaft_of(
    sheet: Sheet, given: OnShaft, site: Site, installation: Installation, section: CrossSection, log: Site | None = None
) -> Shaft:
    outline = CrossSection(sheet.given("d_m", given.mean_diameter), is_round=True) if given.mean_diameter else section
    is_drilled = given.pile.bulb_diameter and not given.mean_diameter
    u = sheet.show(outline.perimeter(), lead=Phrase("text.drilled_perimeter") if is_drilled else None)
    return Shaft(site, table_datum(site, log or site), installation, section, u)


def base_of(sheet: Sheet, pile: Pile, section: CrossSection) -> tuple[CrossSection, Variable]:
    """The section that bears on soil, and its area."""
    base = CrossSection(sheet.given("d_b", bulb), is_round=True) if (bulb := pile.bulb_diameter) else section
    return base, sheet.show(base.area(), lead=Phrase("text.bulb_area") if bulb else None)
