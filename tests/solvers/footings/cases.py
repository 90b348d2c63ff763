"""Small projects with one foundation, F, and one calculation, c."""

from tests.solvers.sampling import spread_evenly_in_log
from tests.support import assert_sound, results, solve

PAD = {"type": "pad", "width": "2 m", "length": "3 m", "depth": "1.5 m"}
STRIP = {"type": "strip", "width": "2 m", "depth": "1.5 m"}


def soil(kind="loam", h=60, γ=19, φ=20, c=20, E=15, **more):
    units = {"thickness": "m", "unit_weight": "kN/m3", "friction_angle": "deg", "cohesion": "kPa", "modulus": "MPa"}
    measured = {key: f"{value} {unit}" for (key, unit), value in zip(units.items(), (h, γ, φ, c, E), strict=True)}
    consistency = {"liquidity_index": 0.3} if kind in ("sandy_loam", "loam", "clay") else {}
    return {"soil": kind, "poisson_ratio": 0.3, **measured, **consistency, **more}


def project(method, layers, foundation, site, keys):
    return {
        "site": {"groundwater_depth": "none", "layers": layers or [soil()], **(site or {})},
        "foundations": {"F": foundation},
        "calculations": [{"id": "c", "method": method, "foundation": "F", **keys}],
    }


def combination(N, M_x=0, M_y=0, name="1"):
    return {"name": name, "force": f"{N} kN", "moment_x": f"{M_x} kN*m", "moment_y": f"{M_y} kN*m"}


def pressure(layers=None, footing=PAD, loads=(600,), site=None, **keys):
    return project("footing_pressure", layers, footing, site, {"combinations": [combination(*loads)], **keys})


def settlement(layers=None, footing=PAD, load=900, site=None, **keys):
    return project("footing_settlement", layers, footing, site, {"load": f"{load} kN", **keys})


def at_boreholes(body, *columns, spacing=20):
    """The same project with a borehole for each list of layers: A, B and so on along x."""
    logs = {
        name: {"level": "100 m", "x": f"{index * spacing} m", "y": "0 m", "layers": layers}
        for index, (name, layers) in enumerate(zip("ABC", columns, strict=False))
    }
    return body | {"site": {"groundwater_depth": "none", "boreholes": logs}}


def of_class(body, structure_class):
    return {"calcsheet": 1, "project": {"title": "T", "structure_class": structure_class}} | body


def solved(body):
    solution = solve(body)
    assert_sound(solution)
    return results(solution, "c")


def random_ground(random):
    """Layers and the site's other keys, over their accepted ranges."""

    def layer(h):
        kind = random.choice(["loam", "clay", "fine_sand", "silty_sand", "gravel", "fill", "peat"])
        c = random.choice([0, spread_evenly_in_log(random, 0.1, 900)])
        φ = random.choice([0, round(random.uniform(0, 50), 1)])
        return soil(kind, h, round(random.uniform(10, 35), 1), φ, c, spread_evenly_in_log(random, 0.1, 2000))

    layers = [layer(spread_evenly_in_log(random, 0.01, 20)) for _ in range(random.randrange(4))] + [layer(200)]
    water = random.choice(["none", "0 m", f"{spread_evenly_in_log(random, 0.01, 50)} m"])
    graded = random.choice([0, 0, round(random.uniform(-3, 2), 2)])
    return layers, {"groundwater_depth": water, "level": "0 m", "graded_level": f"{graded} m"}


def random_footing(random):
    """The footing, its area, and the keys that both methods share."""
    b, l = (spread_evenly_in_log(random, 0.2, 200) for _ in "bl")
    d = random.choice([0, *(spread_evenly_in_log(random, 0.1, 30) for _ in range(9))])
    plan = random.choice([{"type": "strip"}, {"type": "pad", "length": f"{l} m"}])
    footing = plan | {"width": f"{b} m", "depth": f"{d} m"}
    if random.random() < 0.3:
        floor = {"floor_thickness": f"{d * 0.05:.3f} m", "floor_unit_weight": "24 kN/m3"}
        footing["basement"] = floor | {"depth": f"{d * random.uniform(0, 0.9):.3f} m"}
    optional = {
        "floor_load": f"{spread_evenly_in_log(random, 1, 500)} kPa",
        "length_to_height": spread_evenly_in_log(random, 0.01, 100),
        "pit": {"width": "200 m", "length": "900 m"},
        "strength_tested": True,
    }
    keys = {key: value for key, value in optional.items() if random.random() < 0.3}
    return footing, b * (l if "length" in plan else 1), keys
