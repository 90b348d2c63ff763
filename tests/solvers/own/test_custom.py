"""The engineer's own formulas. Expected values are plain arithmetic."""

import pytest

import calcsheet
from calcsheet.archive.record.results import results_document
from calcsheet.authoring.starter import starter_text
from calcsheet.language.wording import Wording
from calcsheet.sheet.items import Step
from calcsheet.sheet.source import Provenance
from tests.solvers.sheets import blocks
from tests.support import PROJECTS, assert_sound, refusal, results, solve, verdicts, warning_codes

FOOTING = """
calculations:
  - id: footing
    method: custom
    given:
      N: {value: 850 kN, text: {ru: нагрузка, en: load}}
      b: 1800 мм
      d: 1.5 m
      gamma_ср: 20 kN/m3
      R: 0,32 МПа
    steps:
      - {symbol: A, formula: b^2}
      - {symbol: p, formula: N / A + γ_ср * d, unit: MPa, source: СП 22.13330}
    checks:
      - {name: pressure, formula: p <= R}
"""
SECOND = "  - {{id: second, method: custom, {}}}\n"


def stored(solution, name):
    return results_document(solution, steps=True)["calculations"][name]


def test_pressure_under_a_footing():
    solution = solve(FOOTING)
    assert stored(solution, "footing")["results"] == {
        "A": {"value": 3.24, "unit": "m2"},
        "p": {"value": pytest.approx(0.2923457), "unit": "MPa"},
    }
    assert stored(solution, "footing")["steps"][1]["substitution"] == "850/3.24+20*1.5"
    assert verdicts(solution, "footing") == {"pressure": True}
    assert warning_codes(solution, "footing") == set()
    assert_sound(solution)


def test_symbols_meanings_and_sources():
    solution = solve(FOOTING)
    sheet = solution.calculations["footing"].sheet
    assert [row.value.symbol for row in sheet.inputs] == ["N", "b", "d", "γ_ср", "R"]
    assert [Wording("ru").plain(row.label) for row in sheet.inputs[:2]] == ["нагрузка", ""]
    area, pressure = blocks(solution, "footing", Step)
    assert area.source is None
    assert (pressure.source.locator.en, pressure.source.provenance) == ("СП 22.13330", Provenance.AUTHOR)


def test_a_failed_check_is_concluded_in_each_language():
    solution = solve(FOOTING.replace("0,32", "0,29"))
    sheet = solution.calculations["footing"].sheet
    assert not solution.ok
    assert Wording("en", "methods/custom").plain(sheet.conclusions[-1]) == "The check “pressure” is not satisfied."
    assert "pressure" not in Wording("ru", "methods/custom").plain(sheet.conclusions[-1])


def test_a_value_that_no_formula_uses_is_pointed_out():
    assert warning_codes(solve(FOOTING.replace(" + γ_ср * d", "")), "footing") == {"unused-value"}


def test_divisions_are_grouped_as_on_paper():
    solution = solve(FOOTING.replace("N / A", "N / b / b * d / d"))
    assert stored(solution, "footing")["steps"][1]["substitution"] == "850/(1.8*1.8)*1.5/1.5+20*1.5"


def test_earlier_results_in_given_and_inside_a_formula():
    steps = 'given: {A: $footing.A}, steps: [{symbol: p, formula: "$footing.p*A-850 kN + 0*$footing.p*A"}]'
    solution = solve(FOOTING + SECOND.format(steps))
    assert results(solution, "second") == {"p": pytest.approx(97.2)}
    assert [row.value.symbol for row in solution.calculations["second"].sheet.inputs] == ["A", "p′"]
    assert_sound(solution)


