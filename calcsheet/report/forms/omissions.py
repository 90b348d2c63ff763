"""Warnings of what the forms lack, or have no room for."""

from __future__ import annotations

from calcsheet.errors import Problem
from calcsheet.language.wording import Wording
from calcsheet.project.model import Project
from calcsheet.report.forms.signatures import placed, signatures_of
from calcsheet.sheet.phrase import Phrase


def omissions(project: Project) -> list[Problem]:
    """The plain style has no forms, and so lacks nothing."""
    if project.report.style != "gost":
        return []
    about, wording = project.about, Wording("ru", "forms")
    found = [(key, Phrase(f"problems.no_{key}")) for key in ("code", "organisation") if not getattr(about, key)]
    worded = signatures_of(about, wording)
    if left_out := placed(worded, wording)[1]:
        roles = [about.signatures[worded.index(own)].role for own in left_out]
        found.append(("signatures", Phrase("problems.no_row", roles=roles)))
    if about.replaces and about.replaces == about.code:
        found.append(("replaces", Phrase("problems.replaces_itself")))
    return [Problem(about.place_of(key), message, "forms") for key, message in found]
