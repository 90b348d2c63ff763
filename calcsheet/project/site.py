"""The ground: layers from the top down, and groundwater."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Self, cast

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Choice, Several, Words, single
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, MPa, deg, kN_m3, kPa, m, t_m3

MOST_LAYERS = 500
SANDS = ("gravelly_sand", "coarse_sand", "medium_sand", "fine_sand", "silty_sand")
CLAYEY_SOILS = ("sandy_loam", "loam", "clay")
SOILS = ("fill", *SANDS, *CLAYEY_SOILS, "peat", "rock")

RUSSIAN_SOILS = {
    "насыпной грунт": "fill",
    "насыпной": "fill",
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


class Layer(Block):
    name: Annotated[UserText | None, Words()] = None
    id: Annotated[UserText | None, Words()] = None
    soil: Annotated[str | None, _SOIL] = None
    thickness: Annotated[Quantity, Measure(m, 0.01, 200)]
    unit_weight: Annotated[Quantity | None, Measure(kN_m3, 5, 35)] = None
    friction_angle: Annotated[Quantity | None, FRICTION_ANGLE] = None
    # Soils have from about 1 to 200 kPa. These bounds leave room, yet catch kPa typed for MPa and the reverse.
    cohesion: Annotated[Quantity | None, Measure(kPa, 0, 900, least=0.1)] = None
    modulus: Annotated[Quantity | None, Measure(MPa, 0.1, 2000)] = None
    liquidity_index: Annotated[Quantity | None, Measure(ONE, -2, 5)] = None
    void_ratio: Annotated[Quantity | None, VOID_RATIO] = None
    dry_density: Annotated[Quantity | None, DRY_DENSITY] = None
    poisson_ratio: Annotated[Quantity | None, POISSON_RATIO] = None
    saturation: Annotated[Quantity | None, Measure(ONE, 0, 1)] = None
    density: Annotated[str, _Packing(("loose", "medium", "dense"), _RUSSIAN_DENSITIES)] = "medium"
    tip_resistance: Annotated[Quantity | None, Measure(kPa, 0, 50_000, least=50)] = None
    shaft_resistance: Annotated[Quantity | None, Measure(kPa, 0, 1000)] = None

    @classmethod
    def read(cls, node: Node, reading: Reading) -> Self:
        soil = node.get("soil") if isinstance(node, Entries) else None
        if cls is Layer and isinstance(soil, Scalar) and _SOIL.meaning(soil.strip()) == "rock":
            return cast(Self, Rock.read(node, reading))
        return super().read(node, reading)


class Rock(Layer):
    """What would be a slip of the unit in a soil is usual in rock."""

    cohesion: Annotated[Quantity | None, Measure(kPa, 0, 60_000, least=1)] = None
    modulus: Annotated[Quantity | None, Measure(MPa, 10, 150_000)] = None
    void_ratio: Annotated[Quantity | None, Measure(ONE, 0, 2)] = None


class Site(Block):
    """`groundwater_depth` is a depth, "none" for dry ground, or None where the project does not say."""

    groundwater_depth: Annotated[Quantity | str | None, Measure(m, 0, 200, words=("none",))] = None
    layers: Annotated[tuple[Layer, ...], Several(Nested(Layer), MOST_LAYERS)]

    def label(self, layer: Layer) -> UserText:
        """The layer's `id`, or its number."""
        number = str(next(index for index, own in enumerate(self.layers, 1) if own is layer))
        return layer.id or UserText(number, number)
