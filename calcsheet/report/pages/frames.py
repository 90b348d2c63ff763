"""The frame and its forms as lines and lettering, in millimetres from the sheet's top left corner."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms.lettering import LINE_PITCH
from calcsheet.report.forms.signatures import Signature
from calcsheet.report.forms.title_blocks import BOTTOM, LEFT, RIGHT, Cell, form_5, form_6, sheet_format, side_boxes
from calcsheet.report.metrics import MM
from calcsheet.report.pages.markup import Styled
from calcsheet.report.pages.view import Frame, Lettering
from calcsheet.sheet.phrase import Language


def frames(about: About, language: Language, signatures: Sequence[Signature] = ()) -> dict[str, Frame]:
    wording = Wording(language, "forms")
    sides, under = side_boxes(wording), [sheet_format(wording)]
    return {
        "cover": _frame(sides, [], []),
        "first": _frame(sides, form_5(about, wording, signatures), under),
        "later": _frame(sides, form_6(about, wording), under),
    }


def _frame(sides: Sequence[Cell], block: Sequence[Cell], unlined: Sequence[Cell]) -> Frame:
    """Each cell of the block has a line at its top and its right; the rest are its neighbours' or the frame's."""
    thick = [
        f"M{LEFT + own.x[0]} {BOTTOM - own.y[0]}H{LEFT + own.x[1]}V{BOTTOM - own.y[1]}H{LEFT + own.x[0]}Z"
        for own in sides
    ]
    thin: list[str] = []
    for own in block:
        left, right, bottom, top = LEFT + own.x[0], LEFT + own.x[1], BOTTOM - own.y[0], BOTTOM - own.y[1]
        (thin if own.has_thin_top else thick).append(f"M{left} {top}H{right}")
        thick += [f"M{right} {top}V{bottom}"] if right < RIGHT else []
    written = [own for own in (*sides, *block, *unlined) if own.lines or own.role.startswith("page")]
    return Frame("".join(thick), "".join(thin), [_lettering(own) for own in written])


def _lettering(cell: Cell) -> Lettering:
    """Laid out level about the cell's centre. The stylesheet turns it, or supplies its number, by its role."""
    along = cell.y if cell.role == "turned" else cell.x
    width, height = along[1] - along[0], max(len(cell.lines), 1) * cell.size * LINE_PITCH / MM
    left, top = LEFT + (sum(cell.x) - width) / 2, BOTTOM - (sum(cell.y) + height) / 2
    return Lettering(left, round(top, 2), width, cell.size, Markup("<br>").join(map(Styled, cell.lines)), cell.role)
