"""A written formula to a strip of boxes, with the places where the strip may break."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from calcsheet.language.wording import Wording
from calcsheet.report.metrics import SCRIPT_SIZE
from calcsheet.report.outline.parts import Value
from calcsheet.report.pages.formulas.boxes import Box, fence, fraction, letters, padded, radical, raised, row, styled
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.notation import Applied, Bracketed, Fraction, Mark, Numeral, Raised, Row, Sign, slashed
from calcsheet.sheet.units import ONE, Unit, deg

SIZE = 12.0
_SMALLEST_SIZE = 6.0
FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_POWER_ON_NAME = ("sin", "cos", "tan", "cot")
GLYPHS = {"-": "−", "neg": "−", "*": "·", "pi": "π", "<=": "≤", ">=": "≥"}
# The room on each side of a sign in em, and how unwilling a line is to break at it.
_SIGNS = {
    **dict.fromkeys(("=", "<", "<=", ">", ">="), (0.28, 0)),
    **dict.fromkeys("+-", (0.22, 1)),
    "*": (0.1, 2),
    "/": (0.06, 2),
}
RELUCTANCE_PER_BRACKET = 3


@dataclass(frozen=True)
class Piece:
    """A line may break only at a piece that has a `reluctance`; its sign is then shown as `at_break`."""

    box: Box
    reluctance: int | None = None
    at_break: Box | None = None


@dataclass(frozen=True)
class Typesetter:
    """A mark wider than `widest` is opened up, so that a line can break inside it."""

    wording: Wording
    widest: float = float("inf")
    size: float = SIZE

    def strip(self, marks: Iterable[Mark | Value]) -> list[Piece]:
        return [piece for mark in marks for piece in self._pieces(mark)]

    def sign(self, text: str) -> Piece:
        if text == ",":
            return Piece(padded(self._word(self.wording.entry("math.separator")), 0, 0.25 * self.size), 1)
        if text == ";":
            return Piece(padded(self._word(text), 0, self.size), -1)
        if text == "sum":
            return Piece(padded(letters("∑", 1.15 * self.size), 0, 0.1 * self.size))
        if text not in _SIGNS:
            return Piece(self._word(GLYPHS.get(text, text)))
        room, reluctance = _SIGNS[text]
        gap = room * self.size * (1 if self.size == SIZE else 0.25)
        box = padded(self._word(GLYPHS.get(text, text)), gap, gap)
        return Piece(box, reluctance, padded(self._word("×"), gap, gap) if text == "*" else box)

    def measure(self, number: Decimal, unit: Unit) -> Piece:
        return Piece(styled(self.wording.measure(number, unit), self.size))

    def _word(self, text: str) -> Box:
        return letters(text, self.size)

    def _box(self, marks: Row) -> Box:
        return row(piece.box for piece in replace(self, widest=float("inf")).strip(marks))

    def _pieces(self, mark: Mark | Value) -> list[Piece]:
        match mark:
            case Value():
                boxes = [box for form in mark.forms for box in (self.sign("=").box, styled(form, self.size))]
                return [Piece(row(boxes[1:]))]
            case Variable():
                return [Piece(styled(self.wording.symbol(mark), self.size))]
            case Numeral():
                return [self.measure(mark.number, deg if mark.degrees else ONE)]
            case Sign():
                return [self.sign(mark.text)]
            case Fraction():
                box = fraction(self._box(mark.above), self._box(mark.below), self.size)
                return [Piece(box)] if box.width <= self.widest else self.strip(slashed(mark))
            case Bracketed():
                return self._fenced(mark.inside, "()")
            case Raised():
                return self._raised(mark)
        return self._applied(mark)

    def _fenced(self, inside: Row, pair: str) -> list[Piece]:
        pieces = self.strip(inside)
        whole = row(piece.box for piece in pieces)
        opening, closing = (fence(shape, whole, self.size) for shape in pair)
        if opening.width + whole.width + closing.width <= self.widest:
            return [Piece(row([opening, whole, closing]))]
        deeper = [
            piece if piece.reluctance is None else replace(piece, reluctance=piece.reluctance + RELUCTANCE_PER_BRACKET)
            for piece in pieces
        ]
        return [Piece(opening), *deeper, Piece(closing)]

    def _raised(self, mark: Raised) -> list[Piece]:
        exponent = replace(self, size=max(self.size * SCRIPT_SIZE, _SMALLEST_SIZE))._box(mark.exponent)
        if call := power_on_name(mark):
            return self._applied(call, exponent)
        if exponent.width > self.widest / 2:
            return [*self.strip(mark.base), Piece(self._word("^")), *self._fenced(mark.exponent, "()")]
        *earlier, last = self.strip(mark.base)
        symbol = self.wording.symbol(mark.base[0]) if isinstance(mark.base[0], Variable) else []
        subscript = styled([run for run in symbol if run.script], self.size).width
        return [*earlier, Piece(raised(last.box, exponent, self.size, subscript))]

    def _applied(self, mark: Applied, exponent: Box | None = None) -> list[Piece]:
        if mark.function in FENCES:
            return self._fenced(mark.argument, FENCES[mark.function])
        if mark.function == "sqrt":
            box = radical(self._box(mark.argument), self.size)
            if box.width <= self.widest:
                return [Piece(box)]
            return self._raised(Raised((Bracketed(mark.argument),), (Numeral(Decimal("0.5")),)))
        name = self._word(function_name(mark.function, self.wording))
        name = raised(name, exponent, self.size) if exponent else name
        if mark.tight:
            return [Piece(row([name, Box(0.17 * self.size), self._box(mark.argument)]))]
        return [Piece(name), *self._fenced(mark.argument, "()")]


def power_on_name(mark: Raised) -> Applied | None:
    """The function whose name takes the exponent, as in sin² φ."""
    match mark:
        case Raised((Bracketed((Applied() as call,)),), (Numeral(number=power),)) if power > 1 and power == int(power):
            return call if call.function in _POWER_ON_NAME else None
    return None


def function_name(function: str, wording: Wording) -> str:
    key = f"math.{function}"
    return wording.entry(key) if wording.has(key) else function
