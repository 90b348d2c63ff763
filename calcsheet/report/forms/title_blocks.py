"""The title blocks (forms 5 and 6) and the boxes in the binding margin, as cells.

Millimetres run from the frame's bottom left corner, with y up, as appendix Е draws them.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from calcsheet.language.runs import Runs
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms.lettering import fitted
from calcsheet.report.forms.signatures import Signature, placed, signatures_of

Span: TypeAlias = tuple[float, float]

# The frame on an A4 sheet, from its top left corner (appendix Ж).
LEFT, TOP, RIGHT, BOTTOM = 20, 5, 205, 292
THICK, THIN = 0.5, 0.2

_REVISION_COLUMNS = tuple(pairwise((0, 10, 20, 30, 40, 55, 65)))
_REVISION_CAPTIONS = ("revision", "parts", "sheet", "document", "signature", "date")
_SIGNATURE_COLUMNS = tuple(pairwise((0, 20, 40, 55, 65)))
_SIDE_BOXES: dict[str, Span] = {"original": (0, 25), "signed": (25, 60), "replaces": (60, 85)}
_CAPTION, _NAME, _DESIGNATION = 8.5, 11.0, 15.0


class Cell(NamedTuple):
    """`role` is `left`, `turned`, or `page` or `pages` for a number that only the page knows. `size` is in points."""

    x: Span
    y: Span
    lines: list[Runs]
    size: float
    role: str
    has_thin_top: bool


def _cell(x: Span, y: Span, text: str = "", size: float = _CAPTION, role: str = "", thin_top: bool = False) -> Cell:
    along, across = (y, x) if role == "turned" else (x, y)
    margins = 3.2 if size > _CAPTION else 1.2
    return Cell(x, y, *fitted(text, along[1] - along[0] - margins, across[1] - across[0] - 0.6, size), role, thin_top)


def side_boxes(wording: Wording) -> list[Cell]:
    """Cells 20 to 22, which the archive fills in."""
    captions = [_cell((-12, -7), y, wording.say(f"frame.{key}"), role="turned") for key, y in _SIDE_BOXES.items()]
    return [*captions, *(_cell((-7, 0), y, role="turned") for y in _SIDE_BOXES.values())]


def sheet_format(wording: Wording) -> Cell:
    """Cell 26, under the frame. It has no lines."""
    return _cell((135, 170), (-4.5, -0.5), wording.say("frame.format"))


def form_5(about: About, wording: Wording, signatures: Sequence[Signature] = ()) -> list[Cell]:
    """For the sheet after the title page."""
    cells = _revisions(about, wording, 25)
    rows, _ = placed(signatures or signatures_of(about, wording), wording)
    for row in range(5):
        signature, y = rows.get(row, Signature("")), (20 - 5 * row, 25 - 5 * row)
        texts = (signature.role, signature.name, "", signature.short_date)
        for x, text, role in zip(_SIGNATURE_COLUMNS, texts, ("left", "left", "", ""), strict=True):
            cells.append(_cell(x, y, text, role=role, thin_top=row > 0))
    return [
        *cells,
        _cell((65, 185), (25, 40), wording.plain(about.code or ""), _DESIGNATION),
        _cell((65, 135), (0, 25), wording.plain(about.document or about.title), _NAME),
        _cell((135, 150), (20, 25), wording.say("frame.stage")),
        _cell((150, 165), (20, 25), wording.say("frame.sheet")),
        _cell((165, 185), (20, 25), wording.say("frame.sheets")),
        _cell((135, 150), (15, 20), wording.plain(about.stage or "")),
        _cell((150, 165), (15, 20), role="page"),
        _cell((165, 185), (15, 20), role="pages"),
        _cell((135, 185), (0, 15), wording.plain(about.organisation or ""), _NAME),
    ]


def form_6(about: About, wording: Wording) -> list[Cell]:
    """For the later sheets. Without a designation, the name tells whose they are."""
    name = wording.plain(about.code or about.document or about.title)
    return [
        *_revisions(about, wording, 0),
        _cell((65, 175), (0, 15), name, _DESIGNATION if about.code else _NAME),
        _cell((175, 185), (8, 15), wording.say("frame.sheet")),
        _cell((175, 185), (0, 8), size=_NAME, role="page"),
    ]


def _revisions(about: About, wording: Wording, base: float) -> list[Cell]:
    """An electronic document shows its last revision only (7.3.11), and a rebuilt sheet is a replaced one (7.3.13)."""
    captions = [wording.say(f"frame.{key}") for key in _REVISION_CAPTIONS]
    entries = blanks = [""] * len(captions)
    for last in about.revisions[-1:]:
        entries = [
            last.number,
            "–",
            wording.say("frame.replaced"),
            "",
            "",
            f"{last.date:%d.%m.%y}" if last.date else "",
        ]
    return [
        _cell(x, (base + 5 * row, base + 5 * row + 5), text, thin_top=row == 1)
        for row, texts in enumerate((captions, entries, blanks))
        for x, text in zip(_REVISION_COLUMNS, texts, strict=True)
    ]
