"""A short name for the exact files from which a report was made."""

from __future__ import annotations

import hashlib

from calcsheet.project.folder.files import DataFile
from calcsheet.project.model import Project

_LENGTH = 12


def fingerprint(project: Project) -> str:
    """Of the project file and every file that it names. Their folder and their line ends do not count."""
    files = [project.source, *(project.files[name] for name in sorted(project.files))]
    return hashlib.sha256(b"".join(map(_digest, files))).hexdigest()[:_LENGTH]


def file_fingerprint(file: DataFile) -> str:
    return _digest(file).hex()[:_LENGTH]


def _digest(file: DataFile) -> bytes:
    # Git converts the line ends of any file without a zero byte.
    is_text = b"\0" not in file.content
    return hashlib.sha256(file.content.replace(b"\r\n", b"\n") if is_text else file.content).digest()
