"""Takes a calibration from the load test that a calculation names, and says where it may not carry over."""

from __future__ import annotations

from dataclasses import replace

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Consulted, Context, Solved
from calcsheet.solvers.rit.calibration import Calibration, compare_with_test, fitted, observations
from calcsheet.solvers.rit.settlement_inputs import RitSettlement
from calcsheet.solvers.rit.settlement_law import SettlementLaw, derive_law

# As wide as the range of φ within which the uncalibrated formula is trusted for several bulbs: 28.5° ± 1°.
_SAME_SOIL_DEGREES = 1


def calibrate(
    sheet: Sheet, given: RitSettlement, law: SettlementLaw, heaviest: Variable, context: Context
) -> Calibration:
    """`heaviest` is the largest load to which the calibration will be applied."""
    tested, at = _tested(given, context), given.place_of("calibration")
    tested_law = law if tested is given else _law_of(tested, context)
    test, pile = observations(tested_law, tested.measured, at), tested.pile.own_name
    _warn_of_differences(sheet, given, law, tested, tested_law)
    if heaviest > test[-1].response.P:
        sheet.warn("calibration-extrapolated", P=heaviest, pile=pile, tested=test[-1].response.P)

    sheet.section("calibration")
    sheet.say("calibration", pile=pile)
    if tested is not given and tested.calibration == tested.id:
        results = _solved(tested.id, context).sheet.results
        κ, λ = (results[f"calibration_{key}"].variables[0] for key in ("factor", "compliance"))
        assert κ and λ
        sheet.say("calibrated_earlier", κ=κ, λ=λ, chapter=ChapterLink(tested.id))
        return Calibration(κ, λ)
    calibration = fitted(test, at)
    sheet.say("calibrated_here", κ=calibration.κ, λ=calibration.λ)
    if tested is not given:
        compare_with_test(sheet, "fit", test, calibration, pile=pile, chapter=ChapterLink(tested.id))
    return calibration


def is_fitted_to_own_test(given: RitSettlement, context: Context) -> bool:
    """A later calculation of the tested pile is no more independent than the first."""
    return _tested(given, context).pile.own_name == given.pile.own_name


def is_fitted_to_like_pile(given: RitSettlement, law: SettlementLaw, context: Context) -> bool:
    """A pile with one bulb has no k_c, so its test says nothing of that factor."""
    tested = _tested(given, context)
    return tested is given or law.bulbs == 1 or _law_of(tested, context).bulbs > 1


def _law_of(tested: RitSettlement, context: Context) -> SettlementLaw:
    """In the tested pile's own borehole, wherever the calibration is applied."""
    return derive_law(Sheet(), tested, context.column(_solved(tested.id, context).borehole))


def _solved(name: str, context: Context, at: Place | None = None) -> Solved:
    """Only the measurements are borrowed, so the other calculation's breaches are not inherited."""
    return replace(context, consulted=Consulted()).earlier(name, at)


def _tested(given: RitSettlement, context: Context) -> RitSettlement:
    at, name = given.place_of("calibration"), str(given.calibration)
    tested = given if name == given.id else _solved(name, context, at).given
    if not (isinstance(tested, RitSettlement) and tested.measured):
        raise Refusal(Phrase("errors.nothing_to_calibrate_on", name=name), at)
    return tested


def _warn_of_differences(
    sheet: Sheet, given: RitSettlement, law: SettlementLaw, tested: RitSettlement, tested_law: SettlementLaw
) -> None:
    pile = tested.pile.own_name
    if (tested_law.bulbs == 1) != (law.bulbs == 1):
        sheet.warn("calibration-other-pile", pile=pile)
    if round(abs(tested_law.soil.φ.value - law.soil.φ.value), 9) > _SAME_SOIL_DEGREES:
        sheet.warn("calibration-other-soil", pile=pile, φ=tested_law.soil.φ, own=law.soil.φ)
    if _settings(tested) != _settings(given):
        sheet.warn("calibration-other-settings", pile=pile)


def _settings(given: RitSettlement) -> tuple[float | None, float]:
    return given.exponent.value if given.exponent else None, given.compaction_ratio.value
