"""Styled text that no output format has claimed yet, and the markup of symbols."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

Script: TypeAlias = Literal["", "sub", "sup"]
NO_BREAK = "\u00a0"

_FUNCTION_NAMES = re.compile(r"(?:arc)?(?:sin|cos|tan|cot|tg|ctg)|ln|exp|min|max|ar?th|artanh")
_SCRIPT = re.compile(r"([_^])(?:\(([^()]*)\)|([^\W_]+(?:,[^\W_]+)*))")
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Run(NamedTuple):
    """A run with a `link`, such as `table:4`, is the number of that part of the report."""

    text: str
    italic: bool = False
    script: Script = ""
    link: str = ""


Runs: TypeAlias = list[Run]


def numbered(kind: Literal["chapter", "table", "figure", "formula"], number: int | str) -> Runs:
    """A part's number, which stays right when Word renumbers the parts. A formula's brackets stay outside it."""
    bare = str(number).strip("()")
    run = Run(bare, link=f"{kind}:{bare}")
    return [Run("("), run, Run(")")] if kind == "formula" else [run]


def symbol_runs(symbol: str) -> Runs:
    """One symbol: all that follows the first `_` is its subscript."""
    base, _, subscript = symbol.partition("_")
    return [*_letters(base, ""), *_letters(subscript.replace("_", ","), "sub")]


def math_runs(markup: str) -> Runs:
    """Mathematics inside a sentence: `σ = A·ε^m`, `γ_R,f`, `x^(1−m)`."""
    runs: Runs = []
    position = 0
    for script in _SCRIPT.finditer(markup):
        runs += _letters(markup[position : script.start()], "")
        runs += _letters(script[2] or script[3] or "", "sub" if script[1] == "_" else "sup")
        position = script.end()
    return [*runs, *_letters(markup[position:], "")]


@lru_cache(maxsize=4096)
def _letters(text: str, script: Script) -> Sequence[Run]:
    """Latin letters lean, as in the codes; Greek, Cyrillic, digits, function names and abbreviations stand upright."""
    pieces = [piece for piece in re.split(r"([A-Za-z]+)", text.replace(" ", NO_BREAK)) if piece]
    return [Run(piece, _leans(piece, script), script) for piece in pieces]


def _leans(piece: str, script: Script) -> bool:
    is_word = _FUNCTION_NAMES.fullmatch(piece) or (script == "sub" and (len(piece) > 1 or piece == "I"))
    return piece.isascii() and piece.isalpha() and not is_word


def joined(parts: Iterable[Runs], separator: str = " ") -> Runs:
    return [run for part in parts for run in (Run(separator), *part)][1:]


def with_first_letter(runs: Runs, capital: bool) -> Runs:
    """Symbols keep their case, and so do abbreviations such as РИТ."""
    if not runs or runs[0].italic or not re.match(r"[A-Za-zЀ-ӿ](?![A-ZА-Я])", runs[0].text):
        return runs
    first, rest = runs[0].text[0], runs[0].text[1:]
    return [runs[0]._replace(text=(first.upper() if capital else first.lower()) + rest), *runs[1:]]


def plain_text(runs: Iterable[Run]) -> str:
    """For the terminal and for JSON: `σ_cr`, `8·10⁻⁴`."""
    pieces, previous = [], ""
    for run in runs:
        if run.script == "sup" and re.fullmatch(r"[\d−]+", run.text):
            pieces.append(run.text.translate(_RAISED))
        else:
            opener = {"sub": "_", "sup": "^"}.get(run.script, "") if run.script != previous else ""
            pieces.append(opener + run.text)
        previous = run.script
    return "".join(pieces).replace(NO_BREAK, " ")
