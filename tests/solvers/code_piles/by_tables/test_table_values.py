"""Tables 7.2, 7.3, 7.7 and 7.8 as the whole method reads them. NumPy's interpolation is the reference between nodes."""

import csv
import random

import numpy as np
import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, clay, layer, outcome, outcomes, sand
from tests.support import ROOT

NO_FRICTION = {"shaft_resistance": "0 kPa"}


def table(number):
    with (ROOT / "calcsheet/solvers/code_piles/tables" / f"{number}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def columns(number):
    return list(table(number)[0])[1:]


def soil(heading, **properties):
    return clay(heading, **properties) if heading[0].isdigit() else layer(heading, **properties)


def toe_resistances(heading, pile, depths):
    piles = [{**pile, "length": f"{depth} m"} for depth in depths]
    return [found["tip_resistance"] for found in outcomes([soil(heading, **NO_FRICTION)], piles)]


def frictions(heading, depths, **properties):
    """Each pile is one slice of 1 m with a perimeter of 1 m, and its toe carries 10 kN."""
    piles = [{"type": "driven", "side": "250 mm", "length": "1 m", "head_depth": f"{z - 0.5:.9f} m"} for z in depths]
    ground = [soil(heading, tip_resistance="160 kPa", **properties)]
    return [found["capacity"] - 10 for found in outcomes(ground, piles)]


def bilinear(number, depth, index):
    rows, headings = table(number), [name for name in columns(number) if name[0].isdigit()]
    depths = [float(row["depth"]) for row in rows]
    along = [np.interp(depth, depths, [float(row[name] or "nan") for row in rows]) for name in headings]
    return np.interp(index, [float(name) for name in headings], along)


@pytest.mark.parametrize(
    ("number", "pile", "heading"),
    [(number, pile, heading) for number, pile in (("7.2", DRIVEN), ("7.8", BORED)) for heading in columns(number)],
)
def test_every_toe_node_is_returned_exactly(number, pile, heading):
    cells = {row["depth"]: float(row[heading]) for row in table(number) if row[heading]}
    assert toe_resistances(heading, pile, cells) == list(cells.values())


@pytest.mark.parametrize("heading", columns("7.3"))
def test_every_shaft_node_is_returned_exactly(heading):
    cells = {float(row["depth"]): float(row[heading]) for row in table("7.3")}
    assert frictions(heading, cells) == list(cells.values())


@pytest.mark.parametrize("angle", range(23, 40, 2))
def test_every_node_of_table_7_7_enters_formula_7_14(angle):
    α = {(row["coefficient"], float(row["at"] or 0)): float(row[str(angle)]) for row in table("7.7")}
    sizes = [(0.8, ratio) for name, ratio in α if name == "alpha3"] + [(4, 5)]
    piles = [{"type": "bored", "diameter": f"{d} m", "length": f"{d * ratio:.3f} m"} for d, ratio in sizes]
    found = outcomes([sand(angle=angle, soil="gravelly_sand", unit_weight="10 kN/m3", **NO_FRICTION)], piles)
    for (d, ratio), own in zip(sizes, found, strict=True):
        R = 0.75 * α["alpha4", d] * 10 * d * (α["alpha1", 0] + α["alpha2", 0] * α["alpha3", ratio] * ratio)
        assert own["tip_resistance"] == pytest.approx(R, rel=1e-8)


def test_the_data_files_hold_the_codes_figures():
    """Corners and middles of the published tables, typed apart from the files."""
    assert toe_resistances("gravelly_sand", DRIVEN, [3, 40]) == [7500, 15800]
    assert toe_resistances("0.3", DRIVEN, [3, 10, 40]) == [2000, 3500, 6400]
    assert toe_resistances("0.6", BORED, [3, 12, 20]) == [250, 700, 1050]
    assert frictions("medium_sand", [1, 10, 40]) == [35, 65, 107]
    assert frictions("1.0", [1, 40]) == [2, 7]


def test_between_nodes_and_beside_them_the_tables_are_bilinear():
    chance = random.Random(7)
    for index in (0.2001, 0.2999, 0.3001, *(round(chance.uniform(0.2, 0.6), 3) for _ in range(3))):
        depths = [4.999, 5.001, 9.999, 10.001, *(round(chance.uniform(3, 20), 3) for _ in range(3))]
        for number, found in (
            ("7.2", toe_resistances(str(index), DRIVEN, depths)),
            ("7.8", toe_resistances(str(index), BORED, depths)),
            ("7.3", frictions(str(index), depths)),
        ):
            assert found == pytest.approx([bilinear(number, depth, index) for depth in depths], rel=1e-7)


@pytest.mark.parametrize(("angle", "diameter", "length"), [(31, 1, 10), (27, 0.8, 9), (30, 0.4, 10)])
def test_a_bored_pile_in_sand_is_continuous_across_nodes_and_edge_rows(angle, diameter, length):
    def capacity(shift):
        pile = {"type": "bored", "diameter": f"{diameter + shift:.5f} m"}
        return outcome([sand(angle=angle + shift)], pile, length + shift, water="3 m")["capacity"]

    assert capacity(-1e-5) == pytest.approx(capacity(0), rel=1e-4)
    assert capacity(1e-5) == pytest.approx(capacity(0), rel=1e-4)


@pytest.mark.parametrize(
    ("heading", "properties", "f"),
    [
        ("gravelly_sand", {}, 56),
        ("fine_sand", {"density": "dense"}, 1.3 * 40),
        ("fine_sand", {"density": "loose"}, 0),
        ("fill", {}, 0),
        ("peat", {}, 0),
        ("1.01", {}, 0),
        ("0.05", {}, 56),
        ("0.3", {"void_ratio": 0.59}, 1.15 * 40),
        ("0.3", {"void_ratio": 0.6}, 40),
        ("0.3", {"soil": "loam", "void_ratio": 0.49}, 1.15 * 40),
        ("0.3", {"soil": "sandy_loam", "void_ratio": 0.5}, 40),
        ("fine_sand", {"density": "dense", "shaft_resistance": "33 kPa"}, 33),
    ],
)
def test_the_rules_on_friction_at_5_m(heading, properties, f):
    assert frictions(heading, [5], **properties) == pytest.approx([f])


def test_above_1_m_the_first_row_serves():
    assert frictions("fine_sand", [0.5]) == [23]


@pytest.mark.parametrize(
    ("ground", "R"),
    [
        (clay(-0.3), 10500),
        (layer("medium_sand", density="dense"), 1.6 * 4000),
        (layer("silty_sand", density="dense"), 1.75 * 1500),
        (layer("gravelly_sand", density="dense"), 10500),
        (layer("medium_sand", density="dense", tip_resistance="1234 kPa"), 1234),
    ],
)
def test_the_rules_on_a_driven_toe_at_10_m(ground, R):
    assert outcome([ground], DRIVEN, 10)["tip_resistance"] == R


def test_a_bored_toe_in_sand_bears_no_more_than_a_driven_one():
    assert outcome([sand(angle=39, soil="silty_sand")], BORED, 10)["tip_resistance"] == 1500
