"""Breaks a strip into lines that fit the page, and draws each as one SVG."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.report.metrics import MM, TEXT_WIDTH
from calcsheet.report.pages.formulas.boxes import Box, letters, row
from calcsheet.report.pages.formulas.typesetter import SIZE, Piece
from calcsheet.report.svg import Image, picture

# Room on the right for the formula's number, and for a sign at each end of a broken line.
LINE_WIDTH = TEXT_WIDTH - 15 * MM
_SIGN_ROOM = 1.2 * SIZE
WIDEST_MARK = LINE_WIDTH * 1.06
_LEADING = 1.5


def formula_lines(strip: Sequence[Piece], number: str, repeat_sign: bool) -> list[Image]:
    """ГОСТ Р 2.105 ends a broken line with its sign and repeats it on the next; English shows it once."""
    parts = broken(list(strip))
    boxes = []
    for part, following in zip(parts, [*parts[1:], None], strict=True):
        opening = part[0].box if part is parts[0] else part[0].at_break or Box(0)
        closing = []
        if following and (repeat_sign or not following[0].at_break):
            closing.append(following[0].at_break or following[0].box)
        boxes.append(row([opening, *(piece.box for piece in part[1:]), *closing]))
    return [_drawn(box, number if box is boxes[-1] else "") for box in boxes]


def _width(pieces: Sequence[Piece]) -> float:
    return sum(piece.box.width for piece in pieces)


def broken(strip: list[Piece]) -> list[list[Piece]]:
    """Every part but the first opens with the sign at which it was broken off."""
    room = LINE_WIDTH - _SIGN_ROOM
    reluctances = [piece.reluctance for piece in strip[1:] if piece.reluctance is not None]
    if _width(strip) <= room or not reluctances:
        return [strip]
    easiest = min(reluctances)
    chunks: list[list[Piece]] = []
    for piece in strip:
        if not chunks or piece.reluctance == easiest:
            chunks.append([])
        chunks[-1].append(piece)
    parts: list[list[Piece]] = []
    for chunk in chunks:
        for index, part in enumerate(broken(chunk)):
            # A lone symbol stays with what it equals, even at the price of a slightly smaller line.
            is_stub = len(parts) == 1 and _width(parts[0]) < 3 * SIZE
            if not index and parts and (is_stub or _width(parts[-1]) + _width(part) <= room):
                parts[-1] += part
            else:
                parts.append(part)
    return parts


def _drawn(box: Box, number: str) -> Image:
    scale = min(1, LINE_WIDTH / box.width)
    full_width = TEXT_WIDTH / scale
    left = min((full_width - box.width) / 2, LINE_WIDTH / scale - box.width)
    elements = list(box.elements(left))
    if number:
        label = letters(number, SIZE / scale)
        elements += label.elements(full_width - label.width - 0.5)
    height = max(box.height, 0.75 * SIZE / scale) + _LEADING
    return picture(elements, (0, -height), full_width, height + max(box.depth, 0.25 * SIZE / scale) + _LEADING, scale)
