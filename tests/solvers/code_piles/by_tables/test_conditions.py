"""The notes and conditions of СП 24.13330. Expected values are sums of the tables' cells, written out."""

import math

import pytest

from calcsheet.language.wording import Wording
from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project, sand
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

SANDY_LOAM = clay(0.1, soil="sandy_loam", void_ratio=0.65)
SMALL_LOAD = {"design_load": "10 kN"}


def words(solution, part):
    solved = solution.calculations["c"]
    return " ".join(Wording("en", solved.topic).plain(text) for text in getattr(solved.sheet, part))


@pytest.mark.parametrize("index", ["3 %", 3, 0.03, 4])
def test_lean_sandy_loam_is_silty_sand(index):
    found = outcome([{**SANDY_LOAM, "plasticity_index": index}], DRIVEN, 10)
    assert found["capacity"] == pytest.approx(1500 * 0.09 + 1.2 * 2 * (15 + 25 + 29 + 32 + 33.5))


@pytest.mark.parametrize("keys", [{"plasticity_index": 5}, {"plasticity_index": 3, "void_ratio": 0.8}])
def test_other_sandy_loam_is_clayey(keys):
    assert outcome([{**SANDY_LOAM, **keys}], DRIVEN, 10)["tip_resistance"] == 7300


def test_a_driven_pile_reads_loess_at_5_m_at_most():
    solution = solve(project([clay(0.2, soil="loam", loess=True)], DRIVEN, 15))
    assert results(solution, "c")["capacity"] == pytest.approx(4000 * 0.09 + 1.2 * (35 * 2 + 48 * 2 + 56 * 11))
    assert_sound(solution)


def test_a_bored_toe_on_loess_loses_a_fifth():
    plain, loess = (outcome([clay(0.2, saturation=0.9, loess=flag)], BORED, 10)["capacity"] for flag in (False, True))
    assert loess == pytest.approx(0.8 * plain)


@pytest.mark.parametrize(
    ("inputs", "R"),
    [({}, 6400), ({"installation": "jetted"}, 4000), ({"installation": "pilot_hole", "pilot_diameter": "25 cm"}, 4000)],
)
def test_dense_sand_gives_more_unless_it_is_loosened(inputs, R):
    assert outcome([sand(density="dense")], DRIVEN, 10, **inputs)["tip_resistance"] == pytest.approx(R)


@pytest.mark.parametrize(("installation", "factor"), [("displacement", 1), ("vibro_stamped", 0.9)])
def test_a_displacement_pile_takes_a_driven_piles_toe(installation, factor):
    ground, pile = [clay(0.8, 9, shaft_resistance="0 kPa"), clay(0.3)], {**BORED, "diameter": "400 mm"}
    assert not warning_codes(solve(project(ground, pile, 10, installation=installation)), "c")
    found = outcome([clay(0.3, soil="loam", saturation=0.9)], pile, 10, installation=installation)
    shaft = math.pi * 0.4 * factor * 2 * (23 + 35 + 40 + 43 + 45)
    assert found["capacity"] == pytest.approx(3500 * math.pi * 0.04 + shaft)


def test_the_factors_of_clause_7_1_11():
    solution = solve(project([clay(0.3, soil="loam")], DRIVEN, 10, importance_factor=0.8))
    assert results(solution, "c")["allowable_load"] == pytest.approx((3500 * 0.09 + 2.4 * 186) / 1.4)
    assert warning_codes(solution, "c") == {"importance-raised"}
    alone = outcome([clay(0.2, soil="loam")], DRIVEN, 10, design_load="620 kN", single_pile=True)
    assert alone["allowable_load"] == pytest.approx((5000 * 0.09 + 2.4 * (35 + 48 + 56 + 60 + 63.5)) / 1.6)


@pytest.mark.parametrize(
    ("ground", "pile", "length", "inputs", "code"),
    [
        ([clay(0.8, 10, unit_weight="18 kN/m3"), sand()], BORED, 10, {}, "embedment-short"),
        ([sand()], {**DRIVEN, "head_depth": "2 m"}, 2.99, {}, "pile-too-short"),
        ([layer("peat", 6), sand()], DRIVEN, 8, {}, "above-tables"),
        ([sand()], {**RIT, "diameter": "351 mm"}, 10, {}, "shaft-size"),
        ([sand()], {**BORED, "diameter": "149 mm"}, 10, {"installation": "injected"}, "shaft-size"),
        ([clay(0.61, tip_resistance="600 kPa")], BORED, 10, {}, "weak-toe"),
        ([sand(density="loose", tip_resistance="900 kPa")], DRIVEN, 10, {}, "weak-toe"),
        ([layer("fill", tip_resistance="900 kPa")], DRIVEN, 10, {}, "weak-toe"),
        ([clay(0.3, tip_resistance="5 MPa", shaft_resistance="40 kPa")], DRIVEN, 40.1, {}, "pile-too-long"),
        ([clay(0.1, void_ratio=0.7)], DRIVEN, 10, {"negative_friction_depth": "10 m"}, "toe-in-settling-ground"),
    ],
)
def test_a_breach_fails_a_pile_that_carries_its_load(ground, pile, length, inputs, code):
    solution = solve(project(ground, pile, length, **SMALL_LOAD, **inputs))
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
    assert [own.code for own in solution.calculations["c"].sheet.warnings if own.is_breach] == [code]
    assert "is sufficient" not in words(solution, "conclusions")
    assert_sound(solution)


