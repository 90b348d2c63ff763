"""The allowable load and the check of clause 7.1.11, which end every way of finding a pile's capacity."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.document import class_name
from calcsheet.project.kinds import Example, Flag
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Comparison, Expr, Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity, default, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN
from calcsheet.solvers.code_piles.code_tables import table_rows
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context

CHECK_CLAUSE = CODE.clause("7.1.11")
# γ_c,g by the way the capacity was found.
BY_STATIC_TEST, BY_SOUNDING, BY_TABLES = 1.2, 1.25, 1.4

_LEAST_IMPORTANCE = {"КС-3": 1.1}  # ГОСТ 27751, table 2. The other classes' are not above the clause's own 1.
_HEAVY_ON_SQUARE_DRIVEN, _HEAVY_ON_CAST = quantity(600, kN), quantity(2500, kN)
_ALONE_BY_STATIC_TEST, _ALONE_OTHERWISE = 1.4, 1.6


class Factors(Calculation):
    importance_factor: Annotated[Quantity, Measure(ONE, 0.8, 2)] = default(1)
    reliability_factor: Annotated[Quantity | None, Measure(ONE, 1, 3)] = None

    @property
    def usual_reliability(self) -> float:
        """The clause's γ_c,g for the way in which this method finds the capacity."""
        return BY_TABLES

    @property
    def loaded_pile(self) -> Pile | None:
        pile = getattr(self, "pile", None)
        return pile if isinstance(pile, Pile) else None


class LoadCheck(Factors):
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("100 kN")] = None
    single_pile: Annotated[bool | None, Flag()] = None


def capacities_of(pile: Pile, context: Context) -> list[LoadCheck]:
    """The project's calculations of this pile in compression, earlier and later."""
    checks = (own for own in context.planned if isinstance(own, LoadCheck))
    return [own for own in checks if own.loaded_pile and own.loaded_pile.own_name == pile.own_name]


def is_said_to_be_consolidated(capacities: Iterable[LoadCheck]) -> bool:
    return any(getattr(own, "consolidated", None) for own in capacities)


@dataclass(frozen=True)
class Allowance:
    """`load` is the allowable load, and `N` the design load if one is given."""

    F_d: Variable
    load: Variable
    γ_n: Variable
    γ_cg: Variable
    N: Variable | None

    def condition(self, F_d: Expr) -> Comparison | None:
        return self.γ_n * self.N <= F_d / self.γ_cg if self.N else None

    def would_fail_at(self, F_d: Expr, sheet: Sheet) -> bool:
        """Whether the design load is carried, and would not be with this other capacity. The sheet remembers it."""
        sheet.at_worst["capacity"] = min(F_d.value, sheet.at_worst.get("capacity", F_d.value))
        return bool(self.N and self.condition(self.F_d) and not self.condition(F_d))

    def conclude(self, sheet: Sheet) -> None:
        """The verdict, to follow the method's own sentence on the capacity. Call it after the last breach."""
        if self.N:
            conclude_on_load(sheet, self.N, is_carried=bool(self.condition(self.F_d)))


def conclude_on_load(sheet: Sheet, N: Variable | Quantity, is_carried: bool) -> None:
    if is_carried:
        sheet.conclude("load_carried" if sheet.is_applicable else "load_within_allowable", N=N)
    else:
        sheet.conclude("load_not_carried", N=N)


def allowable_load(
    sheet: Sheet,
    given: LoadCheck,
    F_d: Variable,
    usual_reliability: float | None = None,
    *,
    structure_class: str | None = None,
) -> Allowance:
    """Prints the allowable load, makes it a result, and adds the check `capacity` where there is a design load."""
    usual = usual_reliability or given.usual_reliability
    N = sheet.given("N", given.design_load) if given.design_load else None
    γ_n = importance_factor(sheet, given, structure_class)
    load = N.value if N else F_d.value / (γ_n.value * usual)
    γ_cg = reliability_factor(sheet, given, load, given.single_pile, usual)
    N_a = sheet.step("N_a", F_d / (γ_cg * γ_n), kN, CHECK_CLAUSE)
    sheet.result("allowable_load", N_a, kN)
    sheet.assume("own_weight")
    sheet.assume("scope")
    if (heavy := _heavy_load(given.loaded_pile)) and load <= heavy.value < N_a.value and given.single_pile:
        sheet.warn("single-pile-limit", heavy=heavy)
    allowance = Allowance(F_d, N_a, γ_n, γ_cg, N)
    if (condition := allowance.condition(F_d)) is not None:
        sheet.check("capacity", condition, CHECK_CLAUSE)
    return allowance


def required_capacity(sheet: Sheet, γ_cg: Variable, γ_n: Variable, N: Variable) -> Variable:
    """Prints the capacity whose allowable load is the design load."""
    return sheet.step("F_req", γ_cg * γ_n * N, kN, CHECK_CLAUSE)


def importance_factor(sheet: Sheet, given: Factors, structure_class: str | None) -> Variable:
    """Lists γ_n, which is never below 1, nor below that of the structure's class."""
    stated, least = given.importance_factor, _LEAST_IMPORTANCE.get(structure_class or "", 1)
    if stated.value >= least and not (structure_class and stated.origin == Origin.DEFAULT):
        return sheet.given("γ_n", stated)
    if stated.origin != Origin.DEFAULT:
        variant = "class" if least > 1 else "clause"
        sheet.warn("importance-raised", variant, stated=stated, least=least, name=class_name(structure_class))
    # The standard allows class КС-1 less than the clause does.
    of_class = Phrase("text.of_class", name=class_name(structure_class))
    return sheet.given("γ_n", default(least), note=of_class if structure_class in ("КС-2", "КС-3") else CHECK_CLAUSE)


def reliability_factor(
    sheet: Sheet, given: Factors, load: float, is_single: bool | None, usual: float | None = None, symbol: str = "γ_c,g"
) -> Variable:
    """Lists γ_c,g for a pile in compression under `load`, kN. `is_single` is None where the project does not say."""
    least = usual or given.usual_reliability
    if (heavy := _heavy_load(given.loaded_pile)) and load > heavy.value:
        if is_single:
            least = _ALONE_BY_STATIC_TEST if least == BY_STATIC_TEST else _ALONE_OTHERWISE
            sheet.assume("single_pile", heavy=heavy, least=least)
        elif is_single is None:
            sheet.assume("in_a_group", heavy=heavy)
    return _listed(sheet, symbol, given.reliability_factor, least)


def tension_factor(sheet: Sheet, given: Factors, count: int, symbol: str = "γ_c,g") -> Variable:
    """Lists γ_c,g for a pile in tension, in a foundation of `count` piles, whose capacity is from the tables."""
    row = [row for row in table_rows("7.1.11") if int(row["piles_from"]) <= count][-1]
    return _listed(sheet, symbol, given.reliability_factor, float(row["factor"]))


def _heavy_load(pile: Pile | None) -> Quantity | None:
    """The load above which a lone pile takes a larger factor. The clause has none for a round driven pile."""
    if pile and pile.type != "driven":
        return _HEAVY_ON_CAST
    return None if pile and pile.diameter else _HEAVY_ON_SQUARE_DRIVEN


def _listed(sheet: Sheet, symbol: str, stated: Quantity | None, least: float) -> Variable:
    if stated is None:
        return sheet.given(symbol, default(least), note=CHECK_CLAUSE)
    if stated.value < least:
        sheet.warn("reliability-low", stated=stated, least=least)
    return sheet.given(symbol, stated)
