"""A clean curve is dressed as real records are. Its capacity is interpolated here, apart from the solver."""

import random
from itertools import pairwise

import pytest

import calcsheet
from calcsheet.language.wording import Wording
from tests.support import assert_sound, refusal, results, solve, warning_codes

CURVE = [(250, 1.3), (500, 3.4), (750, 7.5), (1000, 15), (1250, 35)]
CAPACITY = 1062.5  # A quarter of the way from 15 mm to 35 mm.
# Shares of the load, and how far the pile has still to sink.
OVERSHOOT = [(1.08, 0.5), (1, 0.45), (1, 0.3), (1, 0.25), (1, 0)]
PROJECT = {"calculations": [{"id": "t", "method": "load_test", "measured": "t.csv", "settlement_limit": "10 cm"}]}


def files(rows, head="Load, kN;Settlement, mm"):
    lines = (";".join(own if isinstance(own, str) else f"{own:.4f}" for own in row) for row in rows)
    return {"t.csv": "\n".join([head, *lines]).encode()}


def told(solution):
    sheet, wording = solution.calculations["t"].sheet, Wording("en", "methods/load_test")
    return " ".join(map(wording.plain, [*sheet.assumptions, *(warning.message for warning in sheet.warnings)]))


def held(*shares):
    """Each step read as many times as there are shares of its load, while the pile creeps to its settlement."""
    creep = [1 - 0.3 * later / len(shares) for later in reversed(range(len(shares)))]
    return [(P * share, s * part) for P, s in CURVE for share, part in zip(shares, creep, strict=True)]


def logged():
    rows, before = [], (0, 0)
    for P, s in CURVE:
        rows += [(before[0] + (P - before[0]) * n / 40, before[1] + (s - before[1]) * n / 120) for n in range(40)]
        rows += [(P + (1, 0, -1, 0)[n % 4], s - (s - before[1]) * n / 90) for n in reversed(range(60))]
        before = P, s
    return rows + [(1250 - 5 * n, 35 - 0.02 * n) for n in range(1, 250)]


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        (held(1.004, 0.999, 1), "median load"),
        (held(0.996, 1, 1.004), "median load"),
        (held(0.97, 1, 1), "median load"),
        (held(1, 0.96, 1, 0.97, 1), "median load"),
        (held(1, 0.9, 1, 1)[8:], "median load"),
        (held(1, 0.8, 1, 1), "dipped within a hold"),
        (held(1, 0, 1, 1), "dipped within a hold"),
        ([(P * share, s - lag) for P, s in CURVE for share, lag in OVERSHOOT], "median load"),
        (logged(), "while the load was being raised"),
        ([(0, 12), *((P, 12 + s) for P, s in CURVE)], "the gauge read 12"),
        ([(0.4, 12), *((P, 12 + s) for P, s in CURVE)], "the gauge read 12"),
        ([(0, 50), *((P, 50 - s) for P, s in CURVE)], "taken to have moved down"),
        ([(P, -s) for P, s in CURVE], "taken to have moved down"),
        ([(-0.4, -0.02), *((P, s - 0.02) for P, s in CURVE)], "initial reading"),
        ([(0, 0), (0.6, 0.01), (-0.2, 0), *CURVE], "do not count as steps"),
        ([(50, -0.03), *CURVE], "taken as zero"),
    ],
)
def test_a_record_gives_its_curves_capacity_and_the_report_says_how(rows, says):
    solution = solve(PROJECT, files(rows))
    assert results(solution, "t")["capacity"] == pytest.approx(CAPACITY, rel=1e-3)
    assert says in told(solution)
    assert_sound(solution)


def test_a_clean_record_needs_no_explaining():
    plain = told(solve(PROJECT, files(CURVE)))
    assert told(solve(PROJECT, files([(0, 0), *held(1, 1, 1), (600, 33), (0, 28)]))) == plain


def test_a_load_that_sags_for_good_counts_at_its_median():
    assert results(solve(PROJECT, files(held(1, 0.99, 0.98))), "t")["capacity"] == pytest.approx(0.99 * CAPACITY)


@pytest.mark.parametrize(
    ("rows", "says"),
    [([(-P, -s) for P, s in CURVE], "uplift test"), ([(P, s - 5) for P, s in CURVE], "both signs")],
)
def test_what_has_no_sure_reading_is_refused(rows, says):
    assert says in refusal(PROJECT, files(rows))


def test_a_second_pile_without_a_name_is_pointed_out():
    rows = [(0, 0), *CURVE[:3], (0, 0), (500, 2), (1000, 9), (1500, 30)]
    assert "record-restarts" in warning_codes(solve(PROJECT, files(rows)), "t")


@pytest.mark.parametrize(
    ("rows", "code", "is_breach"),
    [
        ([*CURVE, *((P / 2, s) for P, s in CURVE)], "record-restarts", True),
        ([*CURVE[:2], (5000, 3.5), *CURVE[1:]], "settlement-off-curve", True),
        ([*CURVE[:3], (1230, 8), (1000, 15), (1500, 35)], "settlement-off-curve", True),
        ([*CURVE[:4], (0, 9), (1000, 24), (1250, 50)], "settlement-off-curve", False),
        ([*CURVE[:4], (12500, 35)], "load-leaps", False),
        ([(P, s + 12) for P, s in CURVE], "gauge-zero", False),
        (CURVE[::-1], "one-step", False),
    ],
)
def test_what_casts_doubt_on_the_capacity_is_pointed_out(rows, code, is_breach):
    solution = solve(PROJECT, files(rows))
    assert {own.code: own.is_breach for own in solution.calculations["t"].sheet.warnings}[code] == is_breach
    assert_sound(solution)


