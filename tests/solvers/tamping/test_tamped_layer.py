"""What the zone and the spacing share. The reference is the same tamper without the keys in question."""

import pytest

from tests.solvers.tamping.sites import project
from tests.support import assert_sound, results, solve, warning_codes


@pytest.mark.parametrize("method", ["tamping_zone", "tamping_spacing"])
def test_a_flat_sole_leaves_out_a_spherical_soles_data_with_a_warning(method):
    plain = solve(project(method))
    copied = solve(project(method, {"sole": "flat", "sole_angle": "42 deg", "sole_correction": "area"}))
    assert results(copied, "it") == results(plain, "it")
    assert warning_codes(copied, "it") - warning_codes(plain, "it") == {"sole-data-not-used"}
    assert_sound(copied)
