"""The rows under a table's head: which of them are readings, and what their unwritten cells stand for."""

from __future__ import annotations

import re
from collections.abc import Sequence

from calcsheet.project.tables.grid import MAYBE_READING, MOST_LINES, Line, is_repeat
from calcsheet.project.tables.head import Head
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_TOTAL = re.compile(r"(итого?|всего|сумма|среднее|totals?|sum|mean|average):?", re.IGNORECASE)
_NUMBERED_LABEL = re.compile(r"[0-9]{1,2}(-?[а-я]{1,2}|st|nd|rd|th)? (цикл|ступень|этап|cycle|step|stage)", re.I)
_MOST_LABELS_QUOTED = 6


def without_footnotes(lines: Sequence[Line], head: Head) -> Sequence[Line]:
    """Leaves out signatures and notes: text under the table, parted from it by a blank row."""
    end = len(lines)
    for index in range(len(lines) - 1, 0, -1):
        cells = [lines[index].cell(heading.column) for heading in head.headings.values()]
        if lines[index].cell(0).isdigit() or any(map(MAYBE_READING.match, cells)):
            break
        if lines[index].number > lines[index - 1].number + 1:
            end = index
    return lines[:end]


def without_labels(lines: Sequence[Line], head: Head) -> list[Line]:
    """Leaves out rows such as "Unloading", rows of dashes, and the head where a new page repeats it."""
    columns = sorted(heading.column for heading in head.headings.values())
    repeats = [line.cells for line in head.rows]
    kept, labels = [], {}
    for line in lines:
        filled = [index for index, cell in enumerate(line.cells) if cell]
        first = line.cells[filled[0]]
        if _TOTAL.fullmatch(first):
            raise Refusal(Phrase("reading.table.total_row", text=first), head.grid.place(line.number))
        # Words in a later column of readings stand for a reading that is missing.
        if len(filled) == 1 and filled[0] not in columns[1:] and _is_label(first):
            labels[brief(first)] = Phrase("text.quoted", text=brief(first))
        elif line.cells not in repeats and any(cell.strip("-–—") for cell in line.cells):
            kept.append(line)
    if labels:
        quoted = [*list(labels.values())[:_MOST_LABELS_QUOTED], *["…"] * (len(labels) > _MOST_LABELS_QUOTED)]
        head.notes.append(Phrase("reading.notes.labels", labels=quoted))
    return kept


def with_repeats_filled(lines: Sequence[Line], head: Head, once: Sequence[str]) -> list[Line]:
    """Fills the cells under a merged one, and under one that is written once.

    A label or a blank row ends the latter, since the label may itself state the next value.
    """
    columns = {own.key: heading for own, heading in head.headings.items() if not own.is_increment}
    columns = {key: columns[key] for key in (*once, *columns) if key in columns and (key in once or head.grid.merged)}
    held: dict[str, tuple[str, int]] = {}
    filled, repeated, previous = [], {}, 0
    for line in lines:
        leader = line.cell(columns[once[0]].column) if once and once[0] in columns else ""
        is_new = bool(leader) and not is_repeat(leader) and leader != held.get(once[0], ("", 0))[0]
        if is_new or line.number > previous + 1:
            held = {key: own for key, own in held.items() if own[1] < MOST_LINES}
        cells, previous = list(line.cells), line.number
        for key, heading in columns.items():
            text = line.cell(heading.column)
            if text and not (key in once and is_repeat(text)):
                usual_end = MOST_LINES if key in once else line.number
                held[key] = text, head.grid.merged.get((line.number, heading.column), usual_end)
            elif key in held and line.number <= held[key][1]:
                cells += [""] * (heading.column + 1 - len(cells))
                cells[heading.column], repeated[key] = held[key][0], heading
        filled.append(Line(line.number, cells))
    head.notes += [Phrase("reading.notes.repeated", heading=brief(heading.text)) for heading in repeated.values()]
    return filled


def _is_label(text: str) -> bool:
    return bool(_NUMBERED_LABEL.match(text)) or (any(map(str.isalpha, text)) and not MAYBE_READING.match(text))
