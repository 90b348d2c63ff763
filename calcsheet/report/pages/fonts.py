"""Gets the bundled font into the PDF on any machine, or says that it could not."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from calcsheet.errors import MachineError, Problem
from calcsheet.report.metrics import FONT_FAMILY
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

_SHARED_FOLDERS = ("$PUBLIC", "$SystemRoot/Temp", "$ProgramData", "/tmp", "/var/tmp", "/dev/shm")


@contextmanager
def font_configuration(weasyprint: Any) -> Iterator[Any]:
    """WeasyPrint removes its copies of the fonts only when Python collects this, which an ending process never does."""
    with plainly_named_temporary_folder():
        configuration = weasyprint.text.fonts.FontConfiguration()
        try:
            yield configuration
        finally:
            configuration.__del__()


@contextmanager
def plainly_named_temporary_folder() -> Iterator[None]:
    """WeasyPrint names a font's temporary file to Fontconfig twice, in UTF-8 and in the locale's encoding.

    Only in ASCII are the two sure to agree.
    """
    usual = tempfile.gettempdir()
    folders = (folder for folder in (usual, *map(os.path.expandvars, _SHARED_FOLDERS)) if folder.isascii())
    tempfile.tempdir = next(filter(_is_writable, folders), usual)
    try:
        yield
    except UnicodeEncodeError as error:
        if not error.object.startswith(tempfile.tempdir.replace(os.sep, "/")):
            raise
        raise font_lost() from None
    finally:
        tempfile.tempdir = usual


def _is_writable(folder: str) -> bool:
    """Tried, since on Windows `os.access` knows nothing of rights. `mkdtemp` would go on trying for ever."""
    trial = Path(folder, f"calcsheet-{os.urandom(8).hex()}")
    try:
        trial.mkdir()
        trial.rmdir()
    except OSError:
        return False
    return True


def has_other_fonts(document: Any) -> bool:
    """Of a WeasyPrint document that has been written."""
    return any(font.family != FONT_FAMILY for font in document.fonts.values())


def font_lost() -> MachineError:
    return MachineError([Problem(Place(), Phrase("problems.font_lost"), "report")])
