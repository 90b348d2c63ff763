"""Reads a project file, section by section, and reports all its errors at once."""

from __future__ import annotations

import gc
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.block import Nested
from calcsheet.project.document import ReportOptions
from calcsheet.project.folder.files import MEGABYTE, DataFile, DiskFolder, Folder
from calcsheet.project.ground.site import Site
from calcsheet.project.kinds import ByName, Namesakes, Several, entries_of, single
from calcsheet.project.model import (
    MOST_CALCULATIONS,
    NAMED_SECTIONS,
    SINGLE_SECTIONS,
    Calculation,
    Project,
    method_topic,
    with_cautions,
)
from calcsheet.project.parsing.nodes import Entries, Node, Scalar, Spoilt
from calcsheet.project.parsing.reading import MOST_PROBLEMS, AlreadyReported, Reading, located
from calcsheet.project.parsing.validation import missing_choice, not_misspelt, unknown_keys
from calcsheet.project.survey_tables.contradictions import name_cautions
from calcsheet.project.typed.suggestions import brief, plain_name, suggestion
from calcsheet.project.yaml.tree import parse_yaml
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.version import FORMAT_VERSION

LARGEST_PROJECT = 2 * MEGABYTE
_SECTIONS = ["calcsheet", *SINGLE_SECTIONS, *NAMED_SECTIONS, "calculations"]
_OTHER_FILES = (".pdf", ".html", ".results.json", ".csv", ".xlsx")
_REQUIRED_SECTIONS = ("calcsheet", "project", "calculations")

InputsByMethod = Mapping[str, type[Calculation]]


def read_project(path: Path, methods: InputsByMethod) -> Project:
    return read_from(DiskFolder(path), path.name, methods, shown_as=str(path))


