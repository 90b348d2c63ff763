"""The table of soil elements: a row for each, with its properties."""

from __future__ import annotations

import re

from calcsheet.project.ground.limit_states import LIMIT_STATES, DesignValue
from calcsheet.project.ground.soils import Soil
from calcsheet.project.kinds import Kind, Name
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.survey_tables.headings import SOIL_COLUMNS
from calcsheet.project.survey_tables.kinds import check_count
from calcsheet.project.survey_tables.soil_names import told_by_name
from calcsheet.project.survey_tables.table import Layout, survey_rows
from calcsheet.project.typed.suggestions import brief, plain_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_BELOW_ZERO = re.compile(r"(<|≤|менее) ?0([.,]0+)?")
_DECLARED = {own.key: own.kind if isinstance(own.kind, Measure) else Name() for own in Soil.declared()}
_SINGLE: dict[str, Kind] = {"id": Name(), **_DECLARED, "english_name": Name(), "bulk_density": _DECLARED["unit_weight"]}
_PAIRED = [key for key, kind in _SINGLE.items() if isinstance(kind, DesignValue)]
SOIL_KINDS = _SINGLE | {f"{key}_{state}": _SINGLE[key] for key in _PAIRED for state in LIMIT_STATES}


def elements_in(node: Node, reading: Reading) -> Entries:
    elements = Entries(node.place)
    for row in survey_rows(node, reading, Layout(SOIL_COLUMNS, SOIL_KINDS, "id")):
        name = plain_name(str(row["id"]))
        if name in elements:
            line = str(elements[name].place.line)
            raise Refusal(Phrase("survey.element_twice", name=brief(name), line=line), row["id"])
        elements.put(name, soil_in(row), row.place)
        check_count("soils", len(elements))
    return elements


def soil_in(row: Entries, is_named_soil: bool = True) -> Entries:
    """The keys of a soil that a row gives. With `is_named_soil`, its name may tell its kind."""
    values: dict[str, Node | None] = {key: row.get(key) for key in _DECLARED}
    values |= {key: _design_value(row, key) for key in _PAIRED}
    if (index := values["liquidity_index"]) and isinstance(index, Scalar) and _BELOW_ZERO.fullmatch(index):
        raise Refusal(Phrase("survey.below_zero"), index)
    density = values.pop("bulk_density")
    if density and (not values["unit_weight"] or _is_finer(density, values["unit_weight"])):
        values["unit_weight"] = density
    english = row.get("english_name") if is_named_soil else None
    values["name"] = (values["name"] or english) if is_named_soil else None
    # A column of kinds may hold full names too. What cannot be made out there is refused as a choice.
    for key in ("name", "soil"):
        if isinstance(text := values[key], Scalar):
            told = {own: Scalar.at(word, text.place) for own, word in told_by_name(text).items()}
            values |= {own: word for own, word in told.items() if own == key or own not in row}
    if english and (name := values["name"]):
        values["name"] = both = Entries(name.place)
        both.put("ru", name, name.place)
        both.put("en", english, english.place)
    soil = Entries(row.place)
    for key, value in values.items():
        if value:
            soil.put(key, value, value.place)
    return soil


def _design_value(row: Entries, key: str) -> Node | None:
    """Design values outrank the normative one beside them."""
    states = {state: row[f"{key}_{state}"] for state in LIMIT_STATES if f"{key}_{state}" in row}
    if not states:
        return row.get(key)
    if len(states) == 1:
        ((state, cell),) = states.items()
        raise Refusal(Phrase("survey.one_state", state=state), cell)
    pair = Entries(states["II"].place)
    for state, cell in states.items():
        pair.put(state, cell, cell.place)
    return pair


def _is_finer(density: Node, unit_weight: Node) -> bool:
    return isinstance(density, Entries) and not isinstance(unit_weight, Entries)
