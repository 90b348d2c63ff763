"""The PDFs themselves. Measures come from ГОСТ Р 21.101 (frame, forms 5 and 6) and ГОСТ Р 2.105 (text)."""

import io
import re
from functools import cache

import pypdf
import pytest

from calcsheet.archive.record.results import results_document
from tests.pages import MM, Pdf, example, png, squeezed
from tests.support import solve

LONG_TITLE = ("Многофункциональный жилой комплекс с подземной автостоянкой и трансформаторной подстанцией " * 3)[:200]
TEXT_BLOCK = {"gost": (25, 15, 200, 269), "plain": (22, 22, 197, 276)}


@cache
def strained(style):
    """A 200-character title, 40 layers, formulas wider than the page, and characters that the font lacks."""
    names = [f"p_{index}" for index in range(24)]
    layer = {
        "soil": "loam",
        "thickness": "0.45 m",
        "friction_angle": "23 deg",
        "cohesion": "18 kPa",
        "modulus": "6 MPa",
    }
    project = {
        "calcsheet": 1,
        "project": {
            "title": LONG_TITLE,
            "code": "2026-114/17-" * 6,
            "organisation": "Проектно-изыскательское республиканское унитарное предприятие " * 2,
            "client": "Заказчик ⌀ 基礎 ✓",
            "logo": "logo.png",
            "signatures": [{"role": "Главный специалист отдела оснований", "date": "2026-12-21"}] * 7,
            "revisions": [{"number": n, "date": "2026-12-21", "note": "Ш" * 150} for n in (1, 2, 3)],
        },
        "report": {"style": style},
        "site": {"layers": [{"name": f"Суглинок {'очень ' * (n % 9)}пылеватый {n}", **layer} for n in range(40)]},
        "piles": {
            "P": {"type": "rit", "diameter": "250 mm", "length": "17 m", "bulb_diameter": "0.6 m", "bulb_count": 1}
        },
        "calculations": [
            {"id": "limit", "method": "rit_limit_load", "pile": "P", "limit_stress": "150 kPa", "title": LONG_TITLE},
            {
                "id": "wide",
                "method": "custom",
                "given": {name: f"{1234.5 + index} kPa" for index, name in enumerate(names)},
                "steps": [
                    {"symbol": "a", "formula": " + ".join(names)},
                    {"symbol": "b", "formula": f"sqrt(({' + '.join(f'{name}^2' for name in names)}) / 24)"},
                ],
            },
        ],
    }
    return Pdf(solve(project, {"logo.png": png()}), "ru")


def as_printed(number, language):
    mantissa, _, exponent = number.replace("-", "−").partition("e")
    return mantissa.replace(".", "," if language == "ru" else ".") + (f"·10{exponent}" if exponent else "")


def box_in_mm(char):
    return char["x0"] / MM, char["top"] / MM, char["x1"] / MM, char["bottom"] / MM


def is_within(box, area, slack=0.6):
    return all(box[i] >= area[i] - slack and box[i + 2] <= area[i + 2] + slack for i in (0, 1))


@pytest.mark.parametrize("language", ["ru", "en"])
def test_every_printed_result_is_in_the_text(language):
    pdf = example("op1", language)
    calculations = results_document(pdf.solution, steps=True)["calculations"].values()
    printed = [as_printed(step["printed"], language) for own in calculations for step in own["steps"]]
    text = pdf.text
    assert len(printed) > 10
    assert [number for number in printed if f"={number}" not in text] == []


def test_english_has_no_russian():
    assert re.findall("[А-яЁё]+", example("op1", "en").text) == []


def test_russian_has_no_english():
    words = {word for page in example("op1", "ru").pages for word in re.findall(r"\b[a-z]{4,}\b", page.extract_text())}
    assert words <= {"calcsheet"}


@pytest.mark.parametrize("report", [lambda: example("op1", "ru"), lambda: strained("gost")], ids=["op1", "strained"])
def test_only_the_bundled_fonts_are_embedded(report):
    fonts = {char["fontname"].partition("+")[2] for page in report().pages for char in page.chars}
    assert fonts == {"Report-Serif", "Report-Serif-Italic", "Report-Serif-Bold"}


def test_no_text_leaves_the_frame():
    for number, page in enumerate(strained("gost").pages, 1):
        block_top = {1: 292, 2: 252}.get(number, 277)
        text_block = (*TEXT_BLOCK["gost"][:3], 282 if number == 1 else block_top - 8)
        areas = [text_block, (20, block_top, 205, 292), (8, 207, 13, 292), (155, 292, 190, 297)]
        strays = [char["text"] for char in page.chars if not any(is_within(box_in_mm(char), a) for a in areas)]
        assert squeezed("".join(strays)) == "", f"page {number}"


def test_plain_style_keeps_its_margins_and_counts_its_pages():
    pdf = strained("plain")
    left, _, right, _ = TEXT_BLOCK["plain"]
    for number, page in enumerate(pdf.pages, 1):
        assert all(is_within(box_in_mm(char), (left, 5, right, 292)) for char in page.chars if char["text"].strip())
        assert (f"Лист{number}из{len(pdf.pages)}" in pdf.page_text(number - 1)) == (number > 1)
    assert "Кол.уч." not in pdf.text


def test_a_long_title_shrinks_into_its_cell_whole():
    name_cell = (85, 267, 155, 292)
    inside = [char["text"] for char in strained("gost").pages[1].chars if is_within(box_in_mm(char), name_cell, 0)]
    assert squeezed("".join(inside)) == squeezed(LONG_TITLE)


def test_form_5_opens_the_text_and_form_6_follows():
    pdf = example("op1", "ru")
    texts = [pdf.page_text(index) for index in range(len(pdf.pages))]
    assert [index for index, text in enumerate(texts) if "Листов" in text] == [1]
    assert [index for index, text in enumerate(texts) if "Кол.уч." not in text] == [0]
    assert all("Инв.№подл." in text for text in texts)
    for number, page in enumerate(pdf.pages[2:], 3):
        assert page.crop((195 * MM, 284 * MM, 205 * MM, 292 * MM)).extract_text() == str(number)
    assert pdf.pages[1].crop((185 * MM, 272.5 * MM, 205 * MM, 277 * MM)).extract_text() == str(len(texts))


def test_contents_and_bookmarks_give_the_true_pages():
    pdf = example("op1", "ru")
    reader = pypdf.PdfReader(io.BytesIO(pdf.content))
    chapters = [mark for mark in reader.outline if not isinstance(mark, list)][1:]
    contents = pdf.page_text(1).replace(".", "")
    assert len(chapters) >= 5
    for mark in chapters:
        index, title = reader.get_destination_page_number(mark), squeezed(mark.title)
        assert title in pdf.page_text(index)
        assert f"{title.replace('.', '')}{index + 1}" in contents


def test_a_cut_table_repeats_its_header_under_a_caption():
    pdf = strained("gost")
    continued = [text for text in map(pdf.page_text, range(len(pdf.pages))) if "Продолжениетаблицы" in text]
    assert continued
    assert all(re.match(r"Продолжениетаблицы\d+(Слой|Обозначение)", text) for text in continued)


@pytest.mark.parametrize("language", ["ru", "en"])
def test_no_page_of_the_text_is_left_half_empty(language):
    top, bottom = TEXT_BLOCK["gost"][1::2]
    for page in example("op1", language).pages[2:-1]:
        lowest = max(char["bottom"] for char in page.chars if char["x0"] > 20 * MM and char["top"] < bottom * MM)
        assert (lowest / MM - top) / (bottom - top) > 0.7, page.page_number
