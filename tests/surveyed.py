"""A small surveyed site, for the tests of everything that reads one."""

import random

SOILS = {
    "ИГЭ-1": {"soil": "loam", "liquidity_index": 0.3, "unit_weight": {"I": "18 kN/m3", "II": "19 kN/m3"}},
    "ИГЭ-2": {"soil": "fine_sand", "unit_weight": "20 kN/m3"},
    "ИГЭ-3": {"soil": "clay", "liquidity_index": 0.1, "unit_weight": "21 kN/m3"},
}
PILE = {"type": "driven", "side": "300 mm", "length": "8 m", "head_level": "99 m"}
CAPACITY = {"id": "c", "method": "pile_capacity", "pile": "P"}
NO_CALCULATION = {"id": "c", "method": "custom", "given": {"a": "1 m"}, "steps": [{"symbol": "b", "formula": "a"}]}


def borehole(level, *bases, **more):
    """`bases` are the depths at which ИГЭ-1, ИГЭ-2 and ИГЭ-3 end. None is an element that is absent."""
    layers = [{"id": name, "to": f"{base} m"} for name, base in zip(SOILS, bases, strict=False) if base]
    return {"level": f"{level} m", "layers": layers, **more}


def surveyed(boreholes, calculation=NO_CALCULATION, pile=PILE, **site):
    site = {"soils": SOILS, "boreholes": boreholes, **site}
    return {"site": site, "piles": {"P": pile}, "calculations": [calculation]}


def line_of_boreholes(count, seed=1):
    draw = random.Random(seed)

    def between(low, high):
        return round(draw.uniform(low, high), 1)

    return {
        f"С-{number}": borehole(
            between(99.2, 101.5),
            between(2, 5),
            between(6, 8) if draw.random() > 0.2 else None,
            20,
            x=f"{25 * number + draw.randint(-8, 8)} m",
            y=f"{draw.randint(-5, 5)} m",
            groundwater_depth=f"{between(2, 4)} m",
        )
        for number in range(1, count + 1)
    }
