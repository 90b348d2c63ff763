"""Settlement of a single RIT pile, compared with a load test and calibrated to one."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import ONE, MPa, deg, kN, kPa, m, mm, percent
from calcsheet.sheet.variables import named
from calcsheet.solvers.drawing.soil_section import pile_scheme
from calcsheet.solvers.load_records import interpreted
from calcsheet.solvers.method import Context, largest, method
from calcsheet.solvers.rit.calibration import COMPLIANCE, Calibration, compare_with_test, observations
from calcsheet.solvers.rit.calibration_transfer import calibrate, is_fitted_to_like_pile, is_fitted_to_own_test
from calcsheet.solvers.rit.settlement_display import settlement_chart, tabulate
from calcsheet.solvers.rit.settlement_inputs import RitSettlement
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw, derive_law
from calcsheet.solvers.rit.settlement_limits import (
    judge_applicability,
    require_possible,
    show_sensitivity,
    warn_outside_tests,
)
from calcsheet.solvers.rit.sources import PAPER
from calcsheet.solvers.settlement import conclude_on_limit, require_settled_fill, warn_above_allowable, worked_load


@method(RitSettlement, PAPER, governing=largest("settlement"))
def rit_settlement(sheet: Sheet, given: RitSettlement, context: Context) -> None:
    name = given.pile.own_name
    law = derive_law(sheet, given, context.site)
    _introduce(sheet, given, law)
    require_settled_fill(sheet, context, given.pile, given.consolidated)
    scheme = pile_scheme(context.site, given.pile, Phrase("text.load_mark"), given.lowest_depth)
    sheet.scheme("scheme", scheme.drawing, pile=name)

    sheet.section("settlement")
    worked = _work_in_full(sheet, given, law)
    responses = [law.at(named("P", load, kN)) for load in given.loads]
    neighbours = show_sensitivity(sheet, law, worked)

    heaviest = max([worked, *responses], key=lambda own: own.P.value).P
    calibration = calibrate(sheet, given, law, heaviest, context) if given.calibration else None
    W = sheet.show(calibration.applied(worked), EXTENSION) if calibration else worked.W
    calibrated = [calibration.applied(own) for own in responses] if calibration else []

    sheet.section("curve")
    if any(own.P.value != worked.P.value for own in responses):
        tabulate(sheet, law, responses, calibrated)
    _state_results(sheet, law, responses, calibration)
    if given.design_load:
        label = "results.calibrated_design_settlement" if calibration else "results.design_settlement"
        sheet.result("design_settlement", law.possible(W), mm, Phrase(label, load=worked.P))
        warn_above_allowable(sheet, context, given.pile, [worked.P])
    sheet.figure("curve", settlement_chart(given, law, calibration, heaviest, (worked.P.value, W.to(mm))), pile=name)

    if require_possible(sheet, given.pile, law, worked.P, W):
        sheet.conclude("calibrated" if calibration else "settlement", pile=name, P=worked.P, W=W, formula=worked.W)
        if len(neighbours) == 2:
            sheet.conclude("sensitivity", lower=neighbours[0], higher=neighbours[1])
        basis = Phrase("text.basis_calibrated" if calibration else "text.basis")
        sheet.compare(name, basis, load=worked.P, settlement=W)
    else:
        sheet.conclude("impossible", pile=name, P=worked.P)
    if given.measured:
        _compare(sheet, given, law, calibration, context)
    most = max([worked.W, W, *calibrated, *(own.W for own in responses)], key=lambda own: own.value)
    is_vouched_for = calibration is not None and is_fitted_to_like_pile(given, law, context)
    unsupported = warn_outside_tests(sheet, law, most, is_vouched_for)
    if given.settlement_limit:
        W_u = sheet.given("W_u", given.settlement_limit)
        within_limit = sheet.check("settlement", W <= W_u)
        judge_applicability(sheet, law, unsupported, is_vouched_for)
        conclude_on_limit(sheet, W_u, within_limit, sheet.is_applicable)


def _introduce(sheet: Sheet, given: RitSettlement, law: SettlementLaw) -> None:
    sheet.entitle(pile=given.pile.own_name)
    sheet.describe("purpose", pile=given.pile.own_name, source=PAPER)
    sheet.assume("medium")
    sheet.assume("cylinder")
    sheet.assume("one_bulb" if law.bulbs == 1 else "several_bulbs")
    sheet.assume("no_failure")
    sheet.assume("ground_below")
    if given.pile.free_length:
        sheet.assume("free_length")
    if law.bulbs > 1:
        sheet.assume("small_loads")
        if not given.pile.bulb_spacing:
            sheet.assume("bulbs_touch")


def _work_in_full(sheet: Sheet, given: RitSettlement, law: SettlementLaw) -> Response:
    P = worked_load(sheet, "P", given.design_load, given.loads)
    worked = law.at(P)
    if worked.k_c is None or worked.A is None:
        raise Refusal(Phrase("errors.no_load"), P)
    sheet.say("worked_for", P=P)
    sheet.show(worked.k_c, PAPER.reconstructed, lead=Phrase("text.one_bulb_factor") if law.bulbs == 1 else None)
    sheet.show(worked.A, PAPER.eq(6))
    sheet.show(worked.W, PAPER.eq(5, 9).reconstructed)
    return worked


def _state_results(
    sheet: Sheet, law: SettlementLaw, responses: Sequence[Response], calibration: Calibration | None
) -> None:
    sheet.result("friction_angle", law.soil.φ, deg, working=True)
    sheet.result("cohesion", law.soil.c, kPa, working=True)
    sheet.result("modulus", law.soil.E, MPa, working=True)
    sheet.result("equivalent_radius", law.r, m, working=True)
    loads = [own.P for own in responses]
    sheet.result(
        "settlement", [law.possible(own.W) for own in responses], mm, Phrase("results.settlement", loads=loads)
    )
    if calibration:
        calibrated = [law.possible(calibration.applied(own)) for own in responses]
        sheet.result("calibrated_settlement", calibrated, mm, Phrase("results.calibrated_settlement", loads=loads))
        sheet.result("calibration_factor", calibration.κ, ONE, working=True)
        sheet.result("calibration_compliance", calibration.λ, COMPLIANCE, working=True)


def _compare(
    sheet: Sheet, given: RitSettlement, law: SettlementLaw, calibration: Calibration | None, context: Context
) -> None:
    sheet.section("test")
    interpreted(given.measured).explain(sheet)
    if len(given.boreholes or context.boreholes) > 1:
        sheet.warn("test-borehole-unknown")
    test = observations(law, given.measured, given.place_of("measured"))
    if left_out := sum(reading.load.value > 0 for reading in given.measured) - len(test):
        sheet.warn("readings-left-out", count=left_out)
    error, calibrated_error = compare_with_test(sheet, "test", test, calibration)
    sheet.result("mean_error", sheet.show(error), percent, working=True)
    if calibrated_error is None:
        sheet.conclude("test", δ=error)
        return
    on_itself = "_fitted" if is_fitted_to_own_test(given, context) else ""
    label = Phrase(f"results.calibrated_mean_error{on_itself}")
    sheet.result("calibrated_mean_error", sheet.show(calibrated_error), percent, label, working=True)
    sheet.conclude(f"calibrated_test{on_itself}", δ=error, calibrated=calibrated_error)
