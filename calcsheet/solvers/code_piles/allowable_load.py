"""The allowable load and the check of clause 7.1.11, which end every way of finding a pile's capacity."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.sheet.expression import Comparison, Expr, Variable
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.measures import DESIGN_LOAD

CHECK_CLAUSE = CODE.clause("7.1.11")


class LoadCheck(Calculation):
    """The default of `reliability_factor` depends on how the capacity was found, so each method supplies it."""

    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("100 kN")] = None
    importance_factor: Annotated[Quantity, Measure(ONE, 0.8, 2)] = default(1)
    reliability_factor: Annotated[Quantity | None, Measure(ONE, 1, 3)] = None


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

    def conclude(self, sheet: Sheet) -> None:
        """The verdict, to follow the method's own sentence on the capacity."""
        if self.N:
            sheet.conclude("load_carried" if self.condition(self.F_d) else "load_not_carried", N=self.N)


def allowable_load(sheet: Sheet, given: LoadCheck, F_d: Variable, usual_reliability: float) -> Allowance:
    """Prints the allowable load, makes it a result, and adds the check `capacity` where there is a design load."""
    N = sheet.given("N", given.design_load) if given.design_load else None
    γ_n = sheet.given("γ_n", given.importance_factor)
    reliability = given.reliability_factor or default(usual_reliability)
    γ_cg = sheet.given("γ_c,g", reliability, note=None if given.reliability_factor else CHECK_CLAUSE)
    allowance = Allowance(F_d, sheet.step("N_a", F_d / (γ_cg * γ_n), kN, CHECK_CLAUSE), γ_n, γ_cg, N)
    sheet.result("allowable_load", allowance.load, kN)
    sheet.assume("own_weight")
    condition = allowance.condition(F_d)
    if condition is not None:
        sheet.check("capacity", condition, CHECK_CLAUSE)
    return allowance


def required_capacity(sheet: Sheet, γ_cg: Variable, γ_n: Variable, N: Variable) -> Variable:
    """Prints the capacity whose allowable load is the design load."""
    return sheet.step("F_req", γ_cg * γ_n * N, kN, CHECK_CLAUSE)
