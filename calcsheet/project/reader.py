"""Reads a project file, section by section, and reports all its errors at once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.block import Nested
from calcsheet.project.document import ReportOptions
from calcsheet.project.files import MEGABYTE, DataFile, DiskFolder, Folder
from calcsheet.project.kinds import Several, entries_of, single
from calcsheet.project.model import (
    MOST_CALCULATIONS,
    NAMED_SECTIONS,
    SINGLE_SECTIONS,
    Calculation,
    Project,
    method_topic,
)
from calcsheet.project.nodes import Entries, Node
from calcsheet.project.reading import AlreadyReported, Reading, located
from calcsheet.project.site import Site
from calcsheet.project.suggestions import suggestion
from calcsheet.project.validation import unknown_keys
from calcsheet.project.yaml_tree import parse_yaml
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.version import FORMAT_VERSION

LARGEST_PROJECT = 2 * MEGABYTE
_SECTIONS = ["calcsheet", *SINGLE_SECTIONS, *NAMED_SECTIONS, "calculations"]
_REQUIRED_SECTIONS = ("calcsheet", "project", "calculations")

InputsByMethod = Mapping[str, type[Calculation]]


def read_project(path: Path, methods: InputsByMethod) -> Project:
    return read_from(DiskFolder(path.parent), path.name, methods, shown_as=str(path))


def read_from(folder: Folder, name: str, methods: InputsByMethod, shown_as: str | None = None) -> Project:
    """`shown_as` is how messages call the file."""
    file = shown_as or name
    try:
        content = folder.read(name, LARGEST_PROJECT)
        if len(content) > LARGEST_PROJECT:
            raise Refusal(Phrase("reading.file_too_large", name=name, limit=LARGEST_PROJECT // MEGABYTE))
    except Refusal as refusal:
        raise ProjectError([Problem(Place(file), refusal.message)]) from None
    return _Reader(Reading(folder), methods).project(DataFile(name, content), file)


class _Reader:
    def __init__(self, reading: Reading, methods: InputsByMethod) -> None:
        self.reading = reading
        self.methods = methods
        self.problems: list[Problem] = []

    def project(self, source: DataFile, file: str) -> Project:
        root = self._attempt(entries_of, parse_yaml(source.content, file, self.problems))
        if root is None or ("calcsheet" in root and not self._attempt(_known_version, root["calcsheet"])):
            raise ProjectError(self.problems)
        self.problems += [Problem(own.place or root.place, own.message) for own in unknown_keys(root, _SECTIONS)]
        missing = [key for key in _REQUIRED_SECTIONS if key not in root]
        self.problems += [Problem(root.place, Phrase(f"reading.missing_section.{key}")) for key in missing]

        singles = {key: self._read(kind.read, root[key]) for key, kind in SINGLE_SECTIONS.items() if key in root}
        named = {section: self._named(root, section) for section in NAMED_SECTIONS}
        self.reading.defined = {**named, "layers": _layers_by_label(singles.get("site"))}
        calculations = self._calculations(root["calculations"]) if "calculations" in root else ()
        if self.problems:
            raise ProjectError(sorted(self.problems, key=lambda p: (p.place.file != file, p.place.line or 0)))
        return Project(
            singles["project"],
            singles.get("report") or ReportOptions(),
            singles.get("site"),
            named["piles"],
            named["equipment"],
            calculations,
            source,
            self.reading.files,
        )

    def _named(self, root: Entries, section: str) -> dict[str, Any]:
        entries = self._attempt(entries_of, root[section]) if section in root else None
        return {name: self._read(NAMED_SECTIONS[section].read, node) for name, node in (entries or {}).items()}

    def _calculations(self, node: Node) -> tuple[Calculation, ...]:
        by_id: dict[str, Calculation] = {}
        for item in self._attempt(Several(Nested(Calculation), MOST_CALCULATIONS).listed, node) or ():
            method = self._attempt(self._method_of, item)
            calculation = method and self._read(self.methods[method].read, item, method_topic(method))
            if calculation and calculation.id in by_id:
                message = Phrase("reading.id_twice", id=calculation.id, line=by_id[calculation.id].place.line)
                self.problems.append(Problem(calculation.place_of("id"), message))
            elif calculation:
                by_id[calculation.id] = calculation
        return tuple(by_id.values())

    def _method_of(self, node: Node) -> str:
        entries = entries_of(node)
        if "method" not in entries:
            raise Refusal(Phrase("reading.missing_choice", key="method", hint=suggestion("", self.methods)))
        name = single(entries["method"])
        if name not in self.methods:
            hint = suggestion(name, self.methods)
            raise Refusal(Phrase("reading.unknown_method", name=name, hint=hint), entries["method"])
        return name

    def _read(self, read: Callable[[Node, Reading], object], node: Node, topic: str = "common") -> Any:
        self.reading.topic = topic
        return self._attempt(lambda own: read(own, self.reading), node, topic)

    def _attempt(self, read: Callable[[Node], object], node: Node, topic: str = "common") -> Any:
        """What `read` makes of the node, or None with the problems noted."""
        try:
            return read(node)
        except Refusal as refusal:
            self.problems += [
                Problem(own.place or node.place, own.message, topic) for own in located(refusal, node.place)
            ]
        except AlreadyReported:
            pass
        return None


def _known_version(node: Node) -> bool:
    text = single(node)
    if text != str(FORMAT_VERSION):
        is_newer = text.isdecimal() and text.lstrip("0") not in ("", str(FORMAT_VERSION))
        raise Refusal(
            Phrase("reading.newer_format" if is_newer else "reading.bad_version", text=text, own=FORMAT_VERSION)
        )
    return True


def _layers_by_label(site: Site | None) -> dict[str, object]:
    if site is None:
        return {}
    by_number: dict[str, object] = {str(number): layer for number, layer in enumerate(site.layers, 1)}
    by_id = {label: layer for layer in reversed(site.layers) if layer.id for label in (layer.id.ru, layer.id.en)}
    return by_number | by_id
