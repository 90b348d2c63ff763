"""A pile's capacity from the limit resistances of several tested piles (СП 24.13330, clauses 7.3.3 and 7.3.4)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Choice, Example, Link, Several
from calcsheet.project.measure import Measure
from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import minimum, sqrt, total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, kN
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.allowable_load import BY_STATIC_TEST, BY_TABLES, LoadCheck, allowable_load
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.series.chapter import introduce, results_chart, tabulate
from calcsheet.solvers.field_tests.series.conditions import require_like_tests
from calcsheet.solvers.field_tests.several_tests import FEWEST_FOR_STATISTICS
from calcsheet.solvers.field_tests.verdict import conclude_if_proved
from calcsheet.solvers.method import Context, method

STATISTICS = Source("soil_statistics")
_MOST_TESTS = 200
_EXAMPLE = "[820 kN, 905 kN, 870 kN, 790 kN, 940 kN, 860 kN]"


class SeriesOfTests(LoadCheck):
    results: Annotated[tuple[Quantity, ...], Several(Measure(kN, 0.1, 100_000), _MOST_TESTS), Example(_EXAMPLE)]
    kind: Annotated[
        str, Choice(("static", "dynamic"), {"статические": "static", "динамические": "dynamic"}), Example("static")
    ]
    pile: Annotated[Pile | None, Link("piles"), Example("P2")] = None

    def verify(self) -> None:
        super().verify()
        tests = [own.reference.calculation for own in self.results if own.reference]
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
    allowance = allowable_load(sheet, given, F_d, structure_class=context.structure_class)
    sheet.figure("results", results_chart(values, F_d, allowance.load))

    weakest = min(values, key=lambda own: own.value)
    if weakest.value < allowance.load.value:
        sheet.warn("test-below-allowable", F_u=weakest, allowable=allowance.load)
    kind = Phrase(f"text.{given.kind}_tests")
    sheet.conclude("capacity", kind=kind, count=len(values), F_d=F_d, allowable=allowance.load)
    conclude_if_proved(sheet, allowance, sheet.is_applicable)
    if pile:
        sheet.compare(pile.own_name, Phrase(f"text.{given.kind}_basis"), capacity=F_d, allowable_load=allowance.load)


def capacity_of_series(sheet: Sheet, values: Sequence[Variable], clause: Source) -> Variable:
    """Formula 7.20, with γ_c = 1 by `clause`. Its wording is in `series.yaml`."""
    if len(values) < FEWEST_FOR_STATISTICS:
        sheet.say("least_governs", count=len(values))
        least = minimum(*values) if values[1:] else values[0]
        F_n = sheet.step("F_u,n", least, kN, CODE.clause("7.3.4"), numbers_only=len(values) > 1)
        γ_g = sheet.constant("γ_g", 1, note=CODE.clause("7.3.4"))
    else:
        sheet.say("statistics", count=len(values), source=STATISTICS)
        n = sheet.given("n", quantity(len(values)))
        F_n = sheet.step("F_u,n", total(values) / n, kN, CODE.clause("7.3.4"))
        S = sheet.step("S", sqrt(total((F_u - F_n) ** 2 for F_u in values) / (n - 1)), kN, STATISTICS)
        V = sheet.step("V", S / F_n, ONE, STATISTICS)
        K = named("K", quantity(len(values) - 1))
        t_α = sheet.show(
            column("student", "t").held_at(K, "t_α"), STATISTICS, lead=Phrase("text.student", K=K), numbers_only=True
        )
        ρ_α = sheet.step("ρ_α", t_α * V / sqrt(n), ONE, STATISTICS)
        if ρ_α.value >= 1:
            raise Refusal(Phrase("errors.scattered", V=V))
        γ_g = sheet.step("γ_g", 1 / (1 - ρ_α), ONE, STATISTICS)
    γ_c = sheet.constant("γ_c", 1, note=clause)
    return sheet.step("F_d", γ_c * F_n / γ_g, kN, CODE.eq("7.20"))
