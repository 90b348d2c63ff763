"""Lengths and forces that the project points to, and that the inputs of `pile_strength` may have left out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import kN, m
from calcsheet.solvers.concrete.cautions import may_be_injected
from calcsheet.solvers.concrete.inputs import PileStrength
from calcsheet.solvers.ground import Span, spans_between
from calcsheet.solvers.method import Context

_CANTILEVER = 2
# Clause 7.1.8 of СП 24.13330, in kPa.
_VERY_SOFT, _SOFTEST = 5000, 2000


@dataclass(frozen=True)
class WorseCase:
    """`code` names its warning and its assumption, which print the `values`. `changes` are to the inputs."""

    code: str
    values: Mapping[str, object]
    changes: Mapping[str, Quantity | None]


def worse_cases(given: PileStrength, context: Context) -> Iterator[WorseCase]:
    """Of a pile in compression."""
    reference = given.need("buckling_length").reference
    if not given.length_factor and reference and reference.result == "fixity_length":
        yield WorseCase("length-factor-missing", {}, {"length_factor": quantity(_CANTILEVER)})
    l_d = quantity(round(_injected_length(given.pile, context), 3), m)
    if l_d.value > given.effective_length:
        yield WorseCase("injected-length", {"length": l_d}, {"buckling_length": l_d, "length_factor": None})
    if (name := _capacity_behind(given.force, context)) and (drag := _drag_of(name, context)):
        values = {"drag": quantity(f"{drag:.1f}", kN), "chapter": ChapterLink(name)}
        yield WorseCase("drag-left-out", values, {"force": quantity(given.force.value + drag, kN)})


def _injected_length(pile: Pile, context: Context) -> float:
    """The largest l_d at any borehole. Touching very soft layers are one, with the least of their moduli."""
    if not may_be_injected(pile, context):
        return 0
    lengths = [0.0]
    for site, there in context.everywhere(pile):
        along = spans_between(site, there.top_in_ground, there.toe_depth)
        for soft in (list(run) for is_soft, run in groupby(along, lambda own: _modulus(own) <= _VERY_SOFT) if is_soft):
            h_g = round(soft[-1].bottom - soft[0].top, 9)
            l_d = round((25 if min(map(_modulus, soft)) <= _SOFTEST else 15) * pile.width.value, 9)
            lengths.append(2 * h_g if l_d > h_g else l_d)
    return max(lengths)


def _modulus(span: Span) -> float:
    """Peat that has none is taken for the softest soil."""
    return span.layer.modulus.value if span.layer.modulus else 0 if span.layer.soil == "peat" else float("inf")


def _capacity_behind(force: Quantity, context: Context) -> str | None:
    """A group takes the drag off its piles' capacity, so its loads lack it."""
    group = context.earlier(force.reference.calculation).given if force.reference else None
    return getattr(group, "capacity_from", None) if group and group.method == "pile_group" else None


def _drag_of(name: str, context: Context) -> float:
    """As that calculation found it, or was given it."""
    solved = context.earlier(name)
    result = solved.sheet.results.get("drag")
    drag = result.variables[0] if result else getattr(solved.given, "drag", None)
    return drag.value if drag else 0
