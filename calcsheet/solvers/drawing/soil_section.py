"""The hatched soil column, with groundwater and piles drawn to scale."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import (
    LABEL_HEIGHT,
    Arrow,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Shape,
    callout,
    rectangle,
    spread,
)
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import m
from calcsheet.solvers.drawing.pile_outline import pile_body, widest_part, width_mark
from calcsheet.solvers.drawing.signs import HATCHES, groundwater_sign, level_text
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, profile_depth, spans_between

_WIDEST_PILE = 24.0
_TALLEST = 185.0
_TALLEST_CUT = 12.0
_LEVEL_WIDTH = 12.0
# With what is lost at the ends of lines.
_LETTER_WIDTH = 2.0
_NUMBER_LETTERS, _MOST_NAME_LINES = 4, 4
_LABEL_GAP = LABEL_HEIGHT + 0.4


class SoilSection:
    """The ground from x = 0 to `width` mm, with depths and levels on the left, and names on the right.

    y = 0 is the top of the natural ground that the grading leaves. `surface` is the y of the graded level.
    """

    def __init__(self, site: Site, depth: float, width: float, height: float, widest: float) -> None:
        """`depth` is how deep to draw, and `widest` the largest pile or bulb that must fit, both in metres."""
        self.site, self.depth = site, depth
        self.spans = spans_between(site, 0, self.depth)
        self.width = width
        self.scale = min(max(height, len(self.spans) * _LABEL_GAP), _TALLEST) / (self.depth + site.new_fill)
        if widest:
            self.scale = min(self.scale, _WIDEST_PILE / widest)
        self.surface = -self.y(site.new_fill)
        self.drawing = Drawing()
        self._draw_grading()
        for span in self.spans:
            top, bottom = self.y(span.top), self.y(span.bottom)
            self.drawing.add(
                rectangle((0, top), (width, bottom), HATCHES[span.layer.soil], "none"),
                Line([(0, bottom), (0, top), (width, top), (width, bottom)], "thin"),
            )
        self.drawing.add(Line([(-2, 0), (width + 2, 0)]), self._lower_edge())
        self._marks: list[Shape] = []
        self._mark_depths()
        if isinstance(site.groundwater_depth, Quantity) and site.groundwater_depth.value <= self.depth:
            self._mark_groundwater(site.groundwater_depth)

    def y(self, depth: float) -> float:
        return depth * self.scale

    def name_layers(self, width: float = 62, edge: float | None = None) -> None:
        """`edge` is where the names start, if not at the ground's right side."""
        x = edge or self.width
        spans = self._labelled_spans()
        names = [Phrase("text.layer_name", label=span.label, name=span.name) for span in spans]
        middles = [self.y((span.top + span.bottom) / 2) for span in spans]
        if self.site.new_fill:
            names, middles = [Phrase("text.new_fill_mark"), *names], [self.surface / 2, *middles]
        width = max(width - _LEVEL_WIDTH, min(width, 36)) if self.site.level else width
        typed = [span.layer.name for span in spans if isinstance(span.layer.name, UserText)]
        longest = max((len(name.ru) for name in typed), default=0)
        wanted = min(max(math.ceil((longest + _NUMBER_LETTERS) * _LETTER_WIDTH / width), 2), _MOST_NAME_LINES)
        lines = max(min(wanted, int(max(self.y(self.depth), 60) / (len(names) * _LABEL_GAP))), 1)
        for text, middle, y in zip(names, middles, spread(middles, lines * _LABEL_GAP), strict=True):
            leader = Line([(x - 2, middle), (x + 2, middle), (x + 6, y)], "thin")
            self.drawing.add(leader, Label((x + 7, y), text, width=width, lines=lines))

    def add_pile(self, pile: Pile, x: float, name: Text | None = None) -> float:
        """Returns half the width on paper of the pile's widest part."""
        half = self.y(pile.width.value) / 2
        head = self.y(pile.head_depth.value)
        if head > self.surface:
            self.drawing.add(rectangle((x - half - 2, self.surface), (x + half + 2, head), "white", "thin"))
        self.drawing.add(*pile_body(pile, (x, head), self.scale))
        if name:
            self.drawing.add(Label((x, min(head, self.surface) - 3.5), name, "center", width=16, lines=1))
        return self.y(widest_part(pile)) / 2

    def add_load(self, pile: Pile, x: float, text: Text) -> None:
        head = self.y(pile.head_depth.value)
        tail = min(head, self.surface) - 10
        self.drawing.add(Arrow((x, tail), (x, head)), Label((x + 1.5, tail + 2), text))

    def dimension_pile(self, pile: Pile, x: float, half: float) -> None:
        """The lengths on the pile's left, its widths on the right, and its levels among those of the layers."""
        head, toe = self.y(pile.head_depth.value), self.y(pile.toe_depth)
        self.drawing.add(DimensionLine((x, head), (x, toe), Phrase("text.value", of=pile.length), half + 4))
        if pile.free_length:
            free = Phrase("text.value", of=quantity(pile.free_length, m))
            self.drawing.add(DimensionLine((x, head), (x, 0), free, half + 10))
        if self.site.level:
            self.drawing.add(*(Line([(0, y), (x - half - 4, y)], "dotted") for y in (head, toe)))
            self._mark_depths(pile.head_depth.value, pile.toe_depth)
        bare_shaft = self.y(min(pile.bulb_depths, default=pile.toe_depth)) - half - head
        level = head + min((toe - head) / 4, 8, max(bare_shaft / 2, 1))
        # Near the surface, thin layers would strike the label through, so it stands above the ground.
        if head - self.surface < _LABEL_GAP:
            # Further out where the leader must pass a pit.
            rise, aside = level + 3 - min(head, self.surface), 7 if head > self.surface else 4
        else:
            rise, aside = level - self._between_lines(level - min(2, level - head - 3), head), 4
        self._point_at(x + self.y(pile.width.value) / 2, level, x + half + aside, width_mark(pile), rise)
        if pile.bulb_diameter:
            self._point_at(x + half, toe, x + half + 4, Phrase("text.diameter", of=pile.bulb_diameter))

    def _between_lines(self, wanted: float, highest: float) -> float:
        """A y near by, and sooner above, at which neither a layer's base nor the water table strikes a label."""
        water = self.site.groundwater_depth
        depths = [*(span.bottom for span in self.spans), *([water.value] if isinstance(water, Quantity) else [])]
        places = (wanted + step for step in (*range(0, -8, -1), *range(1, 12)) if wanted + step >= highest - 2)
        return next((y for y in places if all(abs(y - self.y(own)) > _LABEL_GAP / 2 for own in depths)), wanted)

    def _draw_grading(self) -> None:
        """New fill is to scale. Of a cut only the side is shown, and no higher than the labels above the ground."""
        if self.site.new_fill:
            self.drawing.add(rectangle((0, self.surface), (self.width, 0), "light", "thin"))
        if self.site.cut:
            self.drawing.add(Line([(0, self._natural_surface), (4, self._natural_surface), (7, 0)], "dashed"))

    @property
    def _natural_surface(self) -> float:
        return -min(self.y(self.site.cut), _TALLEST_CUT)

    def _level_at(self, depth: float) -> Phrase:
        return level_text(self.site.need("level").value - self.site.cut - depth)

    def _lower_edge(self) -> Line:
        """A layer's base, or a break line where the drawing stops inside a layer."""
        y, x = self.y(self.spans[-1].bottom), self.width - 8
        if _is_whole(self.spans[-1]):
            return Line([(0, y), (self.width, y)], "thin")
        zigzag = [(x - 1.5, y), (x - 0.7, y - 1.8), (x + 0.7, y + 1.8), (x + 1.5, y)]
        return Line([(-2, y), *zigzag, (self.width + 2, y)], "thin")

    def _point_at(self, x: float, y: float, label_x: float, text: Text, rise: float = 2) -> None:
        leader, label = callout((x, y), (label_x, y - rise), text)
        self.drawing.add(leader, Label(label.at, text, backed=True))

    def _labelled_spans(self) -> Sequence[Span]:
        """Of more layers than there is room for, an even sample."""
        return self.spans[:: math.ceil(len(self.spans) * _LABEL_GAP / _TALLEST)]

    def _mark_depths(self, *more: float) -> None:
        """In place of any earlier marks, since they must all be spread together."""
        depths = [0.0, -self.site.new_fill, *(span.bottom for span in self._labelled_spans() if _is_whole(span)), *more]
        marks = [(self.y(depth), self._depth_mark(depth)) for depth in {round(own, 6) + 0.0 for own in depths}]
        if self.site.cut:
            marks.append((self._natural_surface, Phrase("text.mouth_mark", level=self._level_at(-self.site.cut))))
        marks.sort(key=lambda mark: mark[0])
        others, self._marks = [shape for shape in self.drawing.shapes if shape not in self._marks], []
        for (at, text), y in zip(marks, spread([at for at, _ in marks], LABEL_HEIGHT), strict=True):
            self._marks += Line([(0, at), (-2, at), (-4, y)], "thin"), Label((-5, y), text, "right")
        self.drawing.shapes = [*others, *self._marks]

    def _depth_mark(self, depth: float) -> Phrase:
        if depth < 0:
            return self._level_at(depth)
        if self.site.level:
            return Phrase("text.depth_and_level", depth=quantity(depth, m), level=self._level_at(depth))
        return Phrase("text.value", of=quantity(depth, m))

    def _mark_groundwater(self, depth: Quantity) -> None:
        y = self.y(depth.value)
        self.drawing.add(
            Line([(0, y), (self.width, y)], "dashed"),
            groundwater_sign((3, y)),
            Label((1, y + 2.6), Phrase("text.groundwater_mark"), backed=True),
        )


def _is_whole(span: Span) -> bool:
    return span.thickness.value > span.layer.thickness.value - BOUNDARY_TOLERANCE


def depth_around(site: Site, pile: Pile) -> float:
    """How deep to draw the ground: a little below the toe."""
    return min(pile.toe_depth * 1.2 + widest_part(pile), profile_depth(site))


def pile_scheme(site: Site, pile: Pile, load: Text, depth: float = 0) -> SoilSection:
    """One pile in the ground with its dimensions, down to `depth` at least."""
    shown = max(depth_around(site, pile), depth)
    section = SoilSection(site, shown, width=66, height=72, widest=widest_part(pile))
    x = section.width / 2
    section.dimension_pile(pile, x, section.add_pile(pile, x))
    section.name_layers()
    section.add_load(pile, x, load)
    return section
