"""The site as it is surveyed: soil elements, boreholes, levels and groundwater."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.ground.soils import (
    Layer,
    Soil,
)
from calcsheet.project.ground.soundings import ConeReading, ConeReadings, verify_sounding
from calcsheet.project.kinds import Link, Several, single
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Node
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.survey_tables.kinds import Surveyed
from calcsheet.project.typed.suggestions import brief, plain_name, suggestion
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN_m3, kPa, m

MOST_LAYERS = 500
_THICKEST_TOP_LAYER = _DEEPEST_FOUNDATION = 50
_LAYERS = Several(Nested(Layer), MOST_LAYERS)
_COORDINATE = Measure(m, -100_000_000, 100_000_000)


@dataclass(frozen=True)
class Level(Measure):
    """Everything is placed by levels before the first calculation, so none can be a result."""

    def read(self, node: Node, reading: Reading) -> Quantity | str:
        if single(node).startswith("$"):
            raise Refusal(Phrase("reading.no_reference_here"))
        return super().read(node, reading)

    def _meanings(self, given: Quantity) -> list[Quantity]:
        """Nobody gives a level in millimetres."""
        return []


LEVEL = Level(m, -1000, 9000)


@dataclass(frozen=True)
class BoreholeName(Link):
    section: str = "boreholes"

    def read(self, node: Node, reading: Reading) -> str:
        super().read(node, reading)
        return plain_name(single(node))


class NewFill(Block):
    unit_weight: Annotated[Quantity, Measure(kN_m3, 5, 35)] = default(18, kN_m3)
    shaft_resistance: Annotated[Quantity | None, Measure(kPa, 0, 1000)] = None


class _Log(Block):
    """`groundwater_depth` is a depth, "none" for dry ground, or None where the project does not say."""

    groundwater_depth: Annotated[Quantity | str | None, Measure(m, 0, 200, words=("none",))] = None
    x: Annotated[Quantity | None, _COORDINATE] = None
    y: Annotated[Quantity | None, _COORDINATE] = None
    sounding: Annotated[tuple[ConeReading, ...], ConeReadings()] = ()

    def _verify_log(self, layers: tuple[Layer, ...], level: Quantity | None) -> None:
        self.together("x", "y")
        if level and layers and (first := layers[0].to) and first.value > _THICKEST_TOP_LAYER:
            _refuse_a_level(first, level, _THICKEST_TOP_LAYER, "base")
        top = 0.0
        for layer in layers:
            base = layer.to.value if layer.to else round(top + layer.thickness.value, 9)
            if layer.to and base < top + 0.01 - 1e-9:
                raise Refusal(Phrase("reading.base_above_top", base=layer.to, top=default(top, m)), layer.to)
            top = base
        if level and isinstance(water := self.groundwater_depth, Quantity) and water.value > top:
            _refuse_a_level(water, level, top, "water")
        verify_sounding(self.sounding)


def _refuse_a_level(depth: Quantity, mouth: Quantity, reach: float, what: str) -> None:
    """A depth that is too great, and as a level would lie within `reach` of the mouth."""
    meant = round(mouth.value - depth.value, 3)
    if 0 <= meant <= reach:
        raise Refusal(Phrase(f"reading.level_for_depth.{what}", given=depth, meant=default(meant, m)), depth)


class Borehole(_Log):
    level: Annotated[Quantity, LEVEL]
    layers: Annotated[tuple[Layer, ...], _LAYERS]

    def verify(self) -> None:
        self._verify_log(self.layers, self.level)


class Site(_Log):
    """As written, it has `layers` or `boreholes`. A solver gets it at one borehole, as `layers`: see `columns.py`."""

    layers: Annotated[tuple[Layer, ...], _LAYERS] = ()
    level: Annotated[Quantity | None, LEVEL] = None
    graded_level: Annotated[Quantity | None, LEVEL] = None
    fill: Annotated[NewFill | None, Nested(NewFill)] = None
    soils: Annotated[Mapping[str, Soil] | None, Surveyed(Nested(Soil), "soils")] = None
    boreholes: Annotated[Mapping[str, Borehole] | None, Surveyed(Nested(Borehole), "boreholes")] = None
    _borehole: str | None = None

    def verify(self) -> None:
        if self._borehole is None:
            self._verify_keys()
        self._verify_log(self.layers, self.level if self._borehole is None else None)
        for layers in (self.layers, *(log.layers for log in (self.boreholes or {}).values())):
            for layer in layers:
                self.element_of(layer)

    def _verify_keys(self) -> None:
        self.one_of("layers", "boreholes")
        if self.has("boreholes"):
            if not self.boreholes:
                raise Refusal(Phrase("reading.empty_value"), self.place_of("boreholes"))
            self.refuse_unused("level", "x", "y", "sounding", because="boreholes")
        elif self.graded_level:
            self.together("graded_level", "level")
        if self.fill:
            self.together("fill", "graded_level")

    def element_of(self, layer: Layer) -> Soil | None:
        if not (self.soils and layer.id):
            return None
        name = plain_name(layer.id.ru)
        if element := self.soils.get(name) or self.soils.get(plain_name(layer.id.en)):
            return element
        message = Phrase("reading.undefined", name=brief(name), section="site.soils", hint=suggestion(name, self.soils))
        raise Refusal(message, layer.place_of("id"))

    def label(self, layer: Layer) -> UserText:
        """The layer's `id`, or its number."""
        if layer.id:
            return layer.id
        number = str(next(index for index, own in enumerate(self.layers, 1) if own is layer))
        return UserText(number, number)

    @property
    def borehole(self) -> str | None:
        return self._borehole

    @property
    def cut(self) -> float:
        """How much natural ground the grading takes off, m."""
        return max(0.0, -self._raised_by)

    @property
    def new_fill(self) -> float:
        """How much fill the grading puts on the natural ground, m."""
        return max(0.0, self._raised_by)

    @property
    def fill_properties(self) -> NewFill:
        return self.fill or NewFill()

    @property
    def _raised_by(self) -> float:
        return round(self.graded_level.value - self.level.value, 9) if self.graded_level and self.level else 0.0

    def depth_of(self, level: Quantity) -> float:
        """Below the top of the natural ground that the grading leaves."""
        if self.level is None:
            raise Refusal(Phrase("solving.no_level"), level)
        depth = round(self.level.value - self.cut - level.value, 9) + 0.0
        if depth > _DEEPEST_FOUNDATION:
            below = default(round(depth + self.cut, 3), m)
            raise Refusal(Phrase("reading.other_datum", level=level, depth=below, mouth=self.level), level)
        return depth

    def at(self, borehole: str) -> Site:
        """With that borehole's log in place of all the boreholes."""
        log = (self.boreholes or {})[borehole]
        site = self.with_keys({key: value for key, value in log if log.has(key)}, log)
        site = site.model_copy(update={"boreholes": None})
        site._borehole, site._place = borehole, log.place
        return site
