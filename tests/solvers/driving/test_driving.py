"""Both driving methods, against the published formulas written out in plain arithmetic and against the balance."""

import math
import random

import pytest

from calcsheet.sheet.figures import BarChart
from calcsheet.sheet.items import Figure, Table
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks, printed_values
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

SLIDING = {"type": "drop_hammer", "weight": "25 kN", "drop_height": "1.5 m", "tilt": "2 deg"}
ROLLERS = {**SLIDING, "guide": "rollers", "roller_radius": "5 cm"}
DIESEL = {"type": "diesel_hammer", "energy": "40 kJ", "energy_share": 0.6, "weight": "36 kN"}
DIESEL |= {"helmet_weight": "4 kN", "cushion_weight": "0.5 kN"}
BENCH = {"type": "drop_hammer", "weight": "100 N", "drop_height": "50 cm", "tilt": "1 deg", "rod_weight": "15 N"}
STAMP = {"method": "stamp_resistance", "stamp_weight": "12 kN", "set": "40 mm", "work_factor": 0.85}
MODEL = {"method": "model_pile_resistance", "pile_weight": "20 N", "set": "5 mm", "work_factor": 0.8}
RIGS = [(SLIDING, STAMP), (ROLLERS, STAMP), (DIESEL, STAMP), (BENCH, MODEL)]


def project(hammer, inputs, **changes):
    calculation = {"id": "a", "hammer": "rig", **inputs, **changes}
    return {"equipment": {"rig": hammer}, "calculations": [{k: v for k, v in calculation.items() if v is not None}]}


def logged(*rows, hammer=SLIDING, **changes):
    return project(hammer, STAMP, set=None, log=[{"depth": f"{z} m", "blows": n} for z, n in rows], **changes)


def published(Q=25, H=1.5, α=2, q=12, S=0.04, k_p=0.85, k=0.07, μ=0.09, k_a=0.003, rod=0):
    """Equation (17); with μ′/r for μ it is (25), and with the rod it is the second paper's (18)."""
    friction = Q * (k + μ * math.sin(math.radians(α))) * (H + S)
    return (Q * H + rod * S - friction - k_a * math.sqrt(0.5 * 9.81 * H**3) - q * S) / (k_p * S)


@pytest.mark.parametrize(
    ("hammer", "inputs", "expected"),
    [
        (SLIDING, STAMP, published()),
        (ROLLERS, STAMP, published(k=0.03, μ=0.05 / 5)),
        (DIESEL, STAMP, (0.6 * 40 + (36 + 4 + 0.5) * 0.04 - 12 * 0.04) / (0.85 * 0.04)),
        (BENCH, MODEL, published(Q=0.1, H=0.5, α=1, q=0.02, S=0.005, k_p=0.8, rod=0.015)),
        (
            {**BENCH, "guide": "rollers", "roller_radius": "1 cm"},
            MODEL,
            published(Q=0.1, H=0.5, α=1, q=0.02, S=0.005, k_p=0.8, rod=0.015, k=0.03, μ=0.05),
        ),
        ({**SLIDING, "weight": "2.5 t"}, {**STAMP, "stamp_weight": "1200 kg"}, published(Q=2.5 * 9.81, q=1.2 * 9.81)),
        (
            {**SLIDING, "friction_share": 0, "friction_coefficient": 0.3, "air_resistance": "0.01 kN*s/m"},
            STAMP,
            published(k=0, μ=0.3, k_a=0.01),
        ),
        ({**ROLLERS, "friction_share": 0.05, "rolling_friction": "2 mm"}, STAMP, published(k=0.05, μ=0.2 / 5)),
    ],
)
def test_resistance_follows_the_published_formula(hammer, inputs, expected):
    solution = solve(project(hammer, inputs))
    assert results(solution, "a")["resistance"] == pytest.approx(expected, rel=1e-8)
    assert_sound(solution)


@pytest.mark.parametrize(
    ("rig", "supplied", "k_p_times_set"),
    list(zip(RIGS, [37.5, 37.5, 24 + 40.5 * 0.04, 0.05 + 0.015 * 0.005], [0.034, 0.034, 0.034, 0.004], strict=True)),
)
def test_energy_terms_sum_to_the_blow(rig, supplied, k_p_times_set):
    solution = solve(project(*rig))
    work = printed_values(solution, "a")
    in_soil = results(solution, "a")["resistance"] * k_p_times_set
    assert in_soil + sum(work.get(loss, 0) for loss in ("A_f", "A_a", "A_q")) == pytest.approx(supplied, rel=1e-8)

    bars = next(figure.graphic.bars for figure in blocks(solution, "a", Figure) if isinstance(figure.graphic, BarChart))
    assert sum(bar.value if bar.fill == "white" else -bar.value for bar in bars) == pytest.approx(0, abs=1e-9)


