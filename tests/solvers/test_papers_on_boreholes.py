"""Tamping and the compacted ring on a surveyed site. Expected values are each borehole's soil given by itself."""

import pytest

from tests.support import assert_sound, refusal, results, solve

TAMPER = {"T": {"type": "tamper", "diameter": "2 m", "weight": "10 t", "drop_height": "10 m"}}
TAMPING = {"id": "c", "tamper": "T", "depth": "4.5 m", "crater_depth": "0.8 m", "target_dry_density": "1.68 t/m3"}
RING = {"id": "c", "method": "interlayer_compaction", "initial_diameter": "600 mm", "final_diameter": "660 mm"}


def soil(density, thickness=9, **more):
    return {"thickness": f"{thickness} m", "friction_angle": "22 deg", "dry_density": f"{density} t/m3", **more}


def project(calculation, graded=None, **logs):
    site = {"boreholes": {name: {"level": "100 m", "layers": layers} for name, layers in logs.items()}}
    site |= {"graded_level": f"{graded} m"} if graded else {}
    return {**({"site": site} if logs else {}), "equipment": TAMPER, "calculations": [calculation]}


def tamped(method, density):
    given = {**TAMPING, "method": method, "friction_angle": "22 deg", "dry_density": f"{density} t/m3"}
    return results(solve(project(given)), "c")


@pytest.mark.parametrize(("method", "name"), [("tamping_spacing", "spacing"), ("tamping_zone", "zone_diameter")])
def test_the_loosest_borehole_sets_the_grid(method, name):
    solution = solve(project({**TAMPING, "method": method}, A=[soil(1.5)], B=[soil(1.42)]))
    expected = [tamped(method, density)[name] for density in (1.5, 1.42)]
    assert results(solution, "c")[f"{name}_by_borehole"] == pytest.approx(expected)
    assert results(solution, "c")[name] == pytest.approx(expected[1])
    assert expected[1] < expected[0]
    assert_sound(solution)


@pytest.mark.parametrize(("graded", "layers"), [(98, [soil(1.2, 2), soil(1.5)]), (102, [soil(1.5)])])
def test_tamping_starts_from_the_natural_ground_that_remains(graded, layers):
    solution = solve(project({**TAMPING, "method": "tamping_spacing"}, graded, A=layers))
    assert results(solution, "c") == pytest.approx(tamped("tamping_spacing", 1.5))
    assert_sound(solution)


def test_the_depth_of_tamping_is_the_same_at_every_borehole():
    given = {"id": "c", "method": "tamping_depth", "tamper": "T"}
    assert results(solve(project(given, A=[soil(1.5)], B=[soil(1.4)])), "c") == {"depth": pytest.approx(5)}


def test_the_ring_is_found_wherever_its_layer_is_met():
    ring = {**RING, "min_void_ratio": 0.55}
    logs = {
        name: [soil(1.5, id=own, void_ratio=e)] for name, own, e in (("A", "2", 0.9), ("B", "3", 0.6), ("C", "2", 0.8))
    }
    solution = solve(project({**ring, "layer": "2"}, **logs))
    expected = [results(solve(project({**ring, "void_ratio": e})), "c")["thickness"] for e in (0.9, 0.8)]
    assert results(solution, "c")["thickness_by_borehole"] == pytest.approx(expected)
    assert results(solution, "c")["thickness"] == pytest.approx(max(expected))
    assert_sound(solution)
    assert "borehole B: this layer is absent" in refusal(project({**ring, "layer": "2", "boreholes": ["B"]}, **logs))
