"""From the site as written to the soil column that a solver sees, and the piles placed in it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeAlias, TypeVar

from calcsheet.project.block import Block
from calcsheet.project.ground.limit_states import LimitState, TwoStates
from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Layer
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import m

_Block = TypeVar("_Block", bound=Block)
# Keys to replace in a layer, by the layer's place in the file.
Replacements: TypeAlias = Mapping[Place, Mapping[str, object]]

_THINNEST_REMAINDER = 0.001


def logged(site: Site, state: LimitState, replacements: Replacements) -> Site:
    """One borehole from its mouth: each layer with its thickness, its element's keys, and one state's values."""
    layers, top = [], 0.0
    for written in site.layers:
        element = site.element_of(written)
        layer = written.of_element(element) if element else written
        changes = {key: value.of(state) for key, value in layer if isinstance(value, TwoStates)}
        if layer.to:
            thickness = quantity(round(layer.to.value - top, 9), m, layer.to.origin)
            changes["thickness"] = replace(thickness, place=layer.to.place)
        layer = layer.model_copy(update={**changes, "to": None}) if changes else layer
        layers.append(layer.with_keys(replacements[layer.place], layer) if layer.place in replacements else layer)
        top = round(top + layer.thickness.value, 9)
    is_same = all(new is old for new, old in zip(layers, site.layers, strict=True))
    return site if is_same else site.model_copy(update={"layers": tuple(layers)})


def graded(site: Site) -> Site:
    """Without the soil above the graded level. Depths then count from the floor of the cut."""
    if not site.cut:
        return site
    layers: list[Layer] = []
    base = -site.cut
    for layer in site.layers:
        top, base = base, round(base + layer.thickness.value, 9)
        if base >= _THINNEST_REMAINDER:
            thickness = replace(quantity(base, m), place=layer.thickness.place) if top < 0 else layer.thickness
            layers.append(layer.model_copy(update={"id": site.label(layer), "thickness": thickness}))
    if not layers:
        raise Refusal(Phrase("solving.cut_below_log", cut=quantity(site.cut, m)), site.graded_level)
    water = site.groundwater_depth
    if isinstance(water, Quantity):
        water = replace(quantity(max(0, round(water.value - site.cut, 9)), m), place=water.place)
    return site.model_copy(update={"layers": tuple(layers), "groundwater_depth": water})


def placed(block: _Block, site: Site) -> _Block:
    """The block with each pile in it set in this borehole."""
    if isinstance(block, Pile):
        return block.with_head_at(_head_depth(block, site))
    inner = ((key, value, placed(value, site)) for key, value in block if isinstance(value, Block))
    changes = {key: new for key, old, new in inner if new is not old}
    return block.model_copy(update=changes) if changes else block


def _head_depth(pile: Pile, site: Site) -> float:
    return site.depth_of(pile.head_level) if pile.head_level else round(pile.graded_depth.value - site.new_fill, 9)
