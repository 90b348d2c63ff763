"""A capacity that an earlier calculation found, for a foundation of such piles."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.project.references import borrowed
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, Reference
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import kN
from calcsheet.solvers.code_piles.allowable_load import Factors, LoadCheck
from calcsheet.solvers.method import Context


@dataclass(frozen=True)
class EarlierCapacity:
    """`F_d` is the one that its own check used, ready for `sheet.given`. `given` has the pile and the factors."""

    F_d: Quantity
    given: Factors
    at_worst: float | None = None


def earlier_capacity(
    context: Context, name: str, at: Place, pile: Pile, *, in_tension: bool = False
) -> EarlierCapacity:
    """A test that names no pile is taken to be of this one."""
    solved = context.earlier(name, at)
    given = solved.given
    if not isinstance(given, Factors) or isinstance(given, LoadCheck) == in_tension:
        raise Refusal(Phrase("errors.not_an_uplift" if in_tension else "errors.not_a_capacity", name=name), at)
    if given.loaded_pile and given.loaded_pile.own_name != pile.own_name:
        raise Refusal(Phrase("errors.other_pile", name=name, its=given.loaded_pile.own_name, pile=pile.own_name), at)
    result = "compacted_capacity" if getattr(given, "use_compaction", False) else "capacity"
    # A test's own `capacity` takes no account of the drag, or of the pile's other tests.
    result = next((own for own in ("net_capacity", "least_capacity") if own in solved.sheet.results), result)
    if result not in solved.sheet.results:
        raise Refusal(Phrase("errors.not_a_capacity", name=name), at)
    reference = Reference(name, result)
    F_d = borrowed(reference, context.result(reference), kN, at)
    return EarlierCapacity(F_d, given, solved.sheet.at_worst.get("capacity"))
