"""The JSON Schema of a project file. It serves editors; ranges are left to the reader, which knows units."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

from calcsheet.authoring.outline import Subject
from calcsheet.project.block import Block, ByType, Declared, Nested
from calcsheet.project.free_kinds import Shorthand
from calcsheet.project.ground.limit_states import LIMIT_STATES, DesignValue
from calcsheet.project.kinds import ByName, Choice, Date, Flag, Kind, Several, Words
from calcsheet.project.measure import Measure
from calcsheet.project.model import NAMED_SECTIONS, SINGLE_SECTIONS
from calcsheet.project.rows import Rows, TableSource
from calcsheet.project.survey_tables.kinds import Surveyed
from calcsheet.sheet.phrase import LANGUAGES, Language
from calcsheet.sheet.units import DIMENSIONLESS
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from calcsheet.version import FORMAT_VERSION

Schema: TypeAlias = dict[str, Any]

# An editor takes `7.10` for a number and `NO` for a flag, where the reader takes both as typed.
_SINGLE: Schema = {"type": ["string", "number", "boolean"]}
# A number with something after it, or a reference.
_QUANTITY = r"[0-9]\s*[^0-9\s.,]|^\s*\$"
_DATE = r"^([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4})$"


def project_schema(language: Language) -> Schema:
    """In draft 7, which every YAML editor knows."""
    builder = _Builder()
    sections = {**SINGLE_SECTIONS, **{name: ByName(kind) for name, kind in NAMED_SECTIONS.items()}}
    schemas = {name: builder.value(kind, Subject(name, language)) for name, kind in sections.items()}
    methods = {name: (Subject(name, language), inputs) for name, inputs in INPUTS_BY_METHOD.items()}
    schemas["calculations"] = _one_or_list(builder.define("calculation", builder.switch("method", methods)))
    wording = Subject("project", language).common
    properties = {"calcsheet": {"enum": [FORMAT_VERSION, str(FORMAT_VERSION)]}, **schemas}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": wording.say("schema.title"),
        **_closed({name: _described(own, wording.say(name)) for name, own in properties.items()}),
        "required": ["calcsheet", "project", "calculations"],
        "definitions": builder.definitions,
    }


class _Builder:
    def __init__(self) -> None:
        self.definitions: Schema = {}

    def define(self, name: str, schema: Schema) -> Schema:
        self.definitions[name] = schema
        return {"$ref": f"#/definitions/{name}"}

    def value(self, kind: Kind, subject: Subject) -> Schema:
        match kind:
            case Shorthand():
                return {"anyOf": [self.value(Words(), subject), self.block(kind.model, subject)]}
            case Nested():
                return self.block(kind.model, subject)
            case ByType():
                return self.switch("type", {name: (subject / name, model) for name, model in kind.models.items()})
            case Several():
                return _one_or_list(self.value(kind.item, subject))
            case Surveyed():
                source = self.block(TableSource, Subject("table_file", subject.language))
                return {"anyOf": [self.value(ByName(kind.item), subject), {"type": "string"}, source]}
            case DesignValue():
                states = dict.fromkeys(map(str, LIMIT_STATES), _scalar(kind, subject))
                return {"anyOf": [_scalar(kind, subject), _closed(states) | {"required": list(states)}]}
            case ByName():
                return {"type": "object", "additionalProperties": self.value(kind.item, subject)}
            case Rows():
                source = self.block(TableSource, Subject("table_file", subject.language))
                return {"anyOf": [*_one_or_list(self.block(kind.row, subject))["anyOf"], {"type": "string"}, source]}
            case Words():
                text = {"type": [*_SINGLE["type"], "null"]} if kind.may_be_blank else _SINGLE
                return self.define("words_or_blank" if kind.may_be_blank else "words", _in_each_language(text))
        return _scalar(kind, subject)

    def block(self, model: type[Block], subject: Subject) -> Schema:
        inputs = list(model.declared())
        properties = {declared.key: self._input(declared, subject / declared.key) for declared in inputs}
        required = [declared.key for declared in inputs if declared.required]
        return self.define(subject.path, _closed(properties) | ({"required": required} if required else {}))

    def switch(self, key: str, variants: Mapping[str, tuple[Subject, type[Block]]]) -> Schema:
        """A block whose other keys depend on the value of one."""
        choices = {"enum": list(variants), "enumDescriptions": [subject.meaning for subject, _ in variants.values()]}
        cases = [
            {"if": {"properties": {key: {"const": name}}, "required": [key]}, "then": self.block(model, subject)}
            for name, (subject, model) in variants.items()
        ]
        return {"type": "object", "properties": {key: choices}, "required": [key], "allOf": cases}

    def _input(self, declared: Declared, subject: Subject) -> Schema:
        description = subject.explained(declared)
        if default := subject.default(declared):
            description = subject.common.say("schema.with_default", description=description, value=default)
        return _described(self.value(declared.kind, subject), description)


def _scalar(kind: Kind, subject: Subject) -> Schema:
    match kind:
        case Measure() if kind.unit.dimension == DIMENSIONLESS:
            return {"type": ["number", "string"]}
        case Measure():
            pattern = f"{_QUANTITY}|^[^0-9]+$" if kind.words else _QUANTITY
            message = subject.common.say("schema.needs_unit", unit=kind.unit)
            return {"type": "string", "pattern": pattern, "errorMessage": message}
        case Choice():
            spellings = [*kind.spellings, *(own.capitalize() for own in kind.spellings if own not in kind.names)]
            return {"enum": [*dict.fromkeys(spellings), *(int(name) for name in kind.names if name.isdecimal())]}
        case Flag():
            return {"enum": [True, False, "yes", "no", "да", "нет"]}
        case Date():
            # Some YAML libraries give a date a type of its own, which a schema cannot name.
            return {"not": {"type": ["object", "array", "number", "boolean", "null"]}, "pattern": _DATE}
    return _SINGLE


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _one_or_list(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item, "minItems": 1}, item]}


def _in_each_language(text: Schema) -> Schema:
    return {"anyOf": [text, _closed(dict.fromkeys(LANGUAGES, text))]}


def _described(schema: Schema, description: str) -> Schema:
    """Draft 7 ignores whatever stands beside a reference."""
    return {"description": description, **({"allOf": [schema]} if "$ref" in schema else schema)}
