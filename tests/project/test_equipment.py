"""Equipment whose values contradict each other is refused at the value at fault."""

import pytest

from tests.support import load, refusal

DROP = "type: drop_hammer, weight: 25 kN, drop_height: 1.5 m"
DIESEL = "type: diesel_hammer, weight: 36 kN"
TAMPER = "type: tamper, diameter: 2 m"


def project(machine):
    return f"""
    equipment:
      rig: {{{machine}}}
    calculations:
      - {{id: a, method: interlayer_compaction, thickness: 0.2 m, final_diameter: 0.6 m, void_ratio: 0.9,
          min_void_ratio: 0.6}}
    """


@pytest.mark.parametrize(
    ("machine", "key", "says"),
    [
        (f"{DROP}, guide: rollers", "guide", "roller_radius"),
        (f"{DROP}, roller_radius: 5 cm", "roller_radius", "guide: sliding"),
        (f"{DROP}, rolling_friction: 0.05 cm", "rolling_friction", "guide: sliding"),
        (f"{DROP}, guide: rollers, roller_radius: 5 mm, rolling_friction: 0.5 cm", "rolling_friction", "lever arm"),
        (f"{DIESEL}, ram_weight: 40 kN", "ram_weight", "heavier than the whole hammer"),
        (f"{DIESEL}, ram_weight: 4 t", "ram_weight", "heavier than the whole hammer"),
        (f"{TAMPER}, sole: convex", "sole", "sole_angle"),
        (f"{TAMPER}, sole: concave, sole_correction: area", "sole", "sole_angle"),
        (f"{TAMPER}, sole_angle: 70 deg", "sole_angle", "sole: flat"),
        (f"{TAMPER}, sole_correction: area", "sole_correction", "sole: flat"),
    ],
)
def test_contradiction_is_refused(machine, key, says):
    message = refusal(project(machine))
    assert f"site.yaml:4: equipment.rig.{key}:" in message
    assert says in message


@pytest.mark.parametrize(
    "machine",
    [
        f"{DROP}, friction_share: 0.05, friction_coefficient: 0.1",
        f"{DROP}, guide: rollers, roller_radius: 5 cm, rolling_friction: 0.04 cm, friction_share: 0.02",
        f"{DIESEL}, ram_weight: 1.8 t",
        f"{TAMPER}, sole: concave, sole_angle: 42 deg, sole_correction: area",
    ],
)
def test_consistent_equipment_is_read(machine):
    assert load(project(machine)).equipment["rig"].type in machine
