"""What may be a symbol, and how it is printed."""

from __future__ import annotations

import re
import unicodedata

from calcsheet.sheet.functions import FUNCTIONS

_LETTER = "[A-Za-zΑ-ΡΣ-Ωα-ωϑϕϵµ∆Ѐ-џҐ-ӿ]"
_PIECE = rf"(?:{_LETTER}|[0-9])"
SYMBOL = re.compile(rf"{_LETTER}{_PIECE}*['′]*(?:_{_PIECE}+)*['′]*")

_RUSSIAN_NAMES = {"tg": "tan", "ctg": "cot", "arcsin": "asin", "arccos": "acos", "arctg": "atan", "arth": "atanh"}
FUNCTION_BY_NAME = FUNCTIONS | {name: FUNCTIONS[own] for name, own in _RUSSIAN_NAMES.items()}
PI = "π"

_SMALL_GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
            "nu xi omicron pi rho sigma tau upsilon phi chi psi omega",
        ),
        "αβγδεζηθικλμνξοπρστυφχψω",
        strict=True,
    )
)
_GREEK = _SMALL_GREEK | {name.capitalize(): letter.upper() for name, letter in _SMALL_GREEK.items()}


def printed_symbol(typed: str) -> str:
    """`gamma_c` is γ_c, and `c_k'` is c′_k. Symbols that print alike are one symbol."""
    primes = "′" * (typed.count("'") + typed.count("′"))
    letters = unicodedata.normalize("NFKC", re.sub("['′]", "", typed).replace("∆", "Δ"))
    base, mark, subscript = re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), letters).partition("_")
    return base + primes + mark + subscript


def is_reserved(typed: str) -> bool:
    """`lg` is a function only before a bracket, since projects older than the function may have such a symbol."""
    return (typed in FUNCTION_BY_NAME and typed != "lg") or printed_symbol(typed) == PI


def primed(symbol: str) -> str:
    return printed_symbol(f"{symbol}′")
