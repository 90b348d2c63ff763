"""An investigation as a project file. What the file does not say is left empty, marked and listed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from calcsheet.authoring.ags.investigation import TOPIC, Hole, Investigation, read_investigation
from calcsheet.authoring.commented import Line, as_item, as_text, quoted, under
from calcsheet.authoring.starter import SCHEMA_LINE, write_project
from calcsheet.errors import Problem, ProjectError
from calcsheet.language.wording import Wording
from calcsheet.project.folder.files import MEGABYTE, DataFile, DiskFolder
from calcsheet.project.ground.soils import SOILS
from calcsheet.project.parsing.reading import LARGEST_DATA_FILE
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.version import FORMAT_VERSION

_OFFERED = ("unit_weight", "friction_angle", "cohesion", "modulus", "liquidity_index", "void_ratio")
_MOST_NAMED = 12


def write_draft(path: Path, source: Path, language: Language) -> tuple[list[Path], list[str]]:
    """Returns the files written, and what is left for the engineer to do."""
    try:
        content = DiskFolder(source).read(source.name, LARGEST_DATA_FILE)
        if len(content) > LARGEST_DATA_FILE:
            raise Refusal(Phrase("reading.file_too_large", name=source.name, limit=LARGEST_DATA_FILE // MEGABYTE))
        draft = Draft(read_investigation(DataFile(str(source), content)), language)
    except Refusal as refusal:
        raise ProjectError([Problem(refusal.place or Place(str(source)), refusal.message, TOPIC)]) from None
    return write_project(path, draft.text, language), draft.tasks


class Draft:
    def __init__(self, investigation: Investigation, language: Language) -> None:
        self._wording = Wording(language, TOPIC)
        self._left: dict[str, list[str]] = defaultdict(list)
        descriptions = dict.fromkeys(own.description for hole in investigation.holes for own in hole.strata)
        # Only the same words make the same element: one legend code may stand for both a soft and a stiff clay.
        self._marks = {
            description: self._wording.say("element", number=number)
            for number, description in enumerate(filter(None, descriptions), 1)
        }
        title = investigation.title
        body = [
            [Line(f"calcsheet: {FORMAT_VERSION}")],
            under("project", [Line(f"title: {quoted(title)}") if title else self._blank("title", "title")]),
            under("report", [Line(f"language: [{language}]")]),
            under("site", self._site(investigation)),
            under("piles", under("P1", [self._blank(key, "pile") for key in ("type", "side", "length", "head_level")])),
            under("calculations", [Line("- {id: capacity, method: pile_capacity, pile: P1}")]),
        ]
        if investigation.unlogged:
            self._left["unlogged"] = investigation.unlogged
        self.tasks = [self._wording.say(f"tasks.{task}", names=_few(names)) for task, names in self._left.items()]
        opening = [self._wording.say("introduction"), *(f"- {task}" for task in self.tasks)]
        self.text = "\n".join(map(as_text, [[SCHEMA_LINE, *(Line("", text) for text in opening)], *body]))

    def _site(self, investigation: Investigation) -> Iterator[Line]:
        yield Line("# graded_level:", self._wording.say("hints.graded_level"))
        yield from under("soils", self._soils(), self._wording.say("hints.soils", soils=list(SOILS)))
        holes = (line for hole in investigation.holes for line in under(quoted(hole.name), self._borehole(hole)))
        yield from under("boreholes", holes)

    def _soils(self) -> Iterator[Line]:
        for description, mark in self._marks.items():
            offered = (Line(f"# {key}:") for key in _OFFERED)
            yield from under(mark, [Line(f"name: {quoted(description)}"), self._blank("soil", "soil", mark), *offered])

    def _borehole(self, hole: Hole) -> Iterator[Line]:
        yield self._blank("level", "level", hole.name) if hole.level is None else _length("level", hole.level)
        yield from map(_length, "xy", hole.position or ())
        if hole.water is None or hole.water < 0:
            yield self._blank("groundwater_depth", "no_water" if hole.water is None else "artesian", hole.name)
        else:
            self._left["water"].append(hole.name)
            yield _length("groundwater_depth", hole.water)._replace(comment=self._wording.say("hints.water"))
        yield from under("layers", self._layers(hole))

    def _layers(self, hole: Hole) -> Iterator[Line]:
        reached = Decimal(0)
        for top, base, description in hole.strata:
            if top == base:
                continue
            if top > reached:
                yield from as_item([self._blank("id", "gap", hole.name), _length("to", top)])
            mark = self._marks.get(description)
            element = Line(f"id: {mark}") if mark else self._blank("id", "gap", hole.name)
            if top < reached or base < top:
                yield from as_item([element, self._blank("to", "overlap", hole.name, top=top, base=base)])
            elif mark:
                yield Line(f"- {{{element.text}, {_length('to', base).text}}}")
            else:
                yield from as_item([element, _length("to", base)])
            reached = max(reached, base)

    def _blank(self, key: str, task: str, name: str = "", **values: object) -> Line:
        """The reader refuses an empty value, so nothing that is marked can be overlooked."""
        self._left[task].append(name)
        hint = Phrase(f"hints.{task}.{key}" if task == "pile" else f"hints.{task}", **values)
        return Line(f"{key}:", self._wording.say("fill_in", hint=hint))


def _length(key: str, metres: Decimal) -> Line:
    return Line(f"{key}: {metres:f} m")


def _few(names: list[str]) -> list[str]:
    distinct = list(dict.fromkeys(names))
    return distinct if len(distinct) <= _MOST_NAMED else [*distinct[:3], "…", distinct[-1]]
