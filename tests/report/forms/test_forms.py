"""The forms on the PDF's pages. Places and words are those of ГОСТ Р 21.101-2026, appendices Е, М, П and У."""

import hashlib
import io
from functools import cache

import pdfplumber
import pytest
import yaml

from calcsheet.language.runs import plain_text
from calcsheet.report.forms.omissions import omissions
from calcsheet.report.forms.title_page import title_page
from calcsheet.report.pages.certificate import certifying_sheet
from tests.harness import command
from tests.pages import MM, Html, Pdf, squeezed
from tests.support import load, solve

STEPS = [{"id": "own", "method": "custom", "given": {"x": 1}, "steps": [{"symbol": "a", "formula": "2*x"}]}]
ABOUT = {
    "title": "Склад",
    "document": "Расчёт свай",
    "code": "2345-КЖ.РР2",
    "replaces": "2345-КЖ.РР1",
    "structure_class": "КС-3",
    "organisation": "Институт",
    "stage": "Р",
    "date": "2026-09-30",
    "signatures": [{"role": role, "date": "2026-09-30"} for role in ("ГИП", "Н.контр.", "Геолог", "Разработал")],
    "revisions": [{"number": 1, "note": "Нагрузки"}, {"number": 2, "date": "2026-10-05"}],
}


def project(style="gost", **changes):
    about = {key: value for key, value in (ABOUT | changes).items() if value}
    return {"calcsheet": 1, "project": about, "report": {"style": style}, "calculations": STEPS}


@cache
def pdf():
    return Pdf(solve(project()), "ru")


def in_cell(page, x, y):
    """Millimetres from the frame's bottom left corner, as the standard draws them."""
    box = ((20 + x[0]) * MM, (292 - y[1]) * MM, (20 + x[1]) * MM, (292 - y[0]) * MM)
    return squeezed("".join(char["text"] for char in pdf().pages[page].within_bbox(box).chars))


def warnings_of(body):
    return [own.describe("en") for own in omissions(load(body))]


def test_form_5_places_each_signature_by_its_role():
    rows = [in_cell(1, (0, 20), (20 - 5 * row, 25 - 5 * row)) for row in range(5)]
    assert rows == ["Разработал", "Геолог", "", "Н.контр.", "ГИП"]
    assert in_cell(1, (55, 65), (20, 25)) == "30.09.26"


def test_form_5_names_the_document():
    assert in_cell(1, (65, 185), (25, 40)) == "2345-КЖ.РР2"
    assert in_cell(1, (65, 135), (0, 25)) == "Расчётсвай"
    assert in_cell(1, (135, 185), (20, 25)) == "Виддок.ЛистЛистов"
    assert in_cell(1, (135, 185), (15, 20)) == f"Р2{len(pdf().pages)}"
    assert in_cell(1, (135, 185), (0, 15)) == "Институт"


def test_both_blocks_show_the_last_revision_and_the_format():
    for page, base in ((1, 25), (2, 0)):
        assert in_cell(page, (0, 65), (base + 5, base + 15)) == "2–Зам.05.10.26"
        assert in_cell(page, (0, 185), (-5, 0)) == "ФорматА4"


def test_form_12_has_its_fields_in_order_and_the_year_alone_at_the_foot():
    fields = (
        "Институт СКЛАД РАБОЧАЯ ДОКУМЕНТАЦИЯ Расчёт свай 2345-КЖ.РР2 (изм. 2) Взамен 2345-КЖ.РР1 Класс сооружения КС-3"
    )
    assert pdf().page_text(0).startswith(squeezed(fields))
    assert in_cell(0, (0, 185), (0, 20)) == "2026"


def test_a_stage_that_the_standard_does_not_name_is_printed_as_given():
    assert "Стадия: С" in Html(solve(project(stage="С")), "ru").text


def test_form_10_has_the_last_sheet_to_itself():
    text = pdf().page_text(-1)
    assert text.startswith("ТаблицарегистрацииизмененийИзм.Номералистов(страниц)")
    assert "1–Все––2–Все––05.10.26Изм.1:Нагрузки" in text


def test_complete_forms_give_no_warning():
    assert warnings_of(project()) == warnings_of(project("plain", code=None)) == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"code": None}, "add project.code"),
        ({"organisation": None}, "add project.organisation"),
        ({"replaces": ABOUT["code"]}, "another designation"),
        ({"signatures": [{"role": role} for role in ("A", "B", "C", "Checked")]}, "title page only: B, C."),
        ({"signatures": [{"role": role} for role in ("ГИП", "A", "B", "Утв.")]}, "title page only: B."),
        ({"signatures": [{"role": "A"}] * 4}, "title page only: A, A."),
    ],
)
def test_what_the_forms_lack_is_warned_of(changes, words):
    (warning,) = warnings_of(project(**changes))
    assert warning.startswith("site.yaml:")
    assert words in warning


def test_the_certifying_sheet_names_the_file_and_the_obligatory_signers():
    about = load(project(title="<b>Склад</b>", signatures=[{"role": "ГИП"}])).about
    (page,) = pdfplumber.open(io.BytesIO(certifying_sheet(about, "ru", "a.ru.pdf", b"abc"))).pages
    text = squeezed("".join(char["text"] for char in page.chars))
    assert f"SHA-256{hashlib.sha256(b'abc').hexdigest()}" in text
    for words in ("<b>Склад</b>.Расчётсвай2", "a.ru.pdf3", "Разраб.ГИПН.контр.", "2345-КЖ.РР2-УЛ"):
        assert words in text


def saved(folder, **changes):
    (folder / "a.yaml").write_text(yaml.safe_dump(project(**changes)), encoding="utf-8")
    return folder / "a.yaml"


def test_build_certifies_the_pdf_that_it_wrote_and_warns_when_that_changes(tmp_path):
    assert command("build", saved(tmp_path), "--certify").status == 0
    report = (tmp_path / "a.ru.pdf").read_bytes()
    with pdfplumber.open(tmp_path / "a.ru.ul.pdf") as sheet:
        text = squeezed(sheet.pages[0].extract_text())
    assert hashlib.sha256(report).hexdigest() in text
    assert f"a.ru.pdf{len(report)}" in text
    assert command("build", saved(tmp_path))[2] == ""
    assert "a.ru.ul.pdf" in command("build", saved(tmp_path, title="Цех"))[2]


def test_only_a_pdf_is_certified(tmp_path):
    status, _, error = command("build", saved(tmp_path), "--certify", "--format", "docx")
    assert (status, "leave out --format or --certify" in error) == (2, True)


def test_build_warns_of_a_missing_designation_and_still_writes(tmp_path):
    status, _, error = command("build", saved(tmp_path, code=None), "--format", "docx")
    assert (status, "project.code" in error, (tmp_path / "a.ru.docx").exists()) == (0, True, True)


@pytest.mark.parametrize(
    ("title", "first_line"),
    [
        ("Опытная площадка ОП1. Расчёт сваи РИТ", "ОПЫТНАЯ ПЛОЩАДКА ОП1."),
        ("Склад готовой продукции завода в г. Лиде", "СКЛАД ГОТОВОЙ ПРОДУКЦИИ"),
    ],
)
def test_a_title_breaks_between_its_sentences_but_not_after_an_abbreviation(title, first_line):
    first, _ = title_page(load(project(title=title)).about, "ru").object_lines
    assert plain_text(first) == first_line
