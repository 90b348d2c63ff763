"""What must not matter to any method: the datum of the levels, the boreholes' order, and the form of one borehole.

The project is the starter's with every method in it, on seeded boreholes, so a new method is covered as it comes.
"""

import copy
import random
from functools import cache

import pytest
import yaml

from calcsheet.archive.record.results import results_document
from calcsheet.authoring.starter import starter_text
from calcsheet.solvers.registry import find_method, method_names
from tests.support import solve

LEVELS = ("level", "graded_level", "head_level", "base_level")


@cache
def starter():
    return yaml.safe_load(starter_text(method_names(), "en"))


def seeded(seed):
    """Three boreholes: in a deep cut, in a shallow one, and under new fill."""
    project, draw = copy.deepcopy(starter()), random.Random(seed)
    model = next(iter(project["site"]["boreholes"].values()))
    project["site"]["boreholes"] = logs = {}
    for name, cut in zip("BCA", (draw.uniform(3.1, 3.6), draw.uniform(0.1, 1), -draw.uniform(0.1, 0.9)), strict=True):
        logs[name] = log = copy.deepcopy(model)
        log |= {"level": f"{100 + cut:.2f} m", "groundwater_depth": f"{cut + draw.uniform(3, 6):.2f} m"}
        log["x"] = f"{draw.randint(0, 60)} m"
        log["layers"][0]["to"] = f"{cut + draw.uniform(6, 7):.2f} m"
        log["layers"][1]["to"] = "40 m"
        if "sounding" in log:
            last = log["sounding"][-1]
            log["sounding"] += [last | {"depth": f"{depth} m"} for depth in range(len(log["sounding"]), 20)]
    calculations = {own["id"]: own for own in project["calculations"]}
    calculations["interlayer_compaction"] |= {"layer": "E1"}
    del calculations["interlayer_compaction"]["void_ratio"]
    # A dynamic test reads the ground only for a hard-driven pile that stands above it.
    project["piles"]["high"] = project["piles"]["P2"] | {"head_level": "100.5 m"}
    calculations["dynamic_test"] |= {"pile": "high", "set": "1 mm", "elastic_set": "8 mm"}
    footing = project["foundations"]["F1"]
    footing["base_level"] = f"{100 - float(footing.pop('depth').removesuffix(' m'))} m"
    return project


def shifted(thing, by):
    if isinstance(thing, dict):
        return {
            key: f"{float(value.removesuffix(' m')) + by:.3f} m" if key in LEVELS else shifted(value, by)
            for key, value in thing.items()
        }
    return thing


def outcome(project):
    """Every number, verdict and warning, under a name. A list by borehole is taken apart by the boreholes' names."""
    found = {}
    for name, own in results_document(solve(project))["calculations"].items():
        found[name, "governing"] = own.get("governing_borehole")
        found[name, "warnings"] = " ".join(sorted(warning["code"] for warning in own["warnings"]))
        for index, check in enumerate(own["checks"]):
            found[name, index, check["name"], check["ok"]] = check["utilisation"]
        for key, result in own["results"].items():
            values = result["value"] if isinstance(result["value"], list) else [result["value"]]
            labels = own.get("boreholes", [None]) if key.endswith("_by_borehole") else range(len(values))
            found |= {(name, key, label): value for label, value in zip(labels, values, strict=True)}
    return found


def assert_same(found, expected):
    close = {key: pytest.approx(own, rel=1e-7) if isinstance(own, float) else own for key, own in expected.items()}
    assert found == close


@cache
def usual(seed):
    return outcome(seeded(seed))


def test_every_method_that_has_a_governing_result_ran_at_the_boreholes():
    expected = {name for name in method_names() if find_method(name).governing}
    assert {name for name in expected if not usual(1)[name, "governing"]} == set()


@pytest.mark.parametrize(("seed", "by"), [(1, -100), (2, 1234.567)])
def test_the_datum_of_the_levels_changes_nothing(seed, by):
    assert_same(outcome(shifted(seeded(seed), by)), usual(seed))


@pytest.mark.parametrize(("seed", "order"), [(1, "ABC"), (2, "CBA")])
def test_the_order_of_the_boreholes_changes_nothing(seed, order):
    project = seeded(seed)
    project["site"]["boreholes"] = {name: project["site"]["boreholes"][name] for name in order}
    assert_same(outcome(project), usual(seed))


@pytest.mark.parametrize("name", "ABC")
def test_one_borehole_equals_the_same_layers(name):
    project = seeded(1)
    site = project["site"]
    log = site["boreholes"][name]
    alone = outcome(project | {"site": site | {"boreholes": {name: log}}})

    bases = [0, *(float(layer["to"].removesuffix(" m")) for layer in log["layers"])]
    layers = [
        site["soils"][layer["id"]] | {"id": layer["id"], "thickness": f"{base - top:.2f} m"}
        for layer, top, base in zip(log["layers"], bases, bases[1:], strict=False)
    ]
    plain = outcome(project | {"site": log | {"graded_level": site["graded_level"], "layers": layers}})
    numbers = {key: value for key, value in alone.items() if key[1] != "governing" and key[-1] != name}
    assert_same({key: own for key, own in plain.items() if key[1] != "governing" and key[-1] is not None}, numbers)

    # The lists of a calculation at all three boreholes hold what each gives alone.
    listed = {key: value for key, value in usual(1).items() if key[-1] == name}
    assert len(listed) >= 10
    for (calculation, result, _), value in listed.items():
        single = (calculation, result, name), (calculation, result.removesuffix("_by_borehole"), 0)
        assert value == pytest.approx(next(alone[key] for key in single if key in alone), rel=1e-7), single
