"""What `tamping_zone` and `tamping_spacing` share: their inputs, the soil to compact, and the range tested."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.equipment import Tamper
from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import DRY_DENSITY, FRICTION_ANGLE
from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import samples
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, m, percent, t_m3
from calcsheet.solvers.ground import layer_means, require_depth, spans_between
from calcsheet.solvers.method import Context
from calcsheet.solvers.tamping.balance import Balance
from calcsheet.solvers.tamping.sources import PAPER

TAMPER = Link("equipment", ("tamper",))
TAMPED_DEPTH = Measure(m, 0.3, 40)
LARGEST_TESTED_GAIN = quantity(30, percent)
_DEEPEST_USUAL_CRATER = quantity(1.2, m)
_REACH_OF_FLAT_SOLE = quantity(5, m)
_REACH_OF_ANY_SOLE = quantity(7, m)
_SOIL_PROPERTIES = {"φ": ("friction_angle", deg), "ρ_0": ("dry_density", t_m3)}


class Tamping(Calculation):
    tamper: Annotated[Tamper, TAMPER, Example("T1")]
    depth: Annotated[Quantity, TAMPED_DEPTH, Example("4.5 m")]
    crater_depth: Annotated[Quantity, Measure(m, 0.01, 10), Example("0.8 m")]
    target_dry_density: Annotated[Quantity, DRY_DENSITY, Example("1.68 t/m3")]
    friction_angle: Annotated[Quantity | None, FRICTION_ANGLE] = None
    dry_density: Annotated[Quantity | None, DRY_DENSITY] = None
    firm_layer_depth: Annotated[Quantity | None, Measure(m, 0.1, 200)] = None

    def verify(self) -> None:
        if self.crater_depth.value >= self.base.value:
            key = "errors.crater_reaches_firm_layer" if self.on_firm_layer else "errors.crater_through_layer"
            raise Refusal(Phrase(key, crater=self.crater_depth, depth=self.base), self.crater_depth)

    @property
    def base(self) -> Quantity:
        """The depth at which the zone ends."""
        firm = self.firm_layer_depth
        return firm if firm and firm.value <= self.depth.value else self.depth

    @property
    def on_firm_layer(self) -> bool:
        return self.base is self.firm_layer_depth

    @property
    def correction(self) -> str | None:
        return self.tamper.sole_correction if self.tamper.is_spherical else None


def set_up(sheet: Sheet, given: Tamping, context: Context) -> Balance:
    """Lists the inputs and the shared assumptions, and works out the soil's state."""
    sheet.entitle(tamper=given.tamper.own_name)
    for assumption in ("solids_conserved", "body", "crater_from_trial"):
        sheet.assume(assumption)
    if given.tamper.sole == "stepped":
        sheet.assume("stepped_as_flat")
    if not given.tamper.is_spherical:
        sheet.assume("reach_of_soles", source=PAPER)
    sheet.fact("sole", Phrase(f"choices.{given.tamper.sole}"))
    if given.tamper.has_data_of_other_sole:
        sheet.warn("sole-data-not-used")
    d = sheet.given("d", given.tamper.diameter, m)
    h_c = sheet.given("h_c", given.crater_depth, m)

    sheet.section("soil")
    h = _thickness(sheet, given)
    φ, ρ_0 = _soil(sheet, given, context)
    ρ_1 = sheet.given("ρ_1", given.target_dry_density, t_m3)
    if round(ρ_1.value - ρ_0.value, 9) <= 0:
        raise Refusal(Phrase("errors.already_dense", target=ρ_1, natural=ρ_0), ρ_1)
    Δρ = sheet.step("Δρ", ρ_1 - ρ_0, t_m3)
    site = site_if_any(context)
    if site and site.cut:
        sheet.assume("from_cut", cut=quantity(site.cut, m))
    if site and site.new_fill:
        sheet.assume("before_fill", fill=quantity(site.new_fill, m))
    _warn_outside_trials(sheet, given, site)
    return Balance(d, h, h_c, φ, ρ_0, Δρ)


def site_if_any(context: Context) -> Site | None:
    return context.site if context.written_site else None


def crater_depths(balance: Balance) -> list[float]:
    """Values for a chart's axis, the working one among them."""
    own = balance.h_c.value
    deepest = min(1.5 * max(own, 1), (own + balance.h.value) / 2)
    return sorted({own, *samples(0, deepest, 61)[1:]})


def _thickness(sheet: Sheet, given: Tamping) -> Variable:
    if not given.firm_layer_depth:
        return sheet.given("h", given.depth, m)
    h_0, z_f = sheet.given("h_0", given.depth, m), sheet.given("z_f", given.firm_layer_depth, m)
    lead = Phrase("text.cut_by_firm_layer" if given.on_firm_layer else "text.firm_layer_below")
    return sheet.step("h", minimum(h_0, z_f), m, PAPER, lead=lead)


def _soil(sheet: Sheet, given: Tamping, context: Context) -> tuple[Variable, Variable]:
    """φ and ρ₀: as given, or else the site's means over the zone."""
    soil = {
        symbol: sheet.given(symbol, getattr(given, key), unit)
        for symbol, (key, unit) in _SOIL_PROPERTIES.items()
        if given.has(key)
    }
    if wanted := {symbol: source for symbol, source in _SOIL_PROPERTIES.items() if symbol not in soil}:
        if not context.written_site:
            raise Refusal(Phrase("errors.no_soil", keys=[key for key, _ in wanted.values()]))
        require_depth(context.site, given.base.value, Phrase("text.base_of_zone"), given.base)
        spans = spans_between(context.site, 0, given.base.value)
        soil.update(zip(wanted, layer_means(sheet, spans, wanted, None), strict=True))
    return soil["φ"], soil["ρ_0"]


def _warn_outside_trials(sheet: Sheet, given: Tamping, site: Site | None) -> None:
    sole = "spherical" if given.tamper.is_spherical else given.tamper.sole
    reach = _REACH_OF_FLAT_SOLE if sole == "flat" else _REACH_OF_ANY_SOLE
    if given.base.value > reach.value:
        sheet.warn("sole-too-shallow", sole, depth=given.base, reach=reach)
    if given.crater_depth.value > _DEEPEST_USUAL_CRATER.value:
        sheet.warn("deep-crater", crater=given.crater_depth, limit=_DEEPEST_USUAL_CRATER)
    water = site.groundwater_depth if site else None
    if isinstance(water, Quantity) and water.value < given.base.value:
        sheet.warn("groundwater-in-zone", water=water, depth=given.base)
