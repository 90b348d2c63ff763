"""The DOCX as a whole. The PDF, and an independent validator, say what it must be."""

import csv
import io
import re

import lxml.html
import PIL.Image
import pypdf
import pytest
from lxml import etree
from openxml_audit import OpenXmlValidator

import calcsheet
from tests import pages
from tests.harness import command, process
from tests.pages import Html, png, squeezed
from tests.support import PROJECTS, solve
from tests.word import Docx, example, text_of, without_figures

AWKWARD = '} { REF x \\h } <w:p/> & "q" ]]>'
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 25"><rect width="100" height="25"/></svg>'


def turned_photo():
    stream, exif = io.BytesIO(), PIL.Image.Exif()
    exif[0x0112] = 6
    PIL.Image.new("RGB", (400, 200)).save(stream, "JPEG", exif=exif)
    return stream.getvalue()


def furnished(style="gost", text=AWKWARD):
    """Every text that the engineer can give, and every kind of picture."""
    about = dict.fromkeys(("title", "document", "code", "replaces", "organisation", "client"), text)
    about |= {"logo": "logo.png", "signatures": [{"role": text}], "revisions": [{"number": 1, "note": text}]}
    figures = [{"file": name, "caption": text} for name in ("plan.svg", "photo.jpg")]
    steps = [{"symbol": "a", "formula": "2*x", "text": text}]
    own = {"id": "own", "method": "custom", "title": text, "given": {"x": 1}, "steps": steps, "figures": figures}
    chapter = {"id": "loads", "method": "text", "note": text, "tables": [{"file": "loads.csv", "caption": text}]}
    report = {"style": style, "introduction": text, "conclusion": text, "sources": [text]}
    project = {"calcsheet": 1, "project": about, "report": report, "calculations": [chapter, own]}
    loads = io.StringIO()
    csv.writer(loads).writerows([["Load", "kPa"], ["Permanent", ""], [text, "5.5"]])
    files = {"logo.png": png(), "plan.svg": SVG.encode(), "photo.jpg": turned_photo()}
    return Docx(solve(project, files | {"loads.csv": loads.getvalue().encode()}))


def numbered_headings(docx):
    """As Word numbers them: a heading with a list of its own has no number."""
    counts = [0, 0]
    for heading in docx.styled("Heading1", "Heading2"):
        level = int(docx.find("string(w:pPr/w:pStyle/@w:val)", heading)[-1])
        if docx.find("w:pPr/w:numPr", heading):
            yield text_of(heading)
        else:
            counts = [counts[0] + 1, 0] if level == 1 else [counts[0], counts[1] + 1]
            yield f"{'.'.join(map(str, counts[:level]))} {text_of(heading)}"


def bookmarks(outline):
    for entry in outline:
        yield from bookmarks(entry) if isinstance(entry, list) else [entry.title]


@pytest.mark.parametrize("make", [lambda: example("op1", "ru"), furnished, lambda: furnished("plain")])
def test_it_is_valid_ooxml(make, tmp_path):
    (tmp_path / "a.docx").write_bytes(make().content)
    assert [str(error) for error in OpenXmlValidator().validate(tmp_path / "a.docx").errors] == []


def test_headings_tables_and_figures_are_the_pdfs():
    docx, pdf = example("op1", "ru"), pages.example("op1", "ru")
    _contents, *in_pdf = bookmarks(pypdf.PdfReader(io.BytesIO(pdf.content)).outline)
    assert list(map(squeezed, numbered_headings(docx))) == list(map(squeezed, in_pdf))
    captions, text = [squeezed(text_of(own)) for own in docx.styled("Caption")], pdf.text
    assert [caption for caption in captions if caption not in text] == []
    opening = r"(?:Таблица|Рисунок)\d+–"
    assert sorted(re.findall(opening, text)) == sorted(re.match(opening, caption)[0] for caption in captions)
    rows = docx.find("//w:tbl[w:tblPr/w:tblStyle/@w:val='ReportTable']/w:tr")
    assert [text_of(row) for row in rows if squeezed(text_of(row)) not in text] == []
    assert len(rows) == Html(docx.solution, "ru").source.partition("<main>")[2].count("<tr")
    assert len(docx.find("//w:drawing")) == sum(caption.startswith("Рисунок") for caption in captions)


@pytest.mark.parametrize("make", [lambda: without_figures("op1"), lambda: furnished(text="Mine")])
def test_every_paragraph_and_cell_of_the_pages_is_there_in_order(make):
    docx = make()
    main = lxml.html.fromstring(Html(docx.solution, "en").source).find(".//main")
    wanted = [squeezed(own.text_content()) for own in main.xpath(".//p|.//td")]
    printed = (squeezed(text_of(own)) for own in docx.find("//w:p"))
    assert len(wanted) > 20
    for text in wanted:
        # Word supplies a list's numbers and dashes itself.
        assert any(own in (text, re.sub(r"^(\d+\.|–)", "", text)) for own in printed), text


