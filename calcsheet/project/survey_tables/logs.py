"""The table of borehole logs: a row for each layer, with its borehole's own cells written once."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from decimal import Decimal

from calcsheet.project.kinds import Kind, Name
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Items, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.survey_tables.elements import SOIL_KINDS, soil_in
from calcsheet.project.survey_tables.headings import LOG_COLUMNS, SOIL_COLUMNS
from calcsheet.project.survey_tables.kinds import check_count
from calcsheet.project.survey_tables.table import Layout, survey_rows
from calcsheet.project.typed.suggestions import as_seen, brief, plain_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import m

# The ranges that matter are checked when the borehole is read.
_LENGTH = Measure(m, -100_000_000, 100_000_000)
_WATER = replace(_LENGTH, words=("none",))
_OF_BOREHOLE: dict[str, Kind] = {
    **dict.fromkeys(("level", "x", "y"), _LENGTH),
    **dict.fromkeys(("groundwater_depth", "groundwater_level", "groundwater"), _WATER),
    "sounding": Name(),
}
_OF_LAYER = SOIL_KINDS | dict.fromkeys(("from", "to", "top_level", "base_level", "thickness"), _LENGTH)
_LAYOUT = Layout(SOIL_COLUMNS | LOG_COLUMNS, {"borehole": Name(), **_OF_BOREHOLE, **_OF_LAYER}, "borehole", True)
_ELEMENT_PREFIX = re.compile(as_seen(r"^(ИГЭ|РГЭ)?[\W_]*"))
_TOLERANCE = Decimal("0.011")
# Its depth is often rounded to a decimetre.
_WATER_TOLERANCE = Decimal("0.051")


def boreholes_in(node: Node, reading: Reading, elements: Collection[str]) -> Entries:
    rows: dict[str, list[Entries]] = {}
    names: dict[str, str] = {}
    previous = ""
    for count, row in enumerate(survey_rows(node, reading, _LAYOUT), 1):
        name = plain_name(str(row["borehole"]))
        # С-1 typed once with a Latin C is the same borehole.
        name = names.setdefault(as_seen(name), name)
        if name in rows and name != previous and row.keys().isdisjoint(("from", "to", "top_level", "base_level")):
            # Thicknesses would not show that this is another borehole under a mistyped name.
            raise Refusal(Phrase("survey.borehole_twice", line=str(rows[name][0].place.line)), _naming(row, name))
        previous = name
        rows.setdefault(name, []).append(_naming(row, name))
        check_count("boreholes", len(rows))
        check_count("layers", count)
    by_number = {_number(name): name for name in elements}
    spellings = by_number if len(by_number) == len(elements) else {}
    boreholes = Entries(node.place)
    for name, own in rows.items():
        boreholes.put(name, _Log(own, reading).borehole(elements, spellings), own[0].place)
    return boreholes


def _naming(row: Entries, borehole: str) -> Entries:
    """So that an error in the row names its borehole."""
    owner = f"site.boreholes.{brief(borehole)}"
    for node in (row, *row.values()):
        node.place = replace(node.place, path=": ".join(filter(None, (owner, node.place.path))))
    return row


def _number(element: str) -> str:
    """A log writes `2` or `ИГЭ 2` for the element `ИГЭ-2`."""
    return _ELEMENT_PREFIX.sub("", as_seen(element.upper()))


class _Log:
    def __init__(self, rows: Sequence[Entries], reading: Reading) -> None:
        self.rows, self.reading = rows, reading
        self.own: dict[str, Node] = {}
        for row in rows:
            for key in (key for key in _OF_BOREHOLE if key in row):
                first = self.own.setdefault(key, row[key])
                if first != row[key] and (key == "sounding" or self._metres(first) != self._metres(row[key])):
                    message = Phrase("survey.cells_differ", text=brief(str(first)), line=str(first.place.line))
                    raise Refusal(message, row[key])
        if "level" not in self.own and "top_level" in rows[0]:
            self.own["level"] = rows[0]["top_level"]

    def borehole(self, elements: Collection[str], spellings: dict[str, str]) -> Entries:
        layers, depth = Items([], self.rows[0].place), Decimal(0)
        for row in (row for row in self.rows if not row.keys().isdisjoint(_OF_LAYER)):
            label = plain_name(str(row.get("id", "")))
            label = label if label in elements else spellings.get(_number(label), label)
            # A log describes the soil in its own words, which must not override the element.
            layer = soil_in(row, is_named_soil=label not in elements)
            if label:
                layer.put("id", Scalar.at(label, row["id"].place), row["id"].place)
            key, cell, depth = self._extent(row, depth)
            layer.put(key, cell, cell.place)
            layers.append(layer)
        values = {key: self.own.get(key) for key in ("level", "x", "y", "sounding")}
        borehole = Entries(self.rows[0].place)
        for key, value in {**values, "groundwater_depth": self._water(depth), "layers": layers}.items():
            if value:
                borehole.put(key, value, value.place)
        return borehole

    def _extent(self, row: Entries, top: Decimal) -> tuple[str, Node, Decimal]:
        """The layer's key and cell for its size, and the depth of its base. Every column that tells it must agree."""
        for key, depth_of in (("from", self._length), ("top_level", self._below_mouth)):
            if key in row and abs(depth_of(row[key]) - top) > _TOLERANCE:
                raise Refusal(Phrase("survey.gap", depth=Quantity(top, m)), row[key])
        cells = {key: row[key] for key in ("to", "thickness") if key in row}
        bases = [self._length(cell) + (top if key == "thickness" else 0) for key, cell in cells.items()]
        if "base_level" in row:
            bases.append(self._below_mouth(row["base_level"]))
            cells = cells or {"to": _in_metres(bases[0], row["base_level"])}
        if not bases:
            raise Refusal(Phrase("survey.no_base"), row)
        if max(bases) - min(bases) > _TOLERANCE:
            raise Refusal(Phrase("survey.bases_differ", depths=[Quantity(base, m) for base in bases]), row)
        return *next(iter(cells.items())), bases[0]

    def _water(self, end: Decimal) -> Node | None:
        if "groundwater_depth" in self.own:
            depth, level = (self.own.get(key) for key in ("groundwater_depth", "groundwater_level"))
            if depth and level and None not in (self._metres(depth), self._metres(level)):
                depths = self._length(depth), self._below_mouth(level)
                if max(depths) - min(depths) > _WATER_TOLERANCE:
                    raise Refusal(Phrase("survey.waters_differ", depths=[Quantity(own, m) for own in depths]), level)
            return self.own["groundwater_depth"]
        cell = self.own.get("groundwater_level") or self.own.get("groundwater")
        if cell is None or self._metres(cell) is None:
            return cell
        if "groundwater_level" in self.own:
            return _in_metres(self._below_mouth(cell), cell)
        if 0 <= self._below_mouth(cell) <= end or self._length(cell) > end:
            raise Refusal(Phrase("survey.depth_or_level"), cell)
        return cell

    def _below_mouth(self, cell: Node) -> Decimal:
        if "level" not in self.own:
            raise Refusal(Phrase("survey.no_level"), self.rows[0])
        return self._length(self.own["level"]) - self._length(cell)

    def _length(self, cell: Node) -> Decimal:
        return self._metres(cell, _LENGTH) or Decimal(0)

    def _metres(self, cell: Node, kind: Measure = _WATER) -> Decimal | None:
        try:
            value = kind.read(cell, self.reading)
        except Refusal as refusal:
            raise Refusal(refusal.message, cell) from None
        return value.number * value.unit.factor if isinstance(value, Quantity) else None


def _in_metres(number: Decimal, source: Node) -> Scalar:
    return Scalar.at(f"{number:f} m", source.place)
