"""What the engineer adds to a report, read back from the HTML."""

import datetime
import io

import openpyxl
import pypdf
import pytest

from tests.pages import Html, Pdf, squeezed
from tests.support import refusal, solve

LOAD = {
    "id": "load",
    "method": "custom",
    "given": {"p": "100 kPa", "b": "3 m"},
    "steps": [
        {"symbol": "A", "formula": "b^2", "text": "area of the base", "source": "Handbook of footings, table 3"},
        {"symbol": "N", "formula": "p*A*1.09", "unit": "kN", "text": "load", "source": "Handbook of footings, p. 12"},
    ],
}
PILE = {
    "site": {"layers": [{"thickness": "6 m", "friction_angle": "23 deg", "cohesion": "18 kPa", "modulus": "6 MPa"}]},
    "piles": {"P": {"type": "rit", "diameter": "151 mm", "length": "3 m", "bulb_diameter": "460 mm", "bulb_count": 1}},
    "calculations": [{"id": "s", "method": "rit_settlement", "pile": "P", "loads": "900 kN"}],
}


def text_of(report, *calculations, files=None, language="en"):
    return Html(solve({"report": report, "calculations": list(calculations or [LOAD])}, files), language).text


def chapter_with(file, **more):
    return {"id": "t", "method": "text", "title": "Loads", "tables": [{"file": file, "caption": "Own", **more}]}


def test_the_introduction_and_the_conclusion_keep_their_paragraphs_and_places():
    report = {"introduction": "The brief\nof March.\n\nThe <b>survey</b>.", "conclusion": "A pad is adopted."}
    html = Html(solve({"report": report, "calculations": [LOAD]}))
    body = html.text[html.text.rindex("1 Summary") :]
    order = ["2 Introduction", "The brief of March.", "The <b>survey</b>.", "Conclusions", "A pad is adopted."]
    assert [body.index(words) for words in order] == sorted(body.index(words) for words in order)
    assert '<p class="">The brief of March.</p>' in html.source


def test_a_csv_table_is_printed_as_typed():
    table = b"Case;N, kN;Note\nMain cases\n1;2500,50;<i>dead</i>\n2;500;wind\n"
    text = squeezed(text_of({}, chapter_with("t.csv"), files={"t.csv": table}))
    assert squeezed("Table 1 – Own Case N, kN Note Main cases 1 2500,50 <i>dead</i> 2 500 wind") in text


def test_a_workbook_column_has_one_number_of_decimals_in_the_reports_language():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["not this sheet", 1])
    sheet = book.create_sheet("Log")
    for row in (["Day", "Set"], [datetime.date(2026, 3, 4), 2.5], [datetime.date(2026, 3, 5), 12.25]):
        sheet.append(row)
    book.save(stream)
    text = text_of({}, chapter_with("t.xlsx", sheet="Log"), files={"t.xlsx": stream.getvalue()}, language="ru")
    assert "04.03.20262,5005.03.202612,25" in squeezed(text)


def test_a_workbook_is_printed_as_excel_shows_it():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    for row in (
        ["Table 7. Loads"],
        ["No.", "Load, kPa", None, "Draft", "Share"],
        [None, "nominal", "design"],
        [1, 3, 3.345, "hidden", 0.35],
        [1.1, 0.9, 1.17, "hidden", 0.125],
        ["hidden", 9, 9],
        ["Note: to the code"],
    ):
        sheet.append(row)
    sheet.row_dimensions[6].hidden = sheet.column_dimensions["D"].hidden = True
    for row in (4, 5):
        sheet[f"C{row}"].number_format, sheet[f"E{row}"].number_format = "#,##0.00", "0%"
    book.save(stream)
    html = Html(solve({"calculations": [chapter_with("t.xlsx")]}, {"t.xlsx": stream.getvalue()}))
    shown = "Own No. Load, kPa Share nominal design 1 3.0 3.35 35 % 1.1 0.9 1.17 13 % Note: to the code"
    assert squeezed(shown) in squeezed(html.text)
    assert '<th colspan="2">Load, kPa</th>' in html.source
    assert '<p class="table-note last">Note: to the code</p>' in html.source


