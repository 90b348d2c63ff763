"""Expected values are tables 7.16 and 7.17 as printed, cases worked on a calculator, and numerical integration."""

import math
import random
import statistics

import numpy as np
import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, clay, layer, project, sand
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

SAND, CLAY = [sand()], [clay(0.3)]
TOE_FACTORS = {1: 0.9, 2.5: 0.8, 5: 0.65, 7.5: 0.55, 10: 0.45, 15: 0.35, 20: 0.3, 30: 0.2}
SLEEVE_ROWS = (20, 40, 60, 80, 100, 120)
SHAFT_FACTORS = {"sand": (0.75, 0.6, 0.55, 0.5, 0.45, 0.4), "clay": (1, 0.75, 0.6, 0.45, 0.4, 0.3)}
A_BORED, U_BORED = math.pi * 0.09, math.pi * 0.6


def rows(readings):
    return [{"depth": f"{z} m", "cone": f"{q} MPa", "sleeve": f"{f} kPa"} for z, q, f in readings]


def steady(cone=5, sleeve=40, depths=range(16)):
    return rows((z, cone, sleeve) for z in depths)


def sounded(layers=SAND, pile=DRIVEN, length=10, sounding=None, site=None, **inputs):
    body = project(layers, pile, length, method="cpt_capacity", **inputs)
    body["site"] |= {"sounding": sounding or steady(), **(site or {})}
    return body


def found(*arguments, **inputs):
    return results(solve(sounded(*arguments, **inputs)), "c")


def at_boreholes(cones, pile=DRIVEN, length=10, **inputs):
    """A cone of None is a borehole with no sounding."""
    logs = [{"level": "100 m", "layers": SAND, **({"sounding": steady(q)} if q else {})} for q in cones]
    return {**sounded(pile=pile, length=length, **inputs), "site": {"boreholes": dict(enumerate(logs, 1))}}


@pytest.mark.parametrize(("cone", "factor"), [*TOE_FACTORS.items(), (0.4, 0.9), (45, 0.2), (6.25, 0.6)])
def test_the_toe_follows_table_7_16(cone, factor):
    assert found(sounding=steady(cone))["tip_capacity"] == pytest.approx(factor * cone * 1000 * 0.09)


@pytest.mark.parametrize(("layers", "kind"), [(SAND, "sand"), ([layer("gravel")], "sand"), (CLAY, "clay")])
def test_the_shaft_follows_table_7_16(layers, kind):
    for sleeve in (*SLEEVE_ROWS, 8, 47, 200):
        factor = np.interp(sleeve, SLEEVE_ROWS, SHAFT_FACTORS[kind])
        assert found(layers, sounding=steady(5, sleeve))["shaft_capacity"] == pytest.approx(factor * sleeve * 10 * 1.2)


@pytest.mark.parametrize(
    ("layers", "cone", "R", "f"),
    [
        *((SAND, *row) for row in [(5, 900, 30), (7.5, 1100, 40), (10, 1300, 50), (12, 1400, 60), (15, 1500, 70)]),
        *((SAND, *row) for row in [(20, 2000, 70), (28, 2000, 70), (11, 1350, 55)]),
        *((CLAY, *row) for row in [(1, 200, 15), (2.5, 580, 25), (5, 900, 35), (7.5, 1200, 45), (10, 1400, 60)]),
        (CLAY, 14, 1400, 60),
    ],
)
def test_a_bored_pile_follows_table_7_17(layers, cone, R, f):
    assert found(layers, BORED, sounding=steady(cone))["capacity"] == pytest.approx(R * A_BORED + f * 10 * U_BORED)


@pytest.mark.parametrize(("installation", "factor"), [("dry", 1), ("slurry", 0.7), ("cased", 0.7)])
def test_concreting_scales_the_shaft(installation, factor):
    assert found(pile=BORED, installation=installation)["shaft_capacity"] == pytest.approx(factor * 300 * U_BORED)


