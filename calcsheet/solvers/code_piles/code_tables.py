"""The code's tables, from the files in `tables/`. Each is read once, and none is ever extrapolated."""

from __future__ import annotations

import csv
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from calcsheet.sheet.digits import Digits
from calcsheet.sheet.expression import Expr, Variable, number, require_same
from calcsheet.sheet.functions import interpolate
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.units import ONE, Unit
from calcsheet.sheet.variables import found, meaning_of

_ON_A_NODE = 1e-9
# A search reads the same few cells thousands of times.
_cell = lru_cache(maxsize=4096)(number)


@cache
def table_rows(table: str, package: str = __package__) -> tuple[Mapping[str, str], ...]:
    """`table` is the code's number for it, such as "7.3". Another code's tables are in its own `package`."""
    text = (files(package) / "tables" / f"{table}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(text.splitlines()))


def neighbours(nodes: Sequence[float], x: float) -> tuple[float, ...]:
    """The node at x, or the two on either side of it. Outside the nodes there are none."""
    rising = sorted(nodes)
    index = bisect_left(rising, x - _ON_A_NODE)
    if index < len(rising) and rising[index] <= x + _ON_A_NODE:
        return (rising[index],)
    return (rising[index - 1], rising[index]) if 0 < index < len(rising) else ()


@dataclass(frozen=True)
class Curve:
    """One quantity against one argument. Empty cells are left out."""

    points: Mapping[float, float]

    def covers(self, x: float) -> bool:
        return bool(neighbours(list(self.points), x))

    def at(self, x: Expr, symbol: str, unit: Unit = ONE, meaning: Text | None = None) -> Variable:
        """A node's value as it stands, or an interpolation whose formula shows both neighbours."""
        nodes = neighbours(list(self.points), x.value)
        if len(nodes) == 1:
            return found(symbol, self.points[nodes[0]], unit, meaning)
        return between(x, [(node, _cell(self.points[node], unit)) for node in nodes], symbol, unit, meaning)

    def held_at(self, x: Expr, symbol: str, unit: Unit = ONE) -> Variable:
        """For a table whose edge rows also serve all that lies beyond them."""
        if self.covers(x.value):
            return self.at(x, symbol, unit)
        return found(symbol, self.points[min(self.points, key=lambda node: abs(node - x.value))], unit)


def between(
    x: Expr, ends: Sequence[tuple[float, Expr]], symbol: str, unit: Unit, meaning: Text | None = None
) -> Variable:
    """Interpolates between two (node, value) pairs. The nodes are in the unit of x."""
    x_unit = x.unit.coherent if isinstance(x, Variable) else ONE
    below, above = ((_cell(node, x_unit), value) for node, value in ends)
    # The ends decide the dimension, and checking the whole formula would take most of a search's time.
    require_same(unit.dimension, below[1].dimension, above[1].dimension)
    require_same(x.dimension, x_unit.dimension)
    formula = interpolate(x, below, above)
    return Variable(symbol, Digits(formula.value), unit, meaning_of(symbol, meaning), formula=formula)


@cache
def column(table: str, name: str, package: str = __package__) -> Curve:
    """A column against the table's first: `column("7.18", "m_nu")`."""
    rows = table_rows(table, package)
    return Curve({float(next(iter(row.values()))): float(row[name]) for row in rows if row[name]})


@cache
def numbered_columns(table: str) -> Mapping[float, Curve]:
    """The columns that are headed by a number, such as a liquidity index."""
    return {float(name): column(table, name) for name in table_rows(table)[0] if name[0].isdigit()}


@dataclass(frozen=True)
class LookUp:
    """A value from a table with two arguments. `parts` are the one or two curves read on the way, by their headings."""

    parts: Mapping[float, Variable]
    value: Variable

    @property
    def steps(self) -> list[Variable]:
        return list(dict.fromkeys([*self.parts.values(), self.value]))


def look_up(curves: Mapping[float, Curve], along: Expr, across: Expr, symbol: str, unit: Unit = ONE) -> LookUp:
    """Reads each neighbouring curve at `along`, then interpolates between them at `across`.

    The wording needs `symbols.<symbol>.part`, the meaning of the value read from one of two curves.
    """
    headings = neighbours(list(curves), across.value)
    if len(headings) == 1:
        value = curves[headings[0]].at(along, symbol, unit)
        return LookUp({headings[0]: value}, value)
    letter, mark, subscript = symbol.partition("_")
    parts = {
        at: curves[at].at(along, f"{letter}{prime}{mark}{subscript}", unit, Phrase(f"symbols.{symbol}.part", at=at))
        for at, prime in zip(headings, "′″", strict=True)
    }
    return LookUp(parts, between(across, list(parts.items()), symbol, unit))
