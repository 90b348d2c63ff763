"""What a column of a survey's table holds, by its heading: `γII, кН/м3`, `Удельное сцепление` over `α = 0,95`.

A word that is not known here may change the meaning, as "частиц" does for a density, so its column is not read.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcsheet.project.tables.headings import is_unit, name_and_unit


class Known(NamedTuple):
    """Patterns for a column's name, in lower case, and for its symbol, in which case matters (E and e)."""

    name: str
    symbol: str = "(?!)"


class Meaning(NamedTuple):
    """`state` is I, II or empty."""

    key: str
    state: str
    unit: str
    is_normative: bool = False

    @property
    def column(self) -> str:
        return f"{self.key}_{self.state}" if self.state else self.key


MOST_COLUMNS = 200
# Greek letters that were set in the Symbol font come out of a document as g, r and j.
_INDEXED = "(?=[I12])"
_ELEMENT = Known(r"(№|номер|no)? ?(игэ|рге|ргэ|элемента?|инженерно ?геологическ\w+ элемента?|(soil )?element|id)( №)?")
_NAME = Known(
    r"(краткое |полное |литологическое )?(наименование|название|описание)( и состояние)?( игэ| элемента)?"
    r"|номенклатурный вид|грунт|(soil )?(name|description)"
)
_SOIL = Known(r"(вид|тип)|soil( type| kind)?")
SOIL_COLUMNS = {
    "id": _ELEMENT,
    "name": _NAME,
    "english_name": Known(r"english name|name (in )?(english|en)|(наименование|название) (на английском|по английски)"),
    "soil": _SOIL,
    "density": Known(r"плотность сложения|packing"),
    "unit_weight": Known(r"(удельный|объемный) вес|unit weight|gamma", f"[γɣ]|[gyу]{_INDEXED}"),
    "bulk_density": Known(r"плотность|(bulk )?density|rho", f"[ρрp]|r{_INDEXED}"),
    "friction_angle": Known(
        r"угол (внутр\w* )?трения|friction angle|angle internal friction|phi", f"[φϕф]|[jf]{_INDEXED}"
    ),
    "cohesion": Known(r"(удельное |уд )?сцепление|cohesion", "[cCсС]"),
    "modulus": Known(r"модуль( общей)?( деформации)?|(deformation )?modulus", "[EЕ][0oо]?"),
    "reloading_modulus": Known(r"модуль (деформации )?(по ветви )?(вторичного|повторного) нагружения", "[EЕ][eе]"),
    "liquidity_index": Known(r"показатель (текучести|консистенции)", "[IJІ][Ll]"),
    "plasticity_index": Known(r"число пластичности", "[IJІ][pPрР]"),
    "void_ratio": Known(r"коэф\w* пористости", "[eе][0oо]?"),
    "dry_density": Known(r"плотность (сухого|скелета|в сухом состоянии)", "[ρрp]d"),
    "poisson_ratio": Known(r"коэф\w* (пуассона|поперечной деформации)|poisson s ratio", "[νvμµ]"),
    "saturation": Known(r"коэф\w* водонасыщения|степень (влажности|водонасыщения)|degree saturation", "Sr"),
    "rock_strength": Known(r"предел прочности на одноосное сжатие( в водонасыщенном состоянии)?", "R[cс]"),
    "rqd": Known(r"показатель качества породы"),
    "loess": Known(r"лессовый"),
    "lateral_stiffness": Known(r"коэф\w* пропорциональности"),
    "tip_resistance": Known(r"toe resistance"),
    "shaft_resistance": Known(r"shaft resistance"),
}
_WATER = (
    r"(установивш\w+ )?(угв|упв|(уровень |уровня )?(грунтовых|подземных) вод|(уровень |уровня )?воды)( установивш\w+)?"
    r"|установивш\w+ уров\w+"
)
_WATER = f"({_WATER})"
_ABSOLUTE = r"(абс\w* )?отм\w*"
LOG_COLUMNS = {
    "borehole": Known(r"(№|номер)? ?(скв\w*|выработк[аи])( №)?|(borehole|hole|bh)( id| no| name)?"),
    "level": Known(rf"{_ABSOLUTE}( устья| поверхности( земли)?)?( скв\w*)?|(ground|mouth) (level|elevation)|elevation"),
    "x": Known(r"(координат[аы] )?[xх]|easting"),
    "y": Known(r"(координат[аы] )?[yу]|northing"),
    "groundwater_depth": Known(
        rf"глубина (залегания |до )?{_WATER}|{_WATER} глубина|(water|gwl) depth|depth to \w*water"
    ),
    "groundwater_level": Known(rf"{_ABSOLUTE} {_WATER}|{_WATER} {_ABSOLUTE}|\w*water (level|elevation)"),
    "groundwater": Known(rf"{_WATER}|gwl"),
    "sounding": Known(r"(файл )?зондировани[ея]"),
    "id": _ELEMENT,
    "name": _NAME,
    "soil": _SOIL,
    "from": Known(r"(глубина|интервал)?( залегания)? ?(от|кровл[яи])|(depth )?(from|top)|top depth"),
    "to": Known(
        r"(глубина|интервал)?( залегания)? ?(до|подошв[аы])|подошва глубина"
        r"|(depth )?(to |to)?(base|bottom)?|(base|bottom) depth"
    ),
    "top_level": Known(rf"{_ABSOLUTE} кровли|кровля {_ABSOLUTE}|top (level|elevation)"),
    "base_level": Known(rf"{_ABSOLUTE} подошвы|подошва {_ABSOLUTE}|(base|bottom) (level|elevation)"),
    "thickness": Known(r"мощность|толщина", "h"),
}
# Columns that no method has a use for, so that nobody is warned of them.
_OF_NO_USE = {
    "": Known(
        r"(№|номер|no)( п ?п| по порядку)?|дата.*|date.*|примечани[ея]|notes?|remarks?"
        r"|глубина (скв\w*|выработки|бурения)|(water|moisture) content"
        r"|(геол\w* |стратигр\w* )?(индекс|возраст)|генезис|(группа|категория) .*|пористость|коэф\w* фильтрации"
        r"|(естественная )?влажность.*|(границ|предел)\w* (текучести|раскатывания)|плотность частиц",
        r"[WwnN][LlPpРрeе0]?|[ρрpγ]s|[KkКк][фf]|R[0oо]",
    )
}

