"""Breaks a formula into lines by the PDF's rule. LibreOffice breaks none itself, and Word none inside a fraction."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice, pairwise
from typing import TypeAlias

from calcsheet.language.runs import Run
from calcsheet.report.outline.parts import Formula, Value
from calcsheet.report.pages.formulas.boxes import Box
from calcsheet.report.pages.formulas.lines import LINE_WIDTH, broken
from calcsheet.report.pages.formulas.typesetter import FENCES, RELUCTANCE_PER_BRACKET, Piece, Typesetter, function_name
from calcsheet.sheet.notation import Applied, Bracketed, Fraction, Mark, Numeral, Raised, Row, Sign, slashed

Term: TypeAlias = Mark | Value

# The editors' math fonts and spacing are looser than those that the formula is measured in.
_WIDENING = 1.08


def equation_lines(formula: Formula) -> list[list[Term]]:
    """ГОСТ Р 2.105 ends a broken line with its sign and repeats it on the next; English shows it once."""
    setter = Typesetter(formula.wording)
    terms, pieces = zip(*_opened(formula.terms, setter, 0), strict=True)
    remaining = iter(terms)
    lines = [list(islice(remaining, len(part))) for part in broken(list(pieces))]
    for line, following in pairwise(lines):
        sign = following[0] = Sign("×") if following[0] == Sign("*") else following[0]
        if sign in (Sign(","), Sign(";")):
            line.append(following.pop(0))
        elif formula.wording.language == "ru":
            line.append(sign)
    lines[-1].append(_letters(formula.stop))
    return lines


def _opened(terms: Iterable[Term], setter: Typesetter, depth: int) -> Iterator[tuple[Term, Piece]]:
    """Each term with its width. One too wide for a line is written out, so that the line can break inside it."""
    for term in terms:
        pieces = setter.strip([term])
        width = _WIDENING * sum(piece.box.width for piece in pieces)
        if width > LINE_WIDTH and isinstance(term, Fraction | Bracketed | Applied | Raised):
            yield from _opened(_written_out(term, setter), setter, depth + isinstance(term, Bracketed | Applied))
        else:
            reluctance = pieces[0].reluctance if isinstance(term, Sign) else None
            yield term, Piece(Box(width), None if reluctance is None else reluctance + depth * RELUCTANCE_PER_BRACKET)


def _written_out(mark: Fraction | Bracketed | Applied | Raised, setter: Typesetter) -> list[Term]:
    match mark:
        case Fraction():
            return list(slashed(mark))
        case Bracketed():
            return _between(mark.inside, "()")
        case Raised(base=(Bracketed(inside),), exponent=(Numeral(),)):
            return [_letters("("), *inside, Raised((Sign(")"),), mark.exponent)]
        case Raised():
            return [*mark.base, _letters("^"), Bracketed(mark.exponent)]
        case Applied(function="sqrt"):
            return _written_out(Raised((Bracketed(mark.argument),), (Numeral(Decimal("0.5")),)), setter)
        case Applied() if mark.function in FENCES:
            return _between(mark.argument, FENCES[mark.function])
    return [_letters(function_name(mark.function, setter.wording)), *_between(mark.argument, "()")]


def _between(inside: Row, pair: str) -> list[Term]:
    return [_letters(pair[0]), *inside, _letters(pair[1])]


def _letters(text: str) -> Value:
    return Value([[Run(text)]])
