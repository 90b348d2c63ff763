import pytest

from tests.project.samples import PROJECT, only_error, retyped
from tests.support import load


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_text_and_line_numbers_survive_any_saving(encoding, line_end):
    layer = load(retyped("24 kPa", "0,024 МПа").replace("\n", line_end).encode(encoding)).site.layers[0]
    assert (layer.name.ru, layer.cohesion.value, layer.cohesion.place.line) == ("Суглинок бурый", 24, 11)


@pytest.mark.parametrize(
    "content",
    [
        *(PROJECT.encode(encoding) for encoding in ("cp866", "koi8-r", "mac-cyrillic")),
        retyped("Склад у реки", "Қойма әкімдігі").encode("kz1048"),
        retyped("Склад у реки", "Dépôt", "Суглинок бурый", "Loam").encode("cp1252"),
    ],
)
def test_another_code_page_is_not_taken_for_windows_1251(content):
    assert only_error(content).startswith("site.yaml:3: the file's encoding is not")


def test_belarusian_in_windows_1251():
    assert load(retyped("Склад у реки", "Сховішча ў Мінску").encode("cp1251")).about.title.ru == "Сховішча ў Мінску"


def test_a_line_pasted_in_another_encoding_is_named():
    content = PROJECT.encode().replace("бурый".encode(), "бурый".encode("cp1251"))
    assert only_error(content).startswith("site.yaml:6: the file is damaged or changes its encoding")


def test_invisible_marks_and_no_break_indents_are_cleaned():
    text = retyped("      modulus: 12", "\u00a0" * 6 + "modu\u00adlus:\u00a01\u200b2", "у реки", "у \u202eреки")
    project = load(text)
    assert (project.site.layers[0].modulus.value, project.about.title.ru) == (12000, "Склад у реки")


@pytest.mark.parametrize(
    ("title", "code"), [("a\x1b[2Jb", "001B"), ('"a\\e[2Jb"', "001B"), ('"a\\0"', "0000"), ('"a\\u202eb"', "202E")]
)
def test_control_characters_are_refused_and_never_echoed(title, code):
    message = only_error(retyped("Склад у реки", title))
    assert message.startswith("site.yaml:3: ") and f"U+{code}" in message and message.isprintable()


def test_a_word_document_is_not_text():
    assert "not a text file" in only_error(b"PK\x03\x04\x14\x00")
