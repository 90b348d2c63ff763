"""The soil column of a site that has no levels, with the piles and footings in it."""

from __future__ import annotations

from collections.abc import Mapping

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.footings import Footing
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Label
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.drawing.pile_outline import widest_part
from calcsheet.solvers.drawing.signs import footing_sign
from calcsheet.solvers.drawing.soil_section import SoilSection
from calcsheet.solvers.ground import profile_depth

_MOST_DRAWN = 5


def draw_column(
    sheet: Sheet, site: Site, piles: Mapping[str, Pile], foundations: Mapping[str, PileCap | Footing]
) -> None:
    footings = [(name, own) for name, own in foundations.items() if isinstance(own, Footing) and own.depth]
    drawn: list[tuple[str, Pile | Footing]] = [(name, pile) for name, pile in piles.items() if not pile.head_level]
    drawn = [*drawn, *footings][:_MOST_DRAWN]
    shafts = [own for _, own in drawn if isinstance(own, Pile)]
    deepest = max([profile_depth(site), *(pile.toe_depth for pile in shafts)])
    widest, pitch = max(map(widest_part, shafts), default=0), 14 if len(drawn) > 2 else 24
    section = SoilSection(site, deepest, max(40, 14 + pitch * len(drawn)), 80 if shafts else 50, widest * 26 / pitch)
    for index, (name, own) in enumerate(drawn):
        x = 10 + pitch * (index + 0.5)
        if isinstance(own, Pile):
            section.add_pile(own, x, name)
        else:
            body = footing_sign((x, 0), section.y(own.need("depth").value), min(section.y(own.width.value), pitch - 2))
            section.drawing.add(body, Label((x, -3.5), name, "center", width=16, lines=1))
    section.name_layers(width=140 - section.width)
    is_of_piles = len(shafts) == len(drawn)
    sheet.figure(
        ("column_with_piles" if is_of_piles else "column_with_footings") if drawn else "column", section.drawing
    )
