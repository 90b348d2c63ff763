"""A suggestion mends a slip of the fingers. It never names another thing, which would make a worse file."""

import pytest

from calcsheet.project.typed.suggestions import closest
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from tests.project.samples import PROJECT, only_error, retyped
from tests.support import load


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("lenght", "length"),
        ("thikness", "thickness"),
        ("hickness", "thickness"),
        ("unit_wieght", "unit_weight"),
        ("unitweight", "unit_weight"),
        ("Unit weight", "unit_weight"),
        ("weight_unit", "unit_weight"),
        ("frictionangel", "friction_angle"),
        ("poissons_ratio", "poisson_ratio"),
        ("diametr", "diameter"),
        ("layer", "layers"),
        ("P-1", "P1"),
        ("суглинки", "суглинок"),
    ],
)
def test_a_slip_is_mended(typed, meant):
    assert closest(typed, [meant, "note"]) == meant


@pytest.mark.parametrize(
    ("typed", "other"),
    [
        ("shaft_capacity", "capacity"),
        ("capacity", "compacted_capacity"),
        ("ram_weight", "rod_weight"),
        ("drop_weight", "drop_height"),
        ("max_load", "min_load"),
        ("top_resistance", "tip_resistance"),
        ("plasticity_index", "liquidity_index"),
        ("unloading_modulus", "reloading_modulus"),
        ("щебенистый грунт", "насыпной грунт"),
        ("нескальный грунт", "скальный грунт"),
        ("pile12", "pile13"),
        ("ИГЭ-21", "ИГЭ-12"),
        ("gamma_cf", "gamma_c"),
        ("phi_I", "phi_II"),
    ],
)
def test_another_thing_is_not_suggested(typed, other):
    assert closest(typed, [other]) is None


def test_no_key_of_any_method_is_taken_for_a_slip_of_another():
    keys = {own.key for inputs in INPUTS_BY_METHOD.values() for own in inputs.declared()}
    pairs = [(key, closest(key, keys - {key})) for key in keys]
    assert [(key, other) for key, other in pairs if other and key.rstrip("s") != other.rstrip("s")] == [
        pair for pair in pairs if pair in [("load", "design_load")]
    ]


@pytest.mark.parametrize(
    ("old", "new", "says", "never"),
    [
        ("24 kPa", "24 kip", "convert the number itself", "did you mean"),
        ("24 kPa", "24 psi", "convert the number itself", "did you mean"),
        ("24 kPa", "24 hPa", "unknown unit", "did you mean"),
        ("8 m", "8 мкм", "unknown unit", "did you mean"),
        ("24 kPa", "24 kaP", 'did you mean "kPa"', "convert"),
        ("soil: loam", "soil: намывной грунт", "суглинок", "did you mean"),
        ("soil: loam", "soil: песок мелкий рыхлый", 'do not drop the rest ("рыхлый")', "did you mean"),
        ("soil: loam", "density: не плотный", "рыхлый", "did you mean"),
    ],
)
def test_advice_does_not_change_the_meaning(old, new, says, never):
    message = only_error(retyped(old, new))
    assert says in message and never not in message


@pytest.mark.parametrize(
    ("word", "name"), [("забивная", "driven"), ("Забивные", "driven"), ("буронабивная свая", "bored")]
)
def test_a_russian_choice_is_taken(word, name):
    project = load(retyped("piles:", f"piles:\n  C2: {{type: {word}, diameter: 300 mm, length: 6 m}}"))
    assert project.piles["C2"].type == name


def test_russian_equipment_is_taken():
    hammer = load(PROJECT + "equipment:\n  M: {type: дизель-молот, kind: трубчатый, weight: 4 t}\n").equipment["M"]
    assert (hammer.type, hammer.kind) == ("diesel_hammer", "tubular")


@pytest.mark.parametrize("nothing", ["", " []", " {}"])
def test_an_optional_section_may_be_empty(nothing):
    text = retyped("site:", f"  signatures:{nothing}\nreport:{nothing}\nequipment:{nothing}\nsite:")
    project = load(text + f"    figures:{nothing}\n")
    assert not (project.equipment or project.about.signatures or project.calculations[0].figures)


def test_an_empty_value_is_still_refused():
    assert "the value is empty" in only_error(PROJECT + "    design_load:\n")
