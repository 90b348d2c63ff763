"""What a report carries so that it can be rebuilt: its files, and a fingerprint of them."""

from __future__ import annotations

import hashlib

from calcsheet.project.files import DataFile
from calcsheet.project.model import Project
from calcsheet.solvers.solution import Solution

_FINGERPRINT_LENGTH = 12


def fingerprint(project: Project) -> str:
    digests = b"".join(hashlib.sha256(file.content).digest() for file in (project.source, *project.files.values()))
    return hashlib.sha256(digests).hexdigest()[:_FINGERPRINT_LENGTH]


def attachments(solution: Solution) -> list[DataFile]:
    return [solution.project.source, *solution.project.files.values()]
