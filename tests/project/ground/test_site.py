"""Elements, boreholes, levels and the piles among them. Expected depths are differences of the levels given."""

import re

import pytest

from calcsheet.project.columns import placed
from calcsheet.project.survey_tables import kinds
from calcsheet.solvers.method import Context
from tests.support import load, refusal
from tests.surveyed import NO_CALCULATION, PILE, SOILS, borehole, surveyed

LOG = borehole(100, 2, 5, 12, groundwater_depth="3 m")


def column(project, state="II"):
    return Context(load(project).site, {}, limit_state=state).site


def layers(site):
    return [(site.label(layer).ru, layer.thickness.value) for layer in site.layers]


def test_a_layer_takes_its_elements_keys_unless_it_has_its_own():
    own = [{"id": "ИГЭ-1", "thickness": "2 m", "liquidity_index": 0.6}, {"id": "ИГЭ-1", "to": "5 m"}]
    first, second = column(surveyed({"A": LOG | {"layers": own}})).layers
    assert [(own.soil, own.liquidity_index.value, own.thickness.value) for own in (first, second)] == [
        ("loam", 0.6, 2),
        ("loam", 0.3, 3),
    ]


def test_without_elements_an_id_is_a_label():
    site = {"layers": [{"id": "ИГЭ-9", "soil": "topsoil", "to": "1 m"}, {"soil": "щебенистый грунт", "to": "4 m"}]}
    found = column({"site": site, "calculations": [NO_CALCULATION]})
    assert (layers(found), found.layers[1].soil) == ([("ИГЭ-9", 1), ("2", 3)], "gravel")


@pytest.mark.parametrize(("state", "expected"), [("I", [18, 20, 21]), ("II", [19, 20, 21])])
def test_each_limit_state_has_its_value_and_one_value_serves_both(state, expected):
    assert [layer.unit_weight.value for layer in column(surveyed({"A": LOG}), state).layers] == expected


@pytest.mark.parametrize(
    ("graded", "cut", "fill", "expected", "water"),
    [
        (102.5, 0, 2.5, [("ИГЭ-1", 2), ("ИГЭ-2", 3), ("ИГЭ-3", 7)], 3),
        (99.2, 0.8, 0, [("ИГЭ-1", 1.2), ("ИГЭ-2", 3), ("ИГЭ-3", 7)], 2.2),
        (98, 2, 0, [("ИГЭ-2", 3), ("ИГЭ-3", 7)], 1),
        (94, 6, 0, [("ИГЭ-3", 6)], 0),
    ],
)
def test_soil_above_the_graded_level_is_gone_and_new_fill_is_no_layer(graded, cut, fill, expected, water):
    site = column(surveyed({"A": LOG}, graded_level=f"{graded} m"))
    assert (site.cut, site.new_fill, layers(site), site.groundwater_depth.value) == (cut, fill, expected, water)


def test_the_sites_groundwater_serves_a_borehole_that_gives_none():
    site = load(surveyed({"A": LOG, "B": borehole(100, 9)}, groundwater_depth="7 m")).site
    assert [site.at(name).groundwater_depth.value for name in "AB"] == [3, 7]


@pytest.mark.parametrize(
    ("graded", "head", "depth", "free"),
    [
        (100, {"head_level": "98.5 m"}, 1.5, 0),
        (99, {"head_level": "98.5 m"}, 0.5, 0),
        (99, {"head_depth": "0.5 m"}, 0.5, 0),
        (99, {"head_level": "101 m"}, -2, 2),
        (102, {"head_depth": "0.5 m"}, -1.5, 1.5),
        (102, {}, -2, 2),
    ],
)
def test_a_pile_is_placed_below_the_natural_ground_that_is_left(graded, head, depth, free):
    given = {"type": "driven", "side": "300 mm", "length": "8 m", "cap_embedment": "50 mm", **head}
    project = load(surveyed({"A": LOG}, pile=given, graded_level=f"{graded} m"))
    pile = placed(project.piles["P"], project.site.at("A"))
    assert (pile.head_depth.value, pile.toe_depth) == (depth, depth + 8)
    assert (pile.free_length, pile.embedded_length, pile.full_length) == (free, 8 - free, 8.05)


def second(**keys):
    return surveyed({"A": LOG, "С-2": {key: own for key, own in (LOG | keys).items() if own is not None}})


@pytest.mark.parametrize(
    ("project", "says"),
    [
        (second(level=None), "site.boreholes.С-2: the required key level is missing"),
        (second(level="$c.b"), "site.boreholes.С-2.level: "),
        (second(x="3 m"), "site.boreholes.С-2.x: x goes with y"),
        (second(layers=[{"id": "ИГЭ-7", "to": "2 m"}]), 'site.boreholes.С-2.layers[0].id: there is no "ИГЭ-7"'),
        (second(layers=[{"to": "2 m"}, {"to": "2 m"}]), "site.boreholes.С-2.layers[1].to: the layer's base at 2 m"),
        (second(layers=[{"to": "2 m", "thickness": "2 m"}]), "site.boreholes.С-2.layers[0].to: "),
        (surveyed({"A": LOG}, layers=[{"to": "2 m"}]), "layers, boreholes"),
        (surveyed({"A": LOG}, level="100 m"), "site.level: "),
        (surveyed({"A": LOG}, fill={"unit_weight": "17 kN/m3"}), "add graded_level"),
        (surveyed({"A": LOG}, soils=SOILS | {"4": {"cohesion": {"I": "5 kPa"}}}), "site.soils.4.cohesion: "),
        (surveyed({"A": LOG}, soils=SOILS | {"4": {"thickness": "5 m"}}), 'unknown key "thickness"'),
        (surveyed({"A": LOG}, pile=PILE | {"head_depth": "1 m"}), "piles.P.head_depth: "),
        ({"site": {"graded_level": "9 m", "layers": [{"to": "2 m"}]}, "calculations": [NO_CALCULATION]}, "add level"),
    ],
)
def test_refusals(project, says):
    assert says in refusal(project)


@pytest.mark.parametrize("what", ["soils", "boreholes", "layers"])
def test_a_limit_is_named_before_any_block_is_read(what):
    over = range(kinds.MOST[what] + 1)
    wrong = "x, "
    site = {
        "soils": f"layers: [{{to: 1 m}}], soils: {{{', '.join(f'e{n}: wrong' for n in over)}}}",
        "boreholes": f"boreholes: {{{', '.join(f'b{n}: wrong' for n in over)}}}",
        "layers": f"boreholes: {{{', '.join(f'b{n}: {{layers: [{400 * wrong}]}}' for n in over[::400])}}}",
    }[what]
    (line,) = refusal(f"site: {{{site}}}\ncalculations: [{NO_CALCULATION}]").splitlines()
    assert f"than the limit of {kinds.MOST[what]}" in re.sub(r"(?<=\d)\D(?=\d)", "", line)