@pytest.mark.parametrize(
    ("typed", "count"),
    [
        ("Адрес: г.\nАстана, ул.\nАбая, 5.", 1),
        ("Отчёт выполнен в 2026 г.\nЗдание без подвала.", 2),
        ("- отчёт, выполненный в 2026 г.\n  ТОО «Геолог»;\n- нагрузки.", 2),
        ("Данные:\nа) отчёт;\nб) нагрузки, т. е.\nусилия.", 3),
    ],
)
def test_a_line_wrapped_after_an_abbreviation_starts_no_paragraph(typed, count):
    def paragraphs(note):
        return Html(solve({"calculations": [{"id": "t", "method": "text", "note": note}]})).source.count("<p ")

    assert paragraphs(typed) - paragraphs("One") == count - 1


def test_a_colon_in_a_source_gets_the_advice_to_quote_it():
    sources = [{"Pile foundations. Moscow": "Stroyizdat, 1985"}]
    assert "the whole entry in quotes" in refusal({"report": {"sources": sources}, "calculations": [LOAD]})


@pytest.mark.parametrize(
    ("calculation", "content", "told"),
    [
        ({"id": "t", "method": "text"}, "", "note"),
        (chapter_with("t.csv"), "only;a head\n", "t.csv"),
        (chapter_with("t.csv"), "a;b\n" * 600, "500"),
        (chapter_with("t.csv", sheet="Log"), "a;b\n1;2\n", "sheet"),
    ],
)
def test_a_chapter_that_cannot_be_printed_is_refused(calculation, content, told):
    assert told in refusal({"calculations": [calculation]}, {"t.csv": content.encode()})


def test_own_sources_come_first_and_a_steps_source_is_listed_once():
    text = text_of({"sources": ["Site survey, 2026."]})
    assert squeezed(text.rpartition("References")[2]) == squeezed("1. Site survey, 2026. 2. Handbook of footings.")
    assert "(Handbook of footings, table 3 [2])" in text


def test_own_wording_replaces_a_built_in_source():
    sources = [{"replaces": "rit_paper", "text": "The paper, in full."}]
    listed = Html(solve({**PILE, "report": {"sources": sources}})).text.rpartition("References")[2]
    assert listed.strip() == "1. The paper, in full."
    assert "rit_paper" in refusal({**PILE, "report": {"sources": [{"replaces": "rit_papr", "text": "x"}]}})


def test_a_brief_chapter_drops_workings_but_no_warning_or_mark():
    full, brief = (Html(solve({**PILE, "report": {"detail": detail}})).text for detail in ("full", "brief"))
    assert "Assumptions and range" in full
    assert "Assumptions and range" not in brief
    assert "(3.2)" in full
    assert "(3.1)" in brief
    assert "(3.2)" not in brief
    assert brief.count("Warning.") == full.count("Warning.") > 0
    assert "(reconstructed)" in brief.partition("The intermediate steps are left out")[2].partition("(3.1)")[0]


def test_a_calculations_detail_overrides_the_reports():
    assert "A=b2" not in squeezed(text_of({"detail": "brief"}))
    assert "A=b2" in squeezed(text_of({"detail": "brief"}, {**LOAD, "detail": "full"}))


def test_tonnes_follow_forces_in_the_summary_and_conclusions_only():
    # 100·9·1.09 = 981 kN, which is 100 tf.
    text = text_of({"tonnes": True})
    assert text.count("981 kN (100 tf)") == 3
    assert "tf" not in text_of({}).split()


@pytest.mark.parametrize("attach", [True, False])
def test_the_report_says_truly_whether_it_has_attachments(attach):
    pdf = Pdf(solve({"report": {"attach_sources": attach}, "calculations": [LOAD]}), "en")
    assert bool(pypdf.PdfReader(io.BytesIO(pdf.content)).attachments) == attach
    assert (squeezed("with all its comments") in pdf.text) == attach
