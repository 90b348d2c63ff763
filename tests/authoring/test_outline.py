"""Every declared input is described, in both languages."""

import re

import pytest

from calcsheet import ProjectError
from calcsheet.authoring.outline import SECTIONS, Row, Subject, cited_works, input_tables
from calcsheet.solvers.registry import method_names

CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)


def rows_of(name, language):
    return [row for rows in input_tables(name, language).values() for row in rows]


@pytest.mark.parametrize("name", [*method_names(), *SECTIONS])
def test_every_input_has_wording_in_both_languages(name):
    russian, english = rows_of(name, "ru"), rows_of(name, "en")
    assert russian
    assert [row.key for row in russian if not CYRILLIC.search(row.meaning)] == []
    assert [row.key for row in english if _leaks_russian(row) or not (row.meaning and row.takes)] == []
    assert CYRILLIC.search(Subject(name, "ru").meaning)


def _leaks_russian(row):
    """The classes of structure and the codes' appendices keep their own letters."""
    return CYRILLIC.search(re.sub(r"КС-|\b[А-Я]\.[0-9]", "", "".join(row)))


def test_a_row_gives_the_range_and_the_default_in_the_users_units():
    modulus = next(row for row in rows_of("piles", "ru") if row.key == "modulus")
    assert modulus == Row("modulus", modulus.meaning, "от 1 до 250 ГПа", "30 ГПа")
    assert modulus.meaning.startswith("модуль упругости материала ствола")


def test_a_tables_columns_are_listed_under_it():
    keys = [row.key for row in rows_of("rit_settlement", "en")]
    assert keys[keys.index("measured") :][:3] == ["measured", "measured.load", "measured.settlement"]


@pytest.mark.parametrize("name", [name for name in method_names() if name not in ("custom", "text")])
def test_every_built_in_method_names_its_source(name):
    assert cited_works(name, "ru")
    assert cited_works(name, "en")


def test_a_misspelt_method_gets_a_suggestion():
    with pytest.raises(ProjectError, match='did you mean "rit_settlement"'):
        input_tables("rit_setlement", "en")
