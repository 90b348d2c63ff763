"""The two rules. By СП 24.13330 the pile carries 1287 kN in ordinary sandy loam, and 458 kN in lean."""

import pytest

from tests.pages import Html
from tests.support import assert_sound, solve, verdicts, warning_codes

LOAM = {"soil": "sandy_loam", "thickness": "30 m", "liquidity_index": 0.1, "void_ratio": 0.65}


def chain(load, **soil):
    """The pile checks nothing itself; its capacity goes through one calculation to the check in another."""
    share = {"given": {"F": "$pile.capacity"}, "steps": [{"symbol": "R", "formula": "F / 2"}]}
    check = {"given": {"R": "$share.R", "N": f"{load} kN"}, "checks": [{"name": "load", "formula": "N <= R"}]}
    calculations = [
        {"id": "pile", "method": "pile_capacity", "pile": "P"},
        {"id": "share", "method": "custom", **share},
        {"id": "check", "method": "custom", **check},
    ]
    site = {"groundwater_depth": "none", "layers": [LOAM | soil]}
    piles = {"P": {"type": "driven", "side": "300 mm", "length": "10 m"}}
    solution = solve({"site": site, "piles": piles, "calculations": calculations})
    assert_sound(solution)
    return solution


@pytest.mark.parametrize(
    ("load", "soil", "expected"),
    [
        (200, {}, {"load": True}),
        (400, {}, {"load": True, "applicability": False}),
        (400, {"plasticity_index": 6}, {"load": True}),
        (400, {"plasticity_index": 3}, {"load": False}),
    ],
    ids=["holds either way", "rests on the missing datum", "datum given", "lean"],
)
def test_a_missing_datum_is_weighed_where_the_check_is(load, soil, expected):
    solution = chain(load, **soil)
    assert verdicts(solution, "check") == expected
    assert solution.ok == all(expected.values())


def test_the_summary_says_what_would_settle_it_and_the_chapter_ends_unproved():
    text = Html(chain(400)).text
    summary = text[text.index("1 Summary", text.index("Conclusion")) :].partition("2 Input data")[0]
    assert "Settle plasticity_index from the site investigation" in summary
    assert "this calculation cannot justify the design" in text


def test_a_breach_travels_to_every_check_that_rests_on_it():
    layers = [
        {"soil": soil, "thickness": f"{thickness} m", "modulus": f"{modulus} MPa", "poisson_ratio": 0.35, **more}
        for soil, thickness, modulus, more in [
            ("loam", 11.6, 12, {"liquidity_index": 0.4}),
            ("peat", 2, 0.5, {}),
            ("loam", 30, 12, {"liquidity_index": 0.2}),
        ]
    ]
    limit = {"given": {"s": "$pile.design_settlement", "u": "1 m"}, "checks": [{"name": "limit", "formula": "s <= u"}]}
    calculations = [
        {
            "id": "pile",
            "method": "pile_settlement",
            "pile": "P",
            "loads": ["450 kN"],
            "design_load": "450 kN",
            "settlement_limit": "1 m",
        },
        {"id": "later", "method": "custom", **limit},
    ]
    piles = {"P": {"type": "driven", "side": "300 mm", "length": "10 m"}}
    solution = solve({"site": {"layers": layers}, "piles": piles, "calculations": calculations})
    assert verdicts(solution, "later") == {"limit": True, "applicability": False}
    assert warning_codes(solution, "later") == {"inherited_breach"}
