"""Small projects for the tests of pile capacity."""

from tests.support import results, solve

DRIVEN = {"type": "driven", "side": "300 mm"}
BORED = {"type": "bored", "diameter": "600 mm"}
RIT = {"type": "rit", "diameter": "250 mm", "bulb_diameter": "600 mm", "bulb_count": 1}


def layer(soil, thickness=50, **properties):
    return {"soil": soil, "thickness": f"{thickness} m", **properties}


def clay(liquidity_index, thickness=50, soil="clay", **properties):
    return layer(soil, thickness, liquidity_index=liquidity_index, **properties)


def sand(thickness=50, angle=31, soil="medium_sand", **properties):
    return layer(soil, thickness, friction_angle=f"{angle} deg", **{"unit_weight": "19 kN/m3", **properties})


def project(layers, pile, length, water="none", method="pile_capacity", **inputs):
    """One pile, and one calculation named `c`."""
    return {
        "site": {"layers": layers, **({"groundwater_depth": water} if water else {})},
        "piles": {"P": {**pile, "length": f"{length} m"}},
        "calculations": [{"id": "c", "method": method, "pile": "P", **inputs}],
    }


def outcome(*arguments, **inputs):
    return results(solve(project(*arguments, **inputs)), "c")


def outcomes(layers, piles):
    """The results for several piles in the same ground."""
    calculations = [{"id": f"c{index}", "method": "pile_capacity", "pile": f"P{index}"} for index in range(len(piles))]
    site = {"layers": layers, "groundwater_depth": "none"}
    named = {f"P{index}": pile for index, pile in enumerate(piles)}
    solution = solve({"site": site, "piles": named, "calculations": calculations})
    return [results(solution, calculation["id"]) for calculation in calculations]