def read_from(folder: Folder, name: str, methods: InputsByMethod, shown_as: str | None = None) -> Project:
    """`shown_as` is how messages call the file."""
    reader = _Reader(Reading(folder), methods, shown_as or name)
    try:
        content = folder.read(name, LARGEST_PROJECT)
        if name.lower().endswith(_OTHER_FILES):
            raise Refusal(Phrase("reading.other_kind_of_file"))
        if len(content) > LARGEST_PROJECT:
            raise Refusal(Phrase("reading.file_too_large", name=name, limit=LARGEST_PROJECT // MEGABYTE))
        with _collector_paused():
            return reader.project(DataFile(name, content))
    except Refusal as refusal:
        reader.note([refusal], Place(reader.file))
        raise reader.error() from None


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A long table makes millions of objects and no garbage, and searching them for it doubles the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class _Reader:
    def __init__(self, reading: Reading, methods: InputsByMethod, file: str) -> None:
        self.reading = reading
        self.methods = methods
        self.file = file
        self.problems: list[Problem] = []

    def project(self, source: DataFile) -> Project:
        root = self._root(source)
        singles = {key: self._read(kind.read, root[key]) for key, kind in SINGLE_SECTIONS.items() if key in root}
        site = singles.get("site")
        named: dict[str, dict[str, Any]] = self.reading.defined
        named |= {"layers": _layers_by_label(site), "boreholes": dict((site and site.boreholes) or {})}
        if not site and _was_meant("site", root):
            self.reading.unreadable |= {"layers", "boreholes"}
        for section in NAMED_SECTIONS:
            named[section] = self._named(root, section)
        calculations = self._calculations(root["calculations"]) if "calculations" in root else ()
        if self.problems:
            raise self.error()
        return Project(
            singles["project"],
            singles.get("report") or ReportOptions(),
            site,
            named["piles"],
            named["equipment"],
            calculations,
            source,
            self.reading.files,
            named["foundations"],
            (*self.reading.cautions, *(name_cautions(site) if site else ())),
        )

    def note(self, refusals: Iterable[Refusal], place: Place) -> None:
        found = (own for refusal in refusals for own in located(refusal, place))
        self.problems += [Problem(own.place or place, own.message, self.reading.topic) for own in found]

    def error(self) -> ProjectError:
        """The problems in the order of the file. A fault under an anchor is told once, however often it is reused."""
        distinct: dict[object, Problem] = {}
        for problem in self.problems[: 10 * MOST_PROBLEMS]:
            place, text = problem.place, replace(problem, place=Place()).describe("en")
            distinct.setdefault((place.file, place.line, place.path.rpartition(".")[2], text), problem)
        problems = sorted(distinct.values(), key=lambda p: (p.place.file != self.file, p.place.file, p.place.line or 0))
        if len(self.problems) > MOST_PROBLEMS:
            problems[MOST_PROBLEMS:] = [Problem(Place(self.file), Phrase("reading.more_problems"))]
        return ProjectError(with_cautions(problems, self.reading.cautions))

    def _root(self, source: DataFile) -> Entries:
        root, faults = parse_yaml(source.content, self.file)
        if not isinstance(root, Entries):
            raise Refusal(Phrase("reading.not_a_project"), root)
        # A newer format may differ in anything, so nothing else is said of such a file.
        if "calcsheet" in root and not self._attempt(_known_version, root["calcsheet"]) and self.problems:
            raise self.error()
        missing = not_misspelt((key for key in _REQUIRED_SECTIONS if key not in root), root, _SECTIONS)
        absent = [Refusal(Phrase(f"reading.missing_section.{key}")) for key in missing]
        self.note([*faults, *unknown_keys(root, _SECTIONS), *absent], root.place)
        return root.without_empty(key for key in _SECTIONS if key not in _REQUIRED_SECTIONS)

    def _named(self, root: Entries, section: str) -> dict[str, Any]:
        kind = NAMED_SECTIONS[section]
        entries = self._attempt(ByName(kind).named, root[section]) if section in root else None
        if entries is None and _was_meant(section, root):
            self.reading.unreadable.add(section)
        return {name: self._read(kind.read, node) for name, node in (entries or {}).items()}

    def _calculations(self, node: Node) -> tuple[Calculation, ...]:
        calculations, first_lines = [], dict[str, int | None]()
        for item in self._attempt(Several(Nested(Calculation), MOST_CALCULATIONS).listed, node) or ():
            written = item.get("id") if isinstance(item, Entries) else None
            if isinstance(written, Scalar) and not isinstance(written, Spoilt) and (name := plain_name(written)):
                if name in first_lines:
                    message = Phrase("reading.id_twice", id=brief(name), line=str(first_lines[name]))
                    self.note([Refusal(message)], written.place)
                first_lines.setdefault(name, written.place.line)
            if method := self._attempt(self._method_of, item):
                calculations.append(self._read(self.methods[method].read, item, method_topic(method)))
        return tuple(calculations)

    def _method_of(self, node: Node) -> str:
        entries = entries_of(node)
        if "method" not in entries:
            raise missing_choice(entries, "method", self.methods)
        name = self._attempt(single, entries["method"])
        if name is None:
            raise AlreadyReported
        if name not in self.methods:
            hint = suggestion(name, self.methods)
            raise Refusal(Phrase("reading.unknown_method", name=brief(name), hint=hint), entries["method"])
        return str(name)

    def _read(self, read: Callable[[Node, Reading], object], node: Node, topic: str = "common") -> Any:
        self.reading.topic = topic
        return self._attempt(lambda own: read(own, self.reading), node)

    def _attempt(self, read: Callable[[Node], object], node: Node) -> Any:
        """What `read` makes of the node, or None with the problems noted."""
        try:
            return read(node) if len(self.problems) <= MOST_PROBLEMS else None
        except Refusal as refusal:
            self.note([refusal], node.place)
        except AlreadyReported:
            pass
        return None


def _was_meant(section: str, root: Entries) -> bool:
    """Whether the section is there, be it under a misspelt name."""
    return section in root or not not_misspelt([section], root, _SECTIONS)


def _known_version(node: Node) -> bool:
    text = single(node)
    if text != str(FORMAT_VERSION):
        is_newer = text.isdecimal() and text.lstrip("0") not in ("", str(FORMAT_VERSION))
        key = "reading.newer_format" if is_newer else "reading.bad_version"
        raise Refusal(Phrase(key, text=brief(text), own=FORMAT_VERSION))
    return True


def _layers_by_label(site: Site | None) -> dict[str, object]:
    """A layer goes by its number and by its id. One soil element may recur down a profile under the same id."""
    if site and site.boreholes:
        logs = (log.layers for log in site.boreholes.values())
        return {plain_name(layer.id.ru): layer for layers in logs for layer in layers if layer.id}
    layers = dict(enumerate(site.layers, 1)) if site else {}
    numbers = defaultdict(list)
    for number, layer in layers.items():
        for label in {plain_name(layer.id.ru), plain_name(layer.id.en)} if layer.id else ():
            numbers[label].append(number)
    by_id = {label: layers[own[0]] if len(own) == 1 else Namesakes(own) for label, own in numbers.items()}
    return {**{str(number): layer for number, layer in layers.items()}, **by_id}
