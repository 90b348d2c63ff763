"""The mechanism alone, with a solver whose answer is plain: 100 kPa for each metre of a borehole's first layer."""

from dataclasses import replace

import pytest

from calcsheet.language.wording import Wording
from calcsheet.sheet.items import Table
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kPa
from calcsheet.sheet.variables import found
from calcsheet.solvers.method import Context, Method, largest, least
from calcsheet.solvers.running.boreholes import at_every_borehole
from tests.support import load, refusal, results, solve, verdicts
from tests.surveyed import CAPACITY, NO_CALCULATION, borehole, surveyed

WORDS = Wording("en", "methods/pile_capacity")


def toy(sheet, given, context):
    """The resistance must reach 250 kPa, and the mouth's level must not pass 105 m."""
    site = context.site
    thickness = site.layers[0].thickness.value
    if thickness < 1:
        raise Refusal(Phrase("solving.no_site"))
    R = found("R", 100 * thickness, kPa)
    sheet.result("capacity", R if thickness < 9 else None, kPa)
    sheet.check("capacity", found("p", 250, kPa) <= R)
    sheet.check("level", found("a", site.level.value, kPa) <= found("b", 105, kPa), title="Level")
    if site.level.value < 100:
        sheet.breach("missing_datum", "outside", reasons="low", keys="level")
    sheet.warn("inherited_breach", chapter="1")


def run(logs, only=None, **traits):
    boreholes = {name: borehole(*own) for name, own in logs.items()}
    project = load(surveyed(boreholes, NO_CALCULATION | ({"boreholes": only} if only else {})))
    method = replace(Method(type(project.calculations[0]), toy, (), governing=least("capacity")), **traits)
    return at_every_borehole(method, project.calculations[0], Context(project.site, {}))


def listed(solved):
    return [own and own.value for own in solved.sheet.results["capacity_by_borehole"].value]


THREE = {"C": (100, 5), "A": (100, 4), "B": (100, 3)}


@pytest.mark.parametrize(("governing", "name", "value"), [(least, "B", 300), (largest, "C", 500)])
def test_the_worst_is_worked_and_all_are_listed_in_their_order(governing, name, value):
    solved = run(THREE, governing=governing("capacity"))
    assert (solved.borehole, solved.sheet.results["capacity"].value.value) == (name, value)
    assert (solved.boreholes, listed(solved)) == (("C", "A", "B"), [500, 400, 300])


def test_with_no_governing_result_the_nearest_to_failing_is_worked():
    assert run({"A": (100, 4), "B": (104.9, 5)}, governing=None).borehole == "B"


def test_a_result_that_does_not_exist_is_the_worst():
    solved = run({"A": (100, 3), "B": (100, 9)})
    assert (solved.borehole, listed(solved)) == ("B", [300, None])


@pytest.mark.parametrize("order", ["AB", "BA"])
def test_a_tie_goes_by_the_name(order):
    assert run(dict.fromkeys(order, (100, 3))).borehole == "A"


def test_only_the_named_boreholes_count():
    solved = run(THREE, only=["A", "C", "A"])
    assert (solved.borehole, listed(solved)) == ("A", [400, 500])
    assert "capacity_by_borehole" not in run(THREE, only=["C"]).sheet.results


def test_a_method_may_pass_over_boreholes_unless_they_are_named():
    def where(site, given):
        return site.borehole != "B"

    assert run(THREE, where=where).boreholes == ("C", "A")
    assert run(THREE, only=["B"], where=where).boreholes == ("B",)


def test_a_check_that_fails_away_from_the_governing_borehole_fails():
    sheet = run({"A": (100, 3), "B": (106, 5)}).sheet
    assert [(check.name, check.ok) for check in sheet.checks] == [("capacity", True), ("level", False)]
    assert sheet.checks[1].utilisation.value == pytest.approx(106 / 105)
    assert WORDS.plain(sheet.checks[1].title) == "Level, borehole B"
    assert "at borehole B the check “Level” fails" in WORDS.plain(sheet.conclusions[-1])


def test_a_breach_anywhere_counts_and_a_warning_is_given_once():
    sheet = run({"A": (100, 3), "B": (99, 5), "C": (98, 5)}).sheet
    everywhere, local = (WORDS.plain(warning.message) for warning in sheet.warnings)
    assert not sheet.is_applicable
    assert "Borehole" not in everywhere
    assert local.startswith("Borehole B (also C). ")


def test_the_table_has_a_row_and_a_verdict_for_each():
    (table,) = (own for own in run({"A": (100, 2), "B": (99, 5), "C": (101, 4)}).sheet.body if isinstance(own, Table))
    assert [(row[0], row[2].value, WORDS.plain(row[-1])) for row in table.rows] == [
        ("A", 200, "not satisfied"),
        ("B", 500, "method not applicable"),
        ("C", 400, "satisfied"),
    ]


def test_a_refusal_names_its_boreholes_but_stays_short():
    with pytest.raises(Refusal) as caught:
        run({"good": (100, 3), **{f"N{number}": (100, 0.5) for number in range(10)}})
    assert WORDS.plain(caught.value.message).startswith("borehole N0 (also N1, N2, N3, N4, N5 and 4 more): ")


def test_a_borehole_that_is_too_shallow_is_named_and_may_be_left_out():
    logs = {"deep": borehole(100, 4, 20), "С-7": borehole(100, 4, 8)}
    assert "borehole С-7: the toe of pile P is at a depth of 9 m" in refusal(surveyed(logs, CAPACITY))
    assert results(solve(surveyed(logs, CAPACITY | {"boreholes": ["deep"]})), "c")["capacity"] > 0
    assert 'did you mean "deep"' in refusal(surveyed(logs, CAPACITY | {"boreholes": ["depe"]}))


def test_boreholes_are_refused_where_the_method_reads_no_ground():
    assert "boreholes" in refusal(surveyed({"A": borehole(100, 9)}, NO_CALCULATION | {"boreholes": ["A"]}))


def test_the_required_length_passes_at_every_borehole():
    logs = {"A": borehole(100, 4, 7, 30), "B": borehole(100.5, 11, 14, 30), "C": borehole(99.5, 6, None, 30)}
    search = CAPACITY | {"design_load": "700 kN", "lengths": {"from": "4 m", "to": "20 m", "step": "1 m"}}
    length = results(solve(surveyed(logs, search)), "c")["required_length"]

    def passes(length, name):
        project = surveyed({name: logs[name]}, CAPACITY | {"design_load": "700 kN"})
        project["piles"] = {"P": project["piles"]["P"] | {"length": f"{length} m"}}
        return all(verdicts(solve(project), "c").values())

    assert all(passes(length, name) for name in logs)
    assert not all(passes(length - 1, name) for name in logs)
