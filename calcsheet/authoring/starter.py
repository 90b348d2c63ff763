"""A commented project that builds as it stands, with the schema that its first line points editors at."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from calcsheet.archive.atomic_write import write_new
from calcsheet.authoring.commented import Line, as_item, as_text, block_lines, inputs_of, under
from calcsheet.authoring.outline import SECTIONS, TOPIC, Subject, inner_blocks, own_inputs, require_known
from calcsheet.authoring.schema import project_schema
from calcsheet.errors import Problem, ProjectError
from calcsheet.language.wording import Wording
from calcsheet.project.block import Declared
from calcsheet.project.folder.files import MemoryFolder
from calcsheet.project.kinds import ByName, Kind, Link, Several
from calcsheet.project.model import NAMED_SECTIONS
from calcsheet.project.reader import read_from
from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.refusal import Place
from calcsheet.solvers.registry import INPUTS_BY_METHOD, method_names
from calcsheet.solvers.solution import solve
from calcsheet.version import FORMAT_VERSION

SCHEMA_FILE = "calcsheet.schema.json"
SCHEMA_LINE = Line(f"# yaml-language-server: $schema=./{SCHEMA_FILE}")
_USUAL_METHOD = "pile_capacity"
# The keys of `site` that are offered, beside the one that the stock site has.
_SITE_KEYS = {"layers": ("groundwater_depth", "level", "graded_level"), "boreholes": ("graded_level", "fill", "soils")}
_SUFFIXES = (".yaml", ".yml")


def write_starter(path: Path, methods: Sequence[str], language: Language) -> list[Path]:
    return write_project(path, starter_text(methods, language), language)


def write_project(path: Path, text: str, language: Language) -> list[Path]:
    """Returns the files written. A folder's projects share one schema file, so one that is there already stays."""
    if path.suffix.lower() not in _SUFFIXES:
        raise ProjectError([Problem(Place(str(path)), Phrase("starter.wrong_suffix"), TOPIC)])
    files = {path: text.encode()}
    schema = path.with_name(SCHEMA_FILE)
    if not (schema.is_symlink() or schema.exists()):
        files[schema] = f"{json.dumps(project_schema(language), ensure_ascii=False, indent=1)}\n".encode()
    write_new(files)
    return list(files)


def starter_text(methods: Sequence[str], language: Language) -> str:
    chosen = list(dict.fromkeys(methods or [_USUAL_METHOD]))
    for name in chosen:
        require_known(name, method_names())
    stock = _stock(language)
    chosen = list(dict.fromkeys(own for name in chosen for own in (stock["needs"].get(name, name), name)))
    surveyed = stock | {
        key: stock[key] | own if key in NAMED_SECTIONS else own for key, own in stock["surveyed"].items()
    }
    logs = {name: log | {"sounding": stock["sounding"]} for name, log in surveyed["site"]["boreholes"].items()}
    sounded = surveyed | {"site": surveyed["site"] | {"boreholes": logs}}
    grounds = [stock | {"site": None}, *([surveyed] if _USUAL_METHOD in chosen else []), stock, surveyed, sounded]
    texts = (_project_text(chosen, language, own) for own in grounds)
    return next(filter(_solves, texts), None) or _project_text(chosen, language, stock)


def _stock(language: Language) -> Any:
    text, wording = (TEMPLATES / "starter.yaml").read_text(encoding="utf-8"), Wording(language, TOPIC)
    return _parsed(re.sub("(ELEMENT|BOREHOLE)_", lambda mark: wording.say(f"starter.{mark[1].lower()}"), text))


def _solves(text: str) -> bool:
    """A method asks for the site only as it runs, so running it is the one sure way to know."""
    try:
        solve(read_from(MemoryFolder({"": text.encode()}), "", INPUTS_BY_METHOD))
    except ProjectError:
        return False
    return True


def _project_text(methods: list[str], language: Language, stock: Mapping[str, Any]) -> str:
    wording = Wording(language, TOPIC)
    examples = {name: {own.key: _parsed(own.example) for own in own_inputs(name) if own.example} for name in methods}
    links = {link for name in methods for link in _links(own_inputs(name), examples[name], Subject(name, language))}
    for section, name in list(links):
        if section in NAMED_SECTIONS:
            links.update(_links_in(stock[section][name], SECTIONS[section], Subject(section, language)))
    parts = [
        [SCHEMA_LINE, Line("", wording.say("starter.introduction"))],
        [Line(f"calcsheet: {FORMAT_VERSION}", wording.say("calcsheet"))],
        _single("project", {"title": wording.say("starter.title")}, language),
        _single("report", {"language": [language]}, language),
        _site(stock["site"], language) if stock["site"] else [],
        *(_named(name, stock.get(name, {}), links, language) for name in NAMED_SECTIONS),
        under("calculations", _calculations(examples, language), wording.say("calculations")),
    ]
    return "\n".join(as_text(part) for part in parts if part)


def _parsed(text: str) -> Any:
    return yaml.load(text, yaml.BaseLoader)


def _links(inputs: Iterable[Declared], values: Mapping[str, Any], subject: Subject) -> Iterator[tuple[str, str]]:
    """The section and name of every pile and machine that the values mention."""
    for declared in inputs:
        if declared.key in values:
            yield from _links_in(values[declared.key], declared.kind, subject)


def _links_in(value: Any, kind: Kind, subject: Subject) -> Iterator[tuple[str, str]]:
    if isinstance(value, list) or isinstance(kind, Several | ByName):
        items = value if isinstance(value, list) else value.values() if isinstance(kind, ByName) else [value]
        for item in items:
            yield from _links_in(item, kind.item if isinstance(kind, Several | ByName) else kind, subject)
    elif isinstance(kind, Link):
        yield kind.section, value
    elif inner_blocks(kind) and isinstance(value, dict):
        yield from _links(inputs_of(kind, value, subject)[0], value, subject)


def _single(section: str, values: Mapping[str, Any], language: Language) -> list[Line]:
    inputs, subject = inputs_of(SECTIONS[section], values, Subject(section, language))
    return under(section, block_lines(inputs, values, subject), subject.meaning)


def _site(values: Mapping[str, Any], language: Language) -> list[Line]:
    inputs, subject = inputs_of(SECTIONS["site"], values, Subject("site", language))
    offered = _SITE_KEYS["boreholes" if "boreholes" in values else "layers"]
    inputs = [own for own in inputs if own.key in values or own.key in offered]
    return under("site", block_lines(inputs, values, subject), subject.meaning)


def _named(section: str, stock: Mapping[str, Any], links: set[tuple[str, str]], language: Language) -> list[Line]:
    """Other keys are not offered here, since which of them apply depends on the type."""
    lines, whole = [], Subject(section, language)
    for name, values in stock.items():
        if (section, name) in links:
            inputs, subject = inputs_of(SECTIONS[section], values, whole)
            lines += under(name, block_lines(inputs, values, subject, offer=False))
    comment = whole.common.say("starter.other_keys", meaning=whole.meaning, name=section)
    return under(section, lines, comment) if lines else []


def _calculations(examples: Mapping[str, Mapping[str, Any]], language: Language) -> Iterator[Line]:
    for index, (name, values) in enumerate(examples.items()):
        subject = Subject(name, language)
        if index:
            yield Line("")
        heading = [Line(f"id: {name}", (subject / "id").meaning), Line(f"method: {name}", subject.meaning)]
        yield from as_item([*heading, *block_lines(own_inputs(name), values, subject)])
