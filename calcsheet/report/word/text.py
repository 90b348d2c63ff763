"""Styled text, and the fields and bookmarks that keep its numbers right when the document is edited."""

from __future__ import annotations

import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby

from calcsheet.language.runs import Run, Runs, plain_text
from calcsheet.report.word.elements import Child, Element, element, text

_SCRIPTS = {"sub": "subscript", "sup": "superscript"}


def run(*content: Child, size: float | None = None, italic: bool = False, script: str = "") -> Element:
    """A string among the `content` is text. `size` is in points."""
    looks = [
        *([element("w:i")] if italic else []),
        *([element("w:sz", val=round(2 * size))] if size else []),
        *([element("w:vertAlign", val=_SCRIPTS[script])] if script else []),
    ]
    nodes = [text("w:t", own) if isinstance(own, str) else own for own in content]
    return element("w:r", element("w:rPr", looks) if looks else None, *nodes)


def broken_lines(lines: Iterable[Runs], size: float) -> Element:
    content: list[Child] = [node for line in lines for node in (element("w:br"), plain_text(line))]
    return run(*content[1:], size=size)


def field_start(instruction: str, size: float | None = None) -> list[Element]:
    """`instruction` is always ours: what the engineer typed goes only into a field's result."""
    return [
        _field_mark("begin", size),
        run(text("w:instrText", f" {instruction} "), size=size),
        _field_mark("separate", size),
    ]


def field_end() -> Element:
    return _field_mark("end")


def field_of(instruction: str, shown: str, size: float | None = None) -> list[Element]:
    return [*field_start(instruction, size), run(shown, size=size), field_end()]


def _field_mark(kind: str, size: float | None = None) -> Element:
    return run(element("w:fldChar", fldCharType=kind), size=size)


@dataclass
class Links:
    """`salt` keeps the bookmarks of two reports apart when both are pasted into one note."""

    salt: str
    _serials: dict[str, int] = field(default_factory=dict)

    def name(self, target: str) -> str:
        serial = self._serials.setdefault(target, len(self._serials))
        prefix = "_Toc" if target.startswith("contents:") else "_Ref"
        return f"{prefix}{zlib.crc32(self.salt.encode()) % 10**5:05}{serial:04}"

    def bookmarked(self, target: str, content: Iterable[Element]) -> list[Element]:
        name, serial = self.name(target), self._serials[target]
        return [element("w:bookmarkStart", id=serial, name=name), *content, element("w:bookmarkEnd", id=serial)]

    def reference(self, target: str, shown: str, size: float | None = None) -> list[Element]:
        # A heading's number is its paragraph's, and no part of the bookmarked text.
        switch = r" \r" if target.startswith("chapter:") else ""
        return field_of(rf"REF {self.name(target)}{switch} \h \* MERGEFORMAT", shown, size)

    def runs(self, runs: Iterable[Run], size: float | None = None) -> list[Element]:
        nodes = []
        for (italic, script, link), alike in groupby(runs, lambda own: (own.italic, own.script, own.link)):
            words = "".join(own.text for own in alike)
            nodes += (
                self.reference(link, words, size) if link else [run(words, size=size, italic=italic, script=script)]
            )
        return nodes
