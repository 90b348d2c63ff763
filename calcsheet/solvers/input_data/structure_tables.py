"""The tables of piles, foundations and equipment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calcsheet.project.block import Block
from calcsheet.project.structures.footings import Footing
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Origin, Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.drawing.pile_outline import width_mark
from calcsheet.solvers.drawing.signs import level_cell

_PILE_EXTRAS = ("bulb_diameter", "bulb_count", "bulb_spacing", "area", "weight", "concrete")
_LEVELS = ("head_level", "toe_level")
_MOST_PILE_COLUMNS = 8


def pile_table(sheet: Sheet, piles: Mapping[str, Pile], ground: Quantity | None) -> None:
    """What all the piles have gets a column, and the rest is told in words. `ground` is the graded level."""
    sheet.section("piles")
    facts = [_pile_facts(pile, list(piles.values()), ground) for pile in piles.values()]
    shared = [key for key in facts[0] if key != "bars" and all(key in own for own in facts)][:_MOST_PILE_COLUMNS]
    rows: list[list[Cell]] = [
        [name, Phrase(f"choices.{pile.type}"), *(_cell(key, own[key]) for key in shared)]
        for (name, pile), own in zip(piles.items(), facts, strict=True)
    ]
    columns: list[str | Column] = ["pile", "type"]
    columns += [Column(Phrase(f"columns.pile_{key}"), m if key in _LEVELS else None) for key in shared]
    others = [[_property(f"columns.pile_{key}", own[key]) for key in own if key not in shared] for own in facts]
    notes = [Phrase("text.of_pile", name=name, items=items) for name, items in zip(piles, others, strict=True) if items]
    sheet.table("piles", columns, rows, notes=notes)


def _cell(key: str, value: Quantity | Text) -> Cell:
    return level_cell(value) if key in _LEVELS and isinstance(value, Quantity) else value


def _pile_facts(pile: Pile, every: list[Pile], ground: Quantity | None) -> dict[str, Quantity | Text]:
    facts: dict[str, Quantity | Text | None] = {"diameter" if pile.diameter else "side": pile.width}
    if len({bool(own.diameter) for own in every}) > 1:
        facts = {"section": Phrase(f"origins.{pile.width.origin}.value", of=width_mark(pile))}
    is_embedded = any(own.cap_embedment for own in every)
    facts["length_below_cap" if is_embedded else "length"] = pile.length
    if is_embedded:
        facts |= {"cap_embedment": pile.cap_embedment, "full_length": quantity(pile.full_length, m)}
    head = pile.head_level or (ground and quantity(round(ground.value - pile.head_depth.value, 9), m))
    if head:
        facts |= {"head_level": head, "toe_level": quantity(round(head.value - pile.length.value, 9), m)}
    elif any(own.has("head_depth") or own.head_level for own in every):
        facts["head_depth"] = pile.head_depth
    facts |= {key: getattr(pile, key) for key in _PILE_EXTRAS}
    if pile.weight and pile.weight.mass_for_weight:
        facts |= {"weight": None, "mass": replace(pile.weight, mass_for_weight=False)}
    if bars := pile.bars:
        facts["bars"] = Phrase(
            "text.bars", count=bars.count, diameter=bars.diameter, steel=bars.steel, cover=bars.cover
        )
    return {key: value for key, value in facts.items() if value}


def foundation_table(sheet: Sheet, foundations: Mapping[str, PileCap | Footing]) -> None:
    sheet.section("foundations")
    rows: list[list[Cell]] = []
    for name, own in foundations.items():
        facts = _cap_facts(own) if isinstance(own, PileCap) else _footing_facts(own)
        items = [_property(f"foundation.{key}", value) for key, value in facts.items() if value]
        rows.append([name, Phrase(f"choices.{own.type}"), Phrase("text.details", items=items)])
    sheet.table("foundations", ["mark", "type", "details"], rows)


def _cap_facts(cap: PileCap) -> dict[str, Quantity | Text | None]:
    grid = Phrase("text.grid", **dict(cap.grid)) if cap.grid else None
    piles = Phrase("text.piles_of_cap", pile=cap.pile.own_name, count=len(cap.points))
    return {"piles": piles, "grid": grid, "cap_height": cap.cap_height, "cap_weight": cap.cap_weight}


def _footing_facts(footing: Footing) -> dict[str, Quantity | Text | None]:
    facts = {key: getattr(footing, key) for key in ("width", "length", "depth", "base_level")}
    if footing.basement:
        facts |= {f"basement_{key}": value for key, value in footing.basement}
    return facts | {"mean_unit_weight": footing.mean_unit_weight if footing.has("mean_unit_weight") else None}


def _property(name: str, value: Quantity | Text) -> Phrase:
    return Phrase(
        "text.property", name=Phrase(name), value=with_origin(value) if isinstance(value, Quantity) else value
    )


def equipment_table(sheet: Sheet, equipment: Mapping[str, Block]) -> None:
    sheet.section("equipment")
    rows: list[list[Cell]] = []
    for name, machine in equipment.items():
        written = {d.key: getattr(machine, d.attribute) for d in machine.declared() if machine.has(d.key)}
        rows.append([name, Phrase(f"choices.{written.pop('type')}"), _details(written)])
    sheet.table("equipment", ["mark", "type", "details"], rows)


def _details(written: Mapping[str, Quantity | str]) -> Phrase:
    """An origin that all the values share is told once."""
    origins = {own.origin for own in written.values() if isinstance(own, Quantity)}
    shared = origins.pop() if origins in ({Origin.ASSUMED}, {Origin.ILLUSTRATIVE}) else None
    items = []
    for key, own in written.items():
        value = own if shared and isinstance(own, Quantity) else with_origin(own)
        items.append(Phrase("text.property", name=_name_of(key, own), value=value))
    return Phrase(f"text.details.{shared}" if shared else "text.details", items=items)


def _name_of(key: str, value: Quantity | str) -> Phrase:
    is_mass = isinstance(value, Quantity) and value.mass_for_weight
    return Phrase(f"machine.{key}", measure=Phrase("symbols.mass" if is_mass else "text.weight"))


def with_origin(value: Quantity | str) -> Phrase:
    if isinstance(value, Quantity):
        return Phrase(f"origins.{value.origin}.value", of=value)
    return Phrase(f"choices.{value}")
