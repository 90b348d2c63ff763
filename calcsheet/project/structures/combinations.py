"""Load combinations, as a frame program exports them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.kinds import Flag, Name
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows
from calcsheet.project.tables.headings import MOST_HEADINGS, heading_unit, is_unit, name_and_unit
from calcsheet.project.tables.records import Records
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN, kNm

_FORCE = Measure(kN, -10_000_000, 10_000_000)
_MOMENT = Measure(kNm, -100_000_000, 100_000_000)


class Combination(Block):
    """Compression is positive. Positive `moment_y` and `shear_x` load the side at +x, and the other two that at +y."""

    name: Annotated[str, Name()]
    force: Annotated[Quantity, _FORCE]
    moment_x: Annotated[Quantity | None, _MOMENT] = None
    moment_y: Annotated[Quantity | None, _MOMENT] = None
    shear_x: Annotated[Quantity | None, _FORCE] = None
    shear_y: Annotated[Quantity | None, _FORCE] = None
    wind_or_crane: Annotated[bool | None, Flag()] = None


@dataclass(frozen=True)
class _Combinations(Rows):
    """Most columns are optional, so a load under an unknown heading would simply be lost."""

    def verify_columns(self, records: Records) -> None:
        read = records.positions
        for index, heading in enumerate(records.head.cells[:MOST_HEADINGS]):
            cells = [line.cell(index) for line in records.lines]
            if index in read.values() or not any(re.search("^[^a-zа-я]*[1-9]", cell.lower()) for cell in cells):
                continue
            units = (
                name_and_unit(heading)[1],
                *(row.cell(index) for row in records.head_rows),
                name_and_unit(cells[0])[1],
            )
            for kind, keys in ((_FORCE, ["shear_x", "shear_y"]), (_MOMENT, ["moment_x", "moment_y"])):
                if not any(is_unit(unit) and kind.takes(heading_unit(unit)) for unit in units):
                    continue
                if lacking := [key for key in keys if key not in read]:
                    message = Phrase("reading.table.unread_load", heading=brief(heading), keys=lacking, key=lacking[0])
                    raise Refusal(message, records.grid.place(records.head.number, index))
                records.notes.append(Phrase("reading.notes.unread_load", heading=brief(heading)))


COMBINATIONS = _Combinations(Combination)
