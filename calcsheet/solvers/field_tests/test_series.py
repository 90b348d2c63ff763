"""A pile's capacity from the limit resistances of several tested piles (СП 24.13330, clauses 7.3.3 and 7.3.4)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Choice, Example, Link, Several
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.allowable_load import BY_STATIC_TEST, BY_TABLES, allowable_load
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.drag import FieldTest, conclude_on_drag, lost_to_drag, net_capacity, tests_in
from calcsheet.solvers.field_tests.series.chapter import introduce, results_chart, tabulate
from calcsheet.solvers.field_tests.series.conditions import require_every_test, require_like_tests
from calcsheet.solvers.field_tests.series.statistics import capacity_of_series
from calcsheet.solvers.field_tests.verdict import conclude_if_proved
from calcsheet.solvers.method import Context, method

_MOST_TESTS = 200
_EXAMPLE = "[820 kN, 905 kN, 870 kN, 790 kN, 940 kN, 860 kN]"


class SeriesOfTests(FieldTest):
    results: Annotated[tuple[Quantity, ...], Several(Measure(kN, 0.1, 100_000), _MOST_TESTS), Example(_EXAMPLE)]
    kind: Annotated[
        str, Choice(("static", "dynamic"), {"статические": "static", "динамические": "dynamic"}), Example("static")
    ]
    pile: Annotated[Pile | None, Link("piles"), Example("P2")] = None

    def verify(self) -> None:
        super().verify()
        tests = tests_in(self)
        if repeated := next((name for name in tests if tests.count(name) > 1), None):
            raise Refusal(Phrase("errors.test_repeated", name=repeated), self.place_of("results"))

    @property
    def usual_reliability(self) -> float:
        return BY_STATIC_TEST if self.kind == "static" else BY_TABLES


@method(SeriesOfTests, CODE)
def test_series(sheet: Sheet, given: SeriesOfTests, context: Context) -> None:
    introduce(sheet, given.kind, given.pile, len(given.results))
    pile = require_like_tests(sheet, context, given.results, given.kind, given.pile)
    values = [named("F_u", own, kN) for own in given.results]

    sheet.section("capacity")
    tabulate(sheet, values)
    F_d = capacity_of_series(sheet, values, CODE.clause("7.3.3"))
    sheet.result("capacity", F_d, kN)
    require_every_test(sheet, context, given.results, given.kind, pile, F_d)
    lost = lost_to_drag(sheet, given, context, pile)
    F_d = net_capacity(sheet, F_d, lost)
    allowance = allowable_load(sheet, given, F_d, structure_class=context.structure_class)
    sheet.figure("results", results_chart(values, F_d, allowance.load))

    weakest = min(values, key=lambda own: own.value)
    if weakest.value < allowance.load.value:
        sheet.warn("test-below-allowable", F_u=weakest, allowable=allowance.load)
    kind = Phrase(f"text.{given.kind}_tests")
    sheet.conclude("capacity", kind=kind, count=len(values), F_d=F_d, allowable=allowance.load)
    conclude_on_drag(sheet, lost)
    conclude_if_proved(sheet, allowance, sheet.is_applicable)
    if pile:
        sheet.compare(pile.own_name, Phrase(f"text.{given.kind}_basis"), capacity=F_d, allowable_load=allowance.load)
