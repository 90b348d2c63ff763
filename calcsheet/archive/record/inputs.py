"""A project's inputs as JSON, in the shape of the project file, with the rows of its data files in their places.

A quantity is `{"value": 6, "unit": "MPa"}`, with its `origin` unless it was simply given. So is any default.
"""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from typing import Any

from calcsheet.archive.record.fingerprint import file_fingerprint
from calcsheet.project.block import Block
from calcsheet.project.folder.files import DataFile
from calcsheet.project.ground.limit_states import LIMIT_STATES, TwoStates
from calcsheet.project.ground.soils import Layer
from calcsheet.project.kinds import ByName, Kind, Link, Several
from calcsheet.project.model import Project
from calcsheet.sheet.phrase import UserText
from calcsheet.sheet.quantity import Origin, Quantity
from calcsheet.sheet.units import Unit


def recorded_inputs(project: Project) -> dict[str, Any]:
    sections = {
        "project": _block(project.about),
        "report": _block(project.report),
        "site": project.site and _block(project.site),
        "piles": {name: _block(project.piles[name]) for name in sorted(project.piles)},
        "foundations": {name: _block(project.foundations[name]) for name in sorted(project.foundations)},
        "equipment": {name: _block(project.equipment[name]) for name in sorted(project.equipment)},
        "calculations": {calculation.id: _block(calculation, but="id") for calculation in project.calculations},
    }
    return {name: section for name, section in sections.items() if section}


def _block(block: Block, but: str = "") -> dict[str, Any]:
    recorded = {}
    for declared in block.declared():
        value = getattr(block, declared.attribute)
        if value is not None and value != () and value != {} and declared.key != but:
            is_default = not (declared.required or block.has(declared.key)) and value == declared.default
            recorded[declared.key] = _value(value, declared.kind, is_default)
    return recorded


def _value(value: object, kind: Kind, is_default: bool) -> Any:
    item_kind = kind.item if isinstance(kind, Several | ByName) else kind
    match value:
        case Block() if isinstance(kind, Link):
            return _linked(value)
        case Block():
            return _block(value)
        case tuple() | list():
            return [_value(item, item_kind, is_default) for item in value]
        case Mapping():
            return {str(name): _value(value[name], item_kind, is_default) for name in sorted(value)}
        case TwoStates():
            return {state: _value(value.of(state), kind, is_default) for state in LIMIT_STATES}
        case Quantity():
            return _quantity(value, Origin.DEFAULT if is_default else value.origin)
        case DataFile():
            return f"{value.name} [{file_fingerprint(value)}]"
        case _ if is_default:
            return {"value": _text(value), "origin": Origin.DEFAULT.value}
    return _text(value)


def _linked(block: Block) -> Any:
    """A pile or a machine goes by its name, and a layer by its id or its number."""
    if not isinstance(block, Layer):
        return block.own_name
    return _text(block.id) if block.id else str(int(block.own_name.removeprefix("layers").strip("[]") or 0) + 1)


def _quantity(given: Quantity, origin: Origin) -> Any:
    if given.reference:
        return str(given.reference)
    number = given.value if given.mass_for_weight else float(given.number) + 0.0
    is_whole = number.is_integer() and abs(number) < 1e15
    recorded = {"value": int(number) if is_whole else number, "unit": given.value_unit.name}
    return recorded if origin == Origin.GIVEN else recorded | {"origin": origin.value}


def _text(value: object) -> Any:
    if isinstance(value, UserText):
        return value.ru if value.ru == value.en else {"ru": value.ru, "en": value.en}
    if isinstance(value, Unit):
        return value.name
    if isinstance(value, bool):
        return str(value).lower()
    return value.isoformat() if isinstance(value, date) else str(value)