def test_a_ragged_sounding_under_a_cut_is_averaged_as_by_integration():
    """Depths here are from the mouth: the head is at 2 m, the fill ends at 3 m, the loam at 7 m, the toe at 12 m."""
    chance = random.Random(1)
    depths = np.cumsum([chance.choice([0.05, 0.1, 0.4]) for _ in range(90)]).round(2)
    cone, sleeve = ([round(chance.uniform(low, high), 1) for _ in depths] for low, high in ((1, 14), (10, 110)))

    def mean(values, top, bottom):
        return np.interp(top + (np.arange(20_000) + 0.5) * (bottom - top) / 20_000, depths, values).mean()

    q_s = mean(cone, 11.7, 13.2)
    expected = np.interp(q_s, list(TOE_FACTORS), list(TOE_FACTORS.values())) * q_s * 90
    for kind, top, bottom in (("clay", 3, 7), ("sand", 7, 12)):
        f_s = mean(sleeve, top, bottom)
        expected += 1.2 * np.interp(f_s, SLEEVE_ROWS, SHAFT_FACTORS[kind]) * f_s * (bottom - top)
    layers, pile = [layer("fill", 3), clay(0.3, 4, "sandy_loam"), sand()], {**DRIVEN, "head_level": "98 m"}
    levels = {"level": "100 m", "graded_level": "98.5 m"}
    solution = solve(sounded(layers, pile, 10, rows(zip(depths, cone, sleeve, strict=True)), levels))
    assert results(solution, "c")["capacity"] == pytest.approx(expected, rel=1e-6)
    assert_sound(solution)


def test_bored_slices_are_two_metres_and_sand_below_the_table_holds_nothing():
    """q_c = z MPa. The slices' means are 1, 3, 5, 7 and 8.5 MPa, and the toe's, over 8.4–10.2 m, is 9.3 MPa."""
    solution = solve(sounded(pile=BORED, length=9, sounding=rows((z, z, 40) for z in range(12))))
    assert results(solution, "c")["capacity"] == pytest.approx(1244 * A_BORED + (30 * 2 + 38 * 2 + 44) * U_BORED)
    assert_sound(solution)


def test_settling_layers_are_taken_off_a_bored_pile():
    """Note 2 to table 7.17: 1 m of fill at its own 12 kPa, 1 m of peat at 5, and 2 m of clay at the table's 35."""
    layers = [layer("fill", 1, shaft_resistance="12 kPa"), layer("peat", 1), clay(0.3)]
    solution = solve(sounded(layers, BORED, installation="slurry", negative_friction_depth="4 m"))
    assert results(solution, "c")["capacity"] == pytest.approx(900 * A_BORED + (0.7 * 35 * 6 - 87) * U_BORED)
    assert_sound(solution)


def test_nothing_is_counted_above_the_first_reading():
    solution = solve(sounded(CLAY, sounding=steady(5, 120, range(2, 16))))
    assert results(solution, "c")["shaft_capacity"] == pytest.approx(0.3 * 120 * 8 * 1.2)
    assert warning_codes(solution, "c") == {"shaft-not-sounded"}


def driven(cone):
    return TOE_FACTORS[cone] * cone * 90 + 0.6 * 40 * 12


def test_of_few_soundings_the_least_governs_a_driven_pile():
    solution = solve(at_boreholes([10, None, 5, 7.5]))
    values = results(solution, "c")
    assert values["capacity_by_borehole"] == pytest.approx([driven(10), driven(5), driven(7.5)])
    assert (values["capacity"], values["allowable_load"]) == pytest.approx((driven(5), driven(5) / 1.25))
    assert_sound(solution)


def test_six_soundings_are_treated_statistically():
    cones = [5, 7.5, 10, 15, 10, 7.5]
    each, solution = [driven(cone) for cone in cones], solve(at_boreholes(cones))
    bound = statistics.mean(each) - 2.01 * statistics.stdev(each) / math.sqrt(6)
    assert results(solution, "c")["capacity"] == pytest.approx(bound)
    assert_sound(solution)


