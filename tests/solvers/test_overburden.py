"""Worked case: 2 m at 18 and 3 m at 20 kN/m³, with water from 3 m, weigh 36 + 60 − 2·9.81 = 76.38 kPa."""

import pytest

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Layer
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN_m3, m
from calcsheet.solvers.overburden import OwnStress


def column(water, *layers):
    """Of (thickness, unit weight, soil)."""
    built = [
        Layer.model_construct(thickness=quantity(h, m), unit_weight=γ and quantity(γ, kN_m3), soil=soil)
        for h, γ, soil in layers
    ]
    depth = quantity(water, m) if isinstance(water, int) else water
    return Site.model_construct(layers=tuple(built), groundwater_depth=depth)


LAYERS = (2, 18, "loam"), (3, 20, "loam"), (4, None, "clay")


@pytest.mark.parametrize(
    ("water", "top", "depth", "stress"),
    [(3, 0, 5, 76.38), (3, 0, 2.5, 46), ("none", 0, 5, 96), (3, 1, 5, 58.38), (3, 4, 5, 10.19), (3, 1, 1, 0)],
)
def test_the_value_and_its_formula(water, top, depth, stress):
    own = OwnStress(column(water, *LAYERS), top)
    assert (own.at(depth), own.formula(depth).value) == pytest.approx((stress, stress))


def test_light_peat_weighs_nothing_under_water():
    assert OwnStress(column(0, (2, 9, "peat"))).at(2) == 0


@pytest.mark.parametrize("site", [column(None, *LAYERS), column(0, (2, 9, "loam"))])
def test_unknown_water_and_a_buoyant_weight_are_refused(site):
    with pytest.raises(Refusal):
        OwnStress(site).at(1)
