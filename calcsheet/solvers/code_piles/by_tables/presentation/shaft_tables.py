"""The shaft on the page: one slice worked in full, the look-ups of all, and their sum."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from calcsheet.sheet.functions import total
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, Text, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kPa, m
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.by_tables.formulas import PER_METRE, Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.lookups.friction import Reading
from calcsheet.solvers.code_piles.by_tables.lookups.installation import cite_rows
from calcsheet.solvers.code_piles.by_tables.lookups.soils import liquidity_index
from calcsheet.solvers.code_piles.sources import CODE

_NEIGHBOURS = {"z_above": m, "f_above": kPa, "z_below": m, "f_below": kPa}


def show_shaft(sheet: Sheet, bearing: Bearing, formula: Source) -> None:
    slices = bearing.slices
    sheet.section("shaft")
    sheet.say("slicing", source=CODE.table("7.3"))
    _show_interpolated_factors(sheet, slices)
    _work_in_full(sheet, slices)
    _tabulate_readings(sheet, slices)
    _tabulate_slices(sheet, slices)
    sheet.show(bearing.F_f, formula)


def _show_interpolated_factors(sheet: Sheet, slices: Sequence[Slice]) -> None:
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


def _work_in_full(sheet: Sheet, slices: Sequence[Slice]) -> None:
    """Of the slices that take the most steps, the one that carries the most."""

    def rank(piece: Slice) -> tuple[bool, int, float]:
        return piece.t.value > 0, sum(bool(step.formula) for step in piece.friction.steps), piece.t.value

    index, piece = max(enumerate(slices, 1), key=lambda numbered: rank(numbered[1]))
    if not piece.factor:
        return
    friction, values = piece.friction, [piece.z, piece.h]
    if friction.readings and isinstance(friction.readings[0].heading, float):
        values.append(liquidity_index(piece.span))
    stated = [equation(value) for value in values]
    sheet.say("worked_slice", i=index, label=piece.span.label, values=stated)
    for step in friction.steps:
        sheet.show(step, CODE.table("7.3"), numbers_only=True)
    if friction.increase != 1:
        sheet.show(friction.f, CODE.table("7.3"), lead=Phrase("text.raised_friction"))
    sheet.show(piece.t)


def _tabulate_readings(sheet: Sheet, slices: Sequence[Slice]) -> None:
    rows: list[list[Cell]] = []
    for index, piece in enumerate(slices, 1):
        for position, reading in enumerate(piece.friction.readings):
            I_L = liquidity_index(piece.span) if isinstance(reading.heading, float) else None
            first: list[Cell] = [index, piece.z, I_L] if position == 0 else ["", "", ""]
            is_last = reading is piece.friction.readings[-1]
            rows.append([*first, *_reading_cells(reading), piece.friction.steps[-1] if is_last else ""])
    if not rows:
        return
    neighbours = [Column(Phrase(f"columns.{key}"), unit) for key, unit in _NEIGHBOURS.items()]
    if any(len(piece.friction.readings) > 1 for piece in slices):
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


def _tabulate_slices(sheet: Sheet, slices: Sequence[Slice]) -> None:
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
        for index, piece in enumerate(slices, 1)
    ]
    carried = computed("t", total(piece.t for piece in slices), PER_METRE, Phrase("text.total"))
    footer: list[Cell] = [Phrase("text.total"), *[""] * 6, carried]
    columns = ["slice", "layer", "top", "bottom", "h", "f", "shaft_factor", "t"]
    sheet.table("slices", columns, rows, footer=footer, notes=[*_factor_notes(slices), *_remarks(slices)])


def _factor_notes(slices: Sequence[Slice]) -> list[Text]:
    factors = [piece.factor for piece in slices if piece.factor and piece.factor.rows]
    if not factors:
        return []
    cited = cite_rows(factors[0].table, [row for factor in factors for row in factor.rows])
    return [Phrase("text.factors_from", source=cited)]


def _remarks(slices: Sequence[Slice]) -> list[Text]:
    where: dict[str, list[int]] = {}
    for index, piece in enumerate(slices, 1):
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
