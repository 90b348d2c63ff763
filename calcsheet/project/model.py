"""A whole project, typed and checked."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from calcsheet.errors import Problem
from calcsheet.project.block import Block, ByType, Nested
from calcsheet.project.document import About, OwnFigure, ReportOptions
from calcsheet.project.equipment import EQUIPMENT, Equipment
from calcsheet.project.folder.files import DataFile
from calcsheet.project.ground.site import BoreholeName, Site
from calcsheet.project.kinds import Kind, Name, Several, Words
from calcsheet.project.own_parts import DETAIL, OwnTable
from calcsheet.project.parsing.reading import Caution
from calcsheet.project.structures.footings import Footing
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import UserText

MOST_CALCULATIONS = 1000

SINGLE_SECTIONS: dict[str, Kind] = {"project": Nested(About), "report": Nested(ReportOptions), "site": Nested(Site)}
NAMED_SECTIONS: dict[str, Kind] = {
    "piles": Nested(Pile),
    "foundations": ByType({"pile_cap": PileCap, "pad": Footing, "strip": Footing}),
    "equipment": EQUIPMENT,
}


class Calculation(Block):
    """What every calculation has. A method's inputs are a subclass."""

    id: Annotated[str, Name()]
    method: Annotated[str, Name()]
    title: Annotated[UserText | None, Words()] = None
    note: Annotated[UserText | None, Words()] = None
    detail: Annotated[str | None, DETAIL] = None
    tables: Annotated[tuple[OwnTable, ...], Several(Nested(OwnTable))] = ()
    figures: Annotated[tuple[OwnFigure, ...], Several(Nested(OwnFigure))] = ()
    boreholes: Annotated[tuple[str, ...], Several(BoreholeName())] = ()


@dataclass(frozen=True)
class Project:
    """`source` is the project file itself, and `files` every file that it names."""

    about: About
    report: ReportOptions
    site: Site | None
    piles: Mapping[str, Pile]
    equipment: Mapping[str, Equipment]
    calculations: tuple[Calculation, ...]
    source: DataFile
    files: Mapping[str, DataFile]
    foundations: Mapping[str, PileCap | Footing] = field(default_factory=dict)
    cautions: tuple[Caution, ...] = ()

    @property
    def warnings(self) -> list[Problem]:
        return [Problem(own.place, own.message) for own in self.cautions]


def with_cautions(problems: Sequence[Problem], cautions: Iterable[Caution]) -> list[Problem]:
    """A value that a table lacks may stand in a column that was not read."""
    files = {problem.place.file for problem in problems}
    related = (own for own in cautions if own.statement and own.place.file in files)
    return [*problems, *(Problem(own.place, own.message) for own in related)]


def method_topic(method: str) -> str:
    """The wording file of a method."""
    return f"methods/{method}"
