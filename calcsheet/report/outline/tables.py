"""A sheet's tables and its table of inputs, in words and printed numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import product

from calcsheet.language.runs import NO_BREAK, Run, Runs, joined, plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import DASH, MERGED, Entry
from calcsheet.report.outline.short_numbers import Landmarks, aligned
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import AS_ABOVE, Cell, Column, Input, Table
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.sheet.quantity import Origin, Quantity
from calcsheet.sheet.units import GRAVITY, ONE, Unit

_FEWEST_SHARED_INPUTS, _FEWEST_FROM_ANOTHER_METHOD, _MOST_INPUTS_IN_A_SENTENCE = 3, 8, 3
_LONGEST_CENTRED_TEXT = 12


def write_table(writer: Writer, wording: Wording, table: Table) -> None:
    rows = [*table.rows, *([table.footer] if table.footer else [])]
    columns = [[row[index] for row in rows] for index in range(len(table.columns))]
    units = [_unit_of(column, cells) for column, cells in zip(table.columns, columns, strict=True)]
    footnotes: list[Runs] = []
    head, entries = [], []
    for column, cells, unit in zip(table.columns, columns, units, strict=True):
        shared, marks = _marks(writer, cells, footnotes)
        in_unit = [Run(", "), *wording.unit(unit)] if unit.parts else []
        head.append([*wording.runs(column.heading, "upper"), *shared, *in_unit])
        entries.append(_column(wording, cells, unit, marks, writer.landmarks))
        _merge_down(entries[-1], cells, is_whole=table.full_length <= len(table.rows))
    body: list[Sequence[Entry]] = list(zip(*entries, strict=True))
    if table.footer:
        body[-1] = _with_wide_title(body[-1])
    notes = [[_mark(index), Run(NO_BREAK), *note] for index, note in enumerate(footnotes)]
    notes += [wording.runs(note) for note in table.notes]
    if table.full_length > len(table.rows):
        notes.append(writer.runs("tables.thinned", shown=len(table.rows), all=table.full_length))
    writer.table(table.lead, wording.runs(table.caption), head, body, notes, wording)


def _merge_down(entries: list[Entry], cells: Sequence[Cell], is_whole: bool) -> None:
    """In a thinned table the row above may be another's, so nothing is merged."""
    top = 0
    for index, cell in enumerate(cells):
        if cell is not AS_ABOVE:
            top = index
        elif is_whole:
            entries[top], entries[index] = entries[top]._replace(rows=index - top + 1), MERGED
        else:
            entries[index] = Entry([])


def _with_wide_title(footer: Sequence[Entry]) -> list[Entry]:
    """«Сумма» takes in the empty cells between it and the first total."""
    title, *totals = [index for index, own in enumerate(footer) if own.runs not in ([], DASH)] or [0]
    if not totals or totals[0] == 1 or any(run.text[:1].isdigit() for run in footer[title].runs):
        return list(footer)
    return [Entry(footer[title].runs, "text", totals[0]), *footer[totals[0] :]]


def _unit_of(column: Column, cells: Sequence[Cell]) -> Unit:
    own = (c.unit if isinstance(c, Variable) else c.value_unit for c in cells if isinstance(c, Variable | Quantity))
    return column.unit or next(own, ONE)


def _column(
    wording: Wording, cells: Sequence[Cell], unit: Unit, marks: Sequence[Runs], landmarks: Landmarks
) -> list[Entry]:
    numbers = iter(aligned([cell for cell in cells if isinstance(cell, Variable | Quantity)], unit, landmarks))
    printed = [
        wording.number(next(numbers))
        if isinstance(cell, Variable | Quantity)
        else (DASH if cell is None else wording.runs(cell))
        for cell in cells
    ]
    texts = [[*own, *mark] for own, mark in zip(printed, marks, strict=True)]
    is_prose = any(len(plain_text(text)) > _LONGEST_CENTRED_TEXT for text in texts)
    is_prose &= not any(isinstance(cell, Variable | Quantity) for cell in cells)
    return [Entry(text, "text" if is_prose else "") for text in texts]


def _marks(writer: Writer, cells: Sequence[Cell], footnotes: list[Runs]) -> tuple[Runs, list[Runs]]:
    """The mark for the column's heading, where its cells would all bear the same, and those for the cells."""
    marks = [_mark_for(writer, cell, footnotes) for cell in cells]
    filled = [mark for mark, cell in zip(marks, cells, strict=True) if cell is not None]
    if len(filled) > 1 and all(mark == filled[0] for mark in filled):
        return filled[0], [[] for _ in cells]
    return [], marks


def _mark_for(writer: Writer, cell: Cell, footnotes: list[Runs]) -> Runs:
    """The mark of a value that is not simply given. A new kind of footnote is added to `footnotes`."""
    given = cell.given if isinstance(cell, Variable) else cell
    note = _footnote(writer, given) if isinstance(given, Quantity) else []
    if note and note not in footnotes:
        footnotes.append(note)
    return [_mark(footnotes.index(note))] if note else []


def _mark(index: int) -> Run:
    """With its bracket, as ГОСТ Р 2.105 has it, so that it cannot be read as a power."""
    return Run(f"{NO_BREAK}{index + 1})", script="sup")


