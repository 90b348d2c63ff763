"""Piles and ground for which the code has other rules. Each limit is that of the clause named beside it."""

import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, clay, layer, project, sand
from tests.support import assert_sound, solve, verdicts, warning_codes

TUBE = {"type": "driven", "diameter": "530 mm"}
OWN = {"tip_resistance": "900 kPa", "shaft_resistance": "20 kPa"}
ROCK = {"rock_strength": "30 MPa"}


def case(layers, pile=DRIVEN, length=10, **inputs):
    return project(layers, pile, length, **{"design_load": "10 kN", **inputs})


def over_peat(fill, peat, depth):
    body = case([clay(0.5, 3), layer("peat", peat), sand()], length=13, negative_friction_depth=f"{depth} m")
    body["site"] |= {"level": "100 m", "graded_level": f"{100 + fill} m", "fill": {"shaft_resistance": "10 kPa"}}
    return body


def over_seam(rock, **properties):
    return case([clay(0.5, 9), layer("rock", rock, **ROCK, **properties), clay(0.2)], BORED)


def settlement(soil):
    layers = [clay(0.3, 10, modulus="20 MPa"), layer(soil, modulus="200 MPa")]
    return case(layers, method="pile_settlement", loads=["10 kN"], settlement_limit="8 mm", poisson_ratio=0.3)


@pytest.mark.parametrize(
    ("code", "outside", "inside"),
    [
        # 6.3, 7.2.4 and 7.2.17
        (
            "section-not-solid",
            case([sand()], TUBE | {"diameter": "0.81 m"}),
            case([sand()], TUBE | {"diameter": "0.8 m"}),
        ),
        ("section-not-solid", case([sand()], TUBE | {"area": "0.02 m2"}), case([sand()], TUBE | {"area": "0.22 m2"})),
        ("section-not-solid", case([sand()], TUBE | {"closed_end": False}), case([sand()], TUBE)),
        (
            "section-not-solid",
            case([sand()], TUBE | {"modulus": "206 GPa"}, method="pile_uplift"),
            case([sand()], TUBE | {"modulus": "206 GPa", "closed_end": True}, method="pile_uplift"),
        ),
        # 7.2.5
        (
            "missing_datum",
            case([layer("clay", **OWN)]),
            case([layer("clay", **OWN | {"tip_resistance": "900 kPa (tested)"})]),
        ),
        (
            "weak-toe",
            case([{"thickness": "20 m", "liquidity_index": 0.61, **OWN}]),
            case([{"thickness": "20 m", "liquidity_index": 0.6, **OWN}]),
        ),
        # Table 7.2, note 7: 500 kN is between the allowable loads of the two readings.
        (
            "missing_datum",
            case([clay(0.1, soil="loam", plasticity_index=4)], design_load="500 kN"),
            case([clay(0.1, soil="loam", plasticity_index=9)], design_load="500 kN"),
        ),
        # Table 7.4, row 3
        (
            "jetting-without-sand",
            case([clay(0.3)], installation="jetted"),
            case([clay(0.3)], installation="jetted", shaft_factor=0.6),
        ),
        # 7.2.1 and 7.2.3
        ("seam-in-rock", over_seam(3.9), over_seam(4)),
        ("seam-in-rock", over_seam(1.1), over_seam(1.1, tip_resistance="5 MPa (tested)")),
        # 7.2.31, б
        ("drag-above-peat", over_peat(2, 2, 4.9), over_peat(2, 2, 5)),
        ("drag-above-peat", over_peat(2, 2, 1), over_peat(1.9, 2, 1)),
        ("drag-above-peat", over_peat(6, 0.31, 1), over_peat(6, 0.3, 1)),
        # 6.2 and 7.4.1
        ("toe-on-rock", settlement("rock"), settlement("gravel")),
    ],
)
def test_a_check_passes_only_inside_the_clause(code, outside, inside):
    solution = solve(outside)
    assert code in warning_codes(solution, "c")
    assert [name for name, ok in verdicts(solution, "c").items() if not ok] == ["applicability"]
    assert_sound(solution)
    assert solve(inside).ok


@pytest.mark.parametrize(("modulus", "is_warned"), [(49, False), (50, True), (100, False)])
def test_a_pile_driven_to_stiff_ground_may_have_no_friction(modulus, is_warned):
    solution = solve(case([clay(0.3, 9), layer("gravel", modulus=f"{modulus} MPa")]))
    warned = [own for own in solution.calculations["c"].sheet.warnings if own.code == "may-be-end-bearing"]
    # Table 7.2 has 10 500 kPa for gravelly sand at 10 m. At twice 50 MPa the toe alone gives more than the formula.
    assert [own.message.values["F"].value for own in warned] == pytest.approx([10_500 * 0.09] * is_warned)
    assert_sound(solution)
