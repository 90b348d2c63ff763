"""Boreholes as the section draws them: everything by level, with the foundations that stand at each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import NamedTuple

from calcsheet.project.ground.site import Site
from calcsheet.project.model import Calculation
from calcsheet.project.structures.footings import Footing
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Fill, Point, Shape, rectangle
from calcsheet.sheet.phrase import Text, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.solvers.drawing.pile_outline import pile_body
from calcsheet.solvers.drawing.signs import HATCHES, footing_sign
from calcsheet.solvers.input_data.section.correlation import Column
from calcsheet.solvers.input_data.strata import Bed

_WIDEST_FOOTING, _NARROWEST_CAP, _WIDEST_CAP = 8.0, 3.5, 7.0
_LEAST_HEIGHT = 0.3


class Element(NamedTuple):
    """Strata of one `identity` are joined across the section."""

    label: UserText
    name: Text
    soil: str | None
    identity: Hashable

    @property
    def hatch(self) -> Fill:
        return HATCHES[self.soil]


class Structure(NamedTuple):
    """`body` draws it from the centre of its `top`, at so many mm to the metre. `cap` is the mark of the one drawn."""

    name: str
    top: float
    bottom: float
    body: Callable[[Point, float], Sequence[Shape]]
    cap: str = ""


@dataclass(frozen=True)
class Log:
    """`levels` are those of the mouth and of each element's base. The last may stop short of `depth`."""

    name: str | None
    position: Point | None
    elements: Sequence[Element]
    levels: Sequence[float]
    depth: float
    graded: float | None
    water: float | None
    structures: Sequence[Structure]

    @property
    def column(self) -> Column:
        return Column([element.identity for element in self.elements], self.levels)


class Structures:
    """A pile or a footing stands at the boreholes at which it is calculated, or else at all of them."""

    def __init__(
        self,
        piles: Mapping[str, Pile],
        foundations: Mapping[str, PileCap | Footing],
        calculations: Sequence[Calculation],
    ) -> None:
        self._drawn: list[Pile | Footing] = [*piles.values()]
        self._drawn += [own for own in foundations.values() if isinstance(own, Footing)]
        self._caps: dict[str, list[PileCap]] = defaultdict(list)
        for cap in (own for own in foundations.values() if isinstance(own, PileCap)):
            self._caps[cap.pile.own_name].append(cap)
        self._boreholes: dict[str, set[str | None]] = defaultdict(set)
        for calculation in calculations:
            for own in (value.pile if isinstance(value, PileCap) else value for _, value in calculation):
                if isinstance(own, Pile | Footing):
                    self._boreholes[own.place.path].update(calculation.boreholes or [None])

    def at(self, borehole: Site, index: int = 0, count: int = 1) -> Iterator[Structure]:
        """Of `count` boreholes. A pile's caps take turns, unless they are more than the boreholes."""
        ground = (borehole.graded_level or borehole.need("level")).value
        for own in self._drawn:
            if self._boreholes.get(own.place.path, {None}).isdisjoint((None, borehole.borehole)):
                continue
            if isinstance(own, Pile):
                head = own.head_level.value if own.head_level else ground - own.head_depth.value
                every = self._caps[own.own_name]
                caps = [every[index % len(every)]] if 0 < len(every) <= count else every
                share = max(map(_breadth, caps)) / max(map(_breadth, every)) if caps else 0
                body = partial(_pile, own, _NARROWEST_CAP + (_WIDEST_CAP - _NARROWEST_CAP) * share)
                height = max(
                    (max(cap.cap_height.value if cap.cap_height else 0, _LEAST_HEIGHT) for cap in caps), default=0
                )
                mark = caps[0].own_name if len(caps) == 1 else ""
                yield Structure(own.own_name, head + height, head - own.length.value, partial(body, height), mark)
            else:
                base = own.base_level.value if own.base_level else ground - own.need("depth").value
                height = max(ground - base, _LEAST_HEIGHT)
                yield Structure(own.own_name, base + height, base, partial(_footing, own.width.value, height))


def logs_of(boreholes: Sequence[Site], beds: Sequence[Sequence[Bed]], structures: Structures) -> list[Log]:
    logs = []
    for index, (own, log) in enumerate(zip(boreholes, beds, strict=True)):
        mouth, water = own.need("level").value, own.groundwater_depth
        lowest = [list(run)[-1] for _, run in groupby(log, lambda bed: (bed.label, bed.soil.soil))]
        logs.append(
            Log(
                own.borehole,
                (own.x.value, own.y.value) if own.x and own.y else None,
                [
                    Element(bed.label, bed.name, bed.soil.soil, (bed.written.id or bed.soil.name, bed.soil.soil))
                    for bed in lowest
                ],
                [mouth, *(mouth - bed.base for bed in lowest)],
                log[-1].base,
                own.graded_level.value if own.graded_level else None,
                mouth - water.value if isinstance(water, Quantity) and water.value <= log[-1].base else None,
                list(structures.at(own, index, len(boreholes))),
            )
        )
    return logs


def _breadth(cap: PileCap) -> float:
    spans: list[float] = [max(own) - min(own) for own in zip(*cap.points, strict=True)]
    return max(spans) + cap.pile.width.value


def _pile(pile: Pile, cap_width: float, cap_height: float, top: Point, scale: float) -> list[Shape]:
    x, head = top[0], top[1] + cap_height * scale
    cap = [rectangle((x - cap_width / 2, top[1]), (x + cap_width / 2, head), "grey")] if cap_height else []
    return [*pile_body(pile, (x, head), scale), *cap]


def _footing(width: float, height: float, top: Point, scale: float) -> list[Shape]:
    return [footing_sign(top, height * scale, min(width * scale, _WIDEST_FOOTING))]
