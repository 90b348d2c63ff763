"""Keeps pages full. WeasyPrint leaves a gap where a figure does not fit, so we foresee the page breaks.

Such a figure is shrunk a little, or else waits for the next page while the text goes on. A table that will be cut
is cut here, so that its rest can have a caption. No break is forced: a wrong forecast costs only that gap.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from calcsheet.report.metrics import MM
from calcsheet.report.outline.parts import Heading
from calcsheet.report.pages import view
from calcsheet.report.pages.heights import Slab, slabs

PAGE_HEIGHT = 254 * MM
_GENTLE_SHRINK, _SHRINK_TO_MAKE_ROOM, _UTMOST_SHRINK = 0.88, 0.8, 0.76
_SCANT_LAST_PAGE, _SCALES_TO_SAVE_A_PAGE = 0.5, (0.96, 0.92, _GENTLE_SHRINK)
_SAFETY = 4.0

_MeasuredChapter = tuple[view.Chapter, list[tuple[list[view.Part], list[Slab]]]]


class _Placed(NamedTuple):
    page: int
    order: int
    full_height: float


@dataclass(frozen=True)
class _Position:
    page: int = 0
    used: float = 0
    margin: float = 0

    def after(self, strips: Sequence[Slab]) -> _Position:
        position = self
        for chain in _chains(strips):
            position = position._with(chain)
            if position.used > PAGE_HEIGHT:
                position = _Position(position.page + 1, chain[0].repeat)._with(chain)
        return position

    def _with(self, chain: Sequence[Slab]) -> _Position:
        used, margin = self.used, self.margin
        for slab in chain:
            used, margin = used + max(margin, slab.before) + slab.height, slab.after
        return _Position(self.page, used, margin)

    def has_room_for(self, strips: Sequence[Slab]) -> bool:
        return self.excess(strips) <= 0

    def excess(self, strips: Sequence[Slab]) -> float:
        """How far past the page the first of them would reach, with all that must stay with it."""
        return self._with(next(_chains(strips))).used - PAGE_HEIGHT

    def fitted(self, figure: view.Figure, least: float, most: float) -> view.Figure | None:
        """The figure at the largest scale in that range at which it fits this page."""
        excess = self._with(slabs(figure)).used + _SAFETY - PAGE_HEIGHT
        scale = min(most, 1 - excess / figure.picture.height)
        return _scaled(figure, scale) if scale >= least else None


def _scaled(figure: view.Figure, scale: float) -> view.Figure:
    return replace(figure, picture=figure.picture.scaled(scale))


def _chains(strips: Sequence[Slab]) -> Iterator[list[Slab]]:
    chain: list[Slab] = []
    for slab in strips:
        if chain and not (chain[-1].with_next or slab.with_previous):
            yield chain
            chain = []
        chain.append(slab)
    yield chain


def _runs_of_parts(parts: Sequence[view.Part]) -> Iterator[tuple[list[view.Part], list[Slab]]]:
    """Parts between which no figure may be put, with their slabs."""
    run: list[view.Part] = []
    strips: list[Slab] = []
    for part in parts:
        own = slabs(part)
        if run and not (strips[-1].with_next or own[0].with_previous):
            yield run, strips
            run, strips = [], []
        run.append(part)
        strips += own
    yield run, strips


def paginated(chapters: Sequence[view.Chapter], cut_tables: bool) -> list[view.Chapter]:
    """`cut_tables` is for pages whose measures are known: a PDF in our own style."""
    measured = [(chapter, list(_runs_of_parts([chapter.heading, *chapter.parts]))) for chapter in chapters]
    flowed, end = _flowed(measured, cut_tables, 1)
    if end.used < _SCANT_LAST_PAGE * PAGE_HEIGHT:
        # Slightly smaller figures may save a last page that is less than half full.
        for scale in _SCALES_TO_SAVE_A_PAGE:
            tighter, tighter_end = _flowed(measured, cut_tables, scale)
            if tighter_end.page < end.page:
                return tighter
    return flowed


def _flowed(
    measured: Sequence[_MeasuredChapter], cut_tables: bool, scale: float
) -> tuple[list[view.Chapter], _Position]:
    flow, starts = _Flow(cut_tables, scale), []
    for chapter, runs in measured:
        starts.append(len(flow.parts))
        flow.position = _Position(flow.position.page + 1) if chapter.heading.opens_page else flow.position
        for parts, strips in runs:
            flow.take(parts, strips)
        flow.release(_UTMOST_SHRINK)
    spans = zip(measured, pairwise([*starts, None]), strict=True)
    return [replace(chapter, parts=flow.parts[start:end][1:]) for (chapter, _), (start, end) in spans], flow.position


class _Flow:
    """The parts in their final order. A figure never passes a heading."""

    def __init__(self, cut_tables: bool, scale: float) -> None:
        self.position = _Position()
        self.cut_tables = cut_tables
        self.scale = scale
        self.parts: list[view.Part] = []
        self._waiting: list[view.Figure] = []
        self._last_figure: _Placed | None = None

    def take(self, parts: list[view.Part], strips: list[Slab]) -> None:
        if len(parts) == 1 and isinstance(figure := parts[0], view.Figure):
            if not self._waiting and (fitted := self._fitted(figure)):
                self._place_figure(figure, fitted)
            else:
                self._waiting.append(figure)
            return
        if isinstance(parts[0], Heading) or not self.position.has_room_for(strips):
            self.release(_UTMOST_SHRINK)
        self._make_room(strips)
        page = self.position.page
        while self.cut_tables and isinstance(table := parts[-1], view.Table) and (cut := self._cut(table, strips)):
            parts = [*parts[:-1], replace(table, rows=table.rows[:cut], notes=())]
            self._place(parts, [slab for part in parts for slab in slabs(part)])
            parts = [replace(table, caption=table.continuation, rows=table.rows[cut:])]
            strips = slabs(parts[0])
        self._place(parts, strips)
        if self._waiting and self.position.page != page and self._fitted(self._waiting[0]):
            self.release(_GENTLE_SHRINK)

    def _cut(self, table: view.Table, strips: list[Slab]) -> int:
        """The first row that would open a later page than the table's start, or 0 if none would."""
        first, *later = _chains(strips)
        position, row = self.position.after(first), len(first) - len(strips) + len(table.rows) + len(table.notes)
        for chain in later:
            if not position.has_room_for(chain):
                return row
            position, row = position.after(chain), row + len(chain)
        return 0

    def release(self, least: float) -> None:
        for figure in self._waiting:
            self._place_figure(figure, self._fitted(figure, least) or _scaled(figure, self.scale))
        self._waiting = []

    def _place_figure(self, figure: view.Figure, scaled: view.Figure) -> None:
        self._place([scaled], slabs(scaled))
        self._last_figure = _Placed(self.position.page, len(self.parts) - 1, figure.picture.height)

    def _make_room(self, strips: Sequence[Slab]) -> None:
        """The page's last figure gives way to what would be left over, if it loses less than the gap that it saves."""
        placed, position = self._last_figure, self.position
        if placed and placed.page == position.page and not position.has_room_for(strips):
            figure, excess = self.parts[placed.order], position.excess(strips) + _SAFETY
            assert isinstance(figure, view.Figure)
            height = figure.picture.height - excess
            if excess < PAGE_HEIGHT - position.used and height >= _SHRINK_TO_MAKE_ROOM * placed.full_height:
                self.parts[placed.order] = _scaled(figure, height / figure.picture.height)
                self.position = replace(position, used=position.used - excess)

    def _fitted(self, figure: view.Figure, least: float = _GENTLE_SHRINK) -> view.Figure | None:
        return self.position.fitted(figure, least, self.scale)

    def _place(self, parts: Sequence[view.Part], strips: Sequence[Slab]) -> None:
        self.parts += parts
        self.position = self.position.after(strips)
