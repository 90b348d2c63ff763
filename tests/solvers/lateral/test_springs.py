"""The springs against the closed form, and both against the published table of A₀, B₀ and C₀ for a free toe."""

from random import Random

import pytest

from calcsheet.solvers.lateral.closed_form import head_flexibilities
from calcsheet.solvers.lateral.springs import Stratum, on_springs
from tests.solvers.sampling import spread_evenly_in_log

PUBLISHED = {
    0.5: (72.004, 192.026, 576.243),
    1.0: (18.030, 24.106, 36.486),
    1.5: (8.101, 7.349, 7.838),
    2.0: (4.737, 3.418, 3.213),
    2.6: (3.163, 2.048, 2.013),
    3.0: (2.727, 1.758, 1.818),
    4.0: (2.441, 1.621, 1.751),
}


def unit_pile(length, **loads):
    return on_springs([Stratum(0, length, 1)], free_length=0, EI=1, b_p=1, step=length / 100, **loads)


@pytest.mark.parametrize(("length", "factors"), PUBLISHED.items())
def test_series_and_springs_give_the_published_factors(length, factors):
    assert head_flexibilities(length) == pytest.approx(factors, rel=1e-3)
    pushed, turned = unit_pile(length, H=1, M=0), unit_pile(length, H=0, M=1)
    assert (pushed.u[0], pushed.rotation, turned.rotation) == pytest.approx(factors, rel=1.5e-3)
    assert turned.u[0] == pytest.approx(pushed.rotation)  # Maxwell's reciprocity.
    A, B, C = factors
    fixed = unit_pile(length, H=1, M=None)
    assert fixed.M[0] == pytest.approx(-B / C, rel=1.5e-3)
    assert fixed.u[0] == pytest.approx(A - B * B / C, rel=5e-3)


def test_a_rigid_pile_turns_about_three_quarters_of_its_length():
    """Statics alone give u = 18·H/(K·b·l²)."""
    response = on_springs([Stratum(0, 0.3, 100)], free_length=0, EI=1e10, b_p=1, step=0.003, H=1, M=0)
    assert response.u[0] == pytest.approx(18 / (100 * 0.3**2), rel=1e-3)
    assert response.at(response.u, 0.225) == pytest.approx(0, abs=1e-3)


def test_reactions_balance_the_loads_in_any_ground():
    random = Random(24)
    for _ in range(40):
        bases = sorted(spread_evenly_in_log(random, 0.3, 60) + index / 100 for index in range(random.randint(1, 6)))
        strata = [
            Stratum(a, b, spread_evenly_in_log(random, 10, 1e6)) for a, b in zip([0, *bases], bases, strict=False)
        ]
        free, EI, M = random.choice([0, 5]), spread_evenly_in_log(random, 10, 1e9), random.choice([None, -30, 70])
        response = on_springs(strata, free_length=free, EI=EI, b_p=1, step=min(0.1, bases[-1] / 100), H=10, M=M)
        assert sum(response.P) == pytest.approx(10)
        about_head = sum(P * (z + free) for P, z in zip(response.P, response.z, strict=True))
        assert about_head == pytest.approx(-(M or response.M[0]), rel=1e-5)
