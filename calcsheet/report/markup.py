"""Styled text as HTML. This and `svg.py` are the only places where text becomes markup, and both escape it."""

from __future__ import annotations

import re
from base64 import b64encode
from itertools import groupby

from markupsafe import Markup, escape

from calcsheet.language.runs import Runs

# A line would otherwise break after the slash of кН/м³.
_UNIT_WITH_SLASH = re.compile(r"\b[^\W\d]{1,3}/\w{1,3}\b")


def html_of(runs: Runs) -> Markup:
    pieces = []
    for (italic, script), alike in groupby(runs, lambda run: (run.italic, run.script)):
        text = str(escape("".join(run.text for run in alike)))
        text = _UNIT_WITH_SLASH.sub(r'<span class="whole">\g<0></span>', text) if "/" in text else text
        text = f"<i>{text}</i>" if italic else text
        pieces.append(f"<{script}>{text}</{script}>" if script else text)
    return Markup("".join(pieces))


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def picture_url(content: bytes) -> str:
    """By content, since files are often saved under another format's name."""
    kind = "png" if content.startswith(b"\x89PNG") else "jpeg" if content.startswith(b"\xff\xd8") else "svg+xml"
    return data_url(content, f"image/{kind}")
