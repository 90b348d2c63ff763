"""The load on one pile under a rigid cap, worked in full (formula 7.3, on any axes)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.structures.combinations import Combination
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kN_m, kNm, m, m2
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.pile_groups.layout import Layout

MOST_PILES_LISTED = 30
_FORMULA = CODE.eq("7.3")


@dataclass(frozen=True)
class _AtBase:
    """A combination at the cap's underside, about the piles' centroid. A moment that it lacks is None."""

    N: Variable
    M_x: Variable | None
    M_y: Variable | None
    slopes: tuple[Variable, Variable] | None


class RigidCap:
    """Prints the plan's sums at once, and each combination when one of its piles is first asked for."""

    def __init__(self, sheet: Sheet, cap: PileCap, layout: Layout) -> None:
        self.sheet, self.layout = sheet, layout
        self.n = sheet.given("n", quantity(layout.count))
        self.G = sheet.given("G", cap.cap_weight, kN) if cap.cap_weight else None
        self.h = sheet.given("h", cap.cap_height, m) if cap.cap_height else None
        self._worked: dict[int, _AtBase] = {}
        self._loads: dict[tuple[int, int], Variable] = {}
        xs = [named("x_j", quantity(x, m)) for x, _ in layout.points]
        ys = [named("y_j", quantity(y, m)) for _, y in layout.points]
        self.x_c, self.y_c = self._centroid("x_c", xs, layout.x_c), self._centroid("y_c", ys, layout.y_c)
        self.xs: list[Expr] = [x - self.x_c if self.x_c else x for x in xs]
        self.ys: list[Expr] = [y - self.y_c if self.y_c else y for y in ys]
        if cap.grid and layout.count > 1:
            a = sheet.given("a", cap.grid.spacing, m)
            n_x, n_y = sheet.given("n_x", cap.grid.columns), sheet.given("n_y", cap.grid.rows)
            self.I_y = sheet.step("I_y", self.n * a**2 * (n_x**2 - 1) / 12, m2)
            self.I_x = sheet.step("I_x", self.n * a**2 * (n_y**2 - 1) / 12, m2)
        elif layout.count > 1:
            self.I_y = self._sum("I_y", [x**2 for x in self.xs], layout.I_y)
            self.I_x = self._sum("I_x", [y**2 for y in self.ys], layout.I_x)
        products = [x * y for x, y in zip(self.xs, self.ys, strict=True)]
        self.I_xy = self._sum("I_xy", products, layout.I_xy) if layout.I_xy else None

    def _centroid(self, symbol: str, coordinates: Sequence[Variable], value: float) -> Variable | None:
        if not value:
            return None
        is_listed = len(coordinates) <= MOST_PILES_LISTED
        return self.sheet.show(
            computed(symbol, total(coordinates) / self.n, m) if is_listed else found(symbol, value, m)
        )

    def _sum(self, symbol: str, terms: Sequence[Expr], value: float) -> Variable:
        is_listed = len(terms) <= MOST_PILES_LISTED
        return self.sheet.show(computed(symbol, total(terms), m2) if is_listed else found(symbol, value, m2))

    def load(self, combination: Combination, pile: int) -> Variable:
        """Without the pile's own weight."""
        if (key := (id(combination), pile)) in self._loads:
            return self._loads[key]
        if id(combination) not in self._worked:
            self._worked[id(combination)] = self._at_base(combination)
        base, x, y = self._worked[id(combination)], self.xs[pile], self.ys[pile]
        formula = base.N / self.n
        if base.slopes:
            formula = formula + base.slopes[0] * x + base.slopes[1] * y
        elif self.layout.count > 1:
            along_x, along_y = self.layout.I_y > self.layout.I_x, not self.layout.is_row
            if base.M_x and (along_y or not along_x):
                formula += base.M_x * y / self.I_x
            if base.M_y and (along_y or along_x):
                formula += base.M_y * x / self.I_y
        lead = Phrase("text.load_on", number=pile + 1)
        self._loads[key] = self.sheet.step("N_j", formula, kN, _FORMULA, lead=lead)
        return self._loads[key]

    def _at_base(self, own: Combination) -> _AtBase:
        sheet, N = self.sheet, named("N", own.force, kN)
        N_d = sheet.step("N_d", N + self.G, kN) if self.G else N
        M_x = self._moment("M_x", own.moment_x, "Q_y", own.shear_y, N * self.y_c if self.y_c else None)
        M_y = self._moment("M_y", own.moment_y, "Q_x", own.shear_x, N * self.x_c if self.x_c else None)
        if not (self.I_xy and (M_x or M_y)):
            return _AtBase(N_d, M_x, M_y, None)
        M_x, M_y = M_x or found("M_x", 0, kNm), M_y or found("M_y", 0, kNm)
        I_x, I_y, I_xy, source = self.I_x, self.I_y, self.I_xy, _FORMULA.rederived
        if self.layout.is_row:
            k_x, k_y = (M_y * I_y + M_x * I_xy) / (I_x + I_y) ** 2, (M_x * I_x + M_y * I_xy) / (I_x + I_y) ** 2
        else:
            determinant = I_x * I_y - I_xy**2
            k_x, k_y = (M_y * I_x - M_x * I_xy) / determinant, (M_x * I_y - M_y * I_xy) / determinant
        return _AtBase(N_d, M_x, M_y, (sheet.step("k_x", k_x, kN_m, source), sheet.step("k_y", k_y, kN_m, source)))

    def _moment(
        self, symbol: str, moment: Quantity | None, shear_symbol: str, shear: Quantity | None, offset: Expr | None
    ) -> Variable | None:
        M = named(symbol, moment, kNm) if moment and moment.value else None
        formula: Expr | None = M
        if shear and shear.value and self.h:
            lever = named(shear_symbol, shear, kN) * self.h
            formula = formula + lever if formula else lever
        if offset:
            formula = formula - offset if formula else -offset
        return M if formula is None or formula is M else self.sheet.step(f"{symbol},d", formula, kNm)