@pytest.mark.parametrize(("load", "ok"), [(1186, True), (1187, False)])
def test_a_bored_pile_is_checked_by_the_mean(load, ok):
    """F_du is 820, 1885 and 1744 kN, whose mean over 1.25 is 1186.3 kN."""
    solution = solve(at_boreholes([5, 20, 15], BORED, installation="dry", design_load=f"{load} kN"))
    mean = (900 + 2000 + 1500) / 3 * A_BORED + (30 + 70 + 70) / 3 * 10 * U_BORED
    assert results(solution, "c")["capacity"] == pytest.approx(mean)
    assert verdicts(solution, "c") == {"capacity": ok}
    assert "sounding-below-allowable" in warning_codes(solution, "c")
    assert_sound(solution)


@pytest.mark.parametrize(("pile", "cones"), [(DRIVEN, [5, 10]), (DRIVEN, [5, 7.5, 10] * 2), (BORED, [5, 10])])
def test_the_length_found_passes_and_the_one_before_fails(pile, cones):
    load = {"design_load": "460 kN"} if pile is DRIVEN else {"design_load": "700 kN", "installation": "dry"}
    solution = solve(at_boreholes(cones, pile, **load, lengths={"from": "0 m", "to": "18 m", "step": "1 m"}))
    length = results(solution, "c")["required_length"]
    assert [solve(at_boreholes(cones, pile, L, **load)).ok for L in (length - 1, length)] == [False, True]
    assert_sound(solution)


@pytest.mark.parametrize("earlier", [False, True])
@pytest.mark.parametrize(("cone", "differs"), [(2.5, False), (5, True), (1, True)])
def test_a_bored_pile_is_set_beside_the_tables(cone, differs, earlier):
    """Clause 7.3.14. The soundings give 635, 914 and 339 kN, and the tables 551."""
    body = sounded(CLAY, BORED, sounding=steady(cone))
    body["calculations"][:0] = [{"id": "t", "method": "pile_capacity", "pile": "P"}] * earlier
    solution = solve(body)
    assert ("differs-from-tables" in warning_codes(solution, "c")) == differs
    assert_sound(solution)


RAISED = {"level": "100 m", "graded_level": "101.1 m"}
WITH_A_HOLE = steady(depths=[z / 5 for z in range(70) if not 20 < z < 27])


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"layers": [clay(0.3, 9.1), sand()]}, "embedment-short"),
        ({"layers": [clay(0.61)]}, "weak-toe"),
        ({"layers": [clay(0.61, tip_resistance="900 kPa (tested)")], "pile": BORED}, "weak-toe"),
        ({"layers": [sand(density="loose")]}, "weak-toe"),
        ({"layers": [sand(8), layer("peat")]}, "weak-toe"),
        ({"layers": [layer("loam")]}, "missing_datum"),
        ({"layers": [sand(void_ratio=0.72)]}, "missing_datum"),
        ({"length": 41, "sounding": steady(depths=range(45))}, "pile-too-long"),
        ({"pile": {**BORED, "diameter": "590 mm"}}, "bored-size"),
        ({"pile": {**BORED, "diameter": "1210 mm"}}, "bored-size"),
        ({"pile": {"type": "bored", "side": "800 mm"}}, "bored-size"),
        ({"pile": BORED, "length": 4.9}, "bored-short"),
        ({"pile": BORED, "water": "9 m"}, "concreting-unknown"),
        ({"pile": {**DRIVEN, "area": "0.012 m2"}}, "section-not-solid"),
        ({"pile": {"type": "driven", "diameter": "1 m"}}, "section-not-solid"),
        ({"pile": BORED, "water": "9 m", "installation": "dry"}, "dry-below-water"),
        ({"site": RAISED}, "new-fill"),
        ({"sounding": WITH_A_HOLE}, "readings-lost"),
    ],
)
def test_no_pass_outside_the_conditions(changes, code):
    solution = solve(sounded(**changes, design_load="10 kN"))
    assert code in warning_codes(solution, "c")
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
    assert_sound(solution)


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"layers": [clay(0.6, 9), clay(0.6, soil="loam")]}, set()),
        ({"pile": {**BORED, "diameter": "1200 mm"}, "length": 5}, set()),
        ({"site": RAISED, "consolidated": True}, set()),
        ({"pile": BORED, "water": "10 m", "installation": "dry"}, set()),
        ({"pile": BORED, "water": None, "installation": "dry"}, set()),
        ({"pile": {**DRIVEN, "area": "0.012 m2", "closed_end": True}}, set()),
        ({"layers": [layer("peat", 1), sand()]}, {"ground-may-drag"}),
        ({"sounding": steady(depths=[0, 15])}, {"readings-sparse"}),
    ],
)
def test_a_pass_at_the_edge_of_the_conditions(changes, codes):
    solution = solve(sounded(**changes, design_load="10 kN"))
    assert warning_codes(solution, "c") - {"differs-from-tables"} == codes
    assert solution.ok
    assert_sound(solution)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (project(SAND, DRIVEN, 10, method="cpt_capacity"), "no sounding"),
        (at_boreholes([5, None], boreholes=[2]), "borehole 2: there is no sounding"),
        (sounded(sounding=steady(depths=range(12))), "needed down to 11.2"),
        (sounded(sounding=steady(depths=[10, 20])), "starts 10"),
        (sounded(sounding=steady(depths=[20])), "starts 20"),
        (sounded(sounding=[{"depth": f"{z} m", "cone": "5 MPa"} for z in (0, 20)]), "sleeve friction"),
        (sounded(sounding=[*steady(depths=[0, 9]), {"depth": "20 m", "cone": "5 MPa"}]), "sleeve readings end 9"),
        (sounded(pile=BORED, sounding=steady(4.9)), "table 7.17 starts at 5"),
        (sounded([sand(9), layer("rock")]), "bears on rock"),
        (sounded([sand(10)]), "soil under it is unknown"),
        (sounded(installation="slurry"), "does not suit"),
        (sounded(negative_friction_depth="2 m"), "table 7.3"),
        (sounded(pile=BORED, negative_friction_depth="10 m"), "reaches the toe"),
        (sounded(pile=BORED, negative_friction_depth="9 m"), "exceeds the pile's resistance"),
        (sounded([layer("fill", 2), sand()], BORED, negative_friction_depth="2 m"), "shaft_resistance"),
    ],
)
def test_refusals(body, words):
    assert words in " ".join(refusal(body).split())


