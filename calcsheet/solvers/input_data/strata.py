"""A borehole's layers as they were logged: from the mouth, and with the values of both limit states."""

from __future__ import annotations

import re
from typing import NamedTuple

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Layer, Soil
from calcsheet.sheet.phrase import Text, UserText
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import m
from calcsheet.solvers.ground import soil_name

_PROPERTIES = tuple(Soil.model_fields)
_NUMBERED = re.compile(r"(\D*)([0-9].*)")


class Bed(NamedTuple):
    """`soil` is the element itself, unless the layer has properties of its own."""

    label: UserText
    written: Layer
    soil: Soil
    top: float
    base: float

    @property
    def depth(self) -> Quantity:
        return self.written.to or quantity(self.base, m)

    @property
    def thickness(self) -> Quantity:
        return quantity(round(self.base - self.top, 9), m) if self.written.to else self.written.thickness

    @property
    def name(self) -> Text:
        return soil_name(self.soil)

    @property
    def properties(self) -> tuple[object, ...]:
        return tuple(getattr(self.soil, key) for key in _PROPERTIES)


def beds_of(borehole: Site) -> list[Bed]:
    beds, base = [], 0.0
    for number, layer in enumerate(borehole.layers, 1):
        top, base = base, layer.to.value if layer.to else round(base + layer.thickness.value, 9)
        soil: Soil = layer
        if element := borehole.element_of(layer):
            soil = element if layer.model_fields_set.isdisjoint(_PROPERTIES) else layer.of_element(element)
        beds.append(Bed(layer.id or UserText(str(number), str(number)), layer, soil, top, base))
    return beds


def natural_order(label: UserText) -> list[tuple[int, str]]:
    """ИГЭ-2 before ИГЭ-10."""
    return [(len(piece), piece) if piece.isdecimal() else (0, piece) for piece in re.split(r"([0-9]+)", label.ru)]


def short_marks(labels: set[UserText]) -> dict[UserText, UserText]:
    """`2` for `ИГЭ-2`, where the numbers alone tell the elements apart."""
    short = {label: UserText(*(_number(text) for text in (label.ru, label.en))) for label in labels}
    return short if len(set(short.values())) == len(labels) else {label: label for label in labels}


def _number(text: str) -> str:
    numbered = _NUMBERED.fullmatch(text)
    return numbered[2] if numbered else text
