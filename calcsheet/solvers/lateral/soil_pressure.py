"""The pressure on the soil beside the pile, which decides whether linear springs may be used (clause Б.8)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import cos, tan
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, kPa, m, mm
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span
from calcsheet.solvers.lateral.springs import Response
from calcsheet.solvers.overburden import OwnStress

CLAUSE = CODE.clause("Б.8")
_FLEXIBLE = 2.5


@dataclass(frozen=True)
class Surroundings:
    """The layers along the pile, each with its K as the springs have it, and the factors of formula Б.8."""

    layers: Sequence[tuple[Span, Expr]]
    stress: OwnStress
    η_1: Variable
    η_2: Variable
    ξ: Variable
    γ_n: Variable | None

    def limit(self, span: Span, σ_zg: Variable) -> Variable:
        φ, c = named("φ_I", span.layer.need("friction_angle"), deg), named("c_I", span.layer.need("cohesion"), kPa)
        return computed("σ_u", self.η_1 * self.η_2 * (4 / cos(φ)) * (σ_zg * tan(φ) + self.ξ * c), kPa)


def check_soil_pressure(
    sheet: Sheet, ground: Surroundings, response: Response, α: Variable, l: Variable, reduced_length: Variable
) -> bool:
    is_flexible = bool(reduced_length > _FLEXIBLE)
    sheet.say("flexible" if is_flexible else "rigid", length=reduced_length, source=CLAUSE)
    pairs, checked = [], []
    for depth in [0.85 / α] if is_flexible else [l / 3, l]:
        z = sheet.step("z", depth, m)
        level = ground.stress.top + z.value
        span, K = next((own for own in ground.layers if level <= own[0].bottom + 1e-9), ground.layers[-1])
        u_z = found("u_z", abs(response.at(response.u, z.value)), mm)
        lead = Phrase("text.pressure_in", label=span.label, u=u_z)
        σ_z = sheet.step("σ_z", K * z * u_z, kPa, CODE.eq("Б.4"), lead=lead)
        σ_zg = sheet.step("σ_zg", ground.stress.formula(ground.stress.top + round(z.value, 3)), kPa)
        pairs.append((σ_z, sheet.show(ground.limit(span, σ_zg), CODE.eq("Б.8"))))
        checked.append(span)
    σ_z, σ_u = max(pairs, key=lambda pair: pair[0].value / max(pair[1].value, 1e-9))
    demand = ground.γ_n * σ_z if ground.γ_n else σ_z
    holds = sheet.check("soil_pressure", demand <= σ_u, CLAUSE)
    if holds:
        _look_at_other_layers(sheet, ground, response, checked)
    else:
        sheet.breach("soil-yields", σ=found("σ_z", demand.value, kPa), limit=σ_u, clause="Б.8", formula="Б.9")
    return holds


def _look_at_other_layers(sheet: Sheet, ground: Surroundings, response: Response, checked: Sequence[Span]) -> None:
    """The clause's depths suit uniform ground, and may miss a weak layer."""
    surface = ground.stress.top
    for span, _ in ground.layers:
        if not span.layer.unit_weight:
            return
        if any(span is own for own in checked) or not (span.layer.friction_angle and span.layer.cohesion):
            continue
        inside = (own for own in zip(response.σ, response.z, strict=True) if span.top < surface + own[1] < span.bottom)
        pressure, depth = max((abs(σ) * (ground.γ_n.value if ground.γ_n else 1), z) for σ, z in inside)
        limit = ground.limit(span, found("σ_zg", ground.stress.at(surface + depth), kPa))
        if pressure > limit.value:
            σ_z = found("σ_z", pressure, kPa)
            sheet.warn("weak-layer", label=span.label, σ=σ_z, limit=limit, clause="Б.8", formula="Б.10")
            return