def _footnote(writer: Writer, given: Quantity) -> Runs:
    notes = [] if given.origin == Origin.DEFAULT else _origin(writer, given)
    if given.mass_for_weight:
        notes.append(writer.runs("tables.from_mass", g=GRAVITY))
    return [*writer.wording.runs(notes, "upper"), Run(".")] if notes else []


def _origin(writer: Writer, given: Quantity) -> list[Runs]:
    chapter = ChapterLink(given.reference.calculation if given.reference else "")
    return [] if given.origin == Origin.GIVEN else [writer.runs(f"origins.{given.origin}", chapter=chapter)]


def write_inputs(writer: Writer, wording: Wording, inputs: Sequence[Input]) -> None:
    """Rows that an earlier calculation has printed are named in a sentence; if by another method, only when many."""
    keys = [_input_key(writer, wording, own) for own in inputs]
    for topic, fewest in ((wording.topic, _FEWEST_SHARED_INPUTS), ("", _FEWEST_FROM_ANOTHER_METHOD)):
        chapters = [key and writer.printed_by("input", topic, key) for key in keys]
        counts = Counter(chapter for chapter in chapters if chapter)
        if model := next((chapter for chapter, count in counts.most_common(1) if count >= fewest), ""):
            break
    for key, topic in product(keys, (wording.topic, "")):
        writer.earlier("input", topic, key)
    shared = [wording.runs(own.value, "eq") for own, chapter in zip(inputs, chapters, strict=True) if chapter == model]
    rest = [own for own, chapter in zip(inputs, chapters, strict=True) if chapter != model]
    if shared:
        writer.text(writer.runs("chapter.same_inputs", chapter=ChapterLink(model), values=shared))
    if shared and 0 < len(rest) <= _MOST_INPUTS_IN_A_SENTENCE:
        writer.text(writer.runs("chapter.other_inputs", values=[_in_words(writer, wording, own) for own in rest]))
    elif rest:
        _tabulate_inputs(writer, wording, rest, "other_inputs" if shared else "inputs")


def _input_key(writer: Writer, wording: Wording, row: Input) -> str | None:
    """All that the row prints. One with no symbol cannot be named in a sentence."""
    if not (isinstance(row.value, Variable) and row.value.symbol):
        return None
    symbol = wording.symbol(row.value)
    return repr((wording.runs(row.label), symbol, _as_given(wording, row), _remark(writer, wording, row)))


def _in_words(writer: Writer, wording: Wording, row: Input) -> Runs:
    label = wording.runs(row.label, "lower" if wording.language == "ru" else "")
    symbol = wording.symbol(row.value) if isinstance(row.value, Variable) else []
    remark = _remark(writer, wording, row)
    named = joined([label, [*symbol, Run(f"{NO_BREAK}=")] if symbol else DASH, _as_given(wording, row)])
    return joined([named, writer.runs("steps.aside", text=remark)]) if remark else named


def _tabulate_inputs(writer: Writer, wording: Wording, inputs: Sequence[Input], key: str) -> None:
    """Columns that would be empty are left out, and an empty cell has a dash."""
    columns = {
        "input": [Entry(wording.runs(own.label, "upper"), "text") for own in inputs],
        "symbol": [Entry(wording.symbol(own.value) if isinstance(own.value, Variable) else []) for own in inputs],
        "value": [Entry(_as_given(wording, own)) for own in inputs],
        "note": [Entry(_remark(writer, wording, own), "text") for own in inputs],
    }
    filled = {
        name: [own if own.runs else Entry(DASH) for own in entries]
        for name, entries in columns.items()
        if any(entry.runs for entry in entries)
    }
    rows: list[Sequence[Entry]] = list(zip(*filled.values(), strict=True))
    for index, own in enumerate(inputs):
        value = columns["value"][index]
        if not (isinstance(own.value, Variable) or own.note) and len(plain_text(value.runs)) > _LONGEST_CENTRED_TEXT:
            # Words have no symbol, and would be cramped in a column of numbers.
            rows[index] = [rows[index][0], value._replace(span=len(filled) - 1)]
    writer.report_table(key, list(filled), rows)


def _as_given(wording: Wording, row: Input) -> Runs:
    """With the number that the formulas use, where that is another."""
    variable = row.value
    if not isinstance(variable, Variable):
        return wording.runs(variable)
    given = variable.given or variable
    typed = wording.runs(given)
    if given.unit.factor == 1:
        return typed
    return [*typed, Run(f"{NO_BREAK}= "), *wording.measure(variable.digits.printed(), variable.unit.coherent)]


def _remark(writer: Writer, wording: Wording, row: Input) -> Runs:
    given = row.value.given if isinstance(row.value, Variable) else None
    remarks = _origin(writer, given) if given else []
    if row.note:
        remarks.append(wording.runs(row.note))
        provenance = getattr(row.note, "provenance", None)
        if writer.wording.has(f"provenance.{provenance}.mark"):
            remarks.append(writer.runs(f"provenance.{provenance}.mark"))
    return wording.runs([remark for remark in remarks if remark], "semicolons")
