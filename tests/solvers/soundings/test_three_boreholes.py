"""An invented site with a cut, a fill and three soundings. The values are from a separate implementation."""

from pathlib import Path

import pytest

from tests.support import assert_sound, results, solve

SITE = """
site:
  graded_level: 151 m
  soils:
    1: {soil: fill, modulus: 5 MPa, poisson_ratio: 0.3}
    2: {soil: loam, liquidity_index: 0.45, modulus: 12 MPa, poisson_ratio: 0.35}
    3: {soil: fine_sand, modulus: 26 MPa, poisson_ratio: 0.3}
    4: {soil: clay, liquidity_index: 0.15, modulus: 24 MPa, poisson_ratio: 0.38}
  boreholes:
    A:
      level: 152.4 m
      layers: [{id: 1, to: 0.8 m}, {id: 2, to: 5.3 m}, {id: 3, to: 10.5 m}, {id: 4, to: 32 m}]
      sounding: cpt1.csv
    B:
      level: 151.6 m
      layers: [{id: 1, to: 1.4 m}, {id: 2, to: 6.9 m}, {id: 3, to: 10.8 m}, {id: 4, to: 32 m}]
      sounding: cpt2.csv
    C: {level: 150.2 m, layers: [{id: 2, to: 3.1 m}, {id: 3, to: 8.4 m}, {id: 4, to: 30 m}], sounding: cpt3.csv}
piles:
  P: {type: driven, side: 300 mm, length: 11 m, head_level: 149.6 m}
  B: {type: bored, diameter: 600 mm, length: 7 m, head_level: 149.6 m}
calculations:
  - {id: driven, method: cpt_capacity, pile: P}
  - {id: bored, method: cpt_capacity, pile: B, installation: slurry}
  - {id: settlement, method: pile_settlement, pile: P, loads: [500 kN]}
"""
EXPECTED = {
    "driven": {"capacity": 667.2168, "capacity_by_borehole": [699.87, 677.7703, 667.2168], "allowable_load": 533.7735},
    "bored": {"capacity": 635.521, "capacity_by_borehole": [646.2432, 601.9449, 658.375], "allowable_load": 508.4168},
    "settlement": {"settlement": [4.968186]},
}


def test_capacities_and_settlement():
    folder = Path(__file__).with_name("three_boreholes")
    solution = solve(SITE, {path.name: path.read_bytes() for path in folder.iterdir()})
    for calculation, values in EXPECTED.items():
        for name, value in values.items():
            assert results(solution, calculation)[name] == pytest.approx(value), (calculation, name)
    assert_sound(solution)
