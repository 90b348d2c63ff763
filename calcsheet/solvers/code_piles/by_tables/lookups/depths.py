"""The level from which tables 7.2, 7.3 and 7.8 count depth: note 2 to table 7.2, and note 1 to table 7.8."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import dropwhile, takewhile

from calcsheet.project.ground.site import Site
from calcsheet.solvers.ground import profile

_GRADING_IGNORED = 3.0
DEEPEST_IN_LOESS = 5.0


@dataclass(frozen=True)
class Datum:
    """`height` is above the top of the natural ground that remains, and `without_peat` the same were there no bog.

    `rule` is a key under `datums`.
    """

    rule: str
    height: float
    without_peat: float


def table_datum(site: Site, log: Site) -> Datum:
    """`log` is the borehole before grading: a bog that the cut removes still sets the level."""
    if site.cut > _GRADING_IGNORED:
        rule, height = "deep_cut", _GRADING_IGNORED
    elif site.new_fill > _GRADING_IGNORED:
        rule, height = "high_fill", round(site.new_fill - _GRADING_IGNORED, 9)
    else:
        rule, height = "natural" if site.cut or site.new_fill else "ungraded", site.cut
    bogs = [round(above - base, 9) for above, own in ((site.cut, log), (0, site)) if (base := _bog_depth(own))]
    if bogs and min(bogs) < height:
        return Datum("bog", min(bogs), height)
    return Datum(rule, height, height)


def _bog_depth(site: Site) -> float:
    """Turf over peat does not bury it, as made ground would."""
    below_turf = dropwhile(lambda span: span.layer.soil == "topsoil", profile(site))
    return max((span.bottom for span in takewhile(lambda span: span.layer.soil == "peat", below_turf)), default=0)
