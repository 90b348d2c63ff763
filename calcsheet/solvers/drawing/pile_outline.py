"""A pile on paper, whatever ground is drawn around it."""

from __future__ import annotations

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Circle, Point, Polygon, Shape
from calcsheet.sheet.phrase import Phrase

_THINNEST_PILE = 0.8


def widest_part(pile: Pile) -> float:
    return (pile.bulb_diameter or pile.width).value


def width_mark(pile: Pile) -> Phrase:
    return Phrase("text.diameter" if pile.diameter else "text.square", of=pile.width)


def half_width(pile: Pile, scale: float) -> float:
    """Of the shaft, at `scale` mm to the metre, but never too thin to see."""
    return max(pile.width.value * scale, _THINNEST_PILE) / 2


def pile_body(pile: Pile, head: Point, scale: float) -> list[Shape]:
    """The shaft and its bulbs, with the head's centre at `head` on paper and `scale` mm to the metre."""
    x, top = head
    half, length = half_width(pile, scale), pile.length.value * scale
    toe, radius = top + length, widest_part(pile) * scale / 2
    bulbs = [(x, top + (depth - pile.head_depth.value) * scale) for depth in pile.bulb_depths]
    shoulder = toe - (min(1.5 * half, length / 4) if pile.type == "driven" else 0)
    shaft = [(x - half, top), (x + half, top), (x + half, shoulder), (x, toe), (x - half, shoulder)]
    # Outlines first and fills over them, so that shaft and bulbs show as one body.
    return [
        *(Circle(centre, radius, "grey") for centre in bulbs),
        Polygon(shaft, "grey"),
        *(Circle(centre, max(radius - 0.18, 0), "grey", "none") for centre in bulbs),
    ]
