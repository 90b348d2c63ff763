"""The settlement that is checked is a result. The reference is the same load among `loads`."""

import pytest

from tests.solvers.pile_cases import RIT, project, sand
from tests.support import assert_sound, results, solve

GROUND = [sand(modulus="20 MPa", cohesion="2 kPa", poisson_ratio=0.3)]
TEST = [{"load": "200 kN", "settlement": "1 mm"}, {"load": "400 kN", "settlement": "3 mm"}]


@pytest.mark.parametrize(
    ("inputs", "listed"),
    [
        ({"method": "pile_settlement"}, "settlement"),
        ({"method": "rit_settlement"}, "settlement"),
        ({"method": "rit_settlement", "measured": TEST, "calibration": "c"}, "calibrated_settlement"),
    ],
)
def test_it_is_the_settlement_under_the_design_load(inputs, listed):
    plain = results(solve(project(GROUND, RIT, 8, loads=["300 kN"], **inputs)), "c")
    checked = solve(project(GROUND, RIT, 8, loads=["500 kN"], design_load="300 kN", settlement_limit="8 cm", **inputs))
    assert [results(checked, "c")["design_settlement"]] == plain[listed]
    assert "design_settlement" not in plain
    assert_sound(checked)
