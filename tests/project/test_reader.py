import pytest

import calcsheet
from calcsheet.project.block import Nested
from calcsheet.project.measure import Measure
from calcsheet.project.model import NAMED_SECTIONS, SINGLE_SECTIONS
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from tests.project.samples import PROJECT, errors, only_error, retyped
from tests.support import load, results, solve


def test_a_project_retyped_in_russian_gives_the_same_result():
    russian = retyped(
        *("loam", "СУГЛИНОК", "8 m", "800см", "18.5 kN/m3", "18,5 кН/м³", "21 deg", "21°"),
        *("24 kPa", "2,4e-2 МПа", "12 MPa", "12\u00a0000 кПа", "[120 kN]", "0,12 МН"),
        *("C1:", "NO:", "pile: C1", "pile: NO", "first", "7.10"),
    )
    assert results(solve(russian.encode("utf-16")), "7.10") == results(solve(PROJECT), "first")


@pytest.mark.parametrize(
    ("text", "soil"),
    [
        ("Мелкий песок", "fine_sand"),
        ("ПЕСОК, СРЕДНЕЙ  КРУПНОСТИ", "medium_sand"),
        ("грунт насыпной", "fill"),
        ("Sandy loam", "sandy_loam"),
        ("sand, silty", "silty_sand"),
    ],
)
def test_soil_names_in_any_order_and_case(text, soil):
    assert load(retyped("loam", text)).site.layers[0].soil == soil


@pytest.mark.parametrize("title", ["{ru: Склад}", "{en: Склад}", "{ru: Склад, en: ''}", "Склад"])
def test_a_text_in_one_language_serves_for_both(title):
    text = load(retyped("Склад у реки", title)).about.title
    assert (text.ru, text.en) == ("Склад", "Склад")


def test_a_no_break_space_in_a_name_is_a_space():
    project = load(retyped("C1:", "Свая 1:", "pile: C1", "pile: Свая\u00a01"))
    assert project.calculations[0].pile.own_name == "Свая 1"


def test_markup_stays_as_typed():
    assert load(retyped("Склад у реки", "'<i>{x}</i> & $a_b$'")).about.title.ru == "<i>{x}</i> & $a_b$"


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (
            "thickness",
            "thicknes",
            'site.yaml:8: site.layers[0].thicknes: unknown key "thicknes"; did you mean "thickness"?',
        ),
        ("thickness", "Thickness", 'did you mean "thickness"'),
        ("soil", "ыщшд", 'did you mean "soil"'),
        ("cohesion", "\u0441ohesion", "Cyrillic"),
        ("pile: C1", "pile: \u04211", "Cyrillic"),
        ("  C1:", "  \u04211:", "retype the name in Cyrillic"),
        ("piles:", "pilse:", 'did you mean "piles"'),
        ("calculations", "calculation", 'did you mean "calculations"'),
        ("method", "metod", 'did you mean "method"'),
        ("rit_settlement", "rit_setlement", 'did you mean "rit_settlement"'),
        ("type: rit", "tpye: rit", 'did you mean "type"'),
        ("loam", "песок", "песок мелкий, песок пылеватый"),
        ("loam", "суглинок тугопластичный", 'only "суглинок" belongs here'),
        ("length: 4 m", "length: 4", "piles.C1.length"),
        ("      thickness: 8 m\n", "", "site.yaml:6: site.layers[0]: give exactly one of: thickness, to"),
        ("8 m", "", "empty"),
        ("Склад у реки", "{rus: Склад}", 'did you mean "ru"'),
        ("calcsheet: 1", "calcsheet: 2\nnovelty: 1", "version 2"),
        ("site:", "site:\n  groundwater_depth: non", 'did you mean "none"'),
    ],
)
def test_one_slip_gets_one_message(old, new, says):
    assert says in only_error(retyped(old, new))


def test_all_errors_come_at_once_in_the_order_of_the_file():
    text = retyped("8 m", "-8 m", "21 deg", "121 deg", "modulus", "modulos", "4 m", "4,5 m", "120 kN", "120 m")
    found = errors(text + "  - {id: first, method: guess}\n")
    assert [int(message.split(":")[1]) for message in found] == [8, 10, 12, 14, 19, 20, 20]


