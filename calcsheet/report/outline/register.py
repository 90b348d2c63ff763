"""The record of revisions, on a last sheet of its own (ГОСТ Р 21.101, appendix М, form 10)."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.language.runs import Runs
from calcsheet.language.wording import Wording
from calcsheet.project.document import Revision
from calcsheet.report.outline.parts import Band, Chapter, Entry, Heading, Table
from calcsheet.sheet.phrase import Language, Phrase

_SHEETS = ("register.changed", "register.replaced", "register.new", "register.cancelled")
_COLUMNS = ("frame.revision", *_SHEETS, "register.total", "register.permit", "frame.signature", "frame.date")


def register_of(revisions: Sequence[Revision], language: Language) -> Chapter:
    """A rebuilt report replaces all its sheets (М.4). The form has no column for what changed, so notes say that."""
    wording = Wording(language, "forms")

    def told(key: str, **values: object) -> Runs:
        return wording.runs(Phrase(key, **values))

    rows = [
        [own.number, "–", told("register.all"), "–", "–", "", "", "", f"{own.date:%d.%m.%y}" if own.date else ""]
        for own in revisions
    ]
    table = Table(
        caption=[],
        continuation=told("register.title"),
        head=[told(key) for key in _COLUMNS],
        rows=[[Entry(wording.runs(text)) for text in row] for row in rows],
        notes=[told("register.note", number=own.number, text=own.note) for own in revisions if own.note],
        bands=[Band(told("register.sheets"), first=1, span=len(_SHEETS))],
    )
    return Chapter(Heading(1, "", told("register.title"), "revisions", opens_page=True), [table])
