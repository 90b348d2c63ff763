"""The released ways to build a pile in the ground and to search its lengths, on today's formulas."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calcsheet.project.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.allowable_load import Allowance
from calcsheet.solvers.code_piles.by_tables import finishing, formulas
from calcsheet.solvers.code_piles.by_tables.forces import Bearing
from calcsheet.solvers.code_piles.by_tables.geometry import base_of, shaft_of
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.lookups import installation as current
from calcsheet.solvers.code_piles.by_tables.lookups.toe import Toe
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.lengths.attempts import Attempt, Lengths

Trial = Attempt


@dataclass(frozen=True)
class Installation:
    name: str
    given: ByTables
    clearance: Variable | None = None

    @property
    def factors(self) -> current.Installation:
        given = self.given
        return current.Installation(self.name, given.pile.type, given.tip_factor, given.shaft_factor, self.clearance)

    def __getattr__(self, name: str) -> object:
        return getattr(self.factors, name)


class PileInGround(formulas.PileInGround):
    def __init__(self, sheet: Sheet, site: Site, installation: Installation, section: CrossSection) -> None:
        shaft = shaft_of(sheet, installation.given, site, installation.factors, section)
        super().__init__(installation.given, shaft, *base_of(sheet, installation.given.pile, section))


def toe_resistance(sheet: Sheet, toe: Toe) -> Variable:
    return toe.ground.toe_resistance(sheet, toe)


def search_lengths(
    sheet: Sheet,
    ground: formulas.PileInGround,
    lengths: Lengths,
    capacity: Callable[[Bearing], Variable],
    allowance: Allowance,
) -> None:
    outcome = finishing.Outcome(ground, capacity, allowance)
    finishing.search(sheet, outcome, {None: outcome}, lengths)
