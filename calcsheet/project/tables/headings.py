"""Finds a table's columns by their headings: `Нагрузка на сваю P, кН`, `load [kN]`, `LOAD_KN`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calcsheet.language.catalogue import entries, home_of
from calcsheet.project.tables.grid import HEADING_ROWS, HeadingRow, Line
from calcsheet.project.typed.suggestions import as_seen
from calcsheet.project.typed.unit_names import parse_unit, with_usual_case
from calcsheet.sheet.phrase import LANGUAGES, Text, UserText
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import Unit

_LONGEST_HEADING = 120
MOST_HEADINGS = 200
_BRACKETED_UNIT = re.compile(r"(.*?)[ ,]*(?:\[([^\[]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_RARER_SYMBOLS = ({"Q"}, {"F"})
_GAUGE = re.compile(r"[A-Z][0-9]")
_SYMBOL = re.compile(r"[A-ZΣ][0-9I]?")


class Heading(NamedTuple):
    column: int
    text: str
    unit: str


@dataclass(frozen=True)
class Wanted:
    """A column to look for. Its heading is one of `spellings`, with a symbol and any of the `harmless` words.

    Any other word may change the meaning, as "per step" does for a settlement, so it is not passed over.
    The words of `total` say that a column counts from the start, and those of `mean` that it averages the gauges.
    """

    key: str
    is_required: bool
    name: UserText
    spellings: tuple[frozenset[str], ...]
    harmless: frozenset[str]
    named_by_user: str | None
    title: Text = ""
    names: tuple[str, ...] = ()
    total: frozenset[str] = frozenset()
    mean: frozenset[str] = frozenset()
    is_increment: bool = False
    steps: tuple[frozenset[str], ...] = ()

    def is_of_steps(self, heading: str) -> bool:
        """Whether the heading says that it holds what each step adds. A symbol such as ΔS yields to the project."""
        words = _words(heading[:_LONGEST_HEADING])
        phrases = (own for own in self.steps if not self.named_by_user or len("".join(own)) > 2)
        return self.total.isdisjoint(words) and any(phrase <= words for phrase in phrases)

    def is_total(self, heading: Heading) -> bool:
        return not self.total.isdisjoint(_words(heading.text))

    def best_of(self, headings: Sequence[Heading]) -> Heading | None:
        """The heading that says all that the others say of being the wanted one, and more."""
        merits = {heading: self._merits(heading) for heading in headings}
        best = max(merits, key=lambda own: len(merits[own]), default=None)
        return best if best and all(merits[best] > merits[other] for other in merits if other != best) else None

    def _merits(self, heading: Heading) -> set[str]:
        words = _words(heading.text)
        merits = {
            "counted as wanted": self.is_total(heading) != self.is_increment,
            "not a rarer symbol": _words(name_and_unit(heading.text)[0]) not in _RARER_SYMBOLS,
            "mean": not self.mean.isdisjoint(words),
            "not of one gauge": bool(self.mean) and not any(map(_GAUGE.fullmatch, words)),
        }
        return {merit for merit, holds in merits.items() if holds}

    def unit_in(self, heading: str) -> str | None:
        """The unit as typed, perhaps none, if the heading is this column's."""
        heading = " ".join(heading.split())
        if self.named_by_user is not None:
            fits = _words(self.named_by_user).__eq__
            units = [unit for name, unit in _splits(heading) if fits(_words(name)) or fits(_words(heading))]
            return next((unit for unit in units if is_unit(unit)), units[0] if units else None)
        units = [unit for name, unit in _splits(heading) if self._is_named(_words(name))]
        return units[0] if units else None

    def _is_named(self, words: frozenset[str]) -> bool:
        names = (own for own in self.spellings if own <= words and len("".join(own)) > 1)
        extras = (words - name - self.harmless for name in names)
        return words in self.spellings or any(
            len(extra) <= 1 and all(map(_SYMBOL.fullmatch, extra)) for extra in extras
        )


