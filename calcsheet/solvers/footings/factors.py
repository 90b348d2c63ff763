"""Tables 5.4 and 5.5."""

from __future__ import annotations

from collections.abc import Collection

from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS
from calcsheet.project.survey_tables.soil_names import has_clay_filler
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.code_tables import Curve, column, table_rows
from calcsheet.solvers.ground import Span

STEEPEST = 45
_LONG, _SHORT = 4, 1.5
_MOIST_UP_TO = 0.8


def row_of(span: Span, water: float) -> str:
    """Its row of table 5.4. Fill and peat have none, and gain nothing, like loose sand."""
    layer = span.layer
    if layer.soil is None:
        raise Refusal(Phrase("reading.needed", key="soil"), layer.place_of("soil"))
    if layer.soil == "rock":
        raise Refusal(Phrase("errors.on_rock"), layer)
    if layer.soil in CLAYEY_SOILS or has_clay_filler(layer):
        I_L = layer.need("liquidity_index").value
        return "stiff" if I_L <= 0.25 else "firm" if I_L <= 0.5 else "soft"
    if layer.soil not in (*SANDS, "gravel") or layer.density == "loose":
        return "loose_sand"
    if layer.soil == "silty_sand":
        is_moist = layer.saturation and layer.saturation.value <= _MOIST_UP_TO and span.bottom <= water
        return "moist_silty_sand" if is_moist else "saturated_silty_sand"
    return "fine_sand" if layer.soil == "fine_sand" else "coarse"


def condition_factors(rows: Collection[str], rigid_ratio: Variable | None) -> tuple[Variable, Variable]:
    """γ_c1 and γ_c2, each the least among these rows. Without L/H the building is flexible (note 2)."""
    listed = [row for row in table_rows("5.4", __package__) if row["soil"] in rows]
    γ_c1, long, short = (min(float(row[key]) for row in listed) for key in ("γ_c1", "γ_c2_long", "γ_c2_short"))
    γ_c2 = Curve({_SHORT: short, _LONG: long}).held_at(rigid_ratio, "γ_c2") if rigid_ratio else found("γ_c2", 1)
    return found("γ_c1", γ_c1), γ_c2


def bearing_factors(φ: Variable) -> list[Variable]:
    """M_γ, M_q and M_c. Beyond the table they are those of its last row."""
    return [column("5.5", symbol, __package__).held_at(φ, symbol) for symbol in ("M_γ", "M_q", "M_c")]
