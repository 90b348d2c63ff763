"""The wording files are whole, and numbers are written as ГОСТ 8.417 and the SI brochure write them."""

import ast
import re
from decimal import Decimal

import pytest

from calcsheet.language.catalogue import WORDING, entries
from calcsheet.language.runs import Run, math_runs
from calcsheet.language.wording import Wording
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import deg, kN, kN_m3, m, percent, s
from tests.support import ROOT

TOPICS = sorted(path.relative_to(WORDING).with_suffix("").as_posix() for path in WORDING.rglob("*.yaml"))
# Messages and help may quote Russian units and names to an English reader; a report may not.
REPORT_SECTIONS = ("symbols", "text", "assumptions", "sections", "columns", "tables", "figures", "warnings", "sources")


def gaps(text):
    return set(re.findall(r"(?<!\{)\{(\w+)(?::[^{}|]+)?\}", text))


@pytest.mark.parametrize("topic", TOPICS)
def test_every_entry_is_in_both_languages(topic):
    # A symbol needs an entry only in the language that writes it otherwise.
    texts = {key: own for key, own in entries(topic).items() if not key.endswith(".symbol")}
    assert [key for key, own in texts.items() if not (own.get("ru") and own.get("en"))] == []
    texts = {key: own for key, own in texts.items() if key.startswith(REPORT_SECTIONS)}
    assert [key for key, own in texts.items() if gaps(own["ru"]) != gaps(own["en"])] == []
    assert [key for key, own in texts.items() if re.search("[А-я]", own["en"])] == []


def test_every_phrase_in_the_source_has_wording():
    known = {key for topic in TOPICS for key in entries(topic)}
    sections = {
        "warn": "warnings.",
        "assume": "assumptions.",
        "conclude": "conclusions.",
        "describe": "text.",
        "Phrase": "",
    }
    missing = []
    for path in (ROOT / "calcsheet").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(call, ast.Call) and getattr(call.func, "id", getattr(call.func, "attr", ""))
            if name in sections and call.args and all(isinstance(own, ast.Constant) for own in call.args):
                key = sections[name] + ".".join(own.value for own in call.args)
                missing += [] if key in known or key in ("text.ru", "text.en") else [f"{path.name}: {key}"]
    assert missing == []


def test_a_missing_translation_is_loud():
    with pytest.raises(LookupError):
        Wording("ru").plain(Phrase("text.not_written"))


@pytest.mark.parametrize(
    ("value", "russian", "english"),
    [
        (quantity("19.4", kN_m3), "19,4 кН/м³", "19.4 kN/m³"),
        (quantity("118640", kN), "118 640 кН", "118 640 kN"),
        (quantity("1800", kN * s / m), "1800 кН·с/м", "1800 kN·s/m"),
        (quantity("-23.5", deg), "−23,5°", "−23.5°"),
        (quantity("7.8", percent), "7,8 %", "7.8%"),
        (quantity("24000000", kN), "2,4·10⁷ кН", "2.4·10⁷ kN"),
        (Decimal("0.0008000"), "8,000·10⁻⁴", "8.000·10⁻⁴"),
        ([1.5, 2.25], "1,5; 2,25", "1.5; 2.25"),
    ],
)
def test_numbers_and_units(value, russian, english):
    assert (Wording("ru").plain(value), Wording("en").plain(value)) == (russian, english)


def test_russian_plurals():
    forms = [Wording("ru").runs(count, "слой|слоя|слоёв")[0].text for count in (1, 2, 5, 11, 21, 24, 112)]
    assert forms == ["слой", "слоя", "слоёв", "слоёв", "слой", "слоя", "слоёв"]


def test_mathematics_in_a_sentence():
    assert math_runs("γ_R,f·A^2") == [
        Run("γ"), Run("R", True, "sub"), Run(",", False, "sub"), Run("f", True, "sub"),
        Run("·"), Run("A", True), Run("2", False, "sup"),
    ]  # fmt: skip
