"""α against table 5.8 of СП 22.13330, and against Boussinesq's solution integrated by SciPy."""

import csv
import math
from pathlib import Path
from random import Random

import pytest

from calcsheet.sheet.units import m
from calcsheet.sheet.variables import found
from calcsheet.solvers.summation.stresses import Plan
from tests.solvers.sampling import spread_evenly_in_log
from tests.solvers.summation.elasticity import α_by_integration


def α(η, ξ):
    return Plan(found("b", 1, m), found("l", η, m) if math.isfinite(η) else None).α(found("ξ", ξ)).value


def test_table_5_8():
    rows = csv.DictReader(Path(__file__).with_name("table-5.8.csv").read_text(encoding="utf-8").splitlines())
    misses = [
        abs(α(math.inf if η == "strip" else float(η), float(row["ξ"])) - float(cell))
        for row in rows
        for η, cell in row.items()
        if η != "ξ"
    ]
    assert len(misses) == 217
    assert max(misses) < 0.00075


def test_the_closed_form_is_the_integral():
    random = Random(58)
    for _ in range(100):
        η, ξ = random.choice([math.inf, spread_evenly_in_log(random, 1, 100)]), spread_evenly_in_log(random, 0.01, 100)
        assert α(η, ξ) == pytest.approx(α_by_integration(1, η, ξ / 2), rel=1e-6)
