"""What makes tests a series: one kind of test, on like piles (clause 7.3.4)."""

from __future__ import annotations

from collections.abc import Sequence
from math import isclose

from calcsheet.project.document import class_name
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.field_tests.dynamic.conditions import require_formula_range
from calcsheet.solvers.method import Context

_ROUNDING = 0.01
_METHODS = {"static": "load_test", "dynamic": "dynamic_test"}
_RECOMMENDED_COUNTS = {"load_test": {"КС-2": 3, "КС-3": 4}, "dynamic_test": {"КС-2": 6, "КС-3": 9}}


def require_like_tests(
    sheet: Sheet, context: Context, results: Sequence[Quantity], kind: str, pile: Pile | None
) -> Pile | None:
    """Returns the pile that the series is about, if it or any of its tests names one."""
    state_recommended_count(sheet, context, _METHODS[kind], len(results))
    if pile and kind == "dynamic":
        require_formula_range(sheet, pile)
    for reference in (own.reference for own in results if own.reference):
        test, chapter = context.earlier(reference.calculation).given, ChapterLink(reference.calculation)
        if test.method == "custom":
            continue
        if (test.method, reference.result) != (_METHODS[kind], "capacity"):
            sheet.breach("not-a-test", kind, name=str(reference), chapter=chapter)
        elif tested := getattr(test, "pile", None):
            pile = pile or tested
            if _make(tested) != _make(pile):
                sheet.breach("piles-differ", pile=pile.own_name, other=tested.own_name, chapter=chapter)
    return pile


def require_every_test(
    sheet: Sheet, context: Context, results: Sequence[Quantity], kind: str, pile: Pile | None, F_d: Variable
) -> None:
    """A weaker test of the same pile may not be left out. One typed as a number is known by its value."""
    cited = {own.reference.calculation for own in results if own.reference}
    typed = [own.value for own in results if not own.reference]
    for test in (own for own in context.planned if own.method == _METHODS[kind] and own.id not in cited):
        tested = getattr(test, "pile", None)
        if not (pile and tested and tested.own_name == pile.own_name):
            continue
        F_u = context.any_result(test.id, "capacity")
        if F_u and F_u.value < F_d.value and not any(isclose(F_u.value, own, rel_tol=_ROUNDING) for own in typed):
            sheet.breach("test-left-out", pile=pile.own_name, F_u=F_u, chapter=ChapterLink(test.id))


def state_recommended_count(sheet: Sheet, context: Context, method: str, present: int) -> None:
    """Clause 7.3.1."""
    if (count := _RECOMMENDED_COUNTS[method].get(context.structure_class or "")) and present < count:
        sheet.assume("recommended_count", name=class_name(context.structure_class), count=count, present=present)


def _make(pile: Pile) -> list[object]:
    sizes = (pile.length, pile.side, pile.diameter, pile.bulb_diameter)
    return [pile.type, len(pile.bulb_depths), *(size and round(size.value, 3) for size in sizes)]
