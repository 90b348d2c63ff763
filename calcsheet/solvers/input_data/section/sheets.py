"""The section as figures: a sheet for every few boreholes, and a key under the first."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from calcsheet.sheet.figures import Label, Line, Shape, rectangle
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.drawing.signs import groundwater_sign, level_text
from calcsheet.solvers.input_data.section.drawing import HEADINGS, Section, has_new_fill, ringed
from calcsheet.solvers.input_data.section.layout import WIDTH, abscissas, broken_off, dealt, distances, parts
from calcsheet.solvers.input_data.section.logs import Element, Log
from calcsheet.solvers.input_data.strata import natural_order, short_marks

MOST_SHEETS = 20
_MOST_ELEMENTS_IN_KEY = 12
_SWATCH, _KEY_ROW = 14.0, 8.0


def draw_section(sheet: Sheet, logs: Sequence[Log]) -> None:
    elements = list({(own.label, own.identity): own for log in logs for own in log.elements}.values())
    marks, drawn = short_marks({own.label for own in elements}), Counter[str]()
    sheets = parts(logs)[:MOST_SHEETS]
    for index, part in enumerate(sheets):
        xs = abscissas(part)[0]
        height = 100 if len(sheets) == 1 and len(logs) > 1 else 68
        section = Section(broken_off(part), xs, dealt(part, xs, drawn), marks, height)
        ends = {"first": part[0].name, "last": part[-1].name}
        if index:
            sheet.figure("section_continued", section.drawing, **ends, nothing="")
            continue
        section.drawing.add(*_key(logs, elements, marks, section.bottom + 5))
        sheet.figure("section" if len(logs) > 1 else "one_borehole", section.drawing, **ends, **_remarks(sheets))
    if sheets[-1][-1] is not logs[-1]:
        sheet.say("section_cut_short", last=sheets[-1][-1].name)
    if left_out := [name for name in dict.fromkeys(s.name for log in logs for s in log.structures) if not drawn[name]]:
        sheet.say("not_drawn", names=left_out)


def _remarks(sheets: Sequence[Sequence[Log]]) -> dict[str, Text]:
    """The first figure's lead speaks for all."""
    spacings = {"to_scale" if abscissas(part)[1] else "spread" if distances(part) else "even" for part in sheets}
    spacing = next(own for own in ("even", "spread", "to_scale") if own in spacings)
    return {
        "more": Phrase("section.more", count=len(sheets) - 1) if len(sheets) > 1 else "",
        "spacing": Phrase(f"section.{spacing}"),
        "placing": Phrase("section.placing") if any(log.structures for part in sheets for log in part) else "",
    }


def _key(
    logs: Sequence[Log], elements: Sequence[Element], marks: Mapping[UserText, UserText], top: float
) -> Iterator[Shape]:
    """In two columns. Of many elements, or where a number means different soils, only the kinds of soil are given."""
    entries: list[tuple[Element | str, Text]]
    if len(marks) == len(elements) <= _MOST_ELEMENTS_IN_KEY:
        ordered = sorted(elements, key=lambda own: natural_order(own.label))
        entries = [(own, _named(own, marks)) for own in ordered]
    else:
        marks, kinds = {}, {own.hatch: own for own in elements}
        soils = {hatch: dict.fromkeys(own.soil for own in elements if own.hatch == hatch) for hatch in kinds}
        names = {hatch: [Phrase(f"soils.{soil or 'unnamed'}") for soil in soils[hatch]] for hatch in kinds}
        entries = [(own, Phrase("section.kinds", names=names[hatch])) for hatch, own in kinds.items()]
    if has_new_fill(logs):
        entries.append(("new_fill", Phrase("section.new_fill")))
    if logs[0].graded is not None:
        entries.append(("graded", Phrase("section.graded", level=level_text(logs[0].graded))))
    if any(log.water is not None for log in logs):
        entries.append(("water", Phrase("section.water")))
    entries.append(("borehole", Phrase("section.depths")))
    if any(log.structures for log in logs):
        entries.append(("structure", Phrase("section.structures")))
    rows, width = math.ceil(len(entries) / 2), (WIDTH + HEADINGS) / 2
    for index, (sign, text) in enumerate(entries):
        x, y = width * (index // rows) - HEADINGS, top + _KEY_ROW * (index % rows + 0.5)
        yield from _swatch(sign, x, y, marks)
        yield Label((x + _SWATCH + 2, y), text, width=width - _SWATCH - 4)


def _named(element: Element, marks: Mapping[UserText, UserText]) -> Text:
    """The label is left out where the ring shows all of it."""
    label, name = element.label, element.name
    return name if marks[label] == label else Phrase("text.layer_name", label=label, name=name)


def _swatch(sign: Element | str, x: float, y: float, marks: Mapping[UserText, UserText]) -> list[Shape]:
    corners, middle = ((x, y - 3), (x + _SWATCH, y + 3)), x + _SWATCH / 2
    across = [(x, y), (x + _SWATCH, y)]
    match sign:
        case Element():
            return [rectangle(*corners, sign.hatch, "thin"), *(ringed((middle, y), marks[sign.label]) if marks else ())]
        case "new_fill":
            return [rectangle(*corners, "light", "thin")]
        case "graded":
            return [Line(across, "chain")]
        case "water":
            return [Line(across, "dashed"), groundwater_sign((middle, y))]
        case "borehole":
            hole = rectangle((middle - 0.4, y - 3), (middle + 0.4, y + 3), "white", "thin")
            return [hole, Line([(middle - 1.5, y + 3), (middle + 1.5, y + 3)])]
    return [rectangle((middle - 0.8, y - 3), (middle + 0.8, y + 3), "grey")]
