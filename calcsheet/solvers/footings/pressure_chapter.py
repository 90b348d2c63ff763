"""What surrounds the formulas of `footing_pressure`: its opening, worked combinations, table and figures."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.structures.combinations import Combination
from calcsheet.project.structures.footings import Footing
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, kNm, kPa
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.contact import Contact, Governing
from calcsheet.solvers.footings.schemes import pressure_diagrams
from calcsheet.solvers.summation.stresses import BASES

_MOST_ROWS = 15


def introduce(sheet: Sheet, footing: Footing, combinations: Sequence[Combination]) -> None:
    sheet.entitle(name=footing.own_name)
    sheet.describe("purpose", name=footing.own_name, kind=Phrase(f"text.kind.{footing.type}"), source=BASES)
    sheet.assume("service_values")
    sheet.assume("left_out")
    if any(shear and shear.value for own in combinations for shear in (own.shear_x, own.shear_y)):
        sheet.warn("shear-ignored")


def show_pressures(sheet: Sheet, base: Base, contacts: Sequence[Contact], worst: Governing) -> None:
    """Each pressure is worked for the combination in which it is largest."""

    def lead(what: str, contact: Contact) -> Phrase:
        return Phrase(f"text.largest.{what}", name=contact.combination.name)

    sheet.show(worst.mean.p, BASES.clause("5.6.28"), lead=lead("mean", worst.mean))
    edge = next((bending for bending in worst.edge.bendings if bending.p_edge is worst.edge.p_edge), None)
    linear = worst.corner.bendings if worst.corner.is_biaxial else [edge] if edge and not edge.C_0 else []
    for bending in linear:
        sheet.show(bending.W)
    if edge:
        if edge.C_0:
            sheet.show(edge.e, BASES.eq("5.14").reconstructed, lead=lead(f"e_{edge.axis}", worst.edge))
            sheet.show(edge.C_0, BASES.eq("5.13").reconstructed)
        sheet.show(edge.p_edge, edge.source, lead=lead("edge", worst.edge))
    if worst.corner.is_biaxial:
        sheet.show(worst.corner.p_corner, BASES.eq("5.15").reconstructed, lead=lead("corner", worst.corner))
    if worst.eccentric.bendings:
        for bending in worst.eccentric.bendings:
            if not (bending.C_0 and bending.p_edge is worst.edge.p_edge):
                sheet.show(bending.e, BASES.eq("5.14").reconstructed, lead=lead(f"e_{bending.axis}", worst.eccentric))
        sheet.show(worst.eccentric.ε)
    if len(contacts) > 1 or worst.eccentric.bendings:
        _tabulate(sheet, contacts, worst)
    drawn = worst.corner if worst.corner.bendings else worst.eccentric
    if drawn.bendings:
        sheet.figure("pressures", pressure_diagrams(base, drawn), name=drawn.combination.name)


def _tabulate(sheet: Sheet, contacts: Sequence[Contact], worst: Governing) -> None:
    """Of many combinations, those that govern and those next to them."""
    governs = {id(own) for own in worst.combinations}
    ranked = sorted(contacts, key=lambda own: (id(own.combination) not in governs, -own.p_corner.value))
    kept = {id(own) for own in ranked[:_MOST_ROWS]}
    shown = [own for own in contacts if id(own) in kept]
    units = {"N": kN, "M_x": kNm, "M_y": kNm, "p": kPa, "p_max": kPa, "p_c": kPa, "p_min": kPa, "ε": ONE}
    cells = [_cells(own) for own in shown]
    keys = [key for key in units if any(row.get(key) for row in cells)]
    rows: list[list[Cell]] = [
        [own.combination.name, *(row.get(key) for key in keys)] for own, row in zip(shown, cells, strict=True)
    ]
    notes = [Phrase("text.worst_shown", shown=len(shown), count=len(contacts))] if len(shown) < len(contacts) else []
    columns = [Column(Phrase(f"columns.{key}"), units[key]) for key in keys]
    sheet.table("combinations", ["combination", *columns], rows, notes=notes)


def _cells(contact: Contact) -> dict[str, Cell]:
    loads = contact.combination
    cells: dict[str, Cell] = {"N": contact.N, "M_x": loads.moment_x, "M_y": loads.moment_y, "p": contact.p}
    if contact.bendings:
        cells |= {"p_max": contact.p_edge, "p_min": contact.p_min or Phrase("text.lifts"), "ε": contact.ε}
    return cells | {"p_c": contact.p_corner if contact.is_biaxial else None}


def conclude(sheet: Sheet, base: Base, p: Variable, R: Variable) -> None:
    sheet.conclude("pressure", name=base.given.foundation.own_name, size=size_of(base.given.foundation), p=p, R=R)
    if failed := [check.title for check in sheet.checks if not check.ok]:
        sheet.conclude("not_satisfied", checks=[Phrase("text.quoted", text=title) for title in failed])


def size_of(footing: Footing) -> Phrase:
    if footing.length:
        return Phrase("text.size.pad", width=footing.width, length=footing.length)
    return Phrase("text.size.strip", width=footing.width)
