"""No datum of a survey is lost, or taken for another, without a word."""

import pytest

import calcsheet
from calcsheet.api import report_bytes
from calcsheet.errors import ProjectError
from calcsheet.preview.draft import Draft
from calcsheet.preview.strip import strip
from tests.harness import FOOTING, command, put
from tests.support import load, refusal
from tests.surveyed import CAPACITY, NO_CALCULATION, borehole, surveyed

TABLE = "№ п/п;ИГЭ;Грунт;W;ρs;Консистенция;Пусто;Е при замачивании, МПа\n1;ИГЭ-1;Суглинок;0,2;2,7;0,3;-;6"


def project(table, calculation=NO_CALCULATION, **source):
    return load(
        surveyed({"1": borehole(100, 20)}, calculation, soils={"file": "t.csv", **source}), {"t.csv": table.encode()}
    )


def warnings(loaded):
    return [own.describe("en") for own in loaded.warnings]


def test_a_warning_and_the_report_name_the_columns_that_might_have_mattered():
    loaded = project(TABLE)
    (warning,) = warnings(loaded)
    assert warning.startswith("t.csv:1: these columns are not read: “Консистенция”, “Е при замачивании, МПа”;")
    page = report_bytes(calcsheet.solve(loaded), "html", "ru").decode()
    assert "Из файла t.csv не использованы данные: «Консистенция»" in page.replace("\u00a0", " ")


def test_naming_the_columns_as_advised_ends_the_warning():
    loaded = project(TABLE, columns={"liquidity_index": "Консистенция", "modulus": "Е при замачивании, МПа"})
    assert warnings(loaded) == []
    assert loaded.site.soils["ИГЭ-1"].liquidity_index.value == 0.3


def test_an_error_for_want_of_a_value_names_the_columns_that_were_not_read():
    with pytest.raises(ProjectError, match=r"(?s)liquidity_index.*not read: “Консистенция”"):
        calcsheet.solve(project(TABLE, CAPACITY))


@pytest.mark.parametrize(
    ("head", "warned"), [("cн, кПа;φ норм.;e", "“cн, кПа”, “φ норм.”"), ("γн;ρI;ρII", ""), ("c, кПа;φ;Eн, МПа", "")]
)
def test_normative_values_in_place_of_design_ones(head, warned):
    found = warnings(project(f"ИГЭ;{head}\nИГЭ-1;19;1,9;2"))
    assert [warned in own for own in found] == [True] * bool(warned)


@pytest.mark.parametrize(
    ("soil", "warned"),
    [
        ({"name": "Песок мелкий рыхлый", "soil": "fine_sand"}, "give it density: loose"),
        ({"name": "Песок мелкий рыхлый", "soil": "fine_sand", "density": "medium"}, ""),
        ({"name": "Песок мелкий", "soil": "coarse_sand"}, "is fine_sand, but"),
        ({"name": "Моренные отложения", "soil": "loam"}, ""),
    ],
)
def test_a_name_that_contradicts_the_keys(soil, warned):
    found = warnings(load(surveyed({"1": borehole(100, 20)}, soils={"ИГЭ-1": soil})))
    assert [warned in own for own in found] == [True] * bool(warned)


@pytest.mark.parametrize("keys", [{}, {"loess": "false"}])
def test_a_pile_in_a_soil_that_is_loess_by_its_name_only(keys):
    soil = {"name": "Суглинок просадочный", "soil": "loam", "liquidity_index": 0.3, **keys}
    solution = calcsheet.solve(load(surveyed({"1": borehole(100, 20)}, CAPACITY, soils={"ИГЭ-1": soil})))
    assert ("named-loess" in [own.code for own in solution.calculations["c"].sheet.warnings]) == (not keys)


@pytest.mark.parametrize(
    ("placing", "says"),
    [({"head_depth": "99 m"}, "give it as head_level"), ({"head_level": "-2.4 m"}, "give all levels from one datum")],
)
def test_a_level_of_the_wrong_kind(placing, says):
    pile = {"type": "driven", "side": "300 mm", "length": "8 m", **placing}
    assert says in refusal(surveyed({"1": borehole(100, 20)}, CAPACITY, pile))


def test_the_terminal_and_the_preview_warn_too(tmp_path):
    site = "site: {soils: t.csv, layers: [{id: ИГЭ-1, to: 5 m}]}\ncalculations:"
    path = put(tmp_path, {"p.yaml": FOOTING.replace("calculations:", site), "t.csv": TABLE}) / "p.yaml"
    for arguments in (["solve", "--json"], ["build", "--format", "html", "--lang", "en"]):
        outcome = command(*arguments, path)
        assert outcome.status == 0
        assert "not read: “Консистенция”" in outcome.err
    assert "Консистенция" in strip(Draft(path, "en", "en").state, "en")["calculations"][0]["warnings"][0]
