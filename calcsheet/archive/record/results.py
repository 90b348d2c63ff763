"""A solution as JSON."""

from __future__ import annotations

from typing import Any

from calcsheet.language.wording import Wording
from calcsheet.sheet.digits import plain_number
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Result
from calcsheet.sheet.notation import notate, plain
from calcsheet.solvers.method import Solved
from calcsheet.solvers.solution import Solution
from calcsheet.version import FORMAT_VERSION

_STORED_DIGITS = 9


def results_document(solution: Solution, steps: bool = False) -> dict[str, Any]:
    calculations = {name: _calculation(solved, steps) for name, solved in solution.calculations.items()}
    return {"calcsheet": FORMAT_VERSION, "calculations": calculations}


def _calculation(solved: Solved, steps: bool) -> dict[str, Any]:
    sheet, wording = solved.sheet, Wording("en", solved.topic)
    document: dict[str, Any] = {
        "method": solved.given.method,
        **({"boreholes": list(solved.boreholes), "governing_borehole": solved.borehole} if solved.boreholes else {}),
        "results": {name: _result(result) for name, result in sheet.results.items()},
        "checks": [
            {"name": check.name, "utilisation": check.utilisation and _stored(check.utilisation.value), "ok": check.ok}
            for check in sheet.checks
        ],
        "warnings": [{"code": warning.code, "message": wording.plain(warning.message)} for warning in sheet.warnings],
    }
    if steps:
        document["steps"] = [_step(line) for line in sheet.lines()]
    return document


def _result(result: Result) -> dict[str, Any]:
    values = [variable and _stored(variable.to(result.unit)) for variable in result.variables]
    return {"value": values if isinstance(result.value, tuple) else values[0], "unit": result.unit.name}


def _step(line: Variable) -> dict[str, str]:
    assert line.formula is not None
    return {
        "symbol": line.symbol,
        "substitution": plain(notate(line.formula.substituted())),
        "printed": plain_number(line.digits.printed()),
        "unit": line.unit.coherent.name,
    }


def _stored(value: float) -> float:
    return float(f"{value:.{_STORED_DIGITS}g}")