def wanted_column(
    key: str, is_required: bool, topic: str, named_by_user: str | None, is_increment: bool = False
) -> Wanted:
    """Its spellings are `headers.<key>` in the method's wording and in reading.yaml, and the key itself."""
    entry = f"headers.{key}"
    found = [own[entry] for own in (home_of(topic, entry), entries("reading")) if entry in own]
    ru, en = ([name for own in found for name in own[language].split("|")] or [key] for language in LANGUAGES)
    harmless, total, mean = (
        _words(" ".join(entries("reading").get(f"header_{kind}.{key}", {}).values()))
        for kind in ("words", "totals", "means")
    )
    title, names = UserText(ru[0], en[0]), (key, *ru, *en)
    name = UserText(named_by_user, named_by_user) if named_by_user else title
    spellings, harmless = tuple(map(_words, names)), harmless | total | mean
    phrases = entries("reading").get(f"header_steps.{key}", {}).values()
    steps = tuple(_words(phrase) for own in phrases for phrase in own.split("|"))
    return Wanted(
        key, is_required, name, spellings, harmless, named_by_user, title, names, total, mean, is_increment, steps
    )


def headings_in(line: Line, column: Wanted) -> list[Heading]:
    cells = ((index, cell) for index, cell in enumerate(line.cells[:MOST_HEADINGS]) if _may_be_heading(cell))
    return [Heading(index, cell, unit) for index, cell in cells if (unit := column.unit_in(cell)) is not None]


def heading_row(lines: Sequence[Line], columns: Sequence[Wanted]) -> HeadingRow:
    required = [column for column in columns if column.is_required] or columns
    best, best_share = 0, 0.0
    for index, line in enumerate(lines[:HEADING_ROWS]):
        share = sum(bool(headings_in(line, column)) for column in required) / len(required)
        if share > best_share:
            best, best_share = index, share
        if share == 1:
            break
    return HeadingRow(best, best_share)


def heading_unit(text: str) -> Unit:
    """Case matters in a unit unless the typing has lost it, as in `КН` or `mpa`."""
    text = re.sub(r"^(в|in) ", "", text.strip("[]() "), flags=re.IGNORECASE)
    has_lost_case = text.isupper() or text.islower() or text.istitle()
    return parse_unit(with_usual_case(text) if has_lost_case else text)


def name_and_unit(heading: str) -> tuple[str, str]:
    return next(_splits(" ".join(heading[:_LONGEST_HEADING].split())))


def _may_be_heading(cell: str) -> bool:
    return len(cell) <= _LONGEST_HEADING and any(map(str.isalpha, cell))


def _splits(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to read a heading as a name and a unit, the likeliest first."""
    heading = heading.rstrip(":")
    if bracketed := _BRACKETED_UNIT.fullmatch(heading):
        unit = bracketed[2] or bracketed[3] or ""
        if is_unit(unit):
            yield bracketed[1], unit
    for gap in re.finditer(r"[,/_ ]+", heading):
        name, unit = heading[: gap.start()], heading[gap.end() :]
        # A lone letter after a space is the quantity's symbol, as in "Load N", unless it is the metre or the tonne.
        is_symbol = gap[0] == " " and len(unit) == 1 and unit.lower() not in "mмtт%°"
        # In "load_k_N" the k is the unit's prefix, not a symbol.
        is_torn = "," not in gap[0] and re.search(r"[\W_]\w$", name) and is_unit(name[-1] + unit)
        is_symbol = is_symbol or re.fullmatch("S[0-9]", unit) is not None
        if unit and not is_symbol and not is_torn and is_unit(unit):
            yield name, unit
    yield heading, ""
    if bracketed:
        yield bracketed[1], bracketed[2] or bracketed[3] or ""
    if "," in heading and not re.search(r"[;|]", heading):
        name, _, unit = heading.rpartition(",")
        yield name, unit.strip()


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        heading_unit(text)
    except Refusal:
        return False
    return bool(text)


@lru_cache(maxsize=4096)
def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+|[∆%]", as_seen(text.upper().replace("Ё", "Е"))))
