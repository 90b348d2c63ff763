"""The title page (form 12)."""

from __future__ import annotations

from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms.title_page import title_page
from calcsheet.report.word.elements import Element, element, paragraph, twips
from calcsheet.report.word.package import Package
from calcsheet.report.word.pictures import own_drawing
from calcsheet.report.word.tables import WIDTH, border, cell, row, table
from calcsheet.report.word.text import broken_lines, run

_LOGO_BOX = (60, 22)
# In millimetres. The subject and the signatures share what the issuer and the year leave of the page.
_PAGE_HEIGHTS = {"gost": 261, "plain": 248}
_ISSUER_HEIGHT, _YEAR_HEIGHT = 62, 16
_ROLE, _BLANK, _NAME, _DATE = 50, 38, 48, 23


def cover(package: Package, about: About, wording: Wording, style: str) -> Element:
    """One bare table, whose rows hold each field at its height on the sheet."""
    page = title_page(about, wording.language)
    client = page.client and f"{wording.say('words.client')}: {page.client}"
    logo = [run(own_drawing(package, about.logo.content, about.logo.name, _LOGO_BOX))] if about.logo else []
    issuer = [*(paragraph("TitlePage", own) for own in logo), paragraph("TitlePage", run(page.organisation, size=13))]
    issuer += [paragraph("TitlePage", run(client))] if client else []
    subject = [
        paragraph("Title", broken_lines(page.object_lines, page.object_size)),
        *([paragraph("Documentation", run(page.documentation))] if page.documentation else []),
        paragraph("Subtitle", run(page.document, size=page.document_size)),
        *([paragraph("Subtitle", run(page.designation))] if page.designation else []),
        *(paragraph("TitlePage", run(remark)) for remark in page.remarks),
    ]
    widths = (_ROLE, _BLANK, _NAME, _DATE)
    pitch = 8 if len(page.signatures) <= 6 else 5.5
    signatures = [
        row(
            [
                cell([_ROLE], paragraph("SignatureLine", run(own.role)), align="bottom"),
                cell(
                    [_BLANK], paragraph("SignatureLine"), element("w:tcBorders", border("bottom", 0.2)), align="bottom"
                ),
                cell([_NAME], paragraph("SignatureLine", run(own.name)), align="bottom"),
                cell([_DATE], paragraph("SignatureLine", run(own.date)), align="bottom"),
            ],
            _at_least(pitch),
        )
        for own in page.signatures
    ]
    subject_height = _PAGE_HEIGHTS[style] - _ISSUER_HEIGHT - _YEAR_HEIGHT - pitch * len(signatures)
    rows = [
        row([cell(widths, issuer, align="top")], _at_least(_ISSUER_HEIGHT)),
        row([cell(widths, subject, align="top")], _at_least(subject_height)),
        *signatures,
        row([cell(widths, paragraph("TitlePage", run(page.year)), align="bottom")], _at_least(_YEAR_HEIGHT)),
    ]
    return table("BareTable", widths, rows, indent=(WIDTH - sum(widths)) / 2)


def _at_least(height: float) -> Element:
    return element("w:trHeight", val=twips(height), hRule="atLeast")
