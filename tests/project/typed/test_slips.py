"""What people type on their first day, and the advice that each slip gets."""

import pytest

import calcsheet
from tests.project.samples import PROJECT, only_error, retyped
from tests.support import load

RIT_PILE = next(line for line in PROJECT.splitlines() if "type: rit" in line)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("thickness", "Мощность", 'did you mean "thickness"'),
        ("friction_angle", "φ", 'did you mean "friction_angle"'),
        ("unit_weight", "удельный_вес", 'did you mean "unit_weight"'),
        ("modulus: 12 MPa", "E: 12 MPa", 'did you mean "modulus"'),
        ("modulus: 12 MPa", "e: 0.7", 'did you mean "void_ratio"'),
        ("soil: loam", "IL: 0.4", 'did you mean "liquidity_index"'),
        ("8 m", "26 ft", 'the unit "ft" is not metric'),
        ("modulus: 12 MPa", "liquidity_index: <0", "write one number (−2 to 5)"),
        ("12 MPa", "—", "(0.1 MPa to 2000 MPa) or, if there is no value, delete the line"),
        ("12 MPa", "-", "the value is empty"),
        ("[120 kN]", "cap.allowable_load", "$calculation.result"),
        ("modulus: 12 MPa", "density: 1,95 г/см3", "give a bulk density as unit_weight"),
        ("site:", "report:\n  language: ru, en\nsite:", 'write "[ru, en]"'),
        ("site:", "  signatures: [Разраб.]\nsite:", "its keys are: role, name, date"),
        ("[120 kN]", "[120 kN]\n    note: One.\n    Two.", 'under "key: |"'),
        (RIT_PILE, "  C1: {type: driven, side: 300 cm, length: 4 m}", "300 cm is implausible for a driven pile"),
    ],
)
def test_a_slip_gets_advice_that_mends_it(old, new, says):
    assert says in only_error(retyped(old, new))


@pytest.mark.parametrize("words", ["нет", "Не вскрыт", "не встречены", "не обнаружена", "отсутствуют"])
def test_dry_ground_in_a_surveys_words(words):
    assert load(retyped("site:", f"site:\n  groundwater_depth: {words}")).site.groundwater_depth == "none"


def test_full_stops_in_a_unit_and_after_a_choice():
    project = load(retyped("[120 kN]", "10 т.с.", "loam", "Суглинок."))
    assert project.calculations[0].loads[0].value == pytest.approx(98.1)
    assert project.site.layers[0].soil == "loam"


@pytest.mark.parametrize("name", ["site.ru.pdf", "site.ru.html", "site.results.json", "Опыт.XLSX"])
def test_another_of_the_projects_files_is_not_read_as_yaml(tmp_path, name):
    (tmp_path / name).write_bytes(b"%PDF\0")
    with pytest.raises(calcsheet.ProjectError, match=r"not a project; name the \.yaml file"):
        calcsheet.load(tmp_path / name)
