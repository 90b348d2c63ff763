"""The schema, as judged by the jsonschema library on YAML loaded as an editor loads it."""

import pytest
import yaml
from jsonschema import Draft7Validator

from calcsheet.authoring.schema import project_schema
from calcsheet.authoring.starter import starter_text
from calcsheet.sheet.phrase import LANGUAGES
from calcsheet.solvers.registry import method_names
from tests.support import PROJECTS, load, project_text

EXAMPLES = sorted(PROJECTS.glob("*.yaml"))


@pytest.fixture(scope="module")
def faults():
    validator = Draft7Validator(project_schema("en"))
    return lambda document: [error.message[:200] for error in validator.iter_errors(document)]


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_is_a_valid_schema(language):
    Draft7Validator.check_schema(project_schema(language))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_example_project_is_valid(path, faults):
    assert faults(yaml.safe_load(path.read_text(encoding="utf-8"))) == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_starter_with_every_method_is_valid(language, faults):
    assert faults(yaml.safe_load(starter_text(method_names(), language))) == []


def blocks_in(value, key=""):
    """Every mapping whose keys are ours, not the user's own names."""
    if isinstance(value, dict) and key not in ("piles", "equipment", "given"):
        yield value
    for inner_key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(inner, dict | list):
            yield from blocks_in(inner, inner_key)


def test_a_misspelt_key_is_invalid_in_every_block(faults):
    document = yaml.safe_load(starter_text(method_names(), "en"))
    blocks = list(blocks_in(document))
    assert len(blocks) > len(method_names())
    for block in blocks:
        block["lenght"] = "3 m"
        assert faults(document), block
        del block["lenght"]


LOOSELY_TYPED = """
    site:
      groundwater_depth: none
      layers: {soil: Суглинок, thickness: "6,5м", id: 1, friction_angle: 23°, cohesion: 1.8e-2 MPa (assumed)}
    piles:
      NO: {type: rit, diameter: 15.1 см, length: 3 m, bulb_diameter: 460 mm, bulb_count: 1}
    calculations:
      - {id: 7.10, method: rit_settlement, pile: NO, loads: $other.result}
    """


@pytest.mark.parametrize("table", ["p1.csv", {"file": "p1.xlsx", "sheet": 1, "columns": {"load": "P"}}])
def test_a_table_may_be_a_file(table, faults):
    project = yaml.safe_load(project_text(LOOSELY_TYPED))
    project["calculations"][0]["measured"] = table
    assert faults(project) == []


def test_what_the_reader_takes_loosely_the_schema_takes_too(faults):
    assert load(LOOSELY_TYPED).calculations[0].id == "7.10"
    assert faults(yaml.safe_load(project_text(LOOSELY_TYPED))) == []


@pytest.mark.parametrize(
    "spoil",
    [
        lambda project: project["site"]["layers"].update(cohesion=0.018),
        lambda project: project["site"]["layers"].update(cohesion="0,018"),
        lambda project: project["site"]["layers"].update(soil="loom"),
        lambda project: project["project"].update(date="tomorrow"),
        lambda project: project["calculations"][0].update(method="rit"),
        lambda project: project["calculations"][0].update(limit_stress="1 MPa"),
        lambda project: project["calculations"][0].pop("pile"),
        lambda project: project.update(calcsheet=2),
    ],
)
def test_mistakes_that_an_editor_can_show(spoil, faults):
    project = yaml.safe_load(project_text(LOOSELY_TYPED))
    spoil(project)
    assert faults(project)
