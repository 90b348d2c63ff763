"""A written formula as Word's own equation (OMML)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from calcsheet.language.runs import Run, Runs
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import Value
from calcsheet.report.pages.formulas.typesetter import FENCES, GLYPHS, function_name, power_on_name
from calcsheet.report.word.elements import Element, element, text
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.notation import Applied, Bracketed, Fraction, Mark, Numeral, Raised, Sign
from calcsheet.sheet.units import ONE, deg

_MATH_FONT = "Cambria Math"
_OPERATORS = ("=", "<", "<=", ">", ">=", "+", "-", "*", "/", "×")
# Numbers and Greek letters. A number in groups of digits stays literal, or its blanks would be widened.
_MATHEMATICS = re.compile(r"((?<![0-9.,])(?<![0-9]\xa0)[0-9]++(?:[.,][0-9]+)?(?!\xa0[0-9])|[Α-ω])")
_EM_SPACE = "\u2003"


@dataclass(frozen=True)
class Equations:
    wording: Wording

    def line(self, terms: list[Mark | Value]) -> Element:
        """LibreOffice wants an operand on both sides of a sign, so a broken line's ends get empty ones."""
        before, after = (
            [_literal("")] if isinstance(end, Sign) and end.text in _OPERATORS else [] for end in (terms[0], terms[-1])
        )
        return element("m:oMathPara", element("m:oMath", before, self._row(terms), after))

    def _row(self, terms: Iterable[Mark | Value]) -> list[Element]:
        nodes, rest = [], iter(terms)
        for term in rest:
            nodes += [_sum(self._term(next(rest)))] if term == Sign("sum") else self._term(term)
        return nodes

    def _term(self, term: Mark | Value) -> list[Element]:
        match term:
            case Value():
                return [node for form in term.forms for node in (_symbol("="), *_styled(form))][1:]
            case Variable():
                return _styled(self.wording.symbol(term))
            case Numeral():
                return _styled(self.wording.measure(term.number, deg if term.degrees else ONE))
            case Sign():
                return [self._sign(term.text)]
            case Fraction():
                return [
                    element("m:f", element("m:num", self._row(term.above)), element("m:den", self._row(term.below)))
                ]
            case Bracketed():
                return [_fenced(self._row(term.inside), "()")]
            case Raised():
                return self._raised(term)
        return [self._applied(term)]

    def _sign(self, sign: str) -> Element:
        match sign:
            case ",":
                return _literal(self.wording.entry("math.separator") + " ")
            case ";":
                return _literal(sign + _EM_SPACE)
            case ")":
                return _literal(sign)
            case "pi":
                return _symbol(GLYPHS[sign], leans=False)
        return _symbol("⋅" if sign == "*" else GLYPHS.get(sign, sign))

    def _raised(self, mark: Raised) -> list[Element]:
        exponent = self._row(mark.exponent)
        if call := power_on_name(mark):
            return [self._applied(call, exponent)]
        if len(mark.base) == 1 and isinstance(mark.base[0], Variable):
            symbol = self.wording.symbol(mark.base[0])
            base, below = ([run for run in symbol if run.script == script] for script in ("", "sub"))
            return [_scripted(_letters(base), _letters(below), exponent)]
        return [_scripted(self._row(mark.base), [], exponent)]

    def _applied(self, mark: Applied, exponent: list[Element] | None = None) -> Element:
        argument = self._row(mark.argument)
        if mark.function in FENCES:
            return _fenced(argument, FENCES[mark.function])
        if mark.function == "sqrt":
            hidden = element("m:radPr", element("m:degHide", val=1))
            return element("m:rad", hidden, element("m:deg"), element("m:e", argument))
        name = _literal(function_name(mark.function, self.wording))
        return element(
            "m:func",
            element("m:fName", _scripted([name], [], exponent) if exponent else name),
            element("m:e", argument if mark.tight else _fenced(argument, "()")),
        )


def _styled(runs: Runs) -> list[Element]:
    """A script belongs to what stands before it."""
    nodes: list[Element] = []
    for script, alike in groupby(runs, lambda run: run.script):
        letters = _letters(alike)
        if script:
            base = [nodes.pop() if nodes else _literal("")]
            letters = [_scripted(base, letters, []) if script == "sub" else _scripted(base, [], letters)]
        nodes += letters
    return nodes


def _letters(runs: Iterable[Run]) -> list[Element]:
    return [node for italic, alike in groupby(runs, lambda run: run.italic) for node in _alike(italic, alike)]


def _alike(italic: bool, runs: Iterable[Run]) -> Iterator[Element]:
    """Leaning letters go one by one, so that none of the engineer's symbols is read as a keyword."""
    letters = "".join(run.text for run in runs)
    if italic:
        yield from map(_symbol, letters)
    else:
        pieces = enumerate(_MATHEMATICS.split(letters))
        yield from (_symbol(piece, leans=False) if index % 2 else _literal(piece) for index, piece in pieces if piece)


def _sum(term: list[Element]) -> Element:
    hidden = [element(name, val=1) for name in ("m:subHide", "m:supHide")]
    options = element("m:naryPr", element("m:chr", val="∑"), element("m:limLoc", val="undOvr"), hidden)
    return element("m:nary", options, element("m:sub"), element("m:sup"), element("m:e", term))


def _scripted(base: list[Element], below: list[Element], above: list[Element]) -> Element:
    tag = "m:sSubSup" if below and above else "m:sSub" if below else "m:sSup"
    scripts = [element(name, nodes) for name, nodes in (("m:sub", below), ("m:sup", above)) if nodes]
    return element(tag, element("m:e", base), scripts)


def _fenced(inside: list[Element], pair: str) -> Element:
    shapes = element("m:dPr", element("m:begChr", val=pair[0]), element("m:endChr", val=pair[1]))
    return element("m:d", shapes, element("m:e", inside))


def _symbol(letters: str, leans: bool = True) -> Element:
    return element(
        "m:r", None if leans else element("m:rPr", element("m:sty", val="p")), copy(_font()), text("m:t", letters)
    )


def _literal(letters: str) -> Element:
    """Words and units, in which a slash is no division."""
    return element("m:r", element("m:rPr", element("m:nor")), copy(_font()), text("m:t", letters))


@cache
def _font() -> Element:
    return element("w:rPr", element("w:rFonts", ascii=_MATH_FONT, hAnsi=_MATH_FONT))
