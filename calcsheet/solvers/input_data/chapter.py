"""The chapter's order, and what it says of the ground."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from calcsheet.project.block import Block
from calcsheet.project.ground.site import Site
from calcsheet.project.model import Project
from calcsheet.project.references import resolved
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.drawing.signs import level_cell, level_text
from calcsheet.solvers.input_data.column import draw_column
from calcsheet.solvers.input_data.section.logs import Structures, logs_of
from calcsheet.solvers.input_data.section.sheets import draw_section
from calcsheet.solvers.input_data.soil_tables import element_tables, layer_tables
from calcsheet.solvers.input_data.strata import Bed, beds_of, short_marks
from calcsheet.solvers.input_data.structure_tables import equipment_table, foundation_table, pile_table, with_origin
from calcsheet.solvers.method import Context
from calcsheet.solvers.running.listing import some_of

_Block = TypeVar("_Block", bound=Block)


def input_data(project: Project, context: Context) -> Sheet:
    def known(blocks: Mapping[str, _Block]) -> dict[str, _Block]:
        return {name: resolved(block, context.result) for name, block in blocks.items()}

    sheet, site = Sheet(), project.site and resolved(project.site, context.result)
    piles, foundations = known(project.piles), known(project.foundations)
    if site:
        sheet.section("ground")
        boreholes = [site.at(name) for name in site.boreholes] if site.boreholes else [site]
        beds = [beds_of(own) for own in boreholes]
        if site.boreholes:
            _describe_boreholes(sheet, site, boreholes, beds)
        else:
            _describe_profile(sheet, site, beds[0])
        for statement in (own.statement for own in project.cautions if own.statement):
            sheet.say("as_read", statement=statement)
        # The figure comes before the tables, so that they can fill a page that has no room for it.
        if site.boreholes or site.level:
            draw_section(sheet, logs_of(boreholes, beds, Structures(piles, foundations, project.calculations)))
        else:
            draw_column(sheet, context.site, piles, foundations)
        if site.boreholes:
            _tabulate_boreholes(sheet, site, boreholes, beds)
        else:
            layer_tables(sheet, beds[0])
    if piles:
        pile_table(sheet, piles, (site.graded_level or site.level) if site else None)
    if foundations:
        foundation_table(sheet, foundations)
    if project.equipment:
        equipment_table(sheet, known(project.equipment))
    return sheet


def _describe_profile(sheet: Sheet, site: Site, beds: list[Bed]) -> None:
    water = site.groundwater_depth
    note = Phrase("text.water_unknown" if water is None else "text.dry")
    if isinstance(water, Quantity):
        note = Phrase("text.water", at=with_origin(water))
    sheet.say("profile", count=len(beds), depth=quantity(beds[-1].base, m), water=note)
    if site.level:
        sheet.say("mouth", level=level_text(site.level.value), grading=_grading(site, [site]))


def _describe_boreholes(sheet: Sheet, site: Site, boreholes: list[Site], beds: list[list[Bed]]) -> None:
    deepest = quantity(max(own[-1].base for own in beds), m)
    key = "boreholes" if len(boreholes) > 1 else "borehole"
    sheet.say(key, count=len(boreholes), depth=deepest, grading=_grading(site, boreholes))


def _tabulate_boreholes(sheet: Sheet, site: Site, boreholes: list[Site], beds: list[list[Bed]]) -> None:
    is_by_element = all(bed.written.id for log in beds for bed in log)
    logs = {str(own.borehole): log for own, log in zip(boreholes, beds, strict=True)}
    element_tables(sheet, logs, "element" if is_by_element else "layer")

    columns: dict[str, list[Cell]] = {"mouth": [level_cell(own.need("level")) for own in boreholes]}
    if any(own.x for own in boreholes):
        columns = {"x": [own.x for own in boreholes], "y": [own.y for own in boreholes], **columns}
    if site.graded_level:
        columns["grading"] = [quantity(own.new_fill - own.cut, m) for own in boreholes]
    columns["water_depth"] = [_water(own) for own in boreholes]
    marks = short_marks({bed.label for log in beds for bed in log})
    strata = [
        Phrase("text.strata", items=[Phrase("text.stratum", label=marks[bed.label], base=bed.depth) for bed in log])
        for log in beds
    ]
    rows = [[own.borehole, *cells] for own, *cells in zip(boreholes, *columns.values(), strata, strict=True)]
    headings = [Column(Phrase(f"columns.{key}"), m) for key in columns]
    sheet.table("logs", ["borehole_name", *headings, "element_strata" if is_by_element else "strata"], rows)
    if sounded := [own.borehole for own in boreholes if own.sounding]:
        sheet.say("sounded", names=some_of(sounded))


def _water(borehole: Site) -> Cell:
    water = borehole.groundwater_depth
    return water if isinstance(water, Quantity) else Phrase("text.no_water" if water else "text.no_datum")


def _grading(site: Site, boreholes: list[Site]) -> Phrase:
    if not site.graded_level:
        return Phrase("text.ungraded")
    level, cut, fill = (
        site.graded_level.value,
        max(own.cut for own in boreholes),
        max(own.new_fill for own in boreholes),
    )
    form = "greatest" if len(boreholes) > 1 else "only"
    works = [Phrase(f"text.cut.{form}", depth=quantity(cut, m))] if cut else []
    if fill:
        weight = with_origin(site.fill_properties.unit_weight)
        works.append(Phrase(f"text.fill.{form}", height=quantity(fill, m), weight=weight))
        if drag := site.fill_properties.shaft_resistance:
            works.append(Phrase("text.fill.drag", value=with_origin(drag)))
    return Phrase("text.graded", items=[Phrase("text.graded_level", level=level_text(level)), *works])
