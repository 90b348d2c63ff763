"""The ranges of inputs that methods of several subjects take."""

from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import PILE_LOAD
from calcsheet.sheet.units import kN, mm

DESIGN_LOAD = Measure(kN, 0.1, PILE_LOAD.high)
SETTLEMENT_LIMIT = Measure(mm, 1, 1000)
