"""The benchmark's projects: RIT pile settlement alone at the two test sites, and large invented inputs."""

import math

import yaml

_PROPERTIES = ("soil", "thickness", "unit_weight", "friction_angle", "cohesion", "modulus")
_UNITS = ("", " m", " kN/m3", " deg", " kPa", " MPa")


def _layers(*rows):
    return [{key: f"{value}{unit}" for key, value, unit in zip(_PROPERTIES, row, _UNITS, strict=True)} for row in rows]


def _settlement(name, pile, record, **more):
    measured = [{"load": f"{load} kN", "settlement": f"{settlement} mm"} for load, settlement in record]
    loads = [row["load"] for row in measured]
    return {"id": name, "method": "rit_settlement", "pile": pile, "loads": loads, "measured": measured, **more}


def _project(layers, piles, calculations):
    about = {"title": {"ru": "Опытная площадка", "en": "Test site"}, "code": "A-1", "date": "2026-12-21"}
    sections = {"site": {"layers": layers}, "piles": piles, "calculations": calculations}
    return yaml.safe_dump({"calcsheet": 1, "project": about, **sections}, allow_unicode=True, sort_keys=False)


def op1(calculations=1):
    pile = {"type": "rit", "diameter": "151 mm", "length": "3 m", "bulb_diameter": "460 mm", "bulb_count": 1}
    record = list(zip((30, 60, 90, 120, 150), (0.3, 1.7, 5.2, 12, 24.6), strict=True))
    chapters = [
        _settlement(f"pile{index}", "P1", record, design_load=f"{110 - index} kN", settlement_limit="20 mm")
        for index in range(calculations)
    ]
    return _project(_layers(("loam", 6, 19.4, 23, 18, 6)), {"P1": pile}, chapters)


def op2():
    layers = _layers(
        ("fill", 0.6, 19.4, 23, 8, 8),
        ("sandy_loam", 1.4, 20.1, 17, 14, 3),
        ("silty_sand", 9, 18, 28, 4, 18),
        ("fine_sand", 1.5, 17.4, 30, 1, 25),
        ("medium_sand", 4.7, 19.4, 33, 1, 28),
    )
    tests = {"P2": (0.5, (1, 2.3, 5.1, 10.4)), "P3": (0.75, (1, 2.5, 6.3, 13.8)), "P4": (1, (1, 2.8, 7.5, 16.8))}
    pile = {"type": "rit", "diameter": "250 mm", "length": "16.7 m", "bulb_diameter": "700 mm"}
    piles = {name: {**pile, "bulb_spacing": f"{spacing} m"} for name, (spacing, _) in tests.items()}
    chapters = [
        _settlement(name, name, zip((600, 1000, 1400, 1800), own, strict=True), averaging_depth="17.2 m", exponent=0.48)
        for name, (_, own) in tests.items()
    ]
    return _project(layers, piles, chapters)


def _thousand_piles():
    """Off any grid, which is the slower way to give a plan."""
    return [{"x": f"{1.5 * (i % 40) + i % 7 / 50:.2f} m", "y": f"{1.5 * (i // 40)} m"} for i in range(1000)]


def field_settlement(boreholes=5):
    clay = {"soil": "clay", "thickness": "60 m", "liquidity_index": 0.2, "unit_weight": "20 kN/m3"}
    logs = {
        f"B{i}": {"level": "0 m", "x": f"{15 * i} m", "y": "0 m", "layers": [clay | {"modulus": f"{30 + i} MPa"}]}
        for i in range(boreholes)
    }
    field = {"foundation": "F", "load": "300000 kN", "poisson_ratio": 0.35}
    project = {
        "calcsheet": 1,
        "project": {"title": "Pile field"},
        "site": {"groundwater_depth": "4 m", "boreholes": logs},
        "piles": {"P": {"type": "driven", "side": "300 mm", "length": "10 m"}},
        "foundations": {"F": {"type": "pile_cap", "pile": "P", "positions": _thousand_piles()}},
        "calculations": [{"id": "field", "method": "group_settlement", **field}],
    }
    return yaml.safe_dump(project, sort_keys=False)


