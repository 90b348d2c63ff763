"""The factor K of each layer (table Б.1), and its reduction in a group (table Б.2)."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.soils import CLAYEY_SOILS, Layer
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.survey_tables.soil_names import has_clay_filler
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase, Text, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN_m4, m
from calcsheet.sheet.variables import found, named
from calcsheet.solvers.code_piles.code_tables import Curve, look_up
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.drawing.pile_plan import least_spacing
from calcsheet.solvers.ground import Span

# K in kN/m⁴, against the void ratio of a sand or the liquidity index of a clayey soil.
_CLAY = Curve({0: 6000, 0.5: 4000, 0.75: 2350, 1: 1350})
_TABLE_B1 = {
    "gravelly_sand": Curve({0.55: 33350, 0.7: 16750}),
    "coarse_sand": Curve({0.55: 10000, 0.7: 6000}),
    "medium_sand": Curve({0.55: 6000, 0.7: 4000}),
    "fine_sand": Curve({0.6: 6000, 0.75: 4000}),
    "silty_sand": Curve({0.6: 4000, 0.8: 2350}),
    "sandy_loam": Curve({0: 4000, 0.75: 2350}),
    "loam": _CLAY,
    "clay": _CLAY,
}
_GRAVEL = 16750  # With a sandy filler. The table has no row for a clayey one.
WIDEST_SPACING = 6
# By the spacing in widths, against the count of piles.
_TABLE_B2 = {
    float(spacing): Curve(dict(zip((3, 4, 6, 9, 12, 16, 20), factors, strict=True)))
    for spacing, factors in {
        3: (0.649, 0.626, 0.585, 0.539, 0.504, 0.470, 0.446),
        4: (0.737, 0.713, 0.673, 0.628, 0.596, 0.566, 0.546),
        5: (0.813, 0.800, 0.751, 0.708, 0.678, 0.654, 0.640),
        6: (0.881, 0.858, 0.821, 0.781, 0.755, 0.736, 0.729),
    }.items()
}


def layer_stiffnesses(sheet: Sheet, spans: Sequence[Span], surface: float) -> list[Variable]:
    """Prints their table, with the first interpolation in full. `surface` is the depth at which z is 0."""
    readings = [_stiffness(span.layer) for span in spans]
    worked = [(span, K) for span, (K, _) in zip(spans, readings, strict=True) if K.formula]
    for span, K in worked[:1]:
        sheet.show(K, CODE.table("Б.1"), lead=Phrase("text.of_first_layer", label=span.label), numbers_only=True)
    rows: list[list[Cell]] = [
        [span.label, span.name, quantity(round(span.bottom - surface, 9), m), basis, K]
        for span, (K, basis) in zip(spans, readings, strict=True)
    ]
    sheet.table("stiffness", ["layer", "soil", "base", "basis", "K"], rows, source=CODE.table("Б.1"))
    return [K for K, _ in readings]


def _stiffness(layer: Layer) -> tuple[Variable, Text]:
    """Where the table gives a range and nothing to place the soil in it, the low value."""
    if layer.lateral_stiffness:
        return named("K_i", layer.lateral_stiffness, kN_m4), Phrase("text.own_value")
    if layer.soil == "gravel" and not has_clay_filler(layer):
        return found("K_i", _GRAVEL, kN_m4), Phrase("text.sand_filler")
    curve, is_clayey = _TABLE_B1.get(layer.soil or ""), layer.soil in CLAYEY_SOILS
    if curve and (is_clayey or layer.density != "loose"):
        if not (is_clayey or layer.void_ratio):
            return found("K_i", min(curve.points.values()), kN_m4), Phrase("text.low_value")
        state = named("I_L", layer.need("liquidity_index")) if is_clayey else named("e", layer.need("void_ratio"))
        if curve.covers(state.value) or state.value < min(curve.points):
            return curve.held_at(state, "K_i", kN_m4), equation(state)
    raise Refusal(Phrase("errors.outside_table"), layer)


def group_factor(sheet: Sheet, cap: PileCap, d: Variable, at: Place) -> Variable | None:
    """Two piles count as three, and a spacing over six widths as six: both on the safe side."""
    count, spacing = len(cap.points), least_spacing(cap.points)
    if count == 1:
        return None
    if cap.pile.type != "driven" or count > 20 or spacing < 3 * d.value - 0.001:
        raise Refusal(Phrase("errors.outside_group_table", foundation=cap.own_name), at)
    note = Phrase("text.of_foundation", name=cap.own_name)
    n, a = sheet.given("n", quantity(count), note=note), sheet.given("a", quantity(round(spacing, 3), m), note=note)
    ratio = sheet.step("ā", minimum(a / d, WIDEST_SPACING) if a / d > WIDEST_SPACING else a / d)
    across = ratio if ratio >= 3 else found("ā", 3)
    reading = look_up(_TABLE_B2, n if count > 2 else found("n", 3), across, "α_i")
    for step in reading.steps:
        sheet.show(step, CODE.table("Б.2"), numbers_only=True)
    return reading.value
