"""Projects for the tamping tests, and the compacted body as the method's source describes it."""

import math

from calcsheet.sheet.figures import Circle, Drawing, Line, Polygon
from calcsheet.sheet.items import Figure
from tests.solvers.sampling import spread_evenly_in_log

PAGE_WIDTH = 170
USUAL = {"d": 2, "h": 4.5, "h_c": 1, "φ": 25, "ρ_0": 1.5, "ρ_1": 1.65}


def project(method, tamper=None, site=None, **changes):
    """One calculation, "it". Symbols change the usual numbers; other keywords are its inputs, and None drops one."""
    case = USUAL | changes
    calculation = {
        "id": "it",
        "method": method,
        "tamper": "T",
        "depth": f"{case['h']} m",
        "crater_depth": f"{case['h_c']} m",
        "target_dry_density": f"{case['ρ_1']} t/m3",
        "friction_angle": f"{case['φ']} deg",
        "dry_density": f"{case['ρ_0']} t/m3",
    } | {key: value for key, value in changes.items() if key not in USUAL}
    return {
        **({"site": site} if site else {}),
        "equipment": {"T": {"type": "tamper", "diameter": f"{case['d']} m", **(tamper or {})}},
        "calculations": [{key: value for key, value in calculation.items() if value is not None}],
    }


def body_height(radius, case):
    return case["h"] - case["h_c"] - 2 * math.tan(math.radians(case["φ"])) * max(radius - case["d"] / 2, 0)


def crater_solids(case):
    return math.pi * case["d"] ** 2 / 4 * case["h_c"] * case["ρ_0"]


def random_case(random):
    """Numbers and a tamper from the whole accepted range, with the crater mostly inside the layer."""
    h, ρ_0 = spread_evenly_in_log(random, 0.3, 40), round(random.uniform(0.05, 2.9), 2)
    tamper = {"sole": random.choice(["flat", "stepped", "convex", "concave"])}
    if tamper["sole"].startswith("con"):
        tamper |= {"sole_angle": f"{random.randint(1, 89)} deg", "sole_correction": random.choice(["spacing", "area"])}
    return {
        "tamper": tamper,
        "d": spread_evenly_in_log(random, 0.3, 8),
        "h": h,
        "h_c": spread_evenly_in_log(random, 0.01, min(1.1 * h, 10)),
        "φ": random.choice([0, 0.01, 50, *(random.randint(1, 49) for _ in range(7))]),
        "ρ_0": ρ_0,
        "ρ_1": min(round(ρ_0 - 0.001 + spread_evenly_in_log(random, 0.001, 3), 3), 3),
        "firm_layer_depth": random.choice([None, None, f"{spread_evenly_in_log(random, 0.1, 200)} m"]),
    }


def graphic(solution, key):
    sheet = solution.calculations["it"].sheet
    figures = (block for block in (*sheet.setting, *sheet.body) if isinstance(block, Figure))
    return next(figure.graphic for figure in figures if figure.caption.key == f"figures.{key}.caption")


def assert_drawings_fit(solution):
    sheet = solution.calculations["it"].sheet
    for block in (*sheet.setting, *sheet.body):
        if isinstance(block, Figure) and isinstance(block.graphic, Drawing):
            _assert_fits_page(block.graphic)


def _assert_fits_page(drawing):
    points = [point for shape in drawing.shapes if isinstance(shape, Line | Polygon) for point in shape.points]
    points += [shape.centre for shape in drawing.shapes if isinstance(shape, Circle)]
    width, height = (max(axis) - min(axis) for axis in zip(*points, strict=True))
    assert 10 < width <= PAGE_WIDTH
    assert height <= 110
