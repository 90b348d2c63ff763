"""Plain advice in place of the YAML parser's account of broken syntax."""

from __future__ import annotations

import re

import yaml

from calcsheet.project.parsing.reading import MOST_PROBLEMS
from calcsheet.project.parsing.validation import space_after_colon
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

_LONGEST_LINE = 1000
_TAB_INDENT = re.compile(r"[ -]*\t\s*[^\s#]")
_KEY_AND_VALUE = re.compile(r"[ -]*+[^\s:#'\"{\[][^:#]*: +(\S.*)")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"(?: *#.*)?|'(?:[^']|'')*'(?: *#.*)?""")


def syntax_faults(error: yaml.MarkedYAMLError, text: str, file: str) -> list[Refusal]:
    """The parser stops at the first fault. Tabs come in crowds, so every line indented with one is named."""
    lines = [line[:_LONGEST_LINE] for line in text.split("\n")]
    at, start = (min(mark.line, len(lines) - 1) if mark else 0 for mark in (error.problem_mark, error.context_mark))
    if _TAB_INDENT.match(lines[at]) or "tab" in (error.problem or ""):
        tabbed = [index for index, line in enumerate(lines) if index == at or (index > at and _TAB_INDENT.match(line))]
        return [Refusal(Phrase("reading.yaml.tab"), Place(file, index + 1)) for index in tabbed[: MOST_PROBLEMS + 1]]
    index, message = _cause(error.context or "", error.problem or "", lines, at, start)
    return [Refusal(message, Place(file, index + 1))]


def _cause(context: str, problem: str, lines: list[str], at: int, start: int) -> tuple[int, Phrase]:
    """`at` is the line where the parser stopped, and `start` where the construct that it was reading began."""
    line = lines[at]
    if "escape" in problem or "hexdecimal" in problem:
        return at, Phrase("reading.yaml.backslash")
    if "quoted scalar" in context:
        return start, Phrase("reading.yaml.open_quote")
    if re.match("<{7}|={7}|>{7}", lines[start]) or re.match("<{7}|={7}|>{7}", line):
        return max(start, at - 1), Phrase("reading.yaml.conflict")
    if line.startswith("```"):
        return at, Phrase("reading.yaml.fence")
    if "flow" in context:
        return start, Phrase("reading.yaml.brackets")
    if "anchor" in context or "alias" in context:
        return at, Phrase("reading.yaml.anchor_name")
    if "simple key" in context:
        return start, _about_keyless(lines[start])
    if (entry := _KEY_AND_VALUE.match(line)) and (message := _about_value(entry[1].strip())):
        return at, message
    above = next((index for index in range(at - 1, -1, -1) if lines[index].strip()), at)
    for index in (at, above):
        if re.match(r" *[–—•]\s", lines[index]):
            return index, Phrase("reading.yaml.dash")
    if "mapping values" in problem and not re.search(r":(\s|$)|^\s*#", lines[above]):
        return above, _about_keyless(lines[above])
    return at, Phrase("reading.yaml.indent")


def _about_keyless(line: str) -> Phrase:
    if re.match(r" *([–—•]|-[^\s-])", line):
        return Phrase("reading.yaml.dash")
    return space_after_colon(line.lstrip(" -")) or Phrase("reading.yaml.no_colon")


def _about_value(value: str) -> Phrase | None:
    if _QUOTED.fullmatch(value) or re.fullmatch(r"(&\S+ +)?(\{.*\}|\[.*\])( *#.*)?|[|>][-+0-9]*|#.*", value):
        return None
    if value.partition(" #")[0].strip() == "-":
        return Phrase("reading.empty_value")
    mended = "'" + brief(value).replace("'", "''") + "'"
    if value[0] in "\"'[]{},@`%|>" or re.match(r"[-?](\s|$)", value):
        return Phrase("reading.yaml.special_start", character=value[0], mended=mended)
    return Phrase("reading.yaml.colon_in_text", mended=mended) if re.search(r":(\s|$)", value.split(" #")[0]) else None