@pytest.mark.parametrize(
    ("ground", "pile", "length"),
    [
        ([sand()], {**DRIVEN, "head_depth": "2 m"}, 3),
        ([sand()], {**RIT, "diameter": "350 mm"}, 10),
        ([clay(0.9, tip_resistance="600 kPa (tested)")], BORED, 10),
        ([clay(0.3)], DRIVEN, 40),
    ],
)
def test_just_within_the_conditions_it_passes(ground, pile, length):
    assert verdicts(solve(project(ground, pile, length, **SMALL_LOAD)), "c") == {"capacity": True}


@pytest.mark.parametrize(
    ("ground", "load", "key"),
    [
        ([SANDY_LOAM], 800, "plasticity_index"),
        ([clay(0.1, soil="sandy_loam", plasticity_index=3)], 800, "void_ratio"),
        ([layer("fine_sand", void_ratio=0.76)], 10, "density"),
        ([layer("medium_sand", void_ratio=0.56, density="dense")], 800, "density"),
        ([layer("silty_sand", 8, void_ratio=0.81), sand()], 500, "density"),
    ],
)
def test_a_pass_never_rests_on_a_missing_datum(ground, load, key):
    solution = solve(project(ground, DRIVEN, 10, design_load=f"{load} kN"))
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
    (warning,) = solution.calculations["c"].sheet.warnings
    assert key in warning.message.values["keys"]
    assert_sound(solution)


def test_a_pile_that_passes_either_way_says_so():
    solution = solve(project([SANDY_LOAM], DRIVEN, 10, design_load="300 kN"))
    assert verdicts(solution, "c") == {"capacity": True}
    assert "457.8" in words(solution, "assumptions")


@pytest.mark.parametrize(
    "ground",
    [
        [clay(0.6, soil="sandy_loam")],
        [{**SANDY_LOAM, "void_ratio": 0.8}],
        [layer("fine_sand", void_ratio=0.75)],
        [layer("fine_sand", void_ratio=0.5)],
        [sand(20), SANDY_LOAM],
    ],
)
def test_no_doubt_where_the_other_reading_is_no_worse(ground):
    assert not solve(project(ground, DRIVEN, 10)).calculations["c"].sheet.doubts


@pytest.mark.parametrize("own", [{"tip_resistance": "3 MPa"}, {"shaft_resistance": "30 kPa"}])
def test_the_engineers_resistance_is_not_credited_to_the_tables(own):
    solution = solve(project([clay(0.3, **own)], DRIVEN, 10))
    assert "given among the input data" in words(solution, "conclusions")
    assert solution.calculations["c"].sheet.findings[0].basis.key == "bases.own"


@pytest.mark.parametrize(("key", "usual"), [("condition_factor", 0.8), ("tip_factor", 1), ("shaft_factor", 0.6)])
def test_a_factor_above_the_codes_is_flagged(key, usual):
    assert not warning_codes(solve(project([clay(0.3)], BORED, 10, **{key: usual})), "c")
    solution = solve(project([clay(0.3)], BORED, 10, **{key: round(usual + 0.05, 2)}))
    assert warning_codes(solution, "c") == {"factor-above-code"}
    assert_sound(solution)


@pytest.mark.parametrize(
    ("inputs", "is_flagged"),
    [
        ({"technology_factor": 1.1}, True),
        ({"compaction_ratio": 2, "compaction_exponent": 0.1, "use_compaction": True}, True),
        ({"compaction_ratio": 2, "compaction_exponent": 0.1, "technology_factor": 0.9}, False),
    ],
)
def test_the_rit_papers_gains_are_not_the_codes_check(inputs, is_flagged):
    solution = solve(project([sand()], RIT, 10, method="rit_capacity", **inputs))
    assert ("beyond-code" in warning_codes(solution, "c")) == is_flagged
    assert_sound(solution)


def test_gravel_is_gravelly_sand_unless_its_filler_is_clay():
    assert outcome([layer("gravel")], DRIVEN, 10) == outcome([layer("gravelly_sand")], DRIVEN, 10)
    filled = layer("gravel", 4, liquidity_index=0.3)
    assert "clay filler" in refusal(project([filled, sand()], DRIVEN, 3.5))
    solution = solve(project([filled, sand()], DRIVEN, 6))
    assert results(solution, "c")["shaft_capacity"] == pytest.approx(1.2 * 56 * 2)
    assert_sound(solution)


def test_a_length_that_rests_on_a_missing_datum_is_set_beside_the_other():
    inputs = {"design_load": "300 kN", "lengths": {"from": "3 m", "to": "12 m", "step": "1 m"}}
    lean = outcome([{**SANDY_LOAM, "plasticity_index": 3}], DRIVEN, 12, **inputs)["required_length"]
    solution = solve(project([SANDY_LOAM], DRIVEN, 12, **inputs))
    assert results(solution, "c")["required_length"] < lean
    assert f"= {lean:g} m" in " ".join(words(solution, "assumptions").split())
