"""Splits a formula's text into numbers, symbols, references and signs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from typing import Literal, NamedTuple

from calcsheet.project.typed.numbers import both_readings
from calcsheet.project.typed.quantities import parse_unit
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.solvers.own.symbols import FUNCTION_BY_NAME, SYMBOL

# More could be neither printed on a page nor checked by a reviewer.
MOST_TOKENS = 300
_LONGEST_TEXT = 20 * MOST_TOKENS

_NUMBER = re.compile(r"(?:[0-9]+(?:\.[0-9]*|,[0-9]+(?![0-9.]))?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,4}(?![0-9]))?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_REFERENCE = re.compile(rf"\$[\w.-]+\.{SYMBOL.pattern}")
_SIGN = re.compile(r"\*\*|<=|>=|[-+*/^(),;<>−–·⋅×≤≥²³]")
_UNIT_PART = re.compile(r"[/*·]?(?:[°%‰]|[^\W\d_]\w*(?:\^-?[0-9]+)?)")
_MOST_UNIT_PARTS = 4
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "≤": "<=", "≥": ">="}
_RAISED = {"²": "2", "³": "3"}


class Token(NamedTuple):
    kind: Literal["number", "unit", "name", "reference", "sign", "end"]
    text: str


def tokenise(text: str) -> tuple[Token, ...]:
    tokens = list(islice(_scan(text[:_LONGEST_TEXT]), MOST_TOKENS + 1))
    if len(tokens) > MOST_TOKENS or len(text) > _LONGEST_TEXT:
        raise Refusal(Phrase("errors.too_long", limit=MOST_TOKENS))
    parted = _commas_between_arguments(tokens)
    return tuple(own for index, token in enumerate(tokens) for own in _without_comma(token, index in parted))


def _scan(text: str) -> Iterator[Token]:
    while text := text.lstrip():
        if found := _NUMBER.match(text):
            yield Token("number", found[0])
            text = text[found.end() :].lstrip()
            if unit := _leading_unit(text):
                yield Token("unit", unit)
            text = text[len(unit) :]
            continue
        if found := _REFERENCE.match(text):
            yield Token("reference", found[0])
        elif found := SYMBOL.match(text):
            yield Token("name", found[0])
        elif (found := _SIGN.match(text)) and found[0] in _RAISED:
            yield from (Token("sign", "^"), Token("number", _RAISED[found[0]]))
        elif found:
            yield Token("sign", _SPELLINGS.get(found[0], found[0]))
        else:
            key = {"=": "equals_sign", "$": "bad_reference"}.get(text[0], "bad_character")
            raise Refusal(Phrase(f"errors.{key}", text=text[0] if text[0].isprintable() else ascii(text[0])[1:-1]))
        text = text[found.end() :]


def _leading_unit(text: str) -> str:
    """The longest unit, written without spaces, with which the text begins: `kN/m3` of `kN/m3*h`."""
    unit = ""
    for _ in range(_MOST_UNIT_PARTS):
        part = _UNIT_PART.match(text, len(unit))
        if not part or (part[0][0] in "/*·") != bool(unit):
            break
        try:
            parse_unit(unit + part[0])
        except Refusal:
            break
        unit += part[0]
    return unit


@dataclass
class _Brackets:
    takes_several: bool
    separators: list[str] = field(default_factory=list)
    numbers_with_commas: list[int] = field(default_factory=list)


def _commas_between_arguments(tokens: list[Token]) -> set[int]:
    """Where `1,5` is two numbers. That is only in `max(1,5)`; in `max(a, 1,5)` nobody can tell."""
    parted: set[int] = set()
    opened = [_Brackets(False)]
    for index, token in enumerate(tokens):
        if token.text == "(":
            function = FUNCTION_BY_NAME.get(tokens[index - 1].text) if index else None
            opened.append(_Brackets(bool(function and function.variadic)))
        elif token.text in (",", ";"):
            opened[-1].separators.append(token.text)
        elif token.kind == "number" and "," in token.text:
            opened[-1].numbers_with_commas.append(index)
        elif token.text == ")" and len(opened) > 1:
            inside = opened.pop()
            if inside.takes_several and inside.numbers_with_commas and set(inside.separators) != {";"}:
                if inside.separators or len(inside.numbers_with_commas) > 1:
                    raise Refusal(Phrase("errors.ambiguous_comma", text=tokens[inside.numbers_with_commas[0]].text))
                parted.update(inside.numbers_with_commas)
    return parted


def _without_comma(token: Token, is_two_numbers: bool) -> list[Token]:
    if is_two_numbers:
        first, second = token.text.split(",")
        return [Token("number", first), Token("sign", ","), Token("number", second)]
    if token.kind != "number":
        return [Token("sign", ",") if token.text == ";" else token]
    if _THOUSANDS_OR_DECIMAL.fullmatch(token.text):
        raise Refusal(both_readings(Decimal(token.text.replace(",", "."))))
    return [Token("number", token.text.replace(",", "."))]
