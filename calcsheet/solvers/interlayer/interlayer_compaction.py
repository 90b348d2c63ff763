"""The ring that a pressure-concreted bored pile compacts (Hretskyi): its thickness, or the hole that gives it."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import CLAYEY_SOILS, VOID_RATIO, Layer
from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import PILE_WIDTH, Pile
from calcsheet.project.typed.suggestions import plain_name
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.ground import Span, profile
from calcsheet.solvers.interlayer.figures import ring_scheme, void_ratio_chart
from calcsheet.solvers.interlayer.ring import PAPER, Ring, coefficients, diameter_for, thickness_for
from calcsheet.solvers.method import Context, largest, method

WIDEST_RING_IN_RADII = 3
_TABLE_SHARES = (0, 0.2, 0.4, 0.6, 0.8, 1)


class InterlayerCompaction(Calculation):
    initial_diameter: Annotated[Quantity | None, PILE_WIDTH, Example("600 mm")] = None
    thickness: Annotated[Quantity | None, Measure(m, 0.001, 20)] = None
    final_diameter: Annotated[Quantity | None, PILE_WIDTH, Example("660 mm")] = None
    pile: Annotated[Pile | None, Link("piles", ("bored",))] = None
    void_ratio: Annotated[Quantity | None, VOID_RATIO, Example("0.9")] = None
    layer: Annotated[Layer | None, Link("layers")] = None
    min_void_ratio: Annotated[Quantity, VOID_RATIO, Example("0.55")]
    spacing: Annotated[Quantity | None, Measure(m, 0.02, 50), Example("2 m")] = None

    def verify(self) -> None:
        self.one_of("initial_diameter", "thickness")
        self.one_of("final_diameter", "pile")
        self.one_of("void_ratio", "layer")


def _has_layer(site: Site, given: InterlayerCompaction) -> bool:
    return not given.layer or any(_is_linked(layer, given.layer, site) for layer in site.layers)


@method(InterlayerCompaction, PAPER, governing=largest("thickness"), where=_has_layer)
def interlayer_compaction(sheet: Sheet, given: InterlayerCompaction, context: Context) -> None:
    span = _span_of(given, given.layer, context.site) if given.layer else None
    sheet.describe("purpose_inverse" if given.thickness else "purpose", source=PAPER)
    for assumption in ("uniform", "solids_conserved", "parabola", "range"):
        sheet.assume(assumption)
    ring, R = _solve_ring(sheet, given, span)

    sheet.section("zone")
    D = sheet.step("D", 2 * (R + ring.t), m, EXTENSION)
    a_min = sheet.step("a_min", D, m, EXTENSION)
    a = sheet.given("a", given.spacing) if given.spacing else None
    sheet.scheme("section", ring_scheme(ring, D, a))
    _show_void_ratios(sheet, ring)

    results = {"thickness": ring.t, "initial_diameter": ring.d_1, "zone_diameter": D, "min_spacing": a_min}
    for name, value in results.items():
        sheet.result(name, value, m)
    sheet.conclude("hole" if given.thickness else "ring", d_1=ring.d_1, d=ring.d, t=ring.t, D=D)
    if a:
        sheet.conclude("apart" if sheet.check("spacing", a >= a_min) else "overlapping", a=a, least=a_min)
    else:
        sheet.conclude("least_spacing", least=a_min)
    if ring.t > WIDEST_RING_IN_RADII * R:
        sheet.warn("zone-too-wide", t=ring.t, R=R)
    if span:
        _warn_of_layer(sheet, span, given.pile, ring)


def _is_linked(layer: Layer, linked: Layer, site: Site) -> bool:
    """Boreholes share a layer by its id. Otherwise its place tells, since a solver sees only a copy."""
    if site.borehole and layer.id and linked.id:
        return plain_name(layer.id.ru) == plain_name(linked.id.ru)
    return layer.place == linked.place


def _span_of(given: InterlayerCompaction, layer: Layer, site: Site) -> Span:
    """Where a borehole meets the layer more than once: the densest part, whose ring is the widest, along the pile."""
    spans = [span for span in profile(site) if _is_linked(span.layer, layer, site)]
    if not spans:
        raise Refusal(Phrase("errors.layer_absent"), given.place_of("layer"))
    crossed = [span for span in spans if _crosses(given.pile, span)]
    return min(crossed or spans, key=lambda span: span.layer.need("void_ratio").value)


def _crosses(pile: Pile | None, span: Span) -> bool:
    return not pile or (pile.top_in_ground < span.bottom and span.top < pile.toe_depth)


def _solve_ring(sheet: Sheet, given: InterlayerCompaction, span: Span | None) -> tuple[Ring, Variable]:
    """The ring, and the pile's radius."""
    known = sheet.given("t", given.thickness) if given.thickness else sheet.given("d_1", given.need("initial_diameter"))
    if given.pile:
        d = sheet.given("d", given.pile.need("diameter"), note=Phrase("text.of_pile", pile=given.pile.own_name))
    else:
        d = sheet.given("d", given.need("final_diameter"))
    if span:
        e_0 = sheet.given("e_0", span.layer.need("void_ratio"), note=span.note)
    else:
        e_0 = sheet.given("e_0", given.need("void_ratio"))
    e_min = sheet.given("e_min", given.min_void_ratio)
    if e_min >= e_0:
        raise Refusal(Phrase("errors.not_compacted", e_min=e_min, e_0=e_0), e_min)
    if given.initial_diameter and known >= d:
        raise Refusal(Phrase("errors.not_widened", d_1=known, d=d), known)

    sheet.section("balance")
    sheet.say("balance", source=PAPER.eq(25))
    A, B = coefficients(sheet, e_0, e_min)
    sheet.section("hole" if given.thickness else "thickness")
    R = sheet.step("R", d / 2, m)
    if given.thickness:
        return Ring(diameter_for(sheet, known, R, A, B), d, known, e_0, e_min), R
    return Ring(known, d, thickness_for(sheet, known, R, A, B), e_0, e_min), R


def _show_void_ratios(sheet: Sheet, ring: Ring) -> None:
    sheet.section("void_ratio")
    shares = [named("ξ", quantity(share)) for share in _TABLE_SHARES]
    distances = [computed("x", ξ * ring.t, m) for ξ in shares]
    ratios = [computed("e", ring.void_ratio(x)) for x in distances]
    sheet.show(distances[1], lead=Phrase("text.worked_point", ξ=shares[1]))
    sheet.show(ratios[1], PAPER.eq(14))
    rows: list[list[Cell]] = [list(row) for row in zip(shares, distances, ratios, strict=True)]
    sheet.table("void_ratios", ["share", "distance", "void_ratio"], rows)
    sheet.figure("void_ratio", void_ratio_chart(ring))


def _warn_of_layer(sheet: Sheet, span: Span, pile: Pile | None, ring: Ring) -> None:
    layer = span.layer
    if layer.soil and layer.soil not in CLAYEY_SOILS:
        sheet.warn("soil-untested", label=span.label, soil=Phrase(f"soils.{layer.soil}"))
    if layer.saturation and ring.e_min.value < layer.saturation.value * ring.e_0.value:
        sheet.warn("pores-saturated", S_r=layer.saturation, e_min=ring.e_min, e=layer.saturation.value * ring.e_0.value)
    if pile and not _crosses(pile, span):
        sheet.warn("layer-not-crossed", label=span.label, pile=pile.own_name)
