"""`new --from`. The investigation is invented, and the expected values are those typed into it."""

import sys

import pytest
import yaml

from tests.harness import command

pytest.importorskip("python_ags4")

SURVEY = """\
"GROUP","PROJ"
"HEADING","PROJ_ID","PROJ_NAME"
"UNIT","",""
"DATA","7","Depot: shed #2"

"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GL"
"UNIT","","m","m","m"
"DATA","BH 1","500100.00","6200050.50","12.40"
"DATA","BH:2","500130.00","6200050.50",""
"DATA","CPT1","500140.00","6200060.00","12.00"

"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","m","m",""
"DATA","BH 1","3.00","15.00","Dense SAND, ""running"" {at base}"
"DATA","BH 1","0.00","3.00","Firm CLAY"
"DATA","BH:2","0.00","4.00","Firm  CLAY"
"DATA","BH:2","4.00","14.00","Dense SAND, ""running"" {at base}"

"GROUP","WSTG"
"HEADING","LOCA_ID","WSTG_DPTH"
"UNIT","","m"
"DATA","BH 1","3.10"

"GROUP","WSTD"
"HEADING","LOCA_ID","WSTG_DPTH","WSTD_POST"
"UNIT","","m","m"
"DATA","BH 1","3.10","2.2"
"DATA","BH 1","3.10","Dry"
"""


def imported(folder, survey=SURVEY, language="en"):
    (folder / "survey.ags").write_text(survey, encoding="utf-8", newline="\r\n")
    return command("new", folder / "site.yaml", "--from", folder / "survey.ags", language=language)


def written(folder):
    return yaml.load((folder / "site.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def test_the_boreholes_are_carried_over_and_no_property_is_invented(tmp_path):
    assert imported(tmp_path).status == 0
    project = written(tmp_path)
    assert project["project"]["title"] == "Depot: shed #2"
    assert project["site"]["soils"] == {
        "E1": {"name": "Firm CLAY", "soil": ""},
        "E2": {"name": 'Dense SAND, "running" {at base}', "soil": ""},
    }
    assert project["site"]["boreholes"]["BH 1"] == {
        "level": "12.40 m",
        "x": "500100.00 m",
        "y": "6200050.50 m",
        "groundwater_depth": "2.2 m",
        "layers": [{"id": "E1", "to": "3.00 m"}, {"id": "E2", "to": "15.00 m"}],
    }


@pytest.mark.parametrize(("language", "mark"), [("en", "# FILL IN"), ("ru", "# ЗАПОЛНИТЬ")])
def test_what_is_missing_is_marked_and_listed(tmp_path, language, mark):
    listed = [line for line in imported(tmp_path, language=language).out.splitlines() if line.startswith("- ")]
    lines = (tmp_path / "site.yaml").read_text(encoding="utf-8").splitlines()
    marked = [line.split(":")[0].strip() for line in lines if mark in line]
    assert marked == ["soil", "soil", "level", "groundwater_depth", "type", "side", "length", "head_level"]
    assert sum("BH:2" in line for line in listed) == 2
    assert "CPT1" in listed[-1]


@pytest.mark.parametrize(
    ("top", "layers"),
    [
        ("4.50", [{"id": "", "to": "4.50 m"}, {"id": "E2", "to": "14.00 m"}]),
        ("3.50", [{"id": "E2", "to": ""}]),
    ],
)
def test_a_gap_or_an_overlap_is_left_to_the_engineer(tmp_path, top, layers):
    imported(tmp_path, SURVEY.replace('"4.00","14.00"', f'"{top}","14.00"'))
    assert written(tmp_path)["site"]["boreholes"]["BH:2"]["layers"][1:] == layers


def test_feet_become_metres(tmp_path):
    imported(tmp_path, SURVEY.replace('"UNIT","","m","m",""', '"UNIT","","ft","ft",""'))
    assert written(tmp_path)["site"]["boreholes"]["BH 1"]["layers"][0]["to"] == "0.914400 m"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"15.00"', '"15,0"', "survey.ags:16: GEOL_BASE"),
        ('"12.40"', '"12.40",""', "survey.ags:9: the AGS4 file's structure"),
        ('"DATA","BH:2","0.00"', '"DATA","BH3","0.00"', '"BH3" is not in the LOCA group'),
        ('"UNIT","","m","m","m"', '"UNIT","","m","m",""', "UNIT row"),
        ('"GROUP","GEOL"', '"GROUP","DETL"', "no strata"),
        (SURVEY, '"**PROJ"\n', "AGS3"),
        (SURVEY, "a;b\n", "no AGS4 groups"),
    ],
)
def test_a_bad_file_is_refused_and_nothing_is_written(tmp_path, old, new, said):
    outcome = imported(tmp_path, SURVEY.replace(old, new))
    assert (outcome.status, len(outcome.err.splitlines())) == (2, 1)
    assert said in outcome.err
    assert not (tmp_path / "site.yaml").exists()


def test_without_the_library_the_remedy_is_given(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_ags4.AGS4", None)
    outcome = imported(tmp_path)
    assert outcome.status == 3
    assert "pip install python-ags4" in outcome.err