def test_a_built_in_methods_result_brings_its_symbol_and_meaning():
    checks = "checks: [{name: margin, formula: $rit_limit_load.limit_load > 1 kN}]"
    solution = solve(starter_text(["rit_limit_load"], "en") + SECOND.format(checks))
    borrowed, wording = solution.calculations["second"].sheet.inputs[0].value, Wording("ru", "methods/custom")
    assert borrowed.value == pytest.approx(results(solution, "rit_limit_load")["limit_load"])
    assert wording.plain(borrowed.meaning) == "предельная нагрузка на сваю"
    assert wording.say("text.symbol", of=borrowed) == "P_пр"


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("γ_ср * d", "γ_ср", 14, "different dimensions are added or compared (kPa and kN/m³)"),
        ("γ_ср * d", "1", 14, "(kPa and a pure number)"),
        ("unit: MPa", "unit: kN", 14, "does not fit the result's unit (kN)"),
        ("b^2", "b^2 / (d - d) * d", 13, "division by zero"),
        ("b^2", "sqrt(-b^4)", 13, "negative"),
        ("b^2", "b^d", 13, "exponent"),
        ("b^2", "b^2 * sin(30)", 13, "angle"),
        ("b^2", "B^2", 13, 'unknown symbol "B"'),
        ("b^2", "N / p", 13, "not computed until line 14"),
        ("b^2", "A", 13, "not computed until line 13"),
        ("b^2", "$later.x", 13, "no calculation"),
        ("b^2", "2 N", 13, "a unit or your symbol"),
        ("b^2", "max(b, d)^2", 13, "quotes"),
        ("symbol: A", "symbol: γ_ср", 13, "already defined on line 10"),
        ("symbol: A", "symbol: 2A", 13, "cannot be a symbol"),
        ("symbol: A", "symbol: pi", 13, "another symbol"),
        ("d: 1.5 m", "<b>: 1.5 m", 9, "cannot be a symbol"),
        ("p <= R", "p <= N", 16, "different dimensions"),
        ("p <= R", "p - R", 16, "compares nothing"),
        ("p <= R", "0 <= p <= R", 16, "two comparisons"),
        ("p <= R}", "p <= R}\n      - {name: pressure, formula: p > 0}", 17, "already a check"),
    ],
)
def test_a_mistake_points_at_its_line(old, new, line, says):
    message = refusal(FOOTING.replace(old, new))
    assert f"site.yaml:{line}:" in message
    assert says in message


def test_every_syntax_error_comes_at_once():
    assert len(refusal(FOOTING.replace("b^2", "b^").replace("p <= R", "p = R")).splitlines()) == 2


def test_every_unknown_symbol_comes_at_once():
    assert len(refusal(FOOTING.replace("b^2", "x * y").replace("p <= R", "p <= z")).splitlines()) == 3


def test_a_result_too_large_for_its_unit_is_refused():
    assert "too large" in refusal(FOOTING.replace("b^2}", "b * 1e199 * 1e107, unit: mm}"))


def test_a_calculation_must_do_something():
    assert "add steps or checks" in refusal("calculations: [{id: a, method: custom, given: {a: 1}}]")


def test_the_example_project():
    """Rankine's K_a for 30° is 1/3, so the thrust is 18·3²/6 + 10·3/3 = 37 kN/m."""
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "custom.yaml"))
    assert results(solution, "wall")["E_a"] == pytest.approx(37)
    assert solution.ok
    assert_sound(solution)


@pytest.mark.parametrize(("chosen", "answers"), [(None, ["p", "M"]), (["gamma", "A"], ["A", "γ"])])
def test_the_author_chooses_the_results_and_the_rest_are_workings(chosen, answers):
    formulas = {"A": "(2 m)^2", "γ": "20 kN/m3", "p": "800 kN / A + γ * 1 m", "M": "p * A * 0.1 m"}
    own = {"id": "own", "method": "custom", "steps": [{"symbol": s, "formula": f} for s, f in formulas.items()]}
    own |= {"checks": [{"name": "p", "formula": "p <= 300 kPa"}]} | ({"results": chosen} if chosen else {})
    sheet = solve({"calculations": [own]}).calculations["own"].sheet
    assert list(sheet.results) == list(formulas)
    assert [name for name, result in sheet.results.items() if not result.working] == answers
    assert {stated.values["of"].symbol for stated in sheet.conclusions[0].values["results"]} == set(answers)
    assert 'no step has the symbol "q"' in refusal({"calculations": [own | {"results": ["q"]}]})
