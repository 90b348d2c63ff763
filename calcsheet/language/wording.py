"""Turns language-free phrases and values into styled text.

In a wording file `$σ_cr$` is mathematics and `{W}` a value with its unit. After a colon: `eq` puts the symbol first,
`n` leaves out the unit, `sym` gives the symbol alone, a unit's name converts, `upper` and `lower` set the first letter,
and `слой|слоя|слоёв` gives the word that suits a count. Of a list, `brief` prints the unit once and cuts a long one
short, and `semicolons` parts the items by them.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import lru_cache
from itertools import groupby

from calcsheet.language.catalogue import home_of
from calcsheet.language.numerals import number_runs, plural_form
from calcsheet.language.runs import (
    NO_BREAK,
    Run,
    Runs,
    joined,
    math_runs,
    numbered,
    plain_text,
    symbol_runs,
    with_first_letter,
)
from calcsheet.sheet.digits import Digits, split_exponent, without_padding
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Language, Phrase, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import NAMED, ONE, Unit, deg, per_mille, percent, year

LONGEST_BRIEF_LIST = 12

_MARKUP = re.compile(r"(\$\$|\{\{|\}\}|\$[^$]+\$|\{\w+(?::[^{}]+)?\})")
_GAP = re.compile(r"\{(\w+)\}")
_BEFORE_DASH_OR_UNIT = re.compile(r" (?=[–—] )|(?<=\d) (?=(?:[мсcm]?[мm]|[кkМMГG](?:Н|N|Па|Pa|Дж|J)|%)(?![^\W²³]))")
_AFTER_REFERENCE_WORD = re.compile(
    r"(\b(?:п\.|табл\.|таблиц[аеыу]|рисун(?:ок|ке|ка)|формул[аеыу]|раздел[еа]?|СП|СТБ|ГОСТ|SP|[Tt]able|[Ff]igure"
    r"|clause|eq\.|section)|№) (?=[\d({])"
)


def bound(text: str) -> str:
    """No line then opens with a dash or a common unit, or parts «таблица» from its number."""
    return _AFTER_REFERENCE_WORD.sub(rf"\1{NO_BREAK}", _BEFORE_DASH_OR_UNIT.sub(NO_BREAK, text))


def _in_ranges(items: Sequence[Runs], numbers: Sequence[int]) -> list[Runs]:
    """5, 6, 7, 9 as 5–7, 9."""
    ranges = []
    for _, run in groupby(range(len(items)), lambda index: numbers[index] - index):
        own = [items[index] for index in run]
        ranges += [joined([own[0], own[-1]], "–")] if len(own) > 2 else own
    return ranges


@lru_cache(maxsize=4096)
def _pieces(template: str, is_in_report: bool) -> Sequence[str]:
    """Words and markup in turn."""
    template = bound(template)
    return _MARKUP.split(template.replace("'", "’") if is_in_report else template)


@dataclass(frozen=True)
class Wording:
    """A report sets `chapters`, their numbers; `cited`, the works so far; and the engineer's `reworded` works."""

    language: Language
    topic: str = "common"
    chapters: Mapping[str, int] = field(default_factory=dict)
    cited: list[str] | None = None
    reworded: Mapping[str, str] = field(default_factory=dict)

    def about(self, topic: str) -> Wording:
        return replace(self, topic=topic)

    def home_of(self, phrase: Phrase) -> Wording:
        """A phrase borrowed from another method is worded there."""
        return self.about(phrase.topic) if phrase.topic else self

    def has(self, key: str) -> bool:
        return self.language in home_of(self.topic, key).get(key, {})

    def entry(self, key: str) -> str:
        if not self.has(key):
            raise LookupError(f"no {self.language} wording for {key!r} under {self.topic!r}")
        return home_of(self.topic, key)[key][self.language]

    def beside(self, key: str, part: str) -> str | None:
        """An optional part of an entry, such as a symbol's `lead`. It counts only in the entry's own file."""
        return home_of(self.topic, key).get(f"{key}.{part}", {}).get(self.language)

    def say(self, key: str, /, **values: object) -> str:
        return self.plain(Phrase(key, **values))

    def plain(self, thing: object) -> str:
        return plain_text(self.runs(thing))

    def runs(self, thing: object, form: str = "") -> Runs:
        if form in ("upper", "lower"):
            return with_first_letter(self.runs(thing), capital=form == "upper")
        if "|" in form:
            count = len(thing) if isinstance(thing, list) else getattr(thing, "value", thing)
            return [Run(plural_form(round(float(str(count))), form.split("|")))]
        match thing:
            case str():
                return [Run(str(thing))] if thing else []
            case [Run(), *_]:
                return [run for run in thing if isinstance(run, Run)]
            case UserText():
                return self.runs(thing.in_language(self.language))
            case Phrase():
                home = self.home_of(thing)
                return home.filled(home.entry(thing.key), thing.values)
            case Variable() if form == "sym":
                return self.symbol(thing)
            case Variable() if form == "eq":
                return [*self.symbol(thing), Run(f"{NO_BREAK}={NO_BREAK}"), *self.runs(thing)]
            case Variable():
                unit = NAMED.get(form, thing.unit)
                return self.measure(thing.digits.printed(unit), ONE if form == "n" else unit)
            case Quantity() if thing.reference or form in NAMED:
                unit = NAMED.get(form, thing.unit)
                return self.measure(thing.digits().printed(unit), ONE if form == "n" else unit)
            case Quantity():
                # As typed, except that the zeros of 24000000 are no digits of 2.4·10⁷.
                is_long = split_exponent(thing.number)[1] is not None
                return self.measure(
                    thing.number.normalize() if is_long else thing.number, ONE if form == "n" else thing.unit
                )
            case Digits():
                return self.number(thing.printed())
            case Decimal() | int():
                return self.number(Decimal(thing))
            case float():
                return self.number(without_padding(Digits(float(thing)).printed()))
            case Unit():
                return self.unit(thing)
            case Source():
                return self.citation(thing)
            case ChapterLink():
                number = self.chapters.get(thing.calculation)
                return (
                    numbered("chapter", number) if number else self.runs(Phrase("text.quoted", text=thing.calculation))
                )
            case date():
                return [Run(f"{thing:%d.%m.%Y}" if self.language == "ru" else thing.isoformat())]
            case list() | tuple():
                return self._listed(thing, form)
        raise TypeError(f"cannot put {thing!r} into words")

    def filled(self, template: str, values: Mapping[str, object]) -> Runs:
        runs: Runs = []
        for index, piece in enumerate(_pieces(template, self.cited is not None)):
            if index % 2 == 0:
                runs += self.runs(piece)
            elif piece in ("$$", "{{", "}}"):
                runs.append(Run(piece[0]))
            elif piece.startswith("$"):
                runs += math_runs(self._gaps_filled(piece[1:-1], values))
            else:
                name, _, form = piece[1:-1].partition(":")
                runs += self.runs(values[name], form)
        return runs

    def number(self, number: Decimal) -> Runs:
        return number_runs(number, self.language)

    def measure(self, number: Decimal, unit: Unit) -> Runs:
        if unit == deg:
            return [*self.number(number), Run("°")]
        if unit == year:
            forms = self.entry("units.years").split("|")
            word = plural_form(int(abs(number)), forms) if number == int(number) else forms[1]
            return [*self.number(number), Run(NO_BREAK + word)]
        is_attached = not unit.parts or (unit in (percent, per_mille) and self.language == "en")
        return [*self.number(number), *([] if is_attached else [Run(NO_BREAK)]), *self.unit(unit)]

    def unit(self, unit: Unit) -> Runs:
        above = self._unit_product((name, power) for name, power in unit.parts if power > 0)
        below = [(name, -power) for name, power in unit.parts if power < 0]
        if not (above and below):
            return self._unit_product(unit.parts)
        divisor = self._unit_product(below)
        return [*above, Run("/"), *(divisor if len(below) == 1 else [Run("("), *divisor, Run(")")])]

    def symbol(self, variable: Variable) -> Runs:
        meaning = variable.meaning
        if isinstance(meaning, Phrase) and (translated := self.home_of(meaning).beside(meaning.key, "symbol")):
            return symbol_runs(self._gaps_filled(translated, meaning.values))
        return symbol_runs(variable.symbol)

    def citation(self, source: Source) -> Runs:
        """`[2, формула (8)]` in a report, and the work's short name elsewhere."""
        locator = self.runs(source.locator) if source.locator else []
        if source.work is None:
            return locator
        tail = [Run(f",{NO_BREAK}"), *locator] if locator else []
        key = f"sources.{source.work}"
        if self.cited is None:
            return [Run(self.beside(key, "short") or self.entry(key)), *tail]
        entry = self.reworded.get(source.work) or self.entry(key)
        if entry not in self.cited:
            self.cited.append(entry)
        return [Run(f"[{self.cited.index(entry) + 1}"), *tail, Run("]")]

    def _gaps_filled(self, markup: str, values: Mapping[str, object]) -> str:
        return _GAP.sub(lambda gap: self.plain(values[gap[1]]), markup)

    def _unit_product(self, parts: Iterable[tuple[str, float]]) -> Runs:
        runs: Runs = []
        for name, power in parts:
            suffix = {1.0: "", 2.0: "²", 3.0: "³"}.get(power)
            runs.append(Run(("·" if runs else "") + self.entry(f"units.{name}") + (suffix or "")))
            if suffix is None:
                runs.append(Run(self.plain(float(power)), script="sup"))
        return runs

    def _listed(self, things: Sequence[object], form: str) -> Runs:
        """Numbers are parted by semicolons, since they may hold commas."""
        items = [self.runs(thing, form) for thing in things]
        numbers = [self.chapters.get(own.calculation, 0) if isinstance(own, ChapterLink) else 0 for own in things]
        if all(numbers):
            items = _in_ranges(items, numbers)
        if form == "brief":
            items[:-1] = [self.runs(thing, "n") for thing in things[:-1]]
            items = items if len(items) <= LONGEST_BRIEF_LIST else [*items[:3], [Run("…")], items[-1]]
        has_numbers = any(isinstance(thing, Variable | Quantity | float | Decimal) for thing in things)
        return joined(items, "; " if form == "semicolons" or (has_numbers and form != "sym") else ", ")
