"""The results file, `<stem>.results.json`: stable text that records what went in and what came out."""

from __future__ import annotations

import hashlib
import json
from pathlib import PurePath
from typing import Any, TypeAlias

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.archive.record.inputs import recorded_inputs
from calcsheet.archive.record.results import results_document
from calcsheet.solvers.solution import Solution
from calcsheet.version import FORMAT_VERSION, __version__

Record: TypeAlias = dict[str, Any]

_LONGEST_LINE = 120


def results_name(project_name: str) -> str:
    return f"{PurePath(project_name).stem}.results.json"


def baseline_name(project_name: str) -> str:
    """Of the earlier issue's results, which a report with a chapter of changes carries."""
    return f"{PurePath(project_name).stem}.since.json"


def record_of(solution: Solution) -> Record:
    project = solution.project
    return {
        "calcsheet": FORMAT_VERSION,
        "version": __version__,
        "fingerprint": fingerprint(project),
        "calculations": results_document(solution)["calculations"],
        "inputs": recorded_inputs(project),
        "sha256": {name: hashlib.sha256(project.files[name].content).hexdigest() for name in sorted(project.files)},
    }


def record_bytes(record: Record) -> bytes:
    return (_laid_out(record, "", 0) + "\n").encode()


def _laid_out(value: Any, indent: str, used: int) -> str:
    """Whatever fits on a line takes one, so that a changed result or reading is one line in a diff."""
    one_line = json.dumps(value, ensure_ascii=False)
    if not (value and isinstance(value, dict | list)) or used + len(one_line) < _LONGEST_LINE:
        return one_line
    inner = indent + " "
    if isinstance(value, list):
        items = [(inner, item) for item in value]
    else:
        items = [(f"{inner}{json.dumps(key, ensure_ascii=False)}: ", item) for key, item in value.items()]
    body = ",\n".join(start + _laid_out(item, inner, len(start)) for start, item in items)
    return f"{one_line[0]}\n{body}\n{indent}{one_line[-1]}"
