"""Settlement of a single RIT pile, compared with a load test and calibrated to one."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Level, Series, samples
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet, named
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import ONE, MPa, deg, kN, kPa, m, mm, percent
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.rit.calibration import COMPLIANCE, Calibration, compare_with_test, fitted, observations
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw
from calcsheet.solvers.rit.settlement_limits import show_sensitivity, warn_outside_tests
from calcsheet.solvers.rit.settlement_setup import RitSettlement, derive_law
from calcsheet.solvers.rit.sources import PAPER
from calcsheet.solvers.soil_section import pile_scheme


@method(RitSettlement, PAPER)
def rit_settlement(sheet: Sheet, given: RitSettlement, context: Context) -> None:
    name = given.pile.own_name
    law, c, E = derive_law(sheet, given, context.site)
    _introduce(sheet, given, law)
    scheme = pile_scheme(context.site, given.pile, Phrase("text.load_mark"), given.lowest_depth)
    sheet.scheme("scheme", scheme.drawing, pile=name)

    sheet.section("settlement")
    responses = [law.at(named("P", load, kN)) for load in given.loads]
    worked = _work_in_full(sheet, given, law, responses)
    neighbours = show_sensitivity(sheet, law, c, E, worked)

    calibration = _calibration(sheet, given, law, context) if given.calibration else None
    W = sheet.show(calibration.applied(worked), EXTENSION) if calibration else worked.W
    calibrated = [W if own is worked else calibration.applied(own) for own in responses] if calibration else []

    sheet.section("curve")
    _tabulate(sheet, law, responses, calibrated)
    sheet.result("friction_angle", law.soil.φ, deg)
    sheet.result("cohesion", c, kPa)
    sheet.result("modulus", E, MPa)
    sheet.result("equivalent_radius", law.r, m)
    loads = [own.P for own in responses]
    sheet.result("settlement", [own.W for own in responses], mm, Phrase("results.settlement", loads=loads))
    if calibration:
        sheet.result("calibrated_settlement", calibrated, mm, Phrase("results.calibrated_settlement", loads=loads))
        sheet.result("calibration_factor", calibration.κ, ONE)
        sheet.result("calibration_compliance", calibration.λ, COMPLIANCE)
    sheet.figure("curve", _chart(given, law, calibration, [worked, *responses]), pile=name)

    sheet.conclude("calibrated" if calibration else "settlement", pile=name, P=worked.P, W=W, formula=worked.W)
    if len(neighbours) == 2:
        sheet.conclude("sensitivity", lower=neighbours[0], higher=neighbours[1])
    if given.measured:
        _compare(sheet, given, law, calibration)
    largest = max([worked.W, W, *calibrated, *(own.W for own in responses)], key=lambda own: own.value)
    unsupported = warn_outside_tests(sheet, law, largest)
    if given.settlement_limit:
        _check(sheet, W, sheet.given("s_u", given.settlement_limit), unsupported, calibration is not None)
    sheet.compare(name, Phrase("text.basis_calibrated" if calibration else "text.basis"), load=worked.P, settlement=W)


def _introduce(sheet: Sheet, given: RitSettlement, law: SettlementLaw) -> None:
    sheet.entitle(pile=given.pile.own_name)
    sheet.describe("purpose", pile=given.pile.own_name, source=PAPER)
    sheet.assume("medium")
    sheet.assume("cylinder")
    sheet.assume("one_bulb" if law.bulbs == 1 else "several_bulbs")
    sheet.assume("no_failure")
    if law.bulbs > 1:
        sheet.assume("small_loads")
        if not given.pile.bulb_spacing:
            sheet.assume("bulbs_touch")


def _work_in_full(sheet: Sheet, given: RitSettlement, law: SettlementLaw, responses: list[Response]) -> Response:
    """The design load, or else the largest. Its response takes the place of an equal one in `responses`."""
    load = given.design_load or max(given.loads, key=lambda own: own.value)
    P = sheet.given("P", load, kN, note=Phrase("text.design_load" if given.design_load else "text.largest_load"))
    worked = law.at(P)
    if worked.k_c is None or worked.A is None:
        raise Refusal(Phrase("errors.no_load"), load)
    responses[:] = [worked if own.P.value == P.value else own for own in responses]
    sheet.say("worked_for", P=P)
    sheet.show(worked.k_c, PAPER.reconstructed, lead=Phrase("text.one_bulb_factor") if law.bulbs == 1 else None)
    sheet.show(worked.A, PAPER.eq(6))
    sheet.show(worked.W, PAPER.eq(5, 9).reconstructed)
    return worked


def _calibration(sheet: Sheet, given: RitSettlement, law: SettlementLaw, context: Context) -> Calibration:
    at, name = given.place_of("calibration"), str(given.calibration)
    earlier = None if name == given.id else context.earlier(name, at)
    tested = earlier.given if earlier else given
    if not (isinstance(tested, RitSettlement) and tested.measured):
        raise Refusal(Phrase("errors.nothing_to_calibrate_on", name=name), at)
    tested_law = derive_law(Sheet(), tested, context.site)[0] if earlier else law
    if (tested_law.bulbs == 1) != (law.bulbs == 1):
        sheet.warn("calibration-other-pile", pile=tested.pile.own_name)

    sheet.section("calibration")
    sheet.say("calibration", pile=tested.pile.own_name)
    if earlier and tested.calibration == name:
        κ, λ = (earlier.sheet.results[f"calibration_{key}"].variables[0] for key in ("factor", "compliance"))
        assert κ and λ
        sheet.say("calibrated_earlier", κ=κ, λ=λ, chapter=ChapterLink(name))
        return Calibration(κ, λ)
    test = observations(tested_law, tested.measured, at)
    calibration = fitted(test, at)
    sheet.say("calibrated_here", κ=calibration.κ, λ=calibration.λ)
    if earlier:
        compare_with_test(sheet, "fit", test, calibration, pile=tested.pile.own_name, chapter=ChapterLink(name))
    return calibration


def _tabulate(sheet: Sheet, law: SettlementLaw, responses: Sequence[Response], calibrated: Sequence[Variable]) -> None:
    columns = ["P", *(["k_c", "A"] if law.bulbs > 1 else []), "W", *(["W*"] if calibrated else [])]
    rows: list[list[Cell]] = [
        [own.P, *([own.k_c, own.A] if law.bulbs > 1 else []), own.W, *calibrated[index : index + 1]]
        for index, own in enumerate(responses)
    ]
    sheet.table("settlements", columns, rows)


def _compare(sheet: Sheet, given: RitSettlement, law: SettlementLaw, calibration: Calibration | None) -> None:
    sheet.section("test")
    test = observations(law, given.measured, given.place_of("measured"))
    if left_out := sum(reading.load.value > 0 for reading in given.measured) - len(test):
        sheet.warn("readings-left-out", count=left_out)
    error, calibrated_error = compare_with_test(sheet, "test", test, calibration)
    sheet.result("mean_error", sheet.show(error), percent)
    if calibrated_error is None:
        sheet.conclude("test", δ=error)
        return
    on_itself = "_fitted" if given.calibration == given.id else ""
    label = Phrase(f"results.calibrated_mean_error{on_itself}")
    sheet.result("calibrated_mean_error", sheet.show(calibrated_error), percent, label)
    sheet.conclude(f"calibrated_test{on_itself}", δ=error, calibrated=calibrated_error)


def _check(sheet: Sheet, W: Variable, s_u: Variable, unsupported: bool, is_calibrated: bool) -> None:
    within_limit = sheet.check("settlement", s_u >= W)
    reason = "applicable" if not unsupported else "applicable_by_test" if is_calibrated else "not_applicable"
    applicable = sheet.verdict("applicability", is_calibrated or not unsupported, Phrase(f"text.{reason}"))
    sheet.conclude("limit_exceeded" if not within_limit else "within_limit" if applicable else "unproven", s_u=s_u)


def _chart(given: RitSettlement, law: SettlementLaw, calibration: Calibration | None, shown: list[Response]) -> Chart:
    measured = [(reading.load.value, reading.settlement.value * 1000) for reading in given.measured]
    loads = samples(0, max([*(own.P.value for own in shown), *(load for load, _ in measured)]), 40)
    curve = [(load, law.curve(load) * 1000) for load in loads]
    series = [Series(Phrase("text.computed"), curve, "dashed" if calibration else "solid")]
    if calibration:
        κ, λ = calibration.κ.value, calibration.λ.to(COMPLIANCE)
        series.append(Series(Phrase("text.calibrated"), [(load, κ * W + λ * load) for load, W in curve]))
    if measured:
        series.append(Series(Phrase("text.measured"), measured, "none", "circle"))
    levels = []
    if given.design_load and given.settlement_limit:
        levels.append(Level(Phrase("text.design_load"), "x", given.design_load.value, "dotted"))
        if given.settlement_limit.value * 1000 <= 3 * curve[-1][1]:
            levels.append(Level(Phrase("symbols.s_u"), "y", given.settlement_limit.value * 1000))
    return Chart(Axis(Phrase("text.load_axis")), Axis(Phrase("text.settlement_axis"), downward=True), series, levels)
