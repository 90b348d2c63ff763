"""From one test's ultimate resistance to the pile's capacity (СП 24.13330, clauses 7.3.1, 7.3.3 and 7.3.4)."""

from __future__ import annotations

from collections.abc import Mapping

from calcsheet.project.model import Calculation
from calcsheet.project.references import borrowed
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import Reference
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.solvers.code_piles.allowable_load import Allowance
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.series.conditions import state_recommended_count
from calcsheet.solvers.field_tests.series.statistics import FEWEST_FOR_STATISTICS, capacity_of_series
from calcsheet.solvers.method import Context, Solved


def least_of_tests(sheet: Sheet, given: Calculation, context: Context, F_u: Variable) -> Variable:
    """Prints F_d, which is the least F_u of all the project's tests of this pile by this method.

    The result `capacity` stays this test's own, so that `test_series` can refer to it.
    """
    tests, name = _by_same_method(given, context), _pile_name(given)
    state_recommended_count(sheet, context, given.method, len(tests))
    if name is None and len(tests) > 1 and given.has("design_load"):
        sheet.warn("tested-pile-unnamed")
    others = _others(given, context)
    if not others:
        sheet.assume("one_pile")
        F_d = sheet.step("F_d", F_u, kN, CODE.eq("7.20"), lead=Phrase("text.capacity_of_one_pile"))
        sheet.result("capacity", F_d, kN)
        return F_d

    sheet.assume("same_ground", pile=name)
    resistances = [F_u, *_listed(sheet, others)]
    lead = Phrase("text.least_of_tests", count=len(resistances))
    F_d = sheet.step("F_d", minimum(*resistances), kN, CODE.eq("7.20"), lead=lead)
    sheet.result("capacity", F_u, kN, Phrase("results.own_resistance"))
    sheet.result("least_capacity", F_d, kN)
    if len(resistances) >= FEWEST_FOR_STATISTICS:
        sheet.warn("statistics-needed", count=len(resistances))
    if F_d.value < F_u.value:
        weakest = list(others)[[own.value for own in resistances[1:]].index(F_d.value)]
        sheet.warn("weaker-test-governs", chapter=ChapterLink(weakest), F_d=F_d, F_u=F_u)
    return F_d


def require_statistics_agree(
    sheet: Sheet, given: Calculation, context: Context, F_u: Variable, allowance: Allowance, lost: Variable | None
) -> None:
    """From six tests the code takes their statistics, which a wide scatter puts below the least of them."""
    others = (solved.sheet.results["capacity"].variables[0] for solved in _others(given, context).values())
    try:
        F_d = capacity_of_series(Sheet(), [F_u, *(own for own in others if own)], CODE.clause("7.3.3")).value
    except Refusal:
        F_d = 0
    if allowance.would_fail_at(number(F_d - (lost.value if lost else 0), kN), sheet):
        sheet.breach("statistics-give-less")


def _others(given: Calculation, context: Context) -> dict[str, Solved]:
    names = (own.id for own in like_tests(given, context) if own.id != given.id)
    return {name: solved for name in names if (solved := context.foresee(name))}


def like_tests(given: Calculation, context: Context) -> list[Calculation]:
    """This test and the others of its pile by its method, in the project's order."""
    name = _pile_name(given)
    tests = _by_same_method(given, context)
    return [own for own in tests if own.id == given.id or (name is not None and _pile_name(own) == name)]


def _listed(sheet: Sheet, others: Mapping[str, Solved]) -> list[Variable]:
    """The other tests' resistances, among the inputs. One that cannot be trusted leaves the least unknown."""
    listed = []
    for index, (name, solved) in enumerate(others.items(), 1):
        own = solved.sheet.results["capacity"].value
        assert isinstance(own, Variable)
        value = borrowed(Reference(name, "capacity"), own, kN)
        listed.append(sheet.given(f"F_u,{index}", value, meaning=Phrase("symbols.F_u,other")))
        if not solved.sheet.is_applicable:
            sheet.breach("inherited_breach", chapter=ChapterLink(name))
    return listed


def _pile_name(test: Calculation) -> str | None:
    pile = getattr(test, "pile", None)
    return pile.own_name if pile else None


def _by_same_method(given: Calculation, context: Context) -> list[Calculation]:
    """A dynamic test with no set is left out, since it only finds the design set."""
    return [own for own in context.planned if own.method == given.method and (own.has("measured") or own.has("set"))]
