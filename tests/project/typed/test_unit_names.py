"""Factors are the units' definitions, with g = 9.81 m/s² and a year of 365.25 days."""

from decimal import Decimal

import pytest

from calcsheet.language.runs import plain_text
from calcsheet.language.wording import Wording
from calcsheet.project.measure import Measure
from calcsheet.project.typed.quantities import parse_quantity
from calcsheet.sheet import units
from calcsheet.sheet.refusal import Refusal


@pytest.mark.parametrize(
    ("spellings", "like", "factor"),
    [
        ("kN*m|kN·m|kNm|kN m|kN-m|кН·м|кН*м|кНм|кН.м|кНхм", units.kNm, 1),
        ("тс*м|тс·м|тсм|tf*m|tfm", units.kNm, 9.81),
        ("MNm|МН·м", units.kNm, 1000),
        ("kN*m2|kNm2|kNm²|кНм2|кН·м²|kN*m^2", units.kNm2, 1),
        ("kN/m4|кН/м⁴|kN/m^4", units.kN_m4, 1),
        ("kN/m|кН/м|кН/п.м|кН/пог. м|кН/м.п.", units.kN_m, 1),
        ("%|проц.", units.ONE, 0.01),
        ("‰|промилле", units.ONE, 0.001),
        ("год|года|лет|year|years|yr", units.s, 365.25 * 86400),
        ("м2/год", units.m2 / units.s, 1 / (365.25 * 86400)),
    ],
)
def test_spellings(spellings, like, factor):
    for spelling in spellings.split("|"):
        read = parse_quantity(f"2 {spelling}")
        assert (read.unit.dimension, read.value) == (like.dimension, pytest.approx(2 * factor)), spelling


@pytest.mark.parametrize(
    ("typed", "russian", "english"),
    [
        ("5 kNm", "5 кН·м", "5 kN·m"),
        ("5 kNm2", "5 кН·м²", "5 kN·m²"),
        ("2 ‰", "2 ‰", "2‰"),
        ("1 year", "1 год", "1 year"),
        ("1.5 year", "1,5 года", "1.5 years"),
        ("50 year", "50 лет", "50 years"),
        ("3 mm/year", "3 мм/год", "3 mm/yr"),
    ],
)
def test_printing(typed, russian, english):
    printed = [Wording(language).plain(parse_quantity(typed)).replace("\xa0", " ") for language in ("ru", "en")]
    assert printed == [russian, english]


def test_a_moment_is_never_shown_in_joules():
    english, moment = Wording("en"), Measure(units.kNm, 0, 1e6)
    assert plain_text(english.measure(Decimal(1), parse_quantity("1 тс*м").unit.coherent)).endswith("kN·m")
    assert moment.accept(parse_quantity("5 т*м")).value == pytest.approx(49.05)
    for typed in ("120", "5e8 kN*m"):
        with pytest.raises(Refusal) as refusal:
            moment.accept(parse_quantity(typed))
        assert "J" not in english.plain(refusal.value.message)
