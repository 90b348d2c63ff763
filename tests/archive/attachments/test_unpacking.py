"""The PDFs here are made by pypdf, so that they can carry what calcsheet would never attach."""

import io
from types import SimpleNamespace

import pytest
from pypdf import PdfWriter

from calcsheet.archive.attachments import unpacking
from tests.harness import FOOTING, PILE_FILES, command, contents, put


def pdf_with(files):
    writer, stream = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    for name, text in files:
        writer.add_attachment(name, text.encode())
    writer.write(stream)
    return stream.getvalue()


def extract(folder, pdf):
    return command("extract", put(folder, {"report.pdf": pdf}) / "report.pdf", "--out", folder / "out")


def test_files_come_back_byte_for_byte_into_the_current_folder(tmp_path, monkeypatch):
    put(tmp_path, {"report.pdf": pdf_with(PILE_FILES.items())})
    (tmp_path / "here").mkdir()
    monkeypatch.chdir(tmp_path / "here")
    outcome = command("extract", "../report.pdf")
    assert outcome.status == 0
    assert "calcsheet build site.yaml" in outcome.out
    assert contents(tmp_path / "here") == {name: text.encode() for name, text in PILE_FILES.items()}


def test_one_taken_name_stops_everything(tmp_path):
    put(tmp_path, {"out/опыты/p1.csv": "mine"})
    outcome = extract(tmp_path, pdf_with(PILE_FILES.items()))
    assert outcome.status == 2
    assert "p1.csv: the file already exists" in outcome.err
    assert contents(tmp_path / "out") == {"опыты/p1.csv": b"mine"}


@pytest.mark.parametrize(
    "name",
    [
        "../x",
        "a/../../x",
        "{folder}/x",
        "..\\x",
        "C:x",
        "a//x",
        "..",
        ".. /x",
        ".git/config",
        "a/.GIT/x",
        "a\nb",
    ],
)
def test_an_unsafe_name_is_refused(tmp_path, name):
    outcome = extract(tmp_path, pdf_with([("site.yaml", FOOTING), (name.format(folder=tmp_path), "x")]))
    assert outcome.status == 2
    assert "nothing was extracted" in outcome.err
    assert list(contents(tmp_path)) == ["report.pdf"]


@pytest.mark.parametrize("name", ["aux.csv", "readings.csv:stream"])
def test_names_that_only_windows_misreads_are_refused_only_there(tmp_path, monkeypatch, name):
    pdf = pdf_with([("site.yaml", FOOTING), (name, "x")])
    assert extract(tmp_path / "linux", pdf).status == 0
    monkeypatch.setattr(unpacking, "sys", SimpleNamespace(platform="win32"))
    assert extract(tmp_path / "windows", pdf).status == 2


def test_a_link_in_the_folder_does_not_lead_out(tmp_path):
    for name in ("out", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "out/опыты").symlink_to(tmp_path / "elsewhere")
    assert extract(tmp_path, pdf_with(PILE_FILES.items())).status == 2
    assert list(contents(tmp_path)) == ["report.pdf"]


def test_a_name_that_is_both_file_and_folder_leaves_no_files(tmp_path):
    assert extract(tmp_path, pdf_with([("site.yaml", FOOTING), ("a", "x"), ("a/b", "x")])).status == 2
    assert list(contents(tmp_path)) == ["report.pdf"]


@pytest.mark.parametrize(
    ("pdf", "message"),
    [
        (b"", "cannot be read as a PDF"),
        (b"%PDF-1.7 and no more", "cannot be read as a PDF"),
        (pdf_with([]), "no project attached"),
        (pdf_with([("site.yaml", FOOTING), ("site.yaml", FOOTING + "\n")]), "two different attachments"),
    ],
    ids=["empty", "cut short", "printed", "name twice"],
)
def test_what_is_not_a_report_is_refused(tmp_path, pdf, message):
    for outcome in (extract(tmp_path, pdf), command("verify", tmp_path / "report.pdf")):
        assert outcome.status == 2
        assert message in outcome.err


def test_a_report_without_results_is_told_apart(tmp_path):
    report = put(tmp_path, {"report.pdf": pdf_with([("site.yaml", FOOTING)])}) / "report.pdf"
    assert command("verify", report)[:2] == (
        1,
        f"{report}: the stored results are missing; run calcsheet build to write them\n",
    )
    assert "no results attached" in command("diff", report, report).err
