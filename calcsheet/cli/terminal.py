"""The user's language, and printing that survives any text, any encoding and a closed pipe."""

from __future__ import annotations

import codecs
import ctypes
import errno
import json
import locale
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TextIO, TypeAlias

import typer

from calcsheet.errors import MachineError, Problem
from calcsheet.language.wording import Wording
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.refusal import Place

Style: TypeAlias = Literal["", "bold", "dim", "good", "bad", "warning"]

_STYLES: dict[Style, dict[str, Any]] = {
    "bold": {"bold": True},
    "dim": {"dim": True},
    "good": {"fg": "green"},
    "bad": {"fg": "red", "bold": True},
    "warning": {"fg": "yellow"},
}
_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)  # The second is what Windows says.
_LOCALE_VARIABLES = ("CALCSHEET_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
# Engineers in Belarus and Kazakhstan write their reports in Russian.
_READS_RUSSIAN = re.compile(r"(?:ru|be|kk)(?![a-z])|russian|belarusian|kazakh", re.IGNORECASE)
# Control codes, and the marks that reorder a line's letters.
_UNSAFE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_PLAINER = {"−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "→": "->", "·": "*", "×": "x", "°": "deg", "⁻": "^-"}
_PLAINER |= dict.fromkeys("«»“”", '"')


@dataclass(frozen=True)
class Span:
    text: str
    style: Style = ""


Line: TypeAlias = Sequence[Span | str]


def user_language() -> Language:
    name = next(filter(None, map(os.environ.get, _LOCALE_VARIABLES)), None) or _windows_locale()
    return "ru" if _READS_RUSSIAN.match(name) else "en"


def _windows_locale() -> str:
    """Windows keeps the language of its interface out of the environment."""
    windows = getattr(ctypes, "windll", None)
    return locale.windows_locale.get(windows.kernel32.GetUserDefaultUILanguage(), "") if windows else ""


def say(key: str, /, **values: object) -> str:
    """A sentence of the command line's own, in the user's language."""
    return Wording(user_language(), "terminal").say(key, **values)


def harmless(text: str) -> str:
    """With every control code spelt out, so that the terminal shows it and does not obey it."""
    return _UNSAFE.sub(lambda code: ascii(code[0])[1:-1], text)


def show(*spans: Span | str, error: bool = False) -> None:
    show_lines([spans], error=error)


def show_lines(lines: Iterable[Line], error: bool = False) -> None:
    _write("".join("".join(map(_styled, line)) + "\n" for line in lines), sys.stderr if error else sys.stdout)


def show_written(paths: Iterable[Path]) -> None:
    show_lines([Span(f"  {say('build.written')} ", "dim"), str(path)] for path in paths)


def show_json(document: object) -> None:
    """Where the output is not UTF-8, letters are escaped, which any JSON reader undoes."""
    text = json.dumps(document, ensure_ascii=codecs.lookup(_encoding(sys.stdout)).name != "utf-8", indent=1)
    _write(_UNSAFE.sub(lambda code: f"\\u{ord(code[0]):04x}", text) + "\n", sys.stdout)


def _styled(span: Span | str) -> str:
    if isinstance(span, str):
        return harmless(span)
    text = harmless(span.text)
    return typer.style(text, **_STYLES[span.style]) if span.style and not os.environ.get("NO_COLOR") else text


def _encoding(stream: TextIO | None) -> str:
    return getattr(stream, "encoding", None) or "utf-8"


def _write(text: str, stream: TextIO | None) -> None:
    if stream is None:
        return
    encoding = _encoding(stream)
    try:
        typer.echo(text.encode(encoding, "calcsheet-plainer").decode(encoding), stream, nl=False)
    except OSError as error:
        # What is left goes nowhere, so that neither the next line nor Python's last flush fails again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if stream is sys.stdout and error.errno not in _CLOSED_PIPE:
            raise MachineError([Problem(Place(), Phrase("errors.output"), "terminal")]) from None


def _plainer(letter: str) -> str:
    """The nearest thing in ASCII to a letter that the terminal's encoding lacks."""
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        word = name.split()[-1].lower()
        return word.capitalize() if letter.isupper() else word
    decomposed = unicodedata.normalize("NFKD", letter)
    return _PLAINER.get(letter) or (decomposed if decomposed.isascii() else "?")


def _replace_with_plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_plainer, error.object[error.start : error.end])), error.end


codecs.register_error("calcsheet-plainer", _replace_with_plainer)