def pile_field(combinations_file):
    positions = _thousand_piles()
    group = {"foundation": "F", "capacity_from": "capacity", "combinations": combinations_file}
    project = {
        "calcsheet": 1,
        "project": {"title": "Pile field"},
        "site": {"layers": [{"soil": "clay", "thickness": "30 m", "liquidity_index": 0.2}]},
        "piles": {"P": {"type": "driven", "side": "300 mm", "length": "10 m"}},
        "foundations": {"F": {"type": "pile_cap", "pile": "P", "positions": positions, "cap_height": "1 m"}},
        "calculations": [
            {"id": "capacity", "method": "pile_capacity", "pile": "P"},
            {"id": "field", "method": "pile_group", **group},
        ],
    }
    return yaml.safe_dump(project, sort_keys=False)


def combinations():
    """1,000 of them, near the centroid of `pile_field`; every other one has wind."""
    lines = ["name,N [kN],Mx [kN*m],My [kN*m],Qx [kN],Qy [kN],Wind"]
    for i in range(1000):
        N = 300_000 + 50 * i
        lines.append(f"{i},{N},{18 * N + 900 * (i % 41)},{29 * N + 700 * (i % 53)},{i % 900},{i % 70},{i % 2 == 1}")
    return "\n".join(lines)


def length_search(boreholes):
    """A bored pile at 30 lengths in six layers. The sandy loam has no I_p, so the whole search is made twice."""
    kinds = ("fill", "loam", "sandy_loam", "fine_sand", "clay", "medium_sand")
    properties = {"unit_weight": "19 kN/m3", "friction_angle": "31 deg", "liquidity_index": 0.25, "void_ratio": 0.65}
    bases = (0.5, 4, 7, 11, 15, 30)
    logs = {
        f"B{i}": {
            "level": f"{100 + i % 17 / 10} m",
            "groundwater_depth": f"{2 + i % 5} m",
            "layers": [{"id": kind, "to": f"{to + i % 23 / 50:.2f} m"} for kind, to in zip(kinds, bases, strict=True)],
        }
        for i in range(boreholes)
    }
    soils = {kind: {"soil": kind, **properties} for kind in kinds}
    search = {"design_load": "500 kN", "lengths": {"from": "5 m", "to": "19.5 m", "step": "0.5 m"}}
    project = {
        "calcsheet": 1,
        "project": {"title": "Length search"},
        "site": {"graded_level": "100.5 m", "soils": soils, "boreholes": logs},
        "piles": {"P": {"type": "bored", "diameter": "600 mm", "length": "19 m", "head_level": "99 m"}},
        "calculations": [{"id": "capacity", "method": "pile_capacity", "pile": "P", **search}],
    }
    return yaml.safe_dump(project, sort_keys=False)


def sounding(readings=5000):
    """Every 5 mm, wavering about 2 MPa in the loam and 9 MPa in the sand."""
    rows = (
        (i / 200, (2 if i < 1400 else 9) * (1 + 0.2 * math.sin(i / 40) + 0.1 * math.sin(i))) for i in range(readings)
    )
    return "depth, m;qc, MPa;fs, kPa\n" + "".join(f"{z:.4f};{q:.2f};{20 + 5 * q:.1f}\n" for z, q in rows)


def sounded(file):
    layers = [{"soil": "loam", "thickness": "7 m", "liquidity_index": 0.4}, {"soil": "fine_sand", "thickness": "20 m"}]
    cone = {"id": "cone", "method": "cpt_capacity", "pile": "P", "design_load": "500 kN"}
    cone["lengths"] = {"from": "5 m", "to": "20 m", "step": "0.5 m"}
    project = yaml.safe_load(_project(layers, {"P": {"type": "driven", "side": "300 mm", "length": "10 m"}}, [cone]))
    project["site"]["sounding"] = file
    return yaml.safe_dump(project, allow_unicode=True, sort_keys=False)
