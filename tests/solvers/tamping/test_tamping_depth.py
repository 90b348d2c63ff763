"""Expected values are worked from D = n·√(W·H)."""

from random import Random

import pytest

import calcsheet
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.tamping.sites import assert_drawings_fit
from tests.support import PROJECTS, assert_sound, refusal, results, solve, verdicts, warning_codes


def project(weight="16 t", drop_height="25 m", **inputs):
    tamper = {"type": "tamper", "diameter": "2 m", "weight": weight, "drop_height": drop_height}
    return {
        "equipment": {"T": {key: value for key, value in tamper.items() if value}},
        "calculations": [{"id": "it", "method": "tamping_depth", "tamper": "T", **inputs}],
    }


@pytest.mark.parametrize("weight", ["16 t", "16000 kg", "16 tf", "156.96 kN"])
def test_the_formula_takes_tonnes_however_the_weight_is_given(weight):
    solution = solve(project(weight))
    assert results(solution, "it") == {"depth": pytest.approx(10)}
    assert not verdicts(solution, "it")
    assert_sound(solution)


@pytest.mark.parametrize(("required", "height", "ok"), [(8, 16, True), (10, 25, True), (12, 36, False)])
def test_the_required_drop_and_the_check(required, height, ok):
    solution = solve(project(required_depth=f"{required} m"))
    assert results(solution, "it")["required_drop_height"] == pytest.approx(height)
    assert verdicts(solution, "it") == {"depth": ok}
    assert_sound(solution)


def test_the_required_drop_gives_the_required_depth():
    height = results(solve(project("7.3 t", soil_factor=0.42, required_depth="5.5 m")), "it")["required_drop_height"]
    assert results(solve(project("7.3 t", f"{height} m", soil_factor=0.42)), "it")["depth"] == pytest.approx(5.5)


@pytest.mark.parametrize(("factor", "warned"), [(0.29, True), (0.3, False), (0.8, False), (0.81, True)])
def test_an_unusual_soil_factor_is_used_and_warned_of(factor, warned):
    solution = solve(project(soil_factor=factor))
    assert results(solution, "it")["depth"] == pytest.approx(20 * factor)
    assert warning_codes(solution, "it") == ({"soil-factor-untested"} if warned else set())


@pytest.mark.parametrize("key", ["weight", "drop_height"])
def test_the_tamper_must_have_its_weight_and_drop(key):
    message = refusal(project(**{key: None}))
    assert "equipment.T" in message
    assert key in message


def test_any_accepted_input_gives_a_sound_depth():
    random = Random(3)
    for _ in range(40):
        weight, drop, factor, required = (
            spread_evenly_in_log(random, *limits) for limits in ((1, 2500), (0.5, 50), (0.05, 2), (0.3, 40))
        )
        body = project(f"{weight} kN", f"{drop} m", soil_factor=factor, required_depth=f"{required} m")
        solution = sound_or_refused(body, causes=set())
        assert_drawings_fit(solution)
        assert results(solution, "it")["depth"] > 0
        assert verdicts(solution, "it")["depth"] == (results(solution, "it")["required_drop_height"] <= drop)


def test_the_example_project_holds_every_check_without_a_warning():
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "tamping.yaml"))
    assert solution.ok
    assert not any(warning_codes(solution, name) for name in solution.calculations)
    assert_sound(solution)
