"""Styled text as HTML. This and `svg.py` are the only places where text becomes markup, and both escape it."""

from __future__ import annotations

import re
from itertools import groupby

from markupsafe import escape

from calcsheet.language.runs import Runs
from calcsheet.report.metrics import words

_UNIT_WITH_SLASH = re.compile(r"^.{0,16}\b[^\W\d]{1,3}/\w{1,3}\W?$")
_LONGEST_INLINE_FORMULA = 40


class Styled(Runs):
    """Text that a template prints as HTML, and that can still be measured."""

    def __init__(self, runs: Runs) -> None:
        super().__init__(runs)

    @property
    def runs(self) -> Runs:
        return self

    def __html__(self) -> str:
        own = words(self)
        html = " ".join(_kept_whole(word) if len(own) > 1 else _tagged(word) for word in own)
        # Where a line overflows only by the blank that ends a text node, WeasyPrint breaks it after its first word.
        return re.sub("(?<!>) <", "<span> </span><", html)


def _kept_whole(word: Runs) -> str:
    """WeasyPrint would break after the slash of кН/м³, and misplaces a break that falls among a symbol's tags."""
    html, text = _tagged(word), "".join(run.text for run in word)
    is_fragile = ("<" in html and len(text) <= _LONGEST_INLINE_FORMULA) or _UNIT_WITH_SLASH.search(text)
    return f'<span class="whole">{html}</span>' if is_fragile else html


def _tagged(runs: Runs) -> str:
    pieces = []
    for (italic, script), alike in groupby(runs, lambda run: (run.italic, run.script)):
        text = str(escape("".join(run.text for run in alike)))
        text = f"<i>{text}</i>" if italic else text
        pieces.append(f"<{script}>{text}</{script}>" if script else text)
    return "".join(pieces)
