"""A pile under a horizontal force and a moment, as a beam on elastic supports (СП 24.13330, appendix Б)."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.quantity import default, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, kN_m4, kNm, kNm2, m, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.cross_section import CrossSection, cross_section, shaft_modulus
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, cut_between, mean_over, require_pile_in_profile, spans_between
from calcsheet.solvers.lateral.chapter import conclude, introduce, print_balance, print_response
from calcsheet.solvers.lateral.closed_form import head_displacement
from calcsheet.solvers.lateral.figures import scheme
from calcsheet.solvers.lateral.inputs import PileLateral
from calcsheet.solvers.lateral.soil_pressure import CLAUSE, Surroundings, check_soil_pressure
from calcsheet.solvers.lateral.springs import Stratum, on_springs
from calcsheet.solvers.lateral.subgrade import group_factor, layer_stiffnesses
from calcsheet.solvers.method import Context, Trial, largest, method
from calcsheet.solvers.overburden import OwnStress
from calcsheet.solvers.pile_groups.importance import importance_of

_APPENDIX = CODE.clause("Б.6")


def _largest_of_all(sheet: Sheet, given: PileLateral, context: Context, trials: Sequence[Trial]) -> None:
    """The pile is reinforced for the worst borehole, which need not be the one where it moves most."""
    for name, unit in (("max_moment", kNm), ("fixity_length", m)):
        own = [(value, trial) for trial in trials for value in trial.sheet.results[name].variables if value]
        value, trial = max(own, key=lambda pair: pair[0].value)
        if trial.sheet is not sheet and value.value > (sheet.results[name].variables[0] or value).value:
            sheet.say(f"{name}_elsewhere", value=value, borehole=trial.site.borehole)
            sheet.result(name, value, unit)
    sheet.conclude("forces", M=sheet.results["max_moment"].value, length=sheet.results["fixity_length"].value)


@method(PileLateral, CODE, limit_state="I", governing=largest("displacement"), finish=_largest_of_all)
def pile_lateral(sheet: Sheet, given: PileLateral, context: Context) -> None:
    pile, site, is_fixed = given.pile, context.site, given.head == "fixed"
    require_pile_in_profile(site, pile)
    introduce(sheet, given, context)
    H = sheet.given("H", given.shear, kN)
    M = sheet.given("M", given.moment, kNm) if given.moment else None
    section = cross_section(sheet, pile)
    d = section.width
    l = sheet.given("l", quantity(pile.embedded_length, m))
    l_0 = sheet.given("l_0", quantity(pile.free_length, m)) if pile.free_length else None
    sheet.scheme("scheme", scheme(site, pile, M.value if M else 0, is_fixed), pile=pile.own_name)

    sheet.section("stiffness")
    EI = _bending_stiffness(sheet, given, section)
    width = d + number(1, m) if d >= number(0.8, m) else 1.5 * d + number(0.5, m)
    b_p = sheet.step("b_p", width, m, CODE.clause("Б.5"))
    surface = pile.top_in_ground
    spans = spans_between(site, surface, pile.toe_depth)
    stiffnesses = layer_stiffnesses(sheet, spans, surface)
    α_i = sheet.given("α_i", given.group_factor, note=CODE.clause("Б.7")) if given.group_factor else None
    if given.foundation:
        α_i = group_factor(sheet, given.foundation, d, given.place_of("foundation"))
    K = _mean_stiffness(sheet, spans, stiffnesses, d)
    α = sheet.step("α_ε", ((α_i * K if α_i else K) * b_p / EI) ** 0.2, m**-1, CODE.eq("Б.3"))
    reduced_length = sheet.step("λ", α * l)
    l_1 = sheet.step("l_1", l_0 + 2 / α if l_0 else 2 / α, m, CODE.eq("7.1"))
    if reduced_length < 2:
        sheet.warn("fixity-below-toe", length=reduced_length)

    sheet.section("springs")
    layers = [(span, α_i * own if α_i else own) for span, own in zip(spans, stiffnesses, strict=True)]
    step = min(0.1, l.value / 100, 0.1 / α.value)
    response = on_springs(
        [Stratum(span.top - surface, span.bottom - surface, own.value) for span, own in layers],
        free_length=pile.free_length,
        EI=EI.value,
        b_p=b_p.value,
        step=step,
        H=H.value,
        M=None if is_fixed else M.value if M else 0,
    )
    u_p, ψ_p, M_max = print_response(sheet, response, step)
    sheet.result("displacement", u_p, mm)
    sheet.result("rotation", ψ_p, ONE, working=is_fixed)
    sheet.result("max_moment", M_max, kNm)
    sheet.result("fixity_length", l_1, m)

    sheet.section("proof")
    print_balance(sheet, response, H, found("M_p", response.M[0], kNm) if is_fixed else M, l + l_0 if l_0 else l, l)
    uniform = head_displacement(
        sheet, _APPENDIX.rederived, α=α, EI=EI, reduced_length=reduced_length, l_0=l_0, H=H, M=M, is_fixed=is_fixed
    )
    sheet.say("compared", uniform=uniform, springs=found("u", response.u[0], mm))

    sheet.section("pressure")
    η_1 = sheet.constant("η_1", 0.7 if given.thrust else 1, note=CLAUSE)
    η_2 = sheet.given("η_2", given.duration_factor)
    ξ = sheet.given("ξ", given.cohesion_factor or default(0.6 if pile.type == "driven" else 0))
    γ_n = importance_of(sheet, context, given.importance_factor, given.shear, given.moment)
    ground = Surroundings(layers, OwnStress(site, surface), η_1, η_2, ξ, γ_n)
    soil_holds = check_soil_pressure(sheet, ground, response, α, l, reduced_length)
    limits = []
    if given.displacement_limit:
        limits.append(sheet.check("displacement", u_p <= sheet.given("u_u", given.displacement_limit), CODE.eq("Б.1")))
    if given.rotation_limit:
        limits.append(sheet.check("rotation", ψ_p <= sheet.given("ψ_u", given.rotation_limit), CODE.eq("Б.2")))
    conclude(sheet, pile, H, u_p, soil_holds, limits)


def _bending_stiffness(sheet: Sheet, given: PileLateral, section: CrossSection) -> Variable:
    if given.bending_stiffness:
        return sheet.given("EI", given.bending_stiffness, kNm2)
    sheet.assume("uncracked")
    return sheet.step("EI", shaft_modulus(sheet, given.pile) * section.inertia(), kNm2)


def _mean_stiffness(sheet: Sheet, spans: Sequence[Span], stiffnesses: Sequence[Variable], d: Variable) -> Variable:
    """Over the top of the ground, which carries nearly all the load."""
    if len(spans) == 1:
        return stiffnesses[0]
    l_K = sheet.step("l_K", 3.5 * d + number(1.5, m), m)
    sheet.assume("mean_stiffness")
    upper = cut_between(spans, spans[0].top, spans[0].top + l_K.value)
    if len(upper) == 1:
        sheet.say("one_layer", label=upper[0].label)
        return stiffnesses[0]
    return sheet.step("K", mean_over(upper, stiffnesses[: len(upper)]), kN_m4)
