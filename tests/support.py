"""Helpers that the tests share."""

import dataclasses
import math
import re
from decimal import Decimal
from pathlib import Path
from textwrap import dedent

import pytest
import yaml

import calcsheet
from calcsheet.archive.record.results import results_document
from calcsheet.language.wording import Wording
from calcsheet.project.folder.files import MemoryFolder
from calcsheet.project.reader import read_from
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Figure, Table
from calcsheet.sheet.phrase import LANGUAGES, Phrase
from calcsheet.sheet.source import Source
from calcsheet.solvers.registry import INPUTS_BY_METHOD

ROOT = Path(__file__).resolve().parent.parent
PROJECTS = ROOT / "projects"
HEADER = "calcsheet: 1\nproject: {title: {ru: Проба, en: Trial}}\n"

_CALCULATOR = {
    "pi": math.pi, "sqrt": math.sqrt, "ln": math.log, "lg": math.log10, "exp": math.exp, "atanh": math.atanh,
    "abs": abs, "min": min, "max": max, "floor": math.floor, "ceil": math.ceil,
    "sin": lambda x: math.sin(math.radians(x)), "asin": lambda x: math.degrees(math.asin(x)),
    "cos": lambda x: math.cos(math.radians(x)), "acos": lambda x: math.degrees(math.acos(x)),
    "tan": lambda x: math.tan(math.radians(x)), "atan": lambda x: math.degrees(math.atan(x)),
}  # fmt: skip


def project_text(body):
    """A project file from its sections, as YAML or as a dict. Unless it has its own, HEADER takes lines 1 and 2."""
    text = (
        dedent(body).lstrip("\n")
        if isinstance(body, str)
        else yaml.safe_dump(body, allow_unicode=True, sort_keys=False)
    )
    return text if re.search("^calcsheet:", text, re.M) else HEADER + text


def load(body, files=None):
    content = body if isinstance(body, bytes) else project_text(body).encode()
    return read_from(MemoryFolder({"site.yaml": content, **(files or {})}), "site.yaml", INPUTS_BY_METHOD)


def solve(body, files=None):
    return calcsheet.solve(load(body, files))


def results(solution, calculation):
    """Name → value, as the results file has them."""
    stored = results_document(solution)["calculations"][calculation]["results"]
    return {name: result["value"] for name, result in stored.items()}


def warning_codes(solution, calculation):
    return {warning.code for warning in solution.calculations[calculation].sheet.warnings}


def verdicts(solution, calculation):
    return {check.name: check.ok for check in solution.calculations[calculation].sheet.checks}


def refusal(body, files=None):
    """The English message with which the project is refused."""
    with pytest.raises(calcsheet.ProjectError) as caught:
        solve(body, files)
    assert_located(caught.value)
    return str(caught.value)


def assert_located(error):
    assert error.problems
    assert all(problem.place.file for problem in error.problems)
    assert re.search("[а-я]", error.describe("ru"))
    assert error.describe("en") != error.describe("ru")


def on_calculator(substitution):
    """Python's own arithmetic stands for the reviewer's calculator; it shares no code with the expression tree."""
    return eval(substitution, {"__builtins__": {}}, _CALCULATOR)


def assert_reproducible(substitution, printed):
    value, last_digit = on_calculator(substitution), 10.0 ** Decimal(printed).as_tuple().exponent
    allowed = min(last_digit, 0.01 * abs(value)) * 1.000001 + 1e-12
    assert abs(value - float(printed)) <= allowed, f"{substitution} = {value}, printed as {printed}"


def assert_sound(solution):
    """Every line obeys the calculator rule, and every phrase exists in both languages."""
    for calculation in results_document(solution, steps=True)["calculations"].values():
        for step in calculation["steps"]:
            assert_reproducible(step["substitution"], step["printed"])
    for solved in solution.calculations.values():
        for language in LANGUAGES:
            for text in _texts(list(vars(solved.sheet).values()), Wording(language, solved.topic)):
                assert not re.search(r"\b(nan|inf)\b", text), text


def _texts(thing, wording):
    if isinstance(thing, Phrase | Source):
        yield wording.plain(thing)
    elif isinstance(thing, Variable):
        yield from _texts(
            [thing.meaning, *(own.meaning for own in thing.formula.variables())] if thing.formula else thing.meaning,
            wording,
        )
    elif isinstance(thing, dict):
        yield from _texts(list(thing.values()), wording)
    elif isinstance(thing, list | tuple):
        for item in thing:
            yield from _texts(item, wording)
    elif dataclasses.is_dataclass(thing):
        if isinstance(thing, Table | Figure):
            thing = dataclasses.replace(thing, lead=Phrase(thing.lead.key, **{**thing.lead.values, "n": 1}))
        yield from _texts([getattr(thing, field.name) for field in dataclasses.fields(thing)], wording)