def test_any_accepted_input_gives_a_sound_result_or_names_the_physical_cause():
    chance, solved = random.Random(5), 0
    causes = {"below_log", "on_rock", "cone_ends", "starts_late", "weak_cone", "above_ground"}
    soils = ["fill", "peat", "gravel", "fine_sand", "fine_sand", "sandy_loam", "clay", "clay", "rock"]

    def drawn(low, high):
        return spread_evenly_in_log(chance, low, high)

    for _ in range(70):
        layers = [clay(0.3, thickness, chance.choice(soils)) for thickness in (drawn(0.01, 20), drawn(0.01, 20), 150)]
        depths = sorted([chance.choice([0, drawn(0.01, 2)]), *(drawn(0.01, 200) for _ in range(8)), drawn(50, 200)])
        sounding = rows((z, chance.choice([0, *[drawn(0.5, 150)] * 5]), drawn(0.01, 3000)) for z in depths)
        pile = {"type": chance.choice(["driven", "bored"]), "diameter": f"{drawn(20, 5000)} mm"}
        pile["head_level"] = f"{100 + chance.choice([0, 2, -3])} m"
        body = sounded(layers, pile, drawn(0.3, 120), sounding, {"level": "100 m"}, design_load="300 kN")
        if solution := sound_or_refused(body, {f"outside.{cause}" for cause in causes}):
            assert 0 <= results(solution, "c")["capacity"] < 1e6
            solved += 1
    assert solved > 30


@pytest.mark.parametrize(("load", "ok"), [(520, True), (521, False)])
def test_no_pass_rests_on_a_hole_that_may_be_wet(load, ok):
    """By clause 7.3.12 б, F_d is then 254.5 + 0.7·565.5 = 650.3 kN, which allows 520.2 kN."""
    solution = solve(sounded(pile=BORED, water=None, design_load=f"{load} kN"))
    assert "concreting-unknown" in warning_codes(solution, "c")
    assert verdicts(solution, "c")["capacity"] and solution.ok == ok
    assert_sound(solution)
