"""Expected values are plain arithmetic on the projects in tests/harness.py."""

import copy

import pytest

from calcsheet.archive.changes.comparison import compare
from calcsheet.archive.changes.printable_values import evident_utilisation, told_percent, told_results
from calcsheet.archive.record.stored import record_of
from calcsheet.language.wording import Wording
from tests.harness import FOOTING, OVERLOADED, PILE, READINGS
from tests.support import solve

NEW_LAYER = "    - {soil: clay, thickness: 1 m, friction_angle: 15 deg, cohesion: 40 kPa, modulus: 9 MPa}\n"
SECOND_LAYER = "    - {soil: loam, thickness: 5 m"


def record(text, readings=READINGS):
    return record_of(solve(text, {"опыты/p1.csv": readings.encode()}))


def changed(old, new, group="inputs"):
    return {change.name: change for change in compare(old, new).groups[group]}


@pytest.mark.parametrize(
    ("typed", "retyped"),
    [
        ("6 MPa", "6000 kPa"),
        ("18 kPa", '"0,018 МПа"'),
        ("soil: loam", "soil: суглинок"),
        ("diameter: 151 mm, length: 3 m", "length: 300 cm, diameter: 0.151 m"),
        ("bulb_count: 1", "bulb_count: 1, head_depth: 0 m"),
        ("thickness: 2 m", "thickness: 2 m, density: medium"),
        ("2001-02-03", "03.02.2001  # a comment"),
        (
            "опыты/p1.csv",
            "[{load: 30 kN, settlement: 0.04 cm}, {load: 60 kN, settlement: 2 mm}, {load: 90 kN, settlement: 5 mm}]",
        ),
    ],
)
def test_another_spelling_is_no_change(typed, retyped):
    assert typed in PILE
    assert not compare(record(PILE), record(PILE.replace(typed, retyped))).differs


def test_a_mass_equals_its_weight():
    mass, weight = (PILE.replace("bulb_count: 1", f"bulb_count: 1, weight: {typed}") for typed in ("2 t", "19.62 kN"))
    assert not compare(record(mass), record(weight)).differs


def test_a_change_has_both_values_and_its_per_cent_across_units():
    change = changed(record(PILE), record(PILE.replace("6 MPa", "7500 kPa")))["site.layers[0].modulus"]
    assert (change.old, change.new) == ({"value": 6, "unit": "MPa"}, {"value": 7500, "unit": "kPa"})
    assert change.percent == 25


def test_a_reading_in_a_data_file_is_an_input():
    changes = changed(record(PILE), record(PILE, READINGS.replace("60,2", "60,3")))
    assert {name: change.percent for name, change in changes.items()} == {
        "calculations.pile.measured[1].settlement": 50
    }


def test_an_inserted_layer_leaves_its_neighbours_alone():
    split = PILE.replace(SECOND_LAYER, NEW_LAYER + SECOND_LAYER.replace("5 m", "4 m"))
    added = changed(record(PILE), record(split))
    assert added.pop("site.layers[2].thickness").percent == -20
    assert len(added) == 5
    assert all(name.startswith("site.layers[1].") and change.old is None for name, change in added.items())
    removed = compare(record(split), record(PILE)).inputs
    assert [change.percent for change in removed if change.new] == [25]


def test_a_mark_of_origin_is_a_change():
    assert list(changed(record(PILE), record(PILE.replace("460 mm", "460 mm (assumed)")))) == ["piles.P1.bulb_diameter"]


def test_a_new_calculation_is_one_input_change():
    second = PILE + "  - {id: again, method: rit_settlement, pile: P1, loads: 30 kN}\n"
    changes = changed(record(PILE), record(second))
    assert [(name, own.old, own.new) for name, own in changes.items()] == [
        ("calculations.again", None, "rit_settlement")
    ]


def test_results_for_other_loads_are_not_set_against_each_other():
    more = record(PILE.replace("[30 kN, ", "[15 kN, 30 kN, "))
    assert list(changed(record(PILE), more)) == ["calculations.pile.loads[0]"]
    assert changed(record(PILE), more, "results")["pile.settlement"].percent is None


def test_checks_that_now_fail_come_first():
    checks = "      - {name: floor, formula: p >= R}\n      - {name: pressure,"
    old, new = (text.replace("      - {name: pressure,", checks) for text in (FOOTING, OVERLOADED))
    verdicts = compare(record(old), record(new)).verdicts
    assert [(own.name, own.new["ok"]) for own in verdicts] == [("footing.pressure", False), ("footing.floor", True)]


def test_a_check_that_holds_on_shows_its_utilisation():
    comparison = compare(record(FOOTING), record(FOOTING.replace("800 kN", "900 kN")))
    assert not comparison.verdicts
    assert [(own.new["value"], own.percent) for own in comparison.utilisations] == [(0.9, 12.5)]


def test_a_warning_that_appears_is_listed():
    unused = record(FOOTING.replace("b: 2 m", "b: 2 m, h: 1 m"))
    assert list(changed(record(FOOTING), unused, "warnings")) == ["footing.unused-value"]


@pytest.mark.parametrize(
    ("stored", "differs"), [(200.000001, False), (199.999998, False), (200.002, True), (None, True)]
)
def test_only_last_digit_noise_is_tolerated(stored, differs):
    old = record(FOOTING)
    old["calculations"]["footing"]["results"]["p"]["value"] = stored
    assert compare(old, record(FOOTING)).differs is differs


def test_a_default_moved_by_another_version_is_not_an_input():
    new = record(PILE)
    old = copy.deepcopy(new)
    old["inputs"]["piles"]["P1"]["modulus"]["value"] = 25
    del old["inputs"]["piles"]["P1"]["head_depth"]
    assert not compare(old, new).inputs


@pytest.mark.parametrize(
    ("load", "printed"),
    [("900", ["200 kPa", "225 kPa", "+12.5%"]), ("799.992", ["200 kPa", "199.998 kPa", "−0.001%"])],
)
def test_printed_values_show_the_printed_change(load, printed):
    change = changed(record(FOOTING), record(FOOTING.replace("800", load)), "results")["footing.p"]
    assert [Wording("en", "changes").plain(text) for text in (*told_results(change), told_percent(change))] == printed


def test_a_utilisation_just_over_one_does_not_print_as_one():
    assert str(evident_utilisation(1.0004).printed()) == "1.0004"