def test_a_fault_under_an_anchor_is_told_once():
    text = retyped("- name", "- &a\n      name", "24 kPa", "24", "piles:", "    - *a\n    - {<<: *a, id: b}\npiles:")
    assert "has no unit" in only_error(text)


def test_like_faults_on_one_line_are_all_told():
    assert len(errors(PROJECT + "    measured: [{load: 30, settlement: 1 mm}, {load: 60, settlement: 2 mm}]")) == 2


def test_a_flood_of_errors_is_cut_short():
    found = errors(retyped("[120 kN]", str(list(range(1, 500)))))
    assert len(found) == 101 and "too many errors" in found[-1]


def test_a_layer_id_that_recurs_cannot_name_a_layer():
    text = retyped("piles:", "    - {id: A, thickness: 1 m}\n" * 2 + "piles:")
    assert load(text).site.layers[2].id.ru == "A"
    found = errors(text + "  - {id: b, method: interlayer_compaction, layer: A}\n")
    assert any('layers 2, 3 all have the id "A"' in message for message in found)


@pytest.mark.parametrize(
    ("limit", "grown"),
    [
        (500, lambda n: retyped("piles:", "    - {thickness: 1 m}\n" * (n - 1) + "piles:")),
        (1000, lambda n: retyped("[120 kN]", str(["1 kN"] * n))),
        (
            1000,
            lambda n: (
                PROJECT
                + "".join(f"  - {{id: c{i}, method: rit_settlement, pile: C1, loads: 1 kN}}\n" for i in range(1, n))
            ),
        ),
        (2, lambda n: PROJECT + "#" * (n * 2**20 - 1000)),
    ],
    ids=["layers", "list", "calculations", "megabytes"],
)
def test_limits_are_where_they_are_stated(limit, grown):
    assert load(grown(limit))
    assert f" {limit}" in only_error(grown(limit + 1)).replace("1 000", "1000").partition("limit")[2]


def test_a_list_far_over_its_limit_is_refused_before_the_tree_is_built():
    text = retyped("piles:", "    - {thickness: 1 m}\n" * 6000 + "piles: [")
    assert only_error(text).startswith("site.yaml:6: the entries here are over the limit of 500;")


@pytest.mark.parametrize("name", ["../t.csv", "/t.csv", "C:\\t.csv", "link.csv"])
def test_nothing_outside_the_folder_is_read(tmp_path, name):
    (tmp_path / "t.csv").write_text("load [kN],settlement [mm]\n1,1\n")
    (tmp_path / "job").mkdir()
    (tmp_path / "job/link.csv").symlink_to(tmp_path / "t.csv")
    (tmp_path / "job/a.yaml").write_text(f"{PROJECT}    measured: {name}\n", encoding="utf-8")
    with pytest.raises(calcsheet.ProjectError, match=r"a\.yaml:20: .*outside the project's folder"):
        calcsheet.load(tmp_path / "job/a.yaml")


def test_a_near_miss_of_a_file_name_gets_a_suggestion():
    assert 'did you mean "data/T1.CSV"' in only_error(f"{PROJECT}    measured: data\\t1.csv\n", {"data/T1.CSV": b""})


def measures_in(kind):
    if isinstance(kind, Measure):
        yield kind
    single = [getattr(kind, name) for name in ("model", "row") if hasattr(kind, name)]
    for model in (*single, *getattr(kind, "models", {}).values()):
        for declared in model.declared():
            yield from measures_in(declared.kind)
    if hasattr(kind, "item"):
        yield from measures_in(kind.item)


def test_every_quantity_has_a_finite_range():
    kinds = [*SINGLE_SECTIONS.values(), *NAMED_SECTIONS.values(), *map(Nested, INPUTS_BY_METHOD.values())]
    measures = [measure for kind in kinds for measure in measures_in(kind)]
    assert len(measures) > 100
    assert [measure for measure in measures if not -1e9 < measure.low < measure.high <= 1e10] == []
