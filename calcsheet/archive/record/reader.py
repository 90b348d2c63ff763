"""Reads a results file back, and refuses one that a merge or a hand has damaged."""

from __future__ import annotations

import json
from typing import Any

from pydantic import BaseModel, ConfigDict

from calcsheet.archive.file_errors import refused
from calcsheet.archive.record.stored import Record
from calcsheet.version import FORMAT_VERSION


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True, allow_inf_nan=False, defer_build=True)


class _Result(_Strict):
    value: float | list[float | None] | None
    unit: str


class _Check(_Strict):
    name: str
    utilisation: float | None
    ok: bool


class _Warning(_Strict):
    code: str


class _Calculation(_Strict):
    boreholes: list[str] | None = None
    results: dict[str, _Result]
    checks: list[_Check]
    warnings: list[_Warning]


class _Record(_Strict):
    calcsheet: int
    version: str
    fingerprint: str
    calculations: dict[str, _Calculation]
    inputs: dict[str, dict[str, Any]]


def read_record(content: bytes, shown_as: str) -> Record:
    try:
        record: Record = json.loads(content)
        is_newer = record["calcsheet"] > FORMAT_VERSION
        if not is_newer:
            _Record.model_validate(record)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise refused(shown_as, "results.damaged") from None
    if is_newer:
        raise refused(shown_as, "results.newer")
    return record
