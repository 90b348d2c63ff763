"""The frame's side boxes and title blocks (ГОСТ Р 21.101, forms 5 and 6), in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from calcsheet.language.runs import Run, Runs
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.metrics import MM, shortened, text_width, words, wrapped
from calcsheet.report.outline.document import month
from calcsheet.report.outline.parts import Signature
from calcsheet.report.pages.markup import Styled
from calcsheet.report.pages.view import Frame, Lettering

_LEFT, _BOTTOM = 20, 292
_REVISION_COLUMNS = (0, 10, 20, 30, 40, 55, 65)
_REVISION_CAPTIONS = ("revision", "parts", "sheet", "document", "signature", "date")
_SIDE_BOXES = {"original": (0, 25), "signed": (25, 60), "replaces": (60, 85)}
_CAPTION, _NAME, _DESIGNATION, _SMALLEST = 8.5, 11.0, 15.0, 4.5
_LINE_PITCH = 1.08
SIGNATURE_ROWS = 5


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[Styled], float]:
    """The text's lines, and the largest size up to `size` at which they fit a cell without cutting a word."""
    runs, room = [Run(text)], width * MM
    while True:
        lines, most = wrapped(runs, room, size), max(1, int(height * MM / (size * _LINE_PITCH)))
        fits = len(lines) <= most and all(text_width(word, size) <= room for word in words(runs))
        if fits or size <= _SMALLEST:
            shown = _evened(runs, lines, size) if fits else shortened(lines, most, room, size)
            return [Styled(line) for line in shown], size
        size -= 0.5


def _evened(runs: Runs, lines: list[Runs], size: float) -> list[Runs]:
    """As many lines, but as narrow as they can be, so that no word is left alone on the last."""
    longest_word = max((text_width(word, size) for word in words(runs)), default=0)
    while len(lines) > 1:
        room = max(text_width(line, size) for line in lines) - 1
        if room < longest_word or len(narrower := wrapped(runs, room, size)) > len(lines):
            break
        lines = narrower
    return lines


class _Form:
    """Coordinates run from the title block's bottom left, with y up, as the standard draws them."""

    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self.thick: list[str] = []
        self.thin: list[str] = []
        self.letterings: list[Lettering] = []
        self._side_boxes()

    def frame(self) -> Frame:
        return Frame("".join(self.thick), "".join(self.thin), self.letterings)

    def across(self, x: tuple[float, float], *levels: float, thin: bool = False) -> None:
        (self.thin if thin else self.thick).extend(f"M{_LEFT + x[0]} {_BOTTOM - y}H{_LEFT + x[1]}" for y in levels)

    def up(self, y: tuple[float, float], *places: float) -> None:
        self.thick.extend(f"M{_LEFT + x} {_BOTTOM - y[0]}V{_BOTTOM - y[1]}" for x in places)

    def write(
        self, x: tuple[float, float], y: tuple[float, float], text: str, size: float = _CAPTION, role: str = ""
    ) -> None:
        """With the role `page` or `pages`, the stylesheet supplies the number."""
        lines, size = fitted(text, x[1] - x[0] - 1.2, y[1] - y[0] - 0.6, size)
        if lines or role.startswith("page"):
            top = _BOTTOM - (y[0] + y[1]) / 2 - max(len(lines), 1) * size * _LINE_PITCH / MM / 2
            html = Markup("<br>").join(lines)
            self.letterings.append(Lettering(_LEFT + x[0], round(top, 2), x[1] - x[0], size, html, role))

    def caption(self, x: tuple[float, float], y: tuple[float, float], key: str) -> None:
        self.write(x, y, self.wording.say(f"frame.{key}"))

    def revisions(self, about: About, base: float) -> None:
        """The row of captions at `base`, and above it the last two revisions."""
        self.up((base, base + 15), *_REVISION_COLUMNS[1:])
        self.across((0, 65), base + 5)
        self.across((0, 65), base + 10, thin=True)
        for column, key in zip(pairwise(_REVISION_COLUMNS), _REVISION_CAPTIONS, strict=True):
            self.caption(column, (base, base + 5), key)
        for row, revision in enumerate(about.revisions[-2:], 1):
            y = (base + 5 * row, base + 5 * row + 5)
            self.write((0, 10), y, revision.number)
            self.write((55, 65), y, month(revision.date))

    def _side_boxes(self) -> None:
        self.up((0, 85), -12, -7)
        self.across((-12, 0), 0, 25, 60, 85)
        for key, (low, high) in _SIDE_BOXES.items():
            # Laid out level about the box's centre; the stylesheet turns it.
            half, middle = (high - low) / 2, (low + high) / 2
            x, y = (-9.5 - half, -9.5 + half), (middle - 2.5, middle + 2.5)
            self.write(x, y, self.wording.say(f"frame.{key}"), role="turned")


def frames(about: About, signatures: Sequence[Signature], wording: Wording) -> dict[str, Frame]:
    return {
        "cover": _Form(wording).frame(),
        "first": _form_5(about, signatures, wording),
        "later": _form_6(about, wording),
    }


def _form_5(about: About, signatures: Sequence[Signature], wording: Wording) -> Frame:
    form = _Form(wording)
    form.across((0, 185), 25, 40)
    form.revisions(about, 25)
    form.up((0, 25), 20, 40, 55, 65, 135)
    form.across((0, 65), 5, 10, 15, 20, thin=True)
    for row, signature in enumerate(signatures[:SIGNATURE_ROWS]):
        y = (20 - 5 * row, 25 - 5 * row)
        form.write((0, 20), y, signature.role, role="left")
        form.write((20, 40), y, signature.name, role="left")
        form.write((55, 65), y, signature.month)
    form.across((135, 185), 15, 20)
    form.up((15, 25), 150, 165)
    for column, key in zip(pairwise((135, 150, 165, 185)), ("stage", "sheet", "sheets"), strict=True):
        form.caption(column, (20, 25), key)
    form.write((135, 150), (15, 20), wording.plain(about.stage or ""))
    form.write((150, 165), (15, 20), "", role="page")
    form.write((165, 185), (15, 20), "", role="pages")
    form.write((65, 185), (25, 40), wording.plain(about.code or ""), _DESIGNATION)
    form.write((66, 134), (0, 25), wording.plain(about.title), _NAME)
    form.write((135, 185), (0, 15), wording.plain(about.organisation or ""), _NAME)
    return form.frame()


def _form_6(about: About, wording: Wording) -> Frame:
    form = _Form(wording)
    form.across((0, 185), 15)
    form.revisions(about, 0)
    form.up((0, 15), 175)
    form.across((175, 185), 8)
    form.caption((175, 185), (8, 15), "sheet")
    form.write((175, 185), (0, 8), "", _NAME, "page")
    form.write((65, 175), (0, 15), wording.plain(about.code or about.title), _DESIGNATION if about.code else _NAME)
    return form.frame()
