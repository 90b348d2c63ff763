"""A report's life: built, checked, extracted years later on another machine, rebuilt, and reissued."""

import json
import os
import shlex

import pytest
from pypdf import PdfReader

from tests.harness import FOOTING, OVERLOADED, PILE, PILE_FILES, command, commit, contents, process, put, words

ELSEWHERE = {"TZ": "Asia/Almaty", "LC_ALL": "ru_RU.CP1251", "PYTHONHASHSEED": "4242", "PYTHONIOENCODING": "utf-8"}
WITHOUT_LIBRARY = """
import cffi
def dlopen(self, name, flags=0, real=cffi.FFI.dlopen):
    if {!r} in name:
        raise OSError("cannot load library " + name)
    return real(self, name, flags)
cffi.FFI.dlopen = dlopen
"""
NO_PANGO = WITHOUT_LIBRARY.format("pango")
# Fonts are then cut down by fontTools, which likes to put the time in them.
NO_SUBSETTER = WITHOUT_LIBRARY.format("harfbuzz-subset")


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = put(tmp_path_factory.mktemp("issued"), PILE_FILES)
    outcome = process("build", "site.yaml", "--jobs", 2, cwd=folder, env={"TZ": "UTC", "PYTHONHASHSEED": "1"})
    assert (outcome.status, outcome.err) == (0, "")
    return folder


def rebuilt(report, folder, prelude=""):
    """Extracts into an empty folder, and runs the command that `extract` prints."""
    extracted = command("extract", report, "--out", folder)
    assert extracted.status == 0
    for path in folder.rglob("*"):
        os.utime(path, (10**9, 10**9))
    next(folder.glob("*.results.json")).unlink()
    process(*shlex.split(extracted.out.rpartition(": calcsheet ")[2]), env=ELSEWHERE, prelude=prelude)
    return contents(folder)


def test_same_bytes_at_another_time_in_another_folder_zone_locale_and_hash_seed(issued, tmp_path):
    expected = {name: content for name, content in contents(issued).items() if name != "site.ru.pdf"}
    assert rebuilt(issued / "site.en.pdf", tmp_path / "другая папка") == expected


def test_the_report_has_its_fingerprint_and_version_and_no_trace_of_the_machine(issued):
    stored, reader = json.loads((issued / "site.results.json").read_text()), PdfReader(issued / "site.ru.pdf")
    text = "".join(page.extract_text() for page in reader.pages)
    assert stored["fingerprint"] in text
    assert stored["version"] in text
    dates = [reader.metadata.creation_date, reader.metadata.modification_date]
    dates += [date for file in reader.attachment_list for date in (file.creation_date, file.modification_date)]
    assert all(date is None or date.year <= 2001 for date in dates)
    assert issued.name not in text + (issued / "site.results.json").read_text()


def test_the_report_has_the_structure_that_pdf_a_3_asks_for(issued):
    """ISO 19005-3: identification, an output intent, a file identifier, and typed, associated attachments."""
    reader = PdfReader(issued / "site.ru.pdf", strict=True)
    root = reader.root_object
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert "/ID" in reader.trailer
    names = [name.original_bytes for name in root["/Names"]["/EmbeddedFiles"]["/Names"][::2]]
    assert names == sorted(names)
    associated = [reference.get_object() for reference in root["/AF"]]
    assert {file["/UF"] for file in associated} == {"site.results.json", *PILE_FILES}
    assert all("/AFRelationship" in file and "/F" in file and "/Subtype" in file["/EF"]["/F"] for file in associated)


def test_a_report_verifies_and_compares_by_itself(issued, tmp_path, monkeypatch):
    commit(tmp_path, {"old.pdf": (issued / "site.ru.pdf").read_bytes()})
    monkeypatch.chdir(put(tmp_path, PILE_FILES | {"site.yaml": PILE.replace("6 MPa", "9 MPa")}))
    assert command("verify", "old.pdf").status == 0
    assert command("diff", "old.pdf", issued / "site.en.pdf").status == 0
    for old in ("old.pdf", "HEAD:old.pdf", issued / "site.results.json"):
        assert "site.layers[0].modulus 6 MPa → 9 MPa +50.0%" in words(command("diff", old, "site.yaml").out)


def test_a_reissue_lists_its_changes_and_is_reproducible_too(tmp_path):
    commit(tmp_path, {"site.yaml": FOOTING})
    put(tmp_path, {"site.yaml": OVERLOADED})
    arguments = "site.yaml", "--lang", "en", "--since", "HEAD:site.yaml"
    assert process("build", *arguments, cwd=tmp_path, prelude=NO_SUBSETTER).status == 1
    report = tmp_path / "site.en.pdf"
    text = words(" ".join(page.extract_text() for page in PdfReader(report).pages))
    assert "Changes since the previous issue" in text
    assert "800 kN 1200 kN +50.0%" in text
    assert rebuilt(report, tmp_path / "again", NO_SUBSETTER)["site.en.pdf"] == report.read_bytes()


def test_without_pango_only_pdf_fails(tmp_path):
    site = put(tmp_path, {"site.yaml": FOOTING}) / "site.yaml"
    outcome = process("build", site, "--lang", "ru,en", prelude=NO_PANGO)
    assert (outcome.status, outcome.out) == (3, "")
    assert "libpango" in outcome.err
    assert list(contents(tmp_path)) == ["site.yaml"]
    assert process("solve", site, prelude=NO_PANGO).status == 0
    assert process("build", site, "--format", "html", prelude=NO_PANGO).status == 0