# What a heading with no unit can only mean. Cohesion and modulus come in kPa, MPa and kgf/cm² alike.
_USUAL_UNITS = {
    **dict.fromkeys(("level", "x", "y", "from", "to", "top_level", "base_level", "thickness"), "m"),
    **dict.fromkeys(("groundwater", "groundwater_depth", "groundwater_level"), "m"),
    **dict.fromkeys(("bulk_density", "dry_density"), "t/m3"),
    "unit_weight": "kN/m3",
    "friction_angle": "deg",
}
_STATES = {
    "I": re.compile(r"(?:[αaа] ?= ?)?0[.,]95|по несущей способности|перв\w+ групп\w+", re.IGNORECASE),
    "II": re.compile(r"(?:[αaа] ?= ?)?0[.,]85|по деформаци\w+|втор\w+ групп\w+", re.IGNORECASE),
}
# The numerals are often typed with whatever looks like them.
_INDICES = {**dict.fromkeys(("II", "2", "11", "ll", "П"), "II"), **dict.fromkeys("I1l", "I"), "н": "", "n": ""}
_NORMATIVE = re.compile(r"\bнорм(атив\w*)?\b|characteristic", re.IGNORECASE)
_STANDARD = re.compile(r"\bпо (ГОСТ( Р)?|СТБ|СТ РК|СП( РК)?|СНиП|ТКП) ?[0-9][-–0-9.*]*")
_HYPHENATION = re.compile(r"(?<=[а-я])(-\s*|\xad)(?=[а-я])|(?<=№)№")
_ROMAN = str.maketrans({"Ⅰ": "I", "Ⅱ": "II", "І": "I", "₁": "1", "₂": "2", "ё": "е", "Ё": "Е"})
_IDLE_WORDS = re.compile(
    r"грунт(а|ов)|сло[яе]|значени[ея]|характеристики?|норм(ативн\w+)?|расч(етн\w+)?|для|расчет(ов|ах)|при|природн\w+"
    r"|доверительн\w+|вероятност\w+|предельн\w+|состояний|α|рекоменд\w+|принят\w+"
    r"|of|the|layer|design|characteristic|values?"
)
_SYMBOL_LIKE_A_UNIT = re.compile(r"[cCсСhнНnN][12l]?")
_LONGEST_PART, _MOST_WORDS = 120, 12
_NO_UNIT = re.compile(r"[, (]*\b(д\.? ?ед?|дол[ия] ед\w*|б/р)\b[.)]*$|^[-–—]$")


def meaning_of(parts: Sequence[str], columns: Mapping[str, Known]) -> Meaning | None:
    """`parts` are the heading's cells from the top down."""
    if any(len(part) > _LONGEST_PART for part in parts):
        return None
    text = " ".join(_split(part)[0] for part in parts)
    words, states = _words_and_states(text)
    if not words or len(words) > _MOST_WORDS:
        return None
    for key, known in columns.items():
        indices = _indices(words, key, known)
        if indices is not None and len(found := states | indices - {""}) <= 1:
            is_normative = not found and bool(indices or _NORMATIVE.search(text))
            return Meaning(key, "".join(found), unit_under(parts, key), is_normative)
    return None


def unit_under(parts: Sequence[str], key: str) -> str:
    return next((unit for _, unit in map(_split, reversed(parts)) if unit), _USUAL_UNITS.get(key, ""))


def is_of_no_use(parts: Sequence[str]) -> bool:
    return meaning_of(parts, _OF_NO_USE) is not None


def is_qualifier(label: str) -> bool:
    """Whether it names a limit state, or the normative value, and no property."""
    return bool(label) and not _words_and_states(label)[0]


def _words_and_states(heading: str) -> tuple[list[str], set[str]]:
    text, states = _STANDARD.sub(" ", _HYPHENATION.sub("", heading.translate(_ROMAN))), set()
    for state, pattern in _STATES.items():
        text, count = pattern.subn(" ", text)
        states |= {state} if count else set()
    return [word for word in re.findall(r"[^\W_]+|№", text) if not _IDLE_WORDS.fullmatch(word.lower())], states


def _indices(words: list[str], key: str, known: Known) -> set[str] | None:
    """The limit states that a heading names, if it is the column's name, its symbol, or both in that order."""
    for count in range(len(words), -1, -1):
        name, tail = " ".join(words[:count]).lower(), "".join(words[count:])
        if name and not (name == key.replace("_", " ") or re.fullmatch(known.name, name)):
            continue
        symbol = re.fullmatch(rf"(?:{known.symbol}){'?' if name else ''}({'|'.join(_INDICES)})?", tail)
        if symbol:
            return {_INDICES[symbol[1]]} if symbol[1] else set()
    return None


def _split(part: str) -> tuple[str, str]:
    """The c of cohesion is no second, nor is the index н a newton."""
    part = _NO_UNIT.sub("", part)
    name, unit = ("", part.strip("[]()")) if is_unit(part.strip("[]()")) else name_and_unit(part)
    return (part, "") if _SYMBOL_LIKE_A_UNIT.fullmatch(unit) else (name, unit)