def test_an_elastic_piles_cycles_are_no_oddity():
    rows = [(0, 0), *CURVE[:4], (500, 8.5), (100, 2.5), (0, 1), (500, 7), (1000, 15.6), CURVE[4], (0, 19)]
    solution = solve(PROJECT, files(rows))
    assert (results(solution, "t")["capacity"], warning_codes(solution, "t")) == (pytest.approx(CAPACITY), set())


def test_the_wild_reading_is_the_one_refused():
    assert "t.csv:5:" in refusal(PROJECT, files([*CURVE[:3], (1000, -999), CURVE[4]]))


@pytest.mark.parametrize(
    ("last", "is_warned"), [("1250;24;срыв", True), ("1250;24\nPile plunged", True), ("1250;24;срыва нет", False)]
)
def test_a_plunge_that_the_journal_mentions_is_warned_of(last, is_warned):
    table = files([*CURVE[:4], (last,)], "Load, kN;Settlement, mm;Remark")
    assert ("looks-like-plunge" in warning_codes(solve(PROJECT, table), "t")) == is_warned


def clean_curve(chance):
    """A hyperbola that passes 20 mm on one of its later steps."""
    count, largest, last = chance.randint(4, 14), chance.uniform(200, 8000), chance.uniform(22, 60)
    bend = chance.uniform(0.3, 0.85)
    curve = [(largest * n / count, last * (n / count) * (1 - bend) / (1 - bend * n / count)) for n in range(count + 1)]
    (P_0, s_0), (P_1, s_1) = next(pair for pair in pairwise(curve) if pair[1][1] >= 20)
    return curve, P_0 + (P_1 - P_0) * (20 - s_0) / (s_1 - s_0)


def dressed_readings(chance, curve, drift):
    in_hold, in_transit = chance.choice([(1, 0), (2, 0), (4, 0), (8, 1), (12, 4), (25, 25)])
    rows = [(chance.uniform(-1, 1) * drift * curve[1][0], 0)]
    for (P_0, s_0), (P, s) in pairwise(curve):
        shares = [n / (in_transit + 1) for n in range(1, in_transit + 1)]
        rows += [(P_0 + (P - P_0) * share, s_0 + (s - s_0) * share / 2) for share in shares]
        for later in reversed(range(in_hold)):
            rows.append((P * (1 + chance.uniform(-drift, drift)), s - (s - s_0) * later / (2 * in_hold)))
            if 0 < later < in_hold - 2 and chance.random() < 0.05:
                rows.append((P * chance.uniform(0, 0.8), rows[-1][1]))
        if chance.random() < 0.2:
            rows += [(P / 2, 0.9 * s), (0, 0.6 * s), (P / 2, 0.8 * s), (P * (1 + drift), 1.02 * s)]
    return rows


def dressed_table(chance, readings):
    """The head, the rows, and the words of the refusal that this dress must get, if any."""
    zero, sign, noise = chance.choice([0, 0, 7.5, -3, 80]), chance.choice([1, -1]), chance.choice([0, 0.01])
    gauge = [zero + sign * s + chance.uniform(-noise, noise) for _, s in readings]
    steps = [later - earlier for earlier, later in pairwise([0, *gauge])]
    loads = [P for P, _ in readings]
    if chance.random() < 0.3:
        loads = [P if P != before else "" for before, P in pairwise([None, *loads])]
    left, right = [own * 0.8 for own in gauge], [own * 1.2 for own in gauge]
    columns, cause = chance.choice(
        [
            ({"Осадка, мм": gauge}, None),
            ({"Осадка, мм": gauge, "Температура": [12] * len(gauge)}, None),
            ({"Осадка, мм": steps, "Общая осадка, мм": gauge}, None),
            ({"Осадка за ступень, мм": steps, "S, мм": gauge}, None),
            ({"S1, мм": left, "S2, мм": right, "Sср, мм": gauge}, None),
            ({"Осадка S1, мм": left, "S2, мм": right}, "S2, мм"),
            ({"Осадка, мм": left, "Прибор 2, мм": right, "Итог, мм": gauge}, "mean of the gauges"),
            ({"Осадка за ступень, мм": steps}, "holds increments"),
            ({"Осадка, мм": steps, "Накоплено, мм": gauge}, "running total"),
            ({"Осадка, мм": gauge, "Свая": [f"С-{1 + 2 * n // len(gauge)}" for n in range(len(gauge))]}, "С-1, С-2"),
        ]
    )
    columns = dict(chance.sample([*columns.items(), ("Нагрузка, кН", loads)], len(columns) + 1))
    return ";".join(columns), list(zip(*columns.values(), strict=True)), cause


@pytest.mark.parametrize("seed", range(4))
def test_a_dressed_curve_gives_its_own_capacity_or_a_refusal_that_names_the_cause(seed, tries=30):
    chance = random.Random(seed)
    for _ in range(tries):
        curve, capacity = clean_curve(chance)
        drift = chance.choice([0, 0.002, 0.008])
        head, rows, cause = dressed_table(chance, dressed_readings(chance, curve, drift))
        try:
            found = results(solve(PROJECT, files(rows, head)), "t")["capacity"]
        except calcsheet.ProjectError as error:
            assert cause and cause in str(error)
        else:
            # The loads are known only to within their drift, and the settlements to within their noise.
            assert not cause and found == pytest.approx(capacity, rel=drift + 0.003), files(rows, head)
