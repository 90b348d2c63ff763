"""The factors γ_R,R and γ_R,f for the way a pile is installed: table 7.4 if it is driven, table 7.6 if it is cast."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.source import Source
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables, is_sand, liquidity_index, soil_of
from calcsheet.solvers.code_piles.code_tables import Curve, neighbours, table_rows
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span

Part: TypeAlias = Literal["tip", "shaft"]
Row: TypeAlias = Mapping[str, str]

_SYMBOLS = {"tip": "γ_R,R", "shaft": "γ_R,f"}
_TIP_FACTORS_OF_CAST_PILES = {"bored": 1, "rit": 1.3}


@dataclass(frozen=True)
class Factor:
    """`is_least` marks our choice for a soil that the table omits."""

    value: Variable
    table: str = ""
    rows: Sequence[Row] = ()
    is_least: bool = False

    @property
    def source(self) -> Source | None:
        return cite_rows(self.table, self.rows) if self.rows else None


def cite_rows(table: str, rows: Sequence[Row]) -> Source:
    names = sorted({row["row"] for row in rows})
    marks = [Phrase(f"rows.{name[1]}", number=name[0]) if name[1:] else name for name in names]
    return CODE.at(Phrase("text.table_rows", table=table, rows=marks, count=len(marks)))


@dataclass(frozen=True)
class Installation:
    """`clearance` is the pile's width less that of its pilot hole. The `own` factors are the engineer's."""

    name: str
    pile_type: str
    own_tip: Quantity | None = None
    own_shaft: Quantity | None = None
    clearance: Variable | None = None

    @property
    def is_driven(self) -> bool:
        return self.pile_type == "driven"

    @property
    def displaces(self) -> bool:
        """Whether R is that of table 7.2, as clause 7.2.10 has it for the piles of 6.4 а and б too."""
        return self.is_driven or self.name in ("displacement", "vibro_stamped")

    @property
    def table(self) -> str:
        return "7.4" if self.is_driven else "7.6"

    def tip_factor(self, span: Span) -> Factor:
        if self.own_tip:
            return Factor(named("γ_R,R", self.own_tip))
        if not self.is_driven:
            return Factor(named("γ_R,R", default(_TIP_FACTORS_OF_CAST_PILES[self.pile_type])))
        return self._driven("tip", span, span.layer.soil and soil_of(span))

    def shaft_factor(self, span: Span, drags: bool = False) -> Factor:
        """A factor that discounts the soil's hold must not discount its drag."""
        if not drags:
            return self._holding(span)
        factor = None if self.is_driven and not self.own_shaft else self._holding(span)
        return factor if factor and factor.value.value > 1 else Factor(named("γ_R,f", default(1)))

    def _holding(self, span: Span) -> Factor:
        if self.own_shaft:
            return Factor(named("γ_R,f", self.own_shaft))
        soil = span.layer.soil and soil_of(span)
        if self.is_driven:
            return self._driven("shaft", span, "coarse_sand" if soil == "gravelly_sand" else soil)
        row = self._rows()[0]
        if soil in (*SANDS, *CLAYEY_SOILS):
            return self._stated("shaft", row["sand" if soil in SANDS else str(soil)], [row])
        least = min((row[key] for key in ("sand", *CLAYEY_SOILS)), key=float)
        return self._stated("shaft", least, [row], is_least=True)

    def _driven(self, part: Part, span: Span, soil: str | None) -> Factor:
        rows = self._rows()
        if self.clearance and part == "shaft":
            return self._interpolated(part, rows, self.clearance)
        if not rows[0]["soils"]:
            return self._stated(part, rows[0][part], rows)
        if soil not in (*SANDS, *CLAYEY_SOILS):
            return self._stated(part, min((row[part] for row in rows), key=float), rows, is_least=True)
        rows = [row for row in rows if soil in row["soils"].split()]
        if soil in CLAYEY_SOILS:
            I_L = liquidity_index(span)
            if self.name == "jacked":
                rows = [row for row in rows if not row["at"] or I_L.value >= float(row["at"])][-1:]
            elif I_L.value <= max(float(row["at"]) for row in rows):
                return self._interpolated(part, rows, I_L)
            else:
                rows = []
        if not rows or (self.name == "vibrated" and (is_sand(span, "dense") or is_sand(span, "loose"))):
            raise OutsideTables("no_factor", span.layer, label=span.label, installation=self.name, key=f"{part}_factor")
        return self._stated(part, rows[0][part], rows)

    def _interpolated(self, part: Part, rows: Sequence[Row], x: Variable) -> Factor:
        """The end rows serve beyond them: any I_L below 0, and any hole narrower still."""
        by_node = {float(row["at"]): row for row in rows}
        nodes = neighbours(list(by_node), min(max(x.value, min(by_node)), max(by_node)))
        used = [by_node[node] for node in nodes]
        if len(used) == 1:
            return self._stated(part, used[0][part], used)
        curve = Curve({node: float(by_node[node][part]) for node in nodes})
        return Factor(curve.at(x, _SYMBOLS[part]), self.table, used)

    def _stated(self, part: Part, cell: str, rows: Sequence[Row], is_least: bool = False) -> Factor:
        return Factor(named(_SYMBOLS[part], default(cell)), self.table, rows, is_least)

    def _rows(self) -> list[Row]:
        return [row for row in table_rows(self.table) if row["installation"] == self.name]
