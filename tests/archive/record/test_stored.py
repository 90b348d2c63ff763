import hashlib
import json

import pytest

import calcsheet
from calcsheet.archive.attachments.packing import attachments
from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.archive.record.reader import read_record
from calcsheet.archive.record.stored import record_bytes, record_of
from calcsheet.project.folder.files import MemoryFolder
from calcsheet.project.reader import read_from
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from tests.harness import FOOTING, PILE, READINGS
from tests.support import PROJECTS, load, solve

DATA = {"опыты/p1.csv": READINGS.encode()}


def test_the_file_records_inputs_hashes_and_version_but_no_steps():
    stored = json.loads(record_bytes(record_of(solve(PILE, DATA))))
    assert stored["version"] == calcsheet.__version__
    assert stored["sha256"] == {"опыты/p1.csv": hashlib.sha256(READINGS.encode()).hexdigest()}
    assert stored["inputs"]["site"]["layers"][0]["modulus"] == {"value": 6, "unit": "MPa"}
    assert stored["inputs"]["calculations"]["pile"]["measured"][2]["load"] == {"value": 90, "unit": "kN"}
    assert "steps" not in stored["calculations"]["pile"]


def test_values_have_nine_digits_and_a_line_each():
    text = record_bytes(record_of(solve(FOOTING.replace("2 m", "3 m")))).decode()
    assert '"p": {"value": 88.8888889, "unit": "kPa"}' in text


@pytest.mark.parametrize("path", sorted(PROJECTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_reads_back_as_written(path):
    record = record_of(calcsheet.solve(calcsheet.load(path)))
    assert read_record(record_bytes(record), "results") == record
    assert b" object at " not in record_bytes(record)


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: "<<<<<<< HEAD\n" + text,
        lambda text: text[:200],
        lambda text: text.replace('"ok": true', '"ok": "yes"'),
        lambda text: text.replace('"value": 200.0', '"value": NaN'),
        lambda text: text.replace('"inputs"', '"input"'),
        lambda text: "[]",
    ],
)
def test_a_damaged_file_is_refused(damage):
    text = record_bytes(record_of(solve(FOOTING))).decode()
    with pytest.raises(calcsheet.ProjectError, match=r"a\.json: the results file is damaged"):
        read_record(damage(text).encode(), "a.json")


def test_a_newer_file_is_refused_as_such():
    with pytest.raises(calcsheet.ProjectError, match="upgrade"):
        read_record(b'{"calcsheet": 2}', "a.json")


def test_the_fingerprint_follows_every_file_but_not_its_line_ends():
    own = fingerprint(load(PILE, DATA))
    converted = {"опыты/p1.csv": READINGS.replace("\r\n", "\n").encode()}
    assert fingerprint(load(PILE.replace("\n", "\r\n").encode(), converted)) == own
    assert fingerprint(load(PILE.replace("6 MPa", "7 MPa"), DATA)) != own
    assert fingerprint(load(PILE, {"опыты/p1.csv": READINGS.replace("0.4", "0.5").encode()})) != own


def test_a_report_carries_the_project_its_files_and_its_results():
    carried = attachments(solve(PILE, DATA))
    assert [file.name for file in carried] == ["site.yaml", "опыты/p1.csv", "site.results.json"]
    assert [file.content for file in carried[:2]] == [PILE.encode(), READINGS.encode()]


def test_a_name_in_a_foreign_encoding_is_refused_not_mangled():
    name = "свая.yaml".encode("cp1251").decode(errors="surrogateescape")
    solution = calcsheet.solve(read_from(MemoryFolder({name: FOOTING.encode()}), name, INPUTS_BY_METHOD))
    with pytest.raises(calcsheet.ProjectError, match="rename the file"):
        attachments(solution)