def test_air_term_is_the_mean_speed_of_a_free_fall_times_the_drop():
    """Kinematics: a drag of k_a times the mean speed H/t acts over H, with t = √(2H/g)."""
    work = printed_values(solve(project(SLIDING, STAMP)), "a")
    assert work["A_a"] == pytest.approx(0.003 * 1.5 / math.sqrt(2 * 1.5 / 9.81) * 1.5)


@pytest.mark.parametrize(("rig", "required"), list(zip(RIGS, [900, 2500, 333, 7], strict=True)))
def test_required_set_gives_back_the_required_resistance(rig, required):
    body = project(*rig, required_resistance=f"{required} kN")
    body["calculations"].append({**body["calculations"][0], "id": "b", "set": "$a.required_set"})
    solution = solve(body)
    assert results(solution, "b")["resistance"] == pytest.approx(required, rel=1e-8)
    assert verdicts(solution, "b") == {"resistance": True}
    assert_sound(solution)


@pytest.mark.parametrize(("required", "ok"), [("1005 kN", True), ("1006 kN", False)])
def test_check_compares_the_resistance_with_that_required(required, ok):
    assert 1005 < published() < 1006
    assert verdicts(solve(project(SLIDING, STAMP, required_resistance=required)), "a") == {"resistance": ok}


def test_no_required_set_where_the_resting_weight_is_enough():
    """(36 + 4 + 0.5 − 12)/0.85 = 33.5 kN is the least that equation (32) can give."""
    solution = solve(project(DIESEL, STAMP, required_resistance="33 kN"))
    assert results(solution, "a")["required_set"] is None
    assert warning_codes(solution, "a") == {"any-set-suffices"}
    assert_sound(solution)


@pytest.mark.parametrize("opening", [[], [(0, 0)]])
def test_log_gives_a_resistance_for_each_interval(opening):
    solution = solve(logged(*opening, (0.3, 3), (0.6, 5), (0.9, 10)))
    assert results(solution, "a")["resistance"] == pytest.approx([published(S=S) for S in (0.1, 0.06, 0.03)])
    assert_sound(solution)


def test_log_is_read_from_a_file_as_excel_saves_it():
    log = "Журнал забивки;\nЧисло ударов;Глубина, см\n3;30\n5;60,0\n".encode("cp1251")
    solution = solve(project(SLIDING, STAMP, set=None, log="log.csv"), {"log.csv": log})
    assert results(solution, "a")["resistance"] == pytest.approx([published(S=0.1), published(S=0.06)])


def test_fault_in_a_log_file_names_its_line():
    log = b"depth [m],blows\n0.3,3\n0.2,5\n"
    assert "log.csv:3:" in refusal(project(SLIDING, STAMP, set=None, log="log.csv"), {"log.csv": log})


def test_log_is_checked_on_its_last_row():
    assert verdicts(solve(logged((0.1, 10), (0.6, 5), required_resistance="900 kN")), "a") == {"resistance": False}
    assert verdicts(solve(logged((0.5, 5), (0.6, 10), required_resistance="900 kN")), "a") == {"resistance": True}


@pytest.mark.parametrize(
    ("rows", "sets"),
    [
        ([(0.3, 3), (0.3, 5), (0.5, 5)], [0.1, None, 0.04]),
        ([(0.3, 3), (0.3, 5)], [0.1, None]),
        ([(0, 5)], [None]),
    ],
)
def test_rows_with_no_advance_are_refusal(rows, sets):
    solution = solve(logged(*rows, required_resistance="900 kN"))
    assert results(solution, "a")["resistance"] == pytest.approx([S and published(S=S) for S in sets])
    assert warning_codes(solution, "a") == {"refusal"}
    assert verdicts(solution, "a") == {"resistance": any(sets)}
    (table,) = blocks(solution, "a", Table)
    assert {len(row) for row in table.rows} == {len(table.columns)}
    assert_sound(solution)


def test_same_depth_in_other_units_is_refusal():
    rows = [{"depth": "0.7 m", "blows": 7}, {"depth": "70 cm", "blows": 5}]
    assert results(solve(project(SLIDING, STAMP, set=None, log=rows)), "a")["resistance"][1] is None


@pytest.mark.parametrize(
    ("body", "codes"),
    [
        (project(SLIDING, STAMP, work_factor=0.8, set="2 mm"), set()),
        (logged((0.68, 10), (0.7, 10)), set()),
        (project(BENCH, MODEL, work_factor=0.5, set="1 mm"), set()),
        (project(SLIDING, STAMP, work_factor=0.79), {"work-factor-low"}),
        (project(SLIDING, STAMP, set="1.9 mm"), {"set-small"}),
        (logged((0.01, 10), (0.5, 10)), {"set-small"}),
        (project(SLIDING, STAMP, required_resistance="30 MN"), {"required-set-small"}),
        (project({**SLIDING, "tilt": "11 deg"}, STAMP), {"tilt-large"}),
        (project({**SLIDING, "rod_weight": "1 kN"}, STAMP), {"weight-not-counted"}),
        (project({**BENCH, "helmet_weight": "5 N"}, MODEL), {"weight-not-counted"}),
        (project({**BENCH, "weight": "20 N"}, MODEL), {"air-loss-large"}),
        (project({**BENCH, "weight": "20 N", "air_resistance": "0.003 kN*s/m"}, MODEL), set()),
    ],
)
def test_warnings(body, codes):
    solution = solve(body)
    assert warning_codes(solution, "a") == codes
    assert_sound(solution)


