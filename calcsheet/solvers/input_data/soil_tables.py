"""The tables of soil properties: by layer for one profile, and by element for boreholes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcsheet.project.ground.limit_states import LIMIT_STATES, OF_TWO_STATES, LimitState, TwoStates
from calcsheet.project.ground.soils import RUSSIAN_SOILS, SANDS, Soil
from calcsheet.project.survey_tables.soil_names import told_by_name
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kPa, m, percent
from calcsheet.solvers.input_data.strata import Bed, natural_order
from calcsheet.solvers.running.listing import some_of

_MAIN = (*OF_TWO_STATES, "modulus")
_UNITS = {
    "unit_weight": None,
    "friction_angle": None,
    "cohesion": kPa,
    "modulus": MPa,
    "reloading_modulus": MPa,
    "liquidity_index": None,
    "plasticity_index": percent,
    "void_ratio": None,
    "dry_density": None,
    "poisson_ratio": None,
    "saturation": None,
    "rock_strength": MPa,
    "rqd": percent,
    "tip_resistance": kPa,
    "shaft_resistance": kPa,
    "lateral_stiffness": None,
}
_MOST_COLUMNS = 12


class _Property(NamedTuple):
    key: str
    state: LimitState | None

    @property
    def column(self) -> Column:
        symbol = Phrase(f"properties.{self.key}.symbol")
        return Column(Phrase(f"text.of_state.{self.state}", symbol=symbol) if self.state else symbol, _UNITS[self.key])

    def of(self, soil: Soil) -> Cell:
        value: Cell = getattr(soil, self.key)
        return value.of(self.state) if self.state and isinstance(value, TwoStates) else value


def layer_tables(sheet: Sheet, beds: Sequence[Bed]) -> None:
    sizes = [Column(Phrase("columns.thickness"), m), Column(Phrase("columns.base_depth"), m)]
    rows: list[list[Cell]] = [[bed.label, _described(bed.soil), bed.thickness, bed.depth] for bed in beds]
    # A heading in words is as wide as two symbols.
    _tables(sheet, ["layer", "soil", *sizes], rows, beds, _MOST_COLUMNS - 5)


def element_tables(sheet: Sheet, logs: Mapping[str, Sequence[Bed]], heading: str) -> None:
    """A row for each element. One whose values differ between boreholes has a row for each set, naming them."""
    variants: dict[tuple[UserText, tuple[object, ...]], tuple[Bed, dict[str, None]]] = {}
    for name, log in logs.items():
        for bed in log:
            variants.setdefault((bed.label, bed.properties), (bed, {}))[1][name] = None
    ordered = sorted(variants.values(), key=lambda own: natural_order(own[0].label))
    counts = Counter(bed.label for bed, _ in ordered)
    rows: list[list[Cell]] = []
    for bed, names in ordered:
        where = Phrase("text.in_boreholes", label=bed.label, names=some_of(list(names)))
        rows.append([where if counts[bed.label] > 1 else bed.label, _described(bed.soil)])
    _tables(sheet, [heading, "soil"], rows, [bed for bed, _ in ordered], _MOST_COLUMNS - 2)


def _tables(
    sheet: Sheet, headings: list[str | Column], starts: list[list[Cell]], beds: Sequence[Bed], room: int
) -> None:
    """One table if the properties fit in `room` columns; else strength and stiffness first, and the rest apart."""
    soils = [bed.soil for bed in beds]
    first = [
        _Property(key, state)
        for key in _UNITS
        if any(getattr(soil, key) for soil in soils)
        for state in (LIMIT_STATES if any(isinstance(getattr(soil, key), TwoStates) for soil in soils) else (None,))
    ]
    rest = [own for own in first if own.key not in _MAIN] if len(first) > room else []
    first = [own for own in first if own not in rest]
    rows = [[*start, *(own.of(soil) for own in first)] for start, soil in zip(starts, soils, strict=True)]
    notes = [*_legend(first), *_states(beds)]
    sheet.table("layers", [*headings, *(own.column for own in first)], rows, notes=notes)
    if rest:
        rows = [[start[0], *(own.of(soil) for own in rest)] for start, soil in zip(starts, soils, strict=True)]
        sheet.table("more_layers", [headings[0], *(own.column for own in rest)], rows, notes=_legend(rest))


def _legend(properties: Sequence[_Property]) -> list[Phrase]:
    items = [
        Phrase("text.defined", symbol=Phrase(f"properties.{key}.symbol"), meaning=Phrase(f"properties.{key}"))
        for key in dict.fromkeys(own.key for own in properties)
    ]
    return [Phrase("text.legend", items=items)] if items else []


def _states(beds: Sequence[Bed]) -> list[Phrase]:
    """What the indices mean, and where one value serves both limit states."""
    values = [(bed, key, value) for key in OF_TWO_STATES for bed in beds if (value := getattr(bed.soil, key))]
    single = [(bed, key) for bed, key, value in values if not isinstance(value, TwoStates)]
    symbols = [Phrase(f"properties.{key}.symbol") for key in dict.fromkeys(key for _, key in single)]
    if len(single) == len(values):
        return [Phrase("text.one_value", symbols=symbols)] if single else []
    labels = some_of(list(dict.fromkeys(bed.label for bed, _ in single)))
    return [Phrase("text.states"), *([Phrase("text.one_value_for", labels=labels)] if single else [])]


def _described(soil: Soil) -> Text:
    """The engineer's name for the soil, with whatever the methods take it for that the name does not say."""
    name = f"{soil.name.ru} {soil.name.en}".lower().replace("ё", "е") if soil.name else ""
    words = set(re.findall(r"[\w-]+", name))
    spellings = [own for own, kind in RUSSIAN_SOILS.items() if kind == soil.soil]
    spellings.append("made ground" if soil.soil == "fill" else str(soil.soil).replace("_", " "))
    taken = []
    if not soil.name or (soil.soil and not any(words.issuperset(own.split()) for own in spellings)):
        taken.append(Phrase(f"soils.{soil.soil or 'unnamed'}"))
    told = told_by_name(soil.name.ru) if soil.name else {}
    if soil.soil in SANDS and told.get("density", None if soil.has("density") else "medium") != soil.density:
        taken.append(Phrase(f"choices.{soil.density}"))
    if soil.loess and "loess" not in told:
        taken.append(Phrase("text.loess"))
    if not soil.name:
        return Phrase("text.value", of=taken)
    return Phrase("text.name_and_kind", name=soil.name, kind=taken) if taken else soil.name
