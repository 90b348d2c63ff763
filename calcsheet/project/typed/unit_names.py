"""Typed text to a unit: `кН/м³`, `kN/m^3`, `kN·m⁻³`, `кГ/см2`, `т/куб.м`."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from calcsheet.language.catalogue import entries
from calcsheet.project.typed.suggestions import as_seen, brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import NAMED, ONE, Unit, cm, kgf

_LONGEST_UNIT = 40
_OTHER_NAMES = {
    "%": "проц процент процента процентов percent",
    "‰": "промилле permille",
    "m": "метр метра метров metre metres meter meters",
    "s": "сек sec",
    "h": "час часа часов hr hour hours",
    "day": "сутки суток дн дня дней days",
    "year": "года лет years yr yrs",
    "deg": "° º ˚ ⁰ градус градуса градусов градусы degree degrees",
    "rad": "радиан radian radians",
    "t": "тн тонна тонны тонн tonne tonnes",
    # Before SI, a capital letter told the force from the mass.
    "tf": "Т Тс tonf",
    "kgf": "кГ кГс kG kp",
}
_COMPOUNDS = {"ат": kgf / cm**2, "at": kgf / cm**2}
# Parted before the power is read: kNm2 is kN·m², not the square of a moment.
_GLUED_MOMENT = re.compile(r"(?<![^\W\d])(kN|MN|N|Н|tf|кН|МН|кH|тс|тc|кгс)([mм])(?![^\W\d])")
_RUNNING_METRE = re.compile(r"\b(?:(?:пог|п)\.? ?м|м\.? ?п)\b")
_COUNTING_WORDS = re.compile(r"(шт|уд|удар(а|ов|ы)?|д\.? ?е|д\.? ?ед|доли ед|pcs|blows?)\.?|[-–—1]", re.IGNORECASE)
_FOREIGN = re.compile(
    r"\b(kips?|lbf?|lbs|ft|foot|feet|in|inch(es)?|yd|[kpt]s[fi]|[kp]cf|tons?)(?![a-z])", re.IGNORECASE
)
_MILLI = re.compile("[mм](Pa|Па|N|Н|J|Дж)")

_SUPERSCRIPTS = str.maketrans("¹²³⁴⁵⁶⁷⁸⁹⁻−–∕⁄×⋅∙•*", "123456789---//·····")
_SQUARE_OR_CUBIC = re.compile(r"\b(кв|куб)\.? ?([а-я]+)")
_NAME = re.compile(r"[^\W\d_]+|[%‰°˚⁰]")
_FACTOR = re.compile(rf"({_NAME.pattern})(?:\^?(-?[1-9])|\^\(?(-?[0-9](?:[.,][0-9]{{1,6}})?)\)?)?")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Case matters, but not whether a letter of the same shape is Latin or Cyrillic."""
    text = " ".join(text.split())
    if not text or _COUNTING_WORDS.fullmatch(text):
        return ONE
    unit = _quotient(_tidied(text)) if len(text) <= _LONGEST_UNIT else None
    if unit is None:
        raise Refusal(_about_unknown(text))
    return unit


def with_usual_case(text: str) -> str:
    """`КН/М3` as `кН/м3`, for a heading that is typed in one case throughout."""
    return _tidied(_NAME.sub(lambda name: _by_lower_case().get(name[0].lower(), name[0]), _tidied(text)))


def _tidied(text: str) -> str:
    text = text.replace("**", "^").translate(_SUPERSCRIPTS).removesuffix(".")
    text = re.sub(r"\bт\. ?с\b\.?", "тс", text)
    text = _RUNNING_METRE.sub("м", _GLUED_MOMENT.sub(r"\1·\2", text))
    text = re.sub(r"(?<=[NНсf])[-х](?=[cс]?[mм])", "·", text)
    text = _SQUARE_OR_CUBIC.sub(lambda found: found[2] + ("2" if found[1] == "кв" else "3"), text)
    return re.sub(r" ?([/·^]) ?", r"\1", text)


def _quotient(text: str) -> Unit | None:
    above, *below = text.split("/")
    unit = ONE if below and above == "1" else _product(above)
    for part in below:
        divisor = _product(part[1:-1] if part.startswith("(") and part.endswith(")") else part)
        if unit is None or divisor is None:
            return None
        unit /= divisor
    return unit


def _product(text: str) -> Unit | None:
    unit = ONE
    for part in re.split(r"[· ]|\.(?![0-9])", text):
        factor = _FACTOR.fullmatch(part)
        if not factor or as_seen(factor[1]) not in _by_shape():
            return None
        named, power = _by_shape()[as_seen(factor[1])], float((factor[2] or factor[3] or "1").replace(",", "."))
        unit *= named if power == 1 else named ** (int(power) if power.is_integer() else power)
    return unit


def _about_unknown(text: str) -> Phrase:
    shown = brief(text)
    if "?" in text:
        return Phrase("reading.unit_lost_power", text=shown)
    if len(text) <= _LONGEST_UNIT and _quotient(recased := with_usual_case(text)):
        return Phrase("reading.unit_milli" if _MILLI.match(text) else "reading.unit_case", text=shown, unit=recased)
    if re.search(r"[0-9][ ;,-]|[ ;,-][0-9]|^[0-9.,:;]", text):
        return Phrase("reading.unit_with_numbers", text=shown)
    if text.endswith(")") and "(" in text and "/(" not in text:
        return Phrase("reading.unknown_mark", text=brief(text[text.rindex("(") :]))
    if _FOREIGN.search(text):
        return Phrase("reading.foreign_unit", text=shown)
    # A unit that is merely alike would change the value, so only swapped or doubled letters earn a suggestion.
    close = next((name for name in _usual_names() if len(name) > 2 and _letters(name) == _letters(text)), None)
    hint = Phrase("reading.did_you_mean", name=close) if close else Phrase("reading.units")
    return Phrase("reading.unknown_unit", text=shown, hint=hint)


def _letters(text: str) -> tuple[str, set[str]]:
    return text[0], set(text.lower())


@cache
def _usual_names() -> dict[str, Unit]:
    words = entries("common")
    return {**NAMED, **{words[f"units.{name}"]["ru"]: unit for name, unit in NAMED.items()}}


@cache
def _by_shape() -> dict[str, Unit]:
    others = {other: NAMED[name] for name, spellings in _OTHER_NAMES.items() for other in spellings.split()}
    # A Latin T is a tonne to some and a tonne-force to others; a weight is the same either way.
    return {as_seen(name): unit for name, unit in (others | _COMPOUNDS | _usual_names()).items()}


@cache
def _by_lower_case() -> dict[str, str]:
    others = [other for spellings in _OTHER_NAMES.values() for other in spellings.split()]
    return {name.lower(): name for name in (*others, *_COMPOUNDS, "kNm", "кНм", "тсм", *_usual_names())}
