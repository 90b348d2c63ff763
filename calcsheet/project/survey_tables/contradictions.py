"""Where a soil's name says one thing, and the keys that the methods read say another."""

from __future__ import annotations

from collections.abc import Iterator

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Soil
from calcsheet.project.parsing.reading import Caution
from calcsheet.project.survey_tables.soil_names import told_by_name
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase


def name_cautions(site: Site) -> list[Caution]:
    layers = [*site.layers, *(layer for log in (site.boreholes or {}).values() for layer in log.layers)]
    named = [(layer, site.element_of(layer)) for layer in layers if layer.name]
    soils = [*(site.soils or {}).values(), *(layer.of_element(own) if own else layer for layer, own in named)]
    return [caution for soil in soils for caution in _contradictions(soil)]


def _contradictions(soil: Soil) -> Iterator[Caution]:
    """A density that the engineer wrote is a decision; a default is not."""
    name = soil.name.ru if soil.name else ""
    told = told_by_name(name)
    differs = {
        "soil": soil.soil not in (None, told.get("soil", soil.soil)),
        "density": told.get("density") == "loose" and not soil.has("density"),
    }
    for key in (key for key, is_so in differs.items() if is_so):
        message = Phrase(f"survey.name_says.{key}", name=brief(name), told=told[key], taken=str(soil.soil))
        yield Caution(soil.place_of("name"), message)
