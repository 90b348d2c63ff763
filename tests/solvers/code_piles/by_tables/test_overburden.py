"""The ground's weight above a bored toe in sand. Expected values are formula 7.14 in plain arithmetic."""

import pytest

from tests.solvers.pile_cases import BORED, layer, outcome, project, sand
from tests.support import refusal


def test_peat_lighter_than_water_counts_with_its_own_weight():
    """Table 7.7 at 31°, h/d = 20 and d = 0.6 m: α is 34.6, 64, 0.65 and 0.26."""
    ground = [layer("peat", 4, unit_weight="9.5 kN/m3"), sand()]
    above = 9.5 * 4 + 19 * 8 - 9.81 * (12 - 0.5)
    expected = 0.75 * 0.26 * (34.6 * (19 - 9.81) * 0.6 + 64 * 0.65 * above)
    assert outcome(ground, BORED, 12, "0.5 m")["tip_resistance"] == pytest.approx(expected)


@pytest.mark.parametrize("upper", [sand(4, unit_weight="9.5 kN/m3"), layer("peat", 11.5, unit_weight="6 kN/m3")])
def test_a_buoyant_weight_and_ground_that_would_float_are_refused(upper):
    message = refusal(project([upper, sand()], BORED, 12, "0 m"))
    assert "layers[0].unit_weight" in message
    assert "lighter than water" in message
