"""The released parts of a capacity by the tables. They give today's numbers, corrections included."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.retired.constructors import constructor_of
from calcsheet.retired.overburden import Overburden
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Point
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.code_piles.allowable_load import Allowance
from calcsheet.solvers.code_piles.by_tables import finishing, forces, formulas
from calcsheet.solvers.code_piles.by_tables.geometry import base_of, shaft_of
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.lookups import installation as factors
from calcsheet.solvers.code_piles.by_tables.lookups import toe as tables
from calcsheet.solvers.code_piles.by_tables.slicing import holding
from calcsheet.solvers.code_piles.cross_section import CrossSection, cross_section
from calcsheet.solvers.code_piles.lengths.attempts import Lengths
from calcsheet.solvers.code_piles.pile_conditions import embedment
from calcsheet.solvers.ground import Span


class Installation(factors.Installation):
    def __init__(self, name: str, given: ByTables, clearance: Variable | None = None) -> None:
        super().__init__(name, given.pile.type, given.tip_factor, given.shaft_factor, clearance)
        self.given = given


class PileInGround(formulas.PileInGround):
    def __init__(self, sheet: Sheet, site: Site, installation: Installation, section: CrossSection) -> None:
        shaft = shaft_of(sheet, installation.given, site, installation, section)
        super().__init__(installation.given, shaft, *base_of(sheet, installation.given.pile, section))


class Shaft:
    def __init__(self, spans: Sequence[Span], installation: Installation) -> None:
        self.spans, self.installation = spans, installation
        site, given = Site.model_construct(layers=tuple(span.layer for span in spans)), installation.given
        self._shaft = shaft_of(Sheet(), given, site, installation, cross_section(Sheet(), given.pile))

    def slices(self, pile: Pile) -> list[forces.Slice]:
        return self._shaft.slices(holding(self.spans, pile, None))


@constructor_of(tables.Toe)
def Toe(
    site: Site, spans: Sequence[Span], overburden: Overburden, span: Span, h: Variable, d: Variable, is_driven: bool
) -> tables.Toe:
    """The toe of a plain pile. Its spans and its overburden follow from `site`."""
    kind, way = ("driven", "hammer") if is_driven else ("bored", "dry")
    pile = Pile.model_construct(type=kind, length=quantity(h.value, m), diameter=quantity(d.value, m))
    installation = Installation(way, ByTables.model_construct(pile=pile))
    return tables.Toe(PileInGround(Sheet(), site, installation, CrossSection(d, is_round=True)), span, h, d)


@constructor_of(forces.Bearing)
def Bearing(
    pile: Pile,
    toe: tables.Toe,
    stratum: Sequence[Span],
    R: Variable,
    F_R: Variable,
    slices: Sequence[forces.Slice],
    u: Variable,
    F_f: Variable,
    γ_c: Variable,
) -> forces.Bearing:
    entered = embedment(pile, stratum, toe.installation.displaces)
    _, A = base_of(Sheet(), pile, cross_section(Sheet(), pile))
    return forces.Bearing(pile, toe, entered, toe.ground.formula, R, A, F_R, slices, u, F_f, γ_c, (), None)


def toe_resistance(sheet: Sheet, toe: tables.Toe) -> Variable:
    return toe.ground.toe_resistance(sheet, toe)


def resistance_by_formula(sheet: Sheet, overburden: Overburden, bearing: Span, h: Variable, d: Variable) -> Variable:
    build: Any = Toe
    toe: tables.Toe = build(overburden.site, overburden.spans, overburden, bearing, h, d, False)
    return toe.ground.resistance_by_formula(sheet, toe)


@dataclass(frozen=True)
class Trial:
    bearing: forces.Bearing
    F_d: Variable
    is_embedded: bool
    is_overloaded: bool

    @property
    def length(self) -> Quantity:
        return self.bearing.pile.length

    @property
    def point(self) -> Point:
        return self.F_d.value, self.length.value


@dataclass(frozen=True)
class Gap:
    length: Quantity
    reason: str


def search_lengths(
    sheet: Sheet,
    ground: formulas.PileInGround,
    lengths: Lengths,
    capacity: Callable[[forces.Bearing], Variable],
    allowance: Allowance,
) -> None:
    outcome = finishing.Outcome(ground, capacity, allowance)
    finishing.search(sheet, outcome, {None: outcome}, lengths)
