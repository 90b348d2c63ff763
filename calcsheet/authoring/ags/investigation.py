"""What an AGS4 file says of its boreholes: positions, levels, strata and water."""

from __future__ import annotations

import csv
import io
import logging
import re
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from calcsheet.errors import MachineError, Problem
from calcsheet.project.folder.files import DataFile
from calcsheet.project.typed.suggestions import brief, plain_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

TOPIC = "ags"
_NUMBER = re.compile(r"[-+]?([0-9]{1,12}(\.[0-9]{0,12})?|\.[0-9]{1,12})")
_METRES_IN = {"m": Decimal(1), "cm": Decimal("0.01"), "mm": Decimal("0.001"), "ft": Decimal("0.3048")}
# National grid first. A site grid serves only where it places more of the boreholes, since the two must not be mixed.
_GRIDS = (("LOCA_NATE", "LOCA_NATN"), ("LOCA_LOCX", "LOCA_LOCY"))


class Stratum(NamedTuple):
    top: Decimal
    base: Decimal
    description: str


@dataclass(frozen=True)
class Hole:
    """In metres. `water` is the shallowest depth at which water was struck, or to which it then rose."""

    name: str
    level: Decimal | None
    position: tuple[Decimal, Decimal] | None
    water: Decimal | None
    strata: list[Stratum]


@dataclass(frozen=True)
class Investigation:
    """`unlogged` are the locations that have no strata, such as soundings."""

    title: str
    holes: list[Hole]
    unlogged: list[str]


@dataclass(frozen=True)
class _Row:
    cells: dict[str, str]
    units: dict[str, str]
    file: str

    def text(self, heading: str) -> str:
        return plain_name(self.cells.get(heading, ""))

    def is_number(self, heading: str) -> bool:
        return _NUMBER.fullmatch(self.text(heading)) is not None

    def length(self, heading: str) -> Decimal | None:
        return self.need(heading) if self.text(heading) else None

    def need(self, heading: str) -> Decimal:
        unit = self.units.get(heading, "").strip()
        if not self.is_number(heading):
            raise Refusal(Phrase("refused.not_a_number", text=brief(self.text(heading))), self.place(heading))
        if unit not in _METRES_IN:
            raise Refusal(Phrase("refused.unit", unit=brief(unit), units=list(_METRES_IN)), self.place(heading))
        return Decimal(self.text(heading)) * _METRES_IN[unit]

    def place(self, heading: str) -> Place:
        return Place(self.file, int(self.cells["line_number"]), heading)


def read_investigation(file: DataFile) -> Investigation:
    groups = _groups(file)
    locations = _locations(groups["LOCA"])
    strata = defaultdict(list)
    for row in groups["GEOL"]:
        if (name := row.text("LOCA_ID")) not in locations:
            raise Refusal(Phrase("refused.unknown_location", name=brief(name)), row.place("LOCA_ID"))
        strata[name].append(Stratum(row.need("GEOL_TOP"), row.need("GEOL_BASE"), row.text("GEOL_DESC")))
    if not strata:
        raise Refusal(Phrase("refused.no_strata"))
    logged = {name: row for name, row in locations.items() if name in strata}
    grid = max(_GRIDS, key=lambda pair: sum(all(map(row.text, pair)) for row in logged.values()))
    water = _water(groups)
    holes = [
        Hole(name, row.length("LOCA_GL"), _position(row, *grid), min(water[name], default=None), sorted(strata[name]))
        for name, row in logged.items()
    ]
    title = next((row.text("PROJ_NAME") for row in groups["PROJ"]), "")
    return Investigation(title, holes, [name for name in locations if name not in strata])


def _locations(rows: list[_Row]) -> dict[str, _Row]:
    locations = {}
    for row in rows:
        if not (name := row.text("LOCA_ID")) or name in locations:
            raise Refusal(Phrase("refused.location_name", name=brief(name)), row.place("LOCA_ID"))
        locations[name] = row
    return locations


def _position(row: _Row, east: str, north: str) -> tuple[Decimal, Decimal] | None:
    return (row.need(east), row.need(north)) if row.text(east) and row.text(north) else None


def _water(groups: dict[str, list[_Row]]) -> dict[str, list[Decimal]]:
    """These cells may hold a word such as "Dry", which is no reading."""
    depths: dict[str, list[Decimal]] = defaultdict(list)
    for group, heading in (("WSTG", "WSTG_DPTH"), ("WSTD", "WSTD_POST")):
        for row in groups[group]:
            depths[row.text("LOCA_ID")] += [row.need(heading)] if row.is_number(heading) else []
    return depths


def _groups(file: DataFile) -> dict[str, list[_Row]]:
    groups = defaultdict(list)
    for name, columns in _parsed(file).items():
        rows = [dict(zip(columns, cells, strict=False)) for cells in zip(*columns.values(), strict=False)]
        units = next((row for row in rows if row["HEADING"] == "UNIT"), {})
        groups[name] = [_Row(row, units, file.name) for row in rows if row["HEADING"] == "DATA"]
    return groups


def _parsed(file: DataFile) -> dict[str, dict[str, list[str]]]:
    try:
        from python_ags4.AGS4 import AGS4_to_dict, AGS4Error
    except ImportError:
        raise MachineError([Problem(Place(), Phrase("refused.no_library"), TOPIC)]) from None
    # The library logs each error that it then raises.
    logging.getLogger("python_ags4").addHandler(logging.NullHandler())
    text = file.text
    if text.lstrip().startswith('"**'):
        raise Refusal(Phrase("refused.ags3"))
    try:
        groups: dict[str, dict[str, list[str]]] = AGS4_to_dict(io.StringIO(text), get_line_numbers=True)[0]
    except (AGS4Error, LookupError, UnicodeError, csv.Error) as error:
        line = re.search(r"Line ([0-9]+)", str(error))
        raise Refusal(Phrase("refused.damaged"), Place(file.name, int(line[1]) if line else None)) from None
    if not groups:
        raise Refusal(Phrase("refused.not_ags"))
    return groups
