"""The sum over slices (5.6.31)."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Placed
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kN_m3, kPa, m, mm
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, require_depth
from calcsheet.solvers.summation.stresses import BASES, LoadedGround, Stresses

# Half of what the code allows, and the step of its table 5.8: a checker finds each α there.
_SLICE_OF_WIDTH = 0.2


@dataclass(frozen=True)
class Slice:
    """`steps` lead from the stresses at its two faces to its compression `s`."""

    span: Span
    bottom: Stresses
    h: Variable
    E: Variable
    steps: tuple[Variable, ...]
    s: Variable


def fill_weight(sheet: Sheet, site: Site) -> Expr | None:
    """New fill is a load over the whole surface, and no part of the soil's own stress (5.6.39)."""
    if not site.new_fill:
        return None
    γ_f = sheet.given("γ_f", site.fill_properties.unit_weight, kN_m3)
    return γ_f * sheet.given("h_f", quantity(site.new_fill, m))


def require_compressible_depth(site: Site, ground: LoadedGround, at: Placed) -> None:
    require_depth(site, ground.depth + ground.compressible.H_c.value, Phrase("errors.compressible_depth"), at)


def layer_summation(sheet: Sheet, ground: LoadedGround, symbol: str) -> Variable:
    """Prints the compressible depth, one slice in full, the table of them all and their sum."""
    β = sheet.constant("β", 0.8, note=BASES.clause("5.6.31"))
    faces = [ground.at(z) for z in faces_of(ground)]
    tops = [span.top - ground.depth for span in ground.own.spans]
    slices = [
        _slice(β, ground.own.spans[bisect_right(tops, (top.z.value + bottom.z.value) / 2) - 1], top, bottom)
        for top, bottom in pairwise(faces)
    ]
    sheet.show(ground.σ_zg0, BASES.eq("5.23"))
    say_compressible_depth(sheet, ground, faces[-1])
    _work_in_full(sheet, ground, slices)
    s = computed(symbol, total(own.s for own in slices), mm)
    _tabulate(sheet, faces[0], slices, s)
    # The column is added up in the table, in millimetres; a line in metres would only repeat it.
    return sheet.show(
        Variable(symbol, s.digits, mm, s.meaning), BASES.eq("5.16"), lead=Phrase("text.sum", of=s.meaning)
    )


def _slice(β: Variable, span: Span, top: Stresses, bottom: Stresses) -> Slice:
    h = named("h_i", quantity(round(bottom.z.value - top.z.value, 9), m))
    E = named("E_i", span.layer.need("modulus"), MPa)
    σ_zp = _mean("σ_zp", top.σ_zp, bottom.σ_zp)
    if not (top.σ_zγ and bottom.σ_zγ):
        return Slice(span, bottom, h, E, (σ_zp,), computed("s_i", β * (σ_zp * h / E), mm))
    σ_zγ = _mean("σ_zγ", top.σ_zγ, bottom.σ_zγ)
    tested = span.layer.reloading_modulus
    E_e = named("E_e,i", tested, MPa) if tested else 5 * E
    s = computed("s_i", β * ((σ_zp - σ_zγ) * h / E) + β * (σ_zγ * h / E_e), mm)
    return Slice(span, bottom, h, E, (σ_zp, σ_zγ), s)


def _mean(symbol: str, top: Variable, bottom: Variable) -> Variable:
    """The half-sum of a stress at a slice's faces (5.6.31, note 2)."""
    upper, lower = (
        Variable(symbol.replace("_", f"{prime}_"), face.digits, kPa, "") for prime, face in (("′", top), ("″", bottom))
    )
    return computed(f"{symbol},i", (upper + lower) / 2, kPa)


def faces_of(ground: LoadedGround) -> list[float]:
    """The depths below the base at which slices meet."""
    H_c, step = ground.compressible.H_c.value, _SLICE_OF_WIDTH * ground.plan.b.value
    wanted = [span.bottom - ground.depth for span in ground.spans(0, H_c)]
    wanted += [index * step for index in range(1, int(H_c / step) + 1)]
    faces = [0.0]
    for z in sorted(wanted):
        if min(z - faces[-1], H_c - z) >= BOUNDARY_TOLERANCE / 2:
            faces.append(round(z, 9))
    return [*faces, H_c]


def say_compressible_depth(sheet: Sheet, ground: LoadedGround, there: Stresses) -> None:
    limit = ground.compressible
    values = {"H_c": limit.H_c, "σ_zp": there.σ_zp, "σ_zg": there.σ_zg, "label": limit.soft and limit.soft.label}
    sheet.say(f"compressible.{limit.rule}", source=BASES.clause("5.6.41"), **values)


def show_stresses(sheet: Sheet, ground: LoadedGround, there: Stresses) -> None:
    sheet.show(there.σ_zp, BASES.clause("5.6.39") if ground.q else BASES.eq("5.17"))
    if there.σ_zγ:
        sheet.show(there.σ_zγ, BASES.eq("5.18"))


def _work_in_full(sheet: Sheet, ground: LoadedGround, slices: list[Slice]) -> None:
    number, worked = max(enumerate(slices, 1), key=lambda pair: pair[1].s.value)
    there, η = worked.bottom, ground.plan.η
    shape = Phrase("text.rectangle", η=η) if η else Phrase("text.strip")
    sheet.say("worked_slice", number=number, z=there.z, ξ=there.ξ, shape=shape)
    sheet.show(there.α, BASES.table("5.8").rederived)
    show_stresses(sheet, ground, there)
    for mean in worked.steps:
        sheet.show(mean, numbers_only=True)
    sheet.show(worked.s, BASES.eq("5.16"))


def _tabulate(sheet: Sheet, base: Stresses, slices: list[Slice], s: Variable) -> None:
    def stresses(at: Stresses) -> list[Variable]:
        listed = [at.z, at.ξ, at.α, at.σ_zp, None if at.α_pit is at.α else at.α_pit, at.σ_zγ, at.σ_zg]
        return [own for own in listed if own]

    rows: list[list[Cell]] = [[None, None, *stresses(base), None, None, None]]
    rows += [[n, own.span.label, *stresses(own.bottom), own.h, own.E, own.s] for n, own in enumerate(slices, 1)]
    headings = [Column(Phrase("text.symbol", of=cell)) for cell in rows[-1][2:]]
    moduli = {own.span.label: own.span.layer.reloading_modulus for own in slices if base.σ_zγ}
    tested = [Phrase("text.reloading_of", label=label, E=E) for label, E in moduli.items() if E]
    notes = [Phrase("text.reloading_tested", moduli=tested)] if tested else []
    footer: list[Cell] = [Phrase("text.total"), *[None] * len(headings), s]
    sheet.table("slices", ["slice", "layer", *headings], rows, footer=footer, notes=notes)
