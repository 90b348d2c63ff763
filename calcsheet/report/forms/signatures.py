"""Who signs, and in which row of form 5 (appendix Е, cell 10)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcsheet.language.catalogue import entries
from calcsheet.language.wording import Wording
from calcsheet.project import document

# How each role begins, in lower case and without blanks or full stops.
_SPELLINGS = {
    "author": ("разраб", "исполн", "выполнил", "рассчитал", "prepared", "author", "designed", "calculated"),
    "checker": ("пров", "check"),
    "standards": ("нконтр", "нормоконтр", "нормконтр", "standards"),
    "approver": ("утв", "approve"),
    "chief": ("гип", "гап", "главныйинж", "глинж", "главныйарх", "гларх", "нач", "chief", "head"),
}
_USUAL = ("author", "checker", "standards", "chief")
_OBLIGATORY = ("author", "standards")
_ROWS = {"author": 0, "checker": 1, "standards": 3, "approver": 4, "chief": 4}
_FREE_ROWS = (1, 2)


class Signature(NamedTuple):
    """`duty` is the role's key where it is a usual one. `month` is for house styles."""

    role: str
    name: str = ""
    date: str = ""
    month: str = ""
    short_date: str = ""
    duty: str = ""


def signatures_of(about: document.About, wording: Wording) -> list[Signature]:
    """The engineer's, or else the usual blank rows."""
    return [_worded(own, wording) for own in about.signatures] or [_blank(duty, wording) for duty in _USUAL]


def with_obligatory(signatures: Sequence[Signature], wording: Wording) -> list[Signature]:
    """The author and the standards inspector must sign, so they have a row even when the project names neither."""
    author, standards = (
        [] if any(own.duty == duty for own in signatures) else [_blank(duty, wording)] for duty in _OBLIGATORY
    )
    return [*author, *signatures, *standards]


def placed(signatures: Sequence[Signature], wording: Wording) -> tuple[dict[int, Signature], list[Signature]]:
    """Form 5's rows from the top, and those for whom it has none."""
    rows: dict[int, Signature] = {}
    others = with_obligatory(signatures, wording)
    for duty, row in _ROWS.items():
        if row not in rows and (holder := next((own for own in others if own.duty == duty), None)):
            rows[row] = holder
            others.remove(holder)
    free = [row for row in _FREE_ROWS if row not in rows]
    return rows | dict(zip(free, others, strict=False)), others[len(free) :]


def duty_of(role: str) -> str:
    spelt = re.sub(r"[\W_]", "", role.lower())
    return next((duty for duty, openings in _SPELLINGS.items() if spelt.startswith(openings)), "")


def _blank(duty: str, wording: Wording) -> Signature:
    return Signature(wording.say(f"roles.{duty}"), duty=duty)


def _worded(given: document.Signature, wording: Wording) -> Signature:
    """A usual role given in one language is translated."""
    role = wording.plain(given.role)
    if given.role.ru == given.role.en:
        usual = (texts for key, texts in entries("forms").items() if key.startswith("roles."))
        role = next((texts[wording.language] for texts in usual if role in texts.values()), role)
    duty = duty_of(given.role.ru) or duty_of(given.role.en)
    month, short_date = (f"{given.date:%m.%y}", f"{given.date:%d.%m.%y}") if given.date else ("", "")
    return Signature(role, wording.plain(given.name or ""), wording.plain(given.date or ""), month, short_date, duty)
