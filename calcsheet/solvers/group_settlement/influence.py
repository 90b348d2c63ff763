"""A small group, in which each pile drags its neighbours down (7.4.4, 7.4.5)."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import ln, maximum, total
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, m, mm
from calcsheet.sheet.variables import computed, found
from calcsheet.solvers.code_piles.elastic.chapter import zones_scheme
from calcsheet.solvers.code_piles.pile_settlement import head_settlement, poisson_factor, settlement_law
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.group_settlement.figures import group_plan
from calcsheet.solvers.group_settlement.plan import Array, Group

_MOST_ROWS = 25


def influence_settlement(
    sheet: Sheet, site: Site, group: Group, mean_load: Expr, is_rigid: bool, poisson_ratio: Quantity | None
) -> Variable:
    for assumption in ("two_layers", "means", "range", "rigid_cap" if is_rigid else "flexible_cap"):
        sheet.assume(assumption)
    sheet.scheme("scheme", zones_scheme(site, group.pile), pile=group.pile.own_name)
    law = settlement_law(sheet, site, group.pile, poisson_ratio)
    G_1, G_2, L = law.along.G, law.below.G, law.shaft.L

    sheet.section("influence")
    k_ν = next((own for own in sheet.lines() if own.symbol == "k_ν"), None)
    if k_ν is None:
        sheet.assume("short_in_group")
        k_ν = sheet.step("k_ν", poisson_factor(law.ν), ONE, CODE.eq("7.37"))

    def influence(a: Variable) -> Variable:
        reach = k_ν * G_1 * L / (2 * G_2 * a)
        return computed("δ_ij", 0.17 * ln(reach if reach > 1 else maximum(reach, 1)))

    N_m = sheet.step("N_m", mean_load, kN, CODE.clause("7.4.5"))
    flexibility = _at_each(influence, group.distances) / (G_1 * L).value
    np.fill_diagonal(flexibility, law.at(N_m).value / N_m.value)
    loads = N_m.value * (_rigid_shares(flexibility, group) if is_rigid else np.ones(len(flexibility)))
    settlements = flexibility @ loads
    # Of equals, the first: rounding noise must not choose the pile.
    i = int(np.argmax(np.round(loads / N_m.value if is_rigid else settlements / settlements.max(), 9)))
    N = [found("N_j", load, kN) for load in loads]
    a = {j: found("a_ij", distance, m) for j, distance in enumerate(group.distances[i]) if j != i}
    δ = {j: influence(distance) for j, distance in a.items()}

    sheet.say("worked_pile.rigid" if is_rigid else "worked_pile.flexible", number=i + 1)
    N_i = Variable("N_i", N[i].digits, kN, Phrase("symbols.N_i"))
    s = alone = sheet.step("s_0", law.formula(N_i), mm, law.source)
    if a:
        nearest = min(a, key=lambda j: a[j].value)
        sheet.show(δ[nearest], CODE.eq("7.41"), lead=Phrase("text.nearest", number=nearest + 1))
        _tabulate(sheet, group, i, N, a, δ, settlements)
        drag = total(δ[j] * N[j] for j in a)
        printed_drag = drag if len(N) <= _MOST_ROWS else found("Σ(δ·N)", drag.value, kN)
        s = sheet.step("s", alone + printed_drag / (G_1 * L), mm, CODE.eq("7.42"))
        plan = group_plan(group, np.round(loads) if is_rigid else np.round(settlements * 1000, 1), i)
        sheet.figure("loads" if is_rigid else "pile_settlements", plan, name=group.cap.own_name)
    if loads.min() < 0:
        sheet.warn("tension-under-rigid-cap", number=int(loads.argmin()) + 1)
    return head_settlement(sheet, law.shaft, N_i, s)


def _at_each(influence: Callable[[Variable], Variable], distances: Array) -> Array:
    """δ is linear in ln a until it reaches zero, so two values of its formula give all the rest."""
    near, far = (influence(found("a", a, m)).value for a in (1e-12, 1e-11))
    return np.maximum(near + (far - near) * np.log10(distances / 1e-12), 0)


def _rigid_shares(flexibility: Array, group: Group) -> Array:
    """The loads, as parts of their mean, under which all the piles settle alike."""
    try:
        np.linalg.cholesky(flexibility)
    except np.linalg.LinAlgError:
        raise Refusal(Phrase("errors.no_rigid_solution"), group.cap) from None
    shares = np.linalg.solve(flexibility, np.ones(len(flexibility)))
    return np.asarray(shares / shares.mean())


def _tabulate(
    sheet: Sheet,
    group: Group,
    worked: int,
    N: Sequence[Variable],
    a: dict[int, Variable],
    δ: dict[int, Variable],
    settlements: Array,
) -> None:
    """Of a large group, the piles nearest to the one that is worked."""
    shown = sorted([worked, *sorted(a, key=lambda j: a[j].value)[: _MOST_ROWS - 1]])
    rows: list[list[Cell]] = [
        [
            j + 1,
            *(quantity(own, m) for own in group.points[j]),
            a.get(j),
            δ.get(j),
            N[j],
            found("s_j", settlements[j], mm),
        ]
        for j in shown
    ]
    units = {"pile": None, "x": m, "y": m, "a_ij": m, "δ_ij": None, "N_j": kN, "s_j": mm}
    notes = [Phrase("text.nearest_shown", shown=len(shown), count=len(N))] if len(shown) < len(N) else []
    columns = [Column(Phrase(f"columns.{key}"), unit) for key, unit in units.items()]
    sheet.table("piles", columns, rows, notes=notes, number=worked + 1)
