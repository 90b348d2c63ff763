"""The chapter on the site, the piles and the equipment, written on a sheet like any calculation."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcsheet.project.block import Block
from calcsheet.project.model import Project
from calcsheet.project.piles import Pile
from calcsheet.project.references import resolved
from calcsheet.project.site import RUSSIAN_SOILS, SANDS, Layer, Site
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Origin, Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kPa, m
from calcsheet.solvers.ground import profile, profile_depth
from calcsheet.solvers.method import Context
from calcsheet.solvers.pile_outline import widest_part
from calcsheet.solvers.soil_section import SoilSection

_LAYER_PROPERTIES = {
    "unit_weight": None,
    "friction_angle": None,
    "cohesion": kPa,
    "modulus": MPa,
    "liquidity_index": None,
    "void_ratio": None,
    "dry_density": None,
    "poisson_ratio": None,
    "saturation": None,
    "tip_resistance": kPa,
    "shaft_resistance": kPa,
}
_PILE_PROPERTIES = ("diameter", "side", "length", "head_depth", "bulb_diameter", "bulb_count", "bulb_spacing", "weight")
_PROPERTIES_BESIDE_NAMES = 5
_MOST_PILES_DRAWN = 5


def input_data(project: Project, context: Context) -> Sheet:
    sheet = Sheet()
    piles = {name: resolved(pile, context.result) for name, pile in project.piles.items()}
    if project.site:
        _ground(sheet, context.site, piles)
    if piles:
        _piles(sheet, piles)
    if project.equipment:
        _equipment(sheet, {name: resolved(machine, context.result) for name, machine in project.equipment.items()})
    return sheet


def _ground(sheet: Sheet, site: Site, piles: Mapping[str, Pile]) -> None:
    sheet.section("ground")
    water = site.groundwater_depth
    note = Phrase("text.water_unknown" if water is None else "text.dry")
    if isinstance(water, Quantity):
        note = Phrase("text.water", at=_with_origin(water))
    sheet.say("profile", count=len(site.layers), depth=quantity(profile_depth(site), m), water=note)
    _layer_tables(sheet, site)

    drawn = dict(list(piles.items())[:_MOST_PILES_DRAWN])
    deepest = max([profile_depth(site), *(pile.toe_depth for pile in drawn.values())])
    widest = max((widest_part(pile) for pile in drawn.values()), default=0)
    pitch = 14 if len(drawn) > 2 else 24
    section = SoilSection(site, deepest, max(40, 14 + pitch * len(drawn)), 80 if drawn else 50, widest * 26 / pitch)
    for index, (name, pile) in enumerate(drawn.items()):
        section.add_pile(pile, 10 + pitch * (index + 0.5), name)
    section.name_layers(width=140 - section.width)
    sheet.figure("column_with_piles" if drawn else "column", section.drawing)


def _layer_tables(sheet: Sheet, site: Site) -> None:
    spans = profile(site)
    keys = [key for key in _LAYER_PROPERTIES if any(getattr(layer, key) for layer in site.layers)]
    first, rest = keys[:_PROPERTIES_BESIDE_NAMES], keys[_PROPERTIES_BESIDE_NAMES:]
    rows: list[list[Cell]] = []
    for span in spans:
        layer, depth = span.layer, quantity(span.bottom, m)
        rows.append([span.label, _described(layer), layer.thickness, depth, *_values(layer, first)])
    sizes = [Column(Phrase("columns.thickness"), m), Column(Phrase("columns.base_depth"), m)]
    sheet.table("layers", ["layer", "soil", *sizes, *_columns(first)], rows, notes=_legend(first))
    if rest:
        rows = [[span.label, *_values(span.layer, rest)] for span in spans]
        sheet.table("more_layers", ["layer", *_columns(rest)], rows, notes=_legend(rest))


def _described(layer: Layer) -> Text:
    """The engineer's name for the soil, with the kind that the methods take it for unless the name says as much."""
    kind: Text = Phrase(f"soils.{layer.soil or 'unnamed'}")
    has_density = layer.soil in SANDS and layer.has("density")
    if has_density:
        kind = Phrase("text.sand_of_density", soil=kind, density=Phrase(f"choices.{layer.density}"))
    if layer.name is None:
        return kind
    spellings = [name for name, soil in RUSSIAN_SOILS.items() if soil == layer.soil]
    spellings.append("made ground" if layer.soil == "fill" else str(layer.soil).replace("_", " "))
    name_words = set(re.findall(r"\w+", f"{layer.name.ru} {layer.name.en}".lower()))
    is_evident = any(name_words.issuperset(spelling.split()) for spelling in spellings)
    if is_evident and has_density:
        return Phrase("text.name_and_kind", name=layer.name, kind=Phrase(f"choices.{layer.density}"))
    return layer.name if is_evident or not layer.soil else Phrase("text.name_and_kind", name=layer.name, kind=kind)


def _values(block: Block, keys: Sequence[str]) -> list[Cell]:
    return [getattr(block, key) for key in keys]


def _columns(keys: Sequence[str]) -> list[Column]:
    return [Column(Phrase(f"properties.{key}.symbol"), _LAYER_PROPERTIES[key]) for key in keys]


def _legend(keys: Sequence[str]) -> list[Phrase]:
    items = [
        Phrase("text.defined", symbol=Phrase(f"properties.{key}.symbol"), meaning=Phrase(f"properties.{key}"))
        for key in keys
    ]
    return [Phrase("text.legend", items=items)] if items else []


def _piles(sheet: Sheet, piles: Mapping[str, Pile]) -> None:
    sheet.section("piles")
    keys = [key for key in _PILE_PROPERTIES if any(pile.has(key) for pile in piles.values())]
    columns: list[str | Column] = ["pile", "type", *(f"pile_{key}" for key in keys)]
    rows: list[list[Cell]] = [
        [name, Phrase(f"choices.{pile.type}"), *_values(pile, keys)] for name, pile in piles.items()
    ]
    if "weight" in keys and all(pile.weight.mass_for_weight for pile in piles.values() if pile.weight):
        columns[-1] = Column(Phrase("symbols.mass"))
        for row, pile in zip(rows, piles.values(), strict=True):
            row[-1] = pile.weight and replace(pile.weight, mass_for_weight=False)
    sheet.table("piles", columns, rows)


def _equipment(sheet: Sheet, equipment: Mapping[str, Block]) -> None:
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
        value = own if shared and isinstance(own, Quantity) else _with_origin(own)
        items.append(Phrase("text.property", name=_name_of(key, own), value=value))
    return Phrase(f"text.details.{shared}" if shared else "text.details", items=items)


def _name_of(key: str, value: Quantity | str) -> Phrase:
    is_mass = isinstance(value, Quantity) and value.mass_for_weight
    return Phrase(f"machine.{key}", measure=Phrase("symbols.mass" if is_mass else "text.weight"))


def _with_origin(value: Quantity | str) -> Phrase:
    if isinstance(value, Quantity):
        return Phrase(f"origins.{value.origin}.value", of=value)
    return Phrase(f"choices.{value}")
