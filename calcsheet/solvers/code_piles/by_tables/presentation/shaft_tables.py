"""The shaft on the page: one slice worked in full, the look-ups of all, and their sum."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import TypeAlias

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.items import AS_ABOVE, Cell, Column
from calcsheet.sheet.phrase import Phrase, Text, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kPa, m
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.by_tables.forces import PER_METRE, Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.lookups.friction import Reading
from calcsheet.solvers.code_piles.by_tables.lookups.installation import cite_rows
from calcsheet.solvers.code_piles.by_tables.lookups.soils import liquidity_index
from calcsheet.solvers.code_piles.sources import CODE

Numbered: TypeAlias = Mapping[int, Slice]

_NEIGHBOURS = {"z_above": m, "f_above": kPa, "z_below": m, "f_below": kPa}


def show_shaft(sheet: Sheet, bearing: Bearing, formula: Source) -> None:
    show_friction(sheet, bearing.slices, bearing.F_f, formula, bearing.first_holding)


def show_friction(sheet: Sheet, slices: Sequence[Slice], force: Variable, formula: Source, first: int = 1) -> None:
    """`first` is the number of the top slice."""
    sheet.section("shaft")
    if slices:
        sheet.say("slicing" if first == 1 else "slicing_below", source=CODE.table("7.3"))
        _show_slices(sheet, dict(enumerate(slices, first)), "slices")
    sheet.show(force, formula)


def show_drag(sheet: Sheet, bearing: Bearing, depth: Variable) -> None:
    source = CODE.clause("7.2.31")
    sheet.section("drag")
    sheet.say("drag" if bearing.dragging else "drag_above_head", depth=depth, source=source)
    if bearing.dragging:
        sheet.say("slicing", source=CODE.table("7.3"))
        _show_slices(sheet, dict(enumerate(bearing.dragging, 1)), "dragging")
    if bearing.P_n:
        sheet.show(bearing.P_n, source)


def _show_slices(sheet: Sheet, slices: Numbered, table: str) -> None:
    top = next(iter(slices.values()))
    if offset := round(top.z.value - (top.span.top + top.span.bottom) / 2, 6):
        sheet.say("datum_above" if offset > 0 else "datum_below", offset=quantity(abs(offset), m))
    _show_interpolated_factors(sheet, slices.values())
    _work_in_full(sheet, slices)
    _tabulate_readings(sheet, slices)
    _tabulate_slices(sheet, slices, table)


def _show_interpolated_factors(sheet: Sheet, slices: Iterable[Slice]) -> None:
    """Once for each layer, or once for all where it is the pilot hole that decides."""
    shown: set[object] = set()
    for piece in slices:
        if piece.factor and (formula := piece.factor.value.formula):
            argument = formula.variables()[0]
            subject = id(piece.span.layer) if argument.given else argument
            if subject not in shown:
                shown.add(subject)
                key = "text.layer_factor_between" if argument.given else "text.hole_factor_between"
                lead = Phrase(key, label=piece.span.label, x=argument)
                sheet.show(piece.factor.value, piece.factor.source, lead=lead, numbers_only=True)


def _work_in_full(sheet: Sheet, slices: Numbered) -> None:
    """Of the slices that take the most steps, the one that carries the most."""

    def rank(piece: Slice) -> tuple[bool, int, float]:
        return piece.t.value > 0, sum(bool(step.formula) for step in piece.friction.steps), piece.t.value

    index, piece = max(slices.items(), key=lambda numbered: rank(numbered[1]))
    if not piece.factor:
        return
    friction, values = piece.friction, [piece.friction.z or piece.z, piece.h]
    if friction.readings and isinstance(friction.readings[0].heading, float):
        values.append(liquidity_index(piece.span))
    stated = [equation(value) for value in values]
    sheet.say("worked_slice", i=index, label=piece.span.label, values=stated)
    for step in friction.steps:
        sheet.show(step, CODE.table("7.3"), numbers_only=True)
    if friction.increase != 1:
        sheet.show(friction.f, CODE.table("7.3"), lead=Phrase("text.raised_friction"))
    sheet.show(piece.t)


def _tabulate_readings(sheet: Sheet, slices: Numbered) -> None:
    rows: list[list[Cell]] = []
    for index, piece in slices.items():
        for position, reading in enumerate(piece.friction.readings):
            I_L = liquidity_index(piece.span) if isinstance(reading.heading, float) else None
            first: list[Cell] = [index, piece.friction.z or piece.z, I_L] if position == 0 else [AS_ABOVE] * 3
            rows.append([*first, *_reading_cells(reading), AS_ABOVE if position else piece.friction.steps[-1]])
    if not rows:
        return
    neighbours = [Column(Phrase(f"columns.{key}"), unit) for key, unit in _NEIGHBOURS.items()]
    if any(len(piece.friction.readings) > 1 for piece in slices.values()):
        columns: list[str | Column] = ["slice", "z", "I_L", "heading", *neighbours, "at_depth", "tabulated"]
        order = Phrase("text.in_depth_and_index")
    else:
        # With one column of the code's table to a slice, its heading and its value say it all.
        rows = [[*row[:2], *row[3:-1]] for row in rows]
        columns, order = ["slice", "z", "heading", *neighbours, "tabulated"], Phrase("text.in_depth")
    sheet.table("readings", columns, rows, source=CODE.table("7.3"), order=order)


def _reading_cells(reading: Reading) -> list[Cell]:
    heading = reading.heading
    name = Phrase("text.clay_column", at=heading) if isinstance(heading, float) else Phrase(f"sand_columns.{heading}")
    nodes: list[Cell] = [cell for z, f in reading.nodes for cell in (quantity(z, m), quantity(f, kPa))]
    if len(reading.nodes) == 1:
        nodes += [None, None]
    return [name, *nodes, reading.value]


def _tabulate_slices(sheet: Sheet, slices: Numbered, table: str) -> None:
    rows: list[list[Cell]] = [
        [
            index,
            piece.span.label,
            quantity(piece.span.top, m),
            quantity(piece.span.bottom, m),
            piece.h,
            piece.friction.f,
            piece.factor.value if piece.factor else None,
            piece.t,
        ]
        for index, piece in slices.items()
    ]
    carried = computed("t", total(piece.t for piece in slices.values()), PER_METRE, Phrase("text.total"))
    footer: list[Cell] = [Phrase("text.total"), *[""] * 6, carried]
    columns = ["slice", "layer", "top", "bottom", "h", "f", "shaft_factor", "t"]
    sheet.table(table, columns, rows, footer=footer, notes=[*_factor_notes(slices.values()), *_remarks(slices)])


def _factor_notes(slices: Iterable[Slice]) -> list[Text]:
    factors = [piece.factor for piece in slices if piece.factor and piece.factor.rows]
    if not factors:
        return []
    cited = cite_rows(factors[0].table, [row for factor in factors for row in factor.rows])
    return [Phrase("text.factors_from", source=cited)]


def _remarks(slices: Numbered) -> list[Text]:
    where: dict[str, list[int]] = {}
    for index, piece in slices.items():
        for remark in piece.friction.remarks:
            where.setdefault(remark, []).append(index)
        if piece.factor and piece.factor.is_least:
            where.setdefault("least_factor", []).append(index)
    return [
        Phrase("text.slices" if len(at) > 1 else "text.slice", at=_ranges(at), remark=Phrase(f"remarks.{key}"))
        for key, at in where.items()
    ]


def _ranges(indices: Sequence[int]) -> str:
    """1, 2, 3, 5 as "1–3, 5"."""
    runs = [[index for _, index in run] for _, run in groupby(enumerate(indices), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