@pytest.mark.parametrize(
    ("body", "where", "says"),
    [
        (project(SLIDING, STAMP, set="0 mm"), ".set:", "zero set"),
        (project(SLIDING, STAMP, set="-5 mm"), ".set:", "-5|−5"),
        (project(SLIDING, STAMP, set=None), "calculations[", "set, log"),
        (project(SLIDING, STAMP, log=[{"depth": "1 m", "blows": 9}]), ".log:", "set, log"),
        (project(SLIDING, STAMP, work_factor=0.49), ".work_factor:", "0.5"),
        (project(SLIDING, STAMP, work_factor=1.01), ".work_factor:", "0.5"),
        (project(SLIDING, STAMP, stamp_weight="900 kN"), ".set:", "losses take all"),
        (project({**BENCH, "weight": "4 N"}, MODEL), "equipment.rig:", "before the blow"),
        (project({"type": "diesel_hammer", "weight": "36 kN", "energy": "40 kJ"}, STAMP), "rig", "energy_share"),
        (project(DIESEL, MODEL), ".hammer:", "drop_hammer"),
        (logged((0.3, 3), (0.2, 5)), "].depth:", "less than the previous"),
        (logged((0.3, 3), (0.5, 0)), "].blows:", "no blow"),
        (logged((0.3, 3), (5, 1)), "].depth:", "losses take all"),
    ],
)
def test_impossible_input_is_refused(body, where, says):
    message = refusal(body)
    assert where in message
    assert any(text in message for text in says.split("|"))


def random_project(rng):
    def size(low, high, unit):
        return f"{spread_evenly_in_log(rng, low, high, digits=4)} {unit}"

    def some(**options):
        return {key: value for key, value in options.items() if rng.random() < 0.4}

    hammer = {"type": "drop_hammer", "weight": size(0.001, 2000, "kN"), "drop_height": size(0.02, 20, "m")}
    hammer |= some(tilt=size(0.01, 45, "deg"), rod_weight=size(0.001, 500, "kN"), friction_share=size(0.001, 0.5, ""))
    hammer |= some(air_resistance=size(1e-6, 1, "kN*s/m"))
    if rng.random() < 0.4:
        hammer |= {"guide": "rollers", "roller_radius": size(0.2, 50, "cm")}
    inputs = {**MODEL, "pile_weight": size(0.0001, 100, "kN")}
    if rng.random() < 0.65:
        inputs = {**STAMP, "stamp_weight": size(0.001, 2000, "kN")}
        if rng.random() < 0.4:
            hammer = {**DIESEL, "weight": size(0.001, 2000, "kN"), "energy": size(0.1, 2000, "kJ")}
            hammer["energy_share"] = size(0.01, 1, "")
    inputs |= {"set": size(0.01, 2000, "mm"), "work_factor": size(0.5, 1, "")}
    if rng.random() < 0.4:
        depths = sorted(rng.choices([round(10 ** rng.uniform(-3, 2), 3) for _ in range(4)], k=rng.randint(1, 6)))
        inputs |= {"set": None, "log": [{"depth": f"{z} m", "blows": round(10 ** rng.uniform(0, 4))} for z in depths]}
    return project(hammer, inputs, **some(required_resistance=size(0.001, 100_000, "kN")))


def test_whole_range_gives_a_sound_result_or_a_physical_cause():
    rng, solved = random.Random(17), 0
    for _ in range(200):
        body = random_project(rng)
        if solution := sound_or_refused(body, {"losses_exceed_energy", "ram_is_stopped"}):
            solved += 1
            for result in solution.calculations["a"].sheet.results.values():
                assert all(0 < variable.value < math.inf for variable in result.variables if variable)
    assert solved > 100


@pytest.mark.parametrize(
    ("guide", "expected"), [("sliding", published(μ=0.3)), ("rollers", published(k=0.03, μ=0.2 / 5))]
)
def test_data_of_the_other_guide_are_left_out_with_a_warning(guide, expected):
    hammer = {**ROLLERS, "guide": guide, "friction_coefficient": 0.3, "rolling_friction": "2 mm"}
    solution = solve(project(hammer, STAMP))
    assert results(solution, "a")["resistance"] == pytest.approx(expected)
    assert warning_codes(solution, "a") == {"guide-data-not-used"}
    assert_sound(solution)
