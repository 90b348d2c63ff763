"""The released calls for a sheet's frame. They draw today's forms."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms import lettering
from calcsheet.report.forms.signatures import Signature, duty_of
from calcsheet.report.pages import frames as todays
from calcsheet.report.pages.markup import Styled
from calcsheet.report.pages.view import Frame

SIGNATURE_ROWS = 5


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[Styled], float]:
    lines, size = lettering.fitted(text, width, height, size)
    return [Styled(line) for line in lines], size


def month(day: date | None) -> str:
    return f"{day:%m.%y}" if day else ""


def frames(about: About, signatures: Sequence[Signature], wording: Wording) -> dict[str, Frame]:
    """The form gives each duty its row, so a signature with no role is not needed to keep one blank."""
    signing = [
        own._replace(duty=own.duty or duty_of(own.role), short_date=own.short_date or own.month)
        for own in signatures
        if own.role
    ]
    return todays.frames(about, wording.language, signing)
