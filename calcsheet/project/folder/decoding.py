"""Bytes to text, as Notepad and Excel save it: UTF-8, UTF-16 or Windows-1251, with any line ends."""

from __future__ import annotations

import codecs
import re
import unicodedata

from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BINARY_SIGNATURES = (b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf")
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffd-\uffff]")

_UTF8_WORD = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){3}")
# What other code pages look like when read as Windows-1251: DOS and Kazakh, KOI8-R, Western, Macintosh.
_FOREIGN_LETTER = re.compile("[ЂЃѓЉЊЌЋЏђљњќћџЈјЅѕҐґ¤¬†‡‹›‚]")
_INVERTED_WORD = re.compile(r"\b[а-я][А-Я]{4}")
_ACCENTED_WORD = re.compile("[A-Za-z]{2}[А-яІі]|[А-я][A-Za-z]{2}|[A-Za-z][а-я][a-z]|m[Іі]")
_MACINTOSH_CAPITAL = re.compile(r"(?<!\w)[‘’•…€™‰][а-я]{2}")
_RUSSIAN_WORD = re.compile("[А-я][а-я]{2}")


def decode(content: bytes, file: str) -> str:
    """Text with `\\n` line ends, and without the invisible marks that pasting leaves behind."""
    if content.startswith(_BINARY_SIGNATURES):
        raise Refusal(Phrase("reading.not_text"), Place(file, 1))
    text = _decoded(content, file).rstrip("\x1a")
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", _with_plain_line_ends(text)))
    if control := _CONTROL.search(text):
        raise Refusal(_about_control(control[0]), _place_after(text[: control.start()], file))
    return text


def control_character(text: str) -> Phrase | None:
    """What to say of the first character in a value that cannot be printed, if there is one."""
    control = _CONTROL.search(text)
    return _about_control(control[0]) if control else None


def _about_control(character: str) -> Phrase:
    key = "reading.lost_character" if character == "\ufffd" else "reading.control_character"
    return Phrase(key, code=f"U+{ord(character):04X}")


def _decoded(content: bytes, file: str) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    encoding = marked or "utf-8"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        if marked or _UTF8_WORD.search(content):
            before = content[: error.start].decode(encoding, "replace")
            raise Refusal(Phrase("reading.mixed_encoding"), _place_after(before, file)) from None
    text = content.decode("cp1251", "replace")
    odd = _FOREIGN_LETTER.search(text) or _other_alphabet(text)
    if odd:
        raise Refusal(Phrase("reading.unknown_encoding"), _place_after(text[: odd.start()], file))
    return text


def _other_alphabet(text: str) -> re.Match[str] | None:
    if inverted := _INVERTED_WORD.search(text):
        return None if re.search(r"\b[А-Я][а-я]{4}", text) else inverted
    if (capital := _MACINTOSH_CAPITAL.search(text)) and not re.search("[А-Ю]", text):
        return capital
    return None if _RUSSIAN_WORD.search(text) else _ACCENTED_WORD.search(text)


def _unmarked_utf16(content: bytes) -> str | None:
    """Every other byte of a Latin letter, a digit or a space is zero."""
    even, odd = content[:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) * 10 <= len(content[:2000]):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _with_plain_line_ends(text: str) -> str:
    for line_end in _LINE_ENDS:
        text = text.replace(line_end, "\n")
    return text


def _place_after(text: str, file: str) -> Place:
    return Place(file, _with_plain_line_ends(text).count("\n") + 1)
