"""Soil elements and layers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Annotated, Self, cast

from calcsheet.project.block import Block
from calcsheet.project.ground.limit_states import DesignValue
from calcsheet.project.kinds import Choice, Flag, Words, single
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import ONE, MPa, deg, kN, kN_m3, kPa, m, percent, t_m3

SANDS = ("gravelly_sand", "coarse_sand", "medium_sand", "fine_sand", "silty_sand")
CLAYEY_SOILS = ("sandy_loam", "loam", "clay")
SOILS = ("fill", "topsoil", "gravel", *SANDS, *CLAYEY_SOILS, "peat", "rock")

RUSSIAN_SOILS = {
    "насыпной грунт": "fill",
    "насыпной": "fill",
    "почвенно-растительный слой": "topsoil",
    "растительный слой": "topsoil",
    "почва": "topsoil",
    "крупнообломочный грунт": "gravel",
    "щебенистый грунт": "gravel",
    "галечниковый грунт": "gravel",
    "гравийный грунт": "gravel",
    "дресвяный грунт": "gravel",
    "песок гравелистый": "gravelly_sand",
    "песок крупный": "coarse_sand",
    "песок средней крупности": "medium_sand",
    "песок средний": "medium_sand",
    "песок мелкий": "fine_sand",
    "песок пылеватый": "silty_sand",
    "супесь": "sandy_loam",
    "суглинок": "loam",
    "глина": "clay",
    "торф": "peat",
    "скальный грунт": "rock",
    "скала": "rock",
}
_RUSSIAN_DENSITIES = {"рыхлый": "loose", "средней плотности": "medium", "плотный": "dense"}

# kN/m³. Quartz itself weighs 26.
_HEAVIEST_SOIL = 25
_SOIL = Choice(SOILS, RUSSIAN_SOILS)

FRICTION_ANGLE = Measure(deg, 0, 50)
DRY_DENSITY = Measure(t_m3, 0.05, 3)
VOID_RATIO = Measure(ONE, 0.01, 25)
POISSON_RATIO = Measure(ONE, 0, 0.5)


@dataclass(frozen=True)
class _Packing(Choice):
    """A survey's table has a column called density too, and that one holds ρ."""

    def read(self, node: Node, reading: Reading) -> str:
        if single(node)[0].isdecimal():
            raise Refusal(Phrase("reading.density_is_a_word"))
        return super().read(node, reading)


@dataclass(frozen=True)
class _Share(Measure):
    """Surveys give it as 3 %, 3 or 0.03: a bare number from 1 up is in per cent."""

    def accept(self, given: Quantity) -> Quantity:
        is_bare_percentage = not (given.unit.parts or given.reference) and given.number >= 1
        return super().accept(replace(given, unit=percent) if is_bare_percentage else given)


@dataclass(frozen=True)
class _RockQuality(_Share):
    def accept(self, given: Quantity) -> Quantity:
        if given.number == Decimal(1) and not (given.unit.parts or given.reference):
            raise Refusal(Phrase("reading.one_or_hundred"), given)
        return super().accept(given)


class Soil(Block):
    """A soil element (ИГЭ): all that a layer has, but for its place in a borehole."""

    name: Annotated[UserText | None, Words()] = None
    soil: Annotated[str | None, _SOIL] = None
    unit_weight: Annotated[Quantity | None, DesignValue(kN_m3, 5, 35)] = None
    friction_angle: Annotated[Quantity | None, DesignValue(deg, 0, 50)] = None
    # Soils have from about 1 to 200 kPa. These bounds leave room, yet catch kPa typed for MPa and the reverse.
    cohesion: Annotated[Quantity | None, DesignValue(kPa, 0, 900, least=0.1)] = None
    modulus: Annotated[Quantity | None, Measure(MPa, 0.1, 2000)] = None
    reloading_modulus: Annotated[Quantity | None, Measure(MPa, 0.1, 150_000)] = None
    liquidity_index: Annotated[Quantity | None, Measure(ONE, -2, 5)] = None
    plasticity_index: Annotated[Quantity | None, _Share(percent, 0, 100)] = None
    void_ratio: Annotated[Quantity | None, VOID_RATIO] = None
    dry_density: Annotated[Quantity | None, DRY_DENSITY] = None
    poisson_ratio: Annotated[Quantity | None, POISSON_RATIO] = None
    saturation: Annotated[Quantity | None, Measure(ONE, 0, 1)] = None
    density: Annotated[str, _Packing(("loose", "medium", "dense"), _RUSSIAN_DENSITIES)] = "medium"
    loess: Annotated[bool | None, Flag()] = None
    rock_strength: Annotated[Quantity | None, Measure(MPa, 0.1, 500)] = None
    rqd: Annotated[Quantity | None, _RockQuality(percent, 0, 100)] = None
    tip_resistance: Annotated[Quantity | None, Measure(kPa, 0, 50_000, least=50)] = None
    shaft_resistance: Annotated[Quantity | None, Measure(kPa, 0, 1000)] = None
    lateral_stiffness: Annotated[Quantity | None, Measure(kN / m**4, 50, 500_000)] = None

    @classmethod
    def read(cls, node: Node, reading: Reading) -> Self:
        soil = node.get("soil") if isinstance(node, Entries) else None
        if cls in _AS_ROCK and isinstance(soil, Scalar) and _SOIL.meaning(soil.strip()) == "rock":
            return cast(Self, _AS_ROCK[cls].read(node, reading))
        return super().read(node, reading)

    def verify(self) -> None:
        """Older surveys call the particles' density «удельный вес», and the soil's «объёмный»."""
        if self.soil in (*SANDS, *CLAYEY_SOILS) and self.unit_weight and self.unit_weight.value > _HEAVIEST_SOIL:
            raise Refusal(Phrase("reading.weight_of_particles"), self.unit_weight)


class Layer(Soil):
    """A file gives `thickness` or `to`. A solver always finds `thickness`, and the element's keys filled in."""

    id: Annotated[UserText | None, Words()] = None
    thickness: Annotated[Quantity, Measure(m, 0.01, 200)] = cast(Quantity, None)
    to: Annotated[Quantity | None, Measure(m, 0.01, 1000)] = None
    _element_place: Place | None = None

    def verify(self) -> None:
        self.one_of("thickness", "to")

    def place_of(self, key: str) -> Place:
        """A missing property belongs with the element."""
        return super().place_of(key) if self.has(key) else self._element_place or self.place

    def of_element(self, element: Soil) -> Layer:
        inherited = {key: value for key, value in element if element.has(key) and not self.has(key)}
        layer = self.with_keys(inherited, element)
        layer._element_place = element.place
        return layer


class RockElement(Soil):
    """What would be a slip of the unit in a soil is usual in rock."""

    cohesion: Annotated[Quantity | None, DesignValue(kPa, 0, 60_000, least=1)] = None
    modulus: Annotated[Quantity | None, Measure(MPa, 10, 150_000)] = None
    void_ratio: Annotated[Quantity | None, Measure(ONE, 0, 2)] = None


class Rock(RockElement, Layer):
    pass


_AS_ROCK: dict[type[Soil], type[Soil]] = {Soil: RockElement, Layer: Rock}