def test_headings_captions_and_contents_are_words_own():
    docx = example("op1", "ru")
    styles = {paragraph.style.name for paragraph in docx.document.paragraphs}
    assert {"Heading 1", "Heading 2", "Caption", "Body Text"} <= styles
    kinds = [field.split()[:2] for field in docx.fields()]
    assert ["TOC", "\\o"] in kinds
    assert kinds.count(["SEQ", "Таблица"]) + kinds.count(["SEQ", "Рисунок"]) == len(docx.styled("Caption"))
    tables = docx.find("//w:tbl[w:tblPr/w:tblStyle/@w:val='ReportTable']")
    assert all(docx.find("w:tr[1]/w:trPr/w:tblHeader", table) for table in tables)


@pytest.mark.parametrize("name", sorted(path.stem for path in PROJECTS.glob("*.yaml")))
def test_every_reference_has_its_bookmark_and_every_caption_its_reference(name):
    docx = without_figures(name)
    names = docx.find("//w:bookmarkStart/@w:name")
    wanted = {field.split()[1] for field in docx.fields() if field.startswith(("REF", "PAGEREF"))}
    assert len(set(names)) == len(names)
    assert wanted <= set(names)
    assert {docx.find("string(w:bookmarkStart/@w:name)", own) for own in docx.styled("Caption")} <= wanted
    # Our own sources are cited in square brackets, and their tables and sections keep their numbers.
    typed = " ".join(docx.find("//w:r[not(preceding-sibling::w:r[1]/w:fldChar/@w:fldCharType='separate')]/w:t/text()"))
    assert re.findall(r"\b[Ss]ections?\s\d+\b(?!\.\d)", re.sub(r"\[.*?\]", "", typed)) == []


def test_a_figure_is_an_svg_with_a_png_of_the_same_shape():
    docx = example("op1", "ru")
    parts = docx.document.part.related_parts
    for drawing in docx.find("//wp:inline"):
        fallback, svg = (parts[own].blob for own in docx.find(".//@r:embed", drawing))
        picture, extent = PIL.Image.open(io.BytesIO(fallback)), drawing[0]
        assert picture.width / picture.height == pytest.approx(int(extent.get("cx")) / int(extent.get("cy")), rel=0.01)
        assert picture.getchannel("A").getextrema() == (0, 255)
        assert "Times New Roman" in etree.fromstring(svg).get("font-family")


def test_own_pictures_keep_their_shape():
    docx = furnished()
    shapes = [int(own.get("cx")) / int(own.get("cy")) for own in docx.find("//wp:inline/wp:extent")]
    assert shapes == pytest.approx([1.5, 4, 0.5], rel=0.01)


def test_the_forms_are_in_the_footers_and_the_plain_style_has_none():
    cover, text = furnished(text="Mine").document.sections
    assert cover.footer.is_linked_to_previous
    assert text.different_first_page_header_footer
    for footer, height in ((text.first_page_footer, 40), (text.footer, 15)):
        (block,) = footer.tables
        assert sum(row.height.mm for row in block.rows) == pytest.approx(height, abs=0.1)
        assert sum(column.width.mm for column in block.columns) == pytest.approx(185, abs=0.1)
        assert "Mine" in text_of(block._tbl)
        assert footer.paragraphs[-1].text == "Size A4"
    assert all("Original no." in text_of(own._element) for own in (cover.header, text.header, text.first_page_header))
    _, plain = furnished("plain", "Mine").document.sections
    assert (plain.header.paragraphs[0].text, plain.footer.tables) == ("Mine\tMine", [])


@pytest.mark.parametrize("style", ["gost", "plain"])
def test_the_engineers_text_stays_text(style):
    def instructions(docx):
        return [re.sub(r"_(Ref|Toc)\d+", "", field) for field in docx.fields()]

    docx = furnished(style)
    assert instructions(docx) == instructions(furnished(style, "Mine"))
    for own in ("Subtitle", "Heading1", "TOC1", "Caption", "TableNote", "TableText", "BodyText", "ListNumber"):
        assert any(AWKWARD in text_of(paragraph) for paragraph in docx.styled(own)), own
    assert docx.document.core_properties.title == AWKWARD


def test_the_bytes_are_the_same_elsewhere_and_need_no_pango(tmp_path):
    elsewhere = {"PYTHONHASHSEED": "7", "TZ": "Asia/Almaty"}
    no_pango = "import sys; sys.modules['weasyprint'] = None"
    arguments = ("build", PROJECTS / "op1.yaml", "--lang", "ru", "--format", "docx", "--out", tmp_path)
    process(*arguments, prelude=no_pango, env=elsewhere)
    docx = example("op1", "ru")
    assert (tmp_path / "op1.ru.docx").read_bytes() == docx.content
    assert {member.date_time for member in docx.members.infolist()} == {(1980, 1, 1, 0, 0, 0)}


def test_render_goes_by_the_suffix(tmp_path):
    docx = example("custom", "en")
    assert calcsheet.render(docx.solution, tmp_path / "a.DOCX", "en").read_bytes() == docx.content


@pytest.mark.parametrize("name", ["verify", "extract"])
def test_a_command_that_reads_reports_asks_for_the_pdf(name, tmp_path):
    (tmp_path / "a.docx").write_bytes(example("custom", "en").content)
    status, _, error = command(name, tmp_path / "a.docx")
    assert (status, "give the PDF" in " ".join(error.split())) == (2, True)
