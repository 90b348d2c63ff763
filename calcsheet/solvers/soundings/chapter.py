"""One sounding on the page: what is assumed, the toe, and the shaft's table with one row worked in full."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.project.rows import notes_of
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kPa, m
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.running.listing import some_of
from calcsheet.solvers.soundings.formulas import Part, Resistance, Toe, carried, kind_of
from calcsheet.solvers.soundings.inputs import CptCapacity


def introduce(sheet: Sheet, given: CptCapacity, site: Site) -> None:
    pile = given.pile
    sheet.entitle(pile=pile.own_name)
    sheet.describe(f"purpose.{pile.type}", pile=pile.own_name)
    for assumption in ("survey", "readings", pile.type, "left_out"):
        sheet.assume(assumption)
    if site.cut:
        sheet.assume("cut", cut=quantity(site.cut, m))
    if given.consolidated:
        sheet.assume("consolidated_ground")
    if any(layer.tip_resistance or layer.shaft_resistance for layer in site.layers):
        sheet.assume("own_values_unused")
    if not given.is_driven:
        way = Phrase(f"choices.{given.installed}")
        sheet.fact("concreting", way if given.installation else Phrase("origins.default.value", of=way))
    first, last = site.sounding[0], site.sounding[-1]
    sheet.fact("sounding", Phrase("text.record", count=len(site.sounding), first=first.depth, last=last.depth))
    if (origin := first.cone.origin) is not Origin.GIVEN:
        sheet.fact("readings", Phrase(f"origins.{origin}"))


def explain_tables(sheet: Sheet, sites: Sequence[Site]) -> None:
    """How each sounding's table was read, since all of them count. A like note is given once, for the first."""
    noted: dict[str, list[tuple[str | None, Phrase]]] = {}
    for site in sites:
        for note in notes_of(site.sounding):
            noted.setdefault(note.key, []).append((site.borehole, note))
    for (name, note), *rest in noted.values():
        key, others = "text.at_boreholes" if rest else "text.at_borehole", some_of([own for own, _ in rest])
        sheet.assumptions.append(Phrase(key, name=name, others=others, message=note) if sites[1:] else note)


def show_resistance(sheet: Sheet, resistance: Resistance) -> None:
    kind = resistance.pile.type
    formula = CODE.eq("7.27" if kind == "driven" else "7.31")
    sheet.section("toe")
    _show_toe(sheet, resistance.toe, kind)
    sheet.show(resistance.F_R, formula)

    sheet.section("shaft")
    sheet.say(f"shaft.{kind}")
    _work_in_full(sheet, resistance.parts, kind)
    _tabulate(sheet, kind, resistance.parts)
    if resistance.f and resistance.h:
        sheet.show(resistance.h)
        sheet.show(resistance.f, CODE.eq("7.30"))
    sheet.show(resistance.F_f, formula)
    if resistance.P_n:
        sheet.section("drag")
        _tabulate(sheet, "drag", resistance.dragged)
        sheet.show(resistance.P_n, CODE.table("7.17"))
    sheet.section("at_sounding")
    sheet.show(resistance.F_u, formula)


def _show_toe(sheet: Sheet, toe: Toe, kind: str) -> None:
    zone = {"top": quantity(toe.top, m), "bottom": quantity(toe.bottom, m)}
    sheet.say(f"toe.{kind}", label=toe.span.label, name=toe.span.name, q=toe.q, **zone)
    if toe.β:
        sheet.show(toe.β, CODE.table("7.16"), numbers_only=True)
        sheet.show(toe.R, CODE.eq("7.28"))
    elif toe.R.value:
        lead = Phrase("text.toe_from_table", kind=Phrase(f"text.of_{kind_of(toe.span)}"))
        sheet.show(toe.R, CODE.table("7.17"), lead=lead, numbers_only=True)
    else:
        sheet.say("toe_carries_nothing", R=toe.R)


def _work_in_full(sheet: Sheet, parts: Sequence[Part], kind: str) -> None:
    """Of the rows that are interpolated, the one that carries the most."""
    rows = [(number, part, part.read, part.force) for number, part in enumerate(parts, 1) if part.read and part.force]
    if rows:
        number, part, read, force = max(rows, key=lambda row: (bool(row[2].formula), row[3].value))
        soil = Phrase(f"text.of_{kind_of(part.span)}")
        sheet.say("worked_row", number=number, label=part.span.label, kind=soil, mean=part.mean, h=part.h)
        sheet.show(read, CODE.table("7.16" if kind == "driven" else "7.17"), numbers_only=True)
        sheet.show(force)


def _tabulate(sheet: Sheet, key: str, parts: Sequence[Part]) -> None:
    rows: list[list[Cell]] = []
    for number, part in enumerate(parts, 1):
        span = part.span
        is_new_fill = span.top < 0
        soil = Phrase("text.new_fill_mark" if is_new_fill else "text.layer_name", label=span.label, name=span.name)
        depths = [quantity(span.top, m), quantity(span.bottom, m)]
        rows.append([number, soil, *depths, part.h, part.mean, part.read, part.force])
    mean, read = ("f_si", "β_i") if key == "driven" else ("q_ci", "f_i")
    units = {mean: kPa, read: None if key == "driven" else kPa, "t_i": kN / m}
    headings = [Column(Phrase(f"columns.{name}"), unit) for name, unit in units.items()]
    footer: list[Cell] = ["", Phrase("text.total"), *[""] * 5, computed("t_i", carried(parts), kN / m)]
    notes = [Phrase(f"remarks.{remark}") for remark in dict.fromkeys(part.remark for part in parts) if remark]
    if key != "drag" and any(part.span.layer.soil == "gravel" for part in parts):
        notes.append(Phrase("remarks.gravel"))
    sheet.table(key, ["row", "soil", "from", "to", "h_i", *headings], rows, footer=footer, notes=notes)
