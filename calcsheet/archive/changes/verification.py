"""Recomputes a project or a report, and says how that stands to its stored results."""

from __future__ import annotations

import os
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from calcsheet.archive.changes.comparison import Comparison, compare
from calcsheet.archive.changes.versions import is_report, recomputed, record_at, report_at, stored_in
from calcsheet.archive.file_errors import refused
from calcsheet.archive.project_search import refuse_folder
from calcsheet.archive.record.stored import Record, results_name
from calcsheet.archive.record.values import Address, is_default, leaves
from calcsheet.project.folder.files import MemoryFolder


class Standing(StrEnum):
    SAME = "same"
    EDITED = "edited"
    INPUTS_CHANGED = "inputs_changed"
    RESULTS_CHANGED = "results_changed"
    MISSING = "missing"


@dataclass(frozen=True)
class Verification:
    """`EDITED` is a file that changed in its spelling alone, such as a comment or a unit."""

    standing: Standing
    comparison: Comparison | None = None
    stored_version: str = ""

    @property
    def holds(self) -> bool:
        return self.standing in (Standing.SAME, Standing.EDITED)


def verify(path: Path, results_folder: Path | None = None) -> Verification:
    refuse_folder(path)
    if path.suffix.lower() == ".json":
        raise refused(path, "results.not_a_project")
    if is_report(path.name):
        carried = report_at(str(path))
        fresh = recomputed(MemoryFolder(carried.files), carried.project, f"{path}/{carried.project}")
        return _judged(stored_in(carried), fresh)
    fresh, results = record_at(str(path)), (results_folder or path.parent) / results_name(path.name)
    return _judged(record_at(str(results)) if os.path.lexists(results) else None, fresh)


def _judged(stored: Record | None, fresh: Record) -> Verification:
    if stored is None:
        return Verification(Standing.MISSING)
    comparison = compare(stored, fresh).without_additions()
    if comparison.differs:
        # A default that is written out is the same value, but a method may no longer warn of having assumed it.
        is_edited = bool(comparison.inputs or _written(stored) != _written(fresh))
        # The very same files give other inputs where a correction reads them differently.
        is_edited &= stored["fingerprint"] != fresh["fingerprint"]
        standing = Standing.INPUTS_CHANGED if is_edited else Standing.RESULTS_CHANGED
    else:
        standing = Standing.SAME if stored["fingerprint"] == fresh["fingerprint"] else Standing.EDITED
    return Verification(standing, comparison, stored["version"])


def _written(record: Record) -> set[Address]:
    return {address for address, leaf in leaves(record["inputs"]) if not is_default(leaf)}
