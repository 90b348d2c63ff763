"""The certifying sheet (ГОСТ Р 21.101, appendix У, form 15), on which people sign for a file by its checksum."""

from __future__ import annotations

import hashlib

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms.signatures import signatures_of, with_obligatory
from calcsheet.report.forms.title_page import document_name
from calcsheet.report.pages.glyphs import within_font
from calcsheet.report.pages.pdf import FONT_URLS, printed
from calcsheet.report.pages.templating import font_faces
from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import Language


def certifying_sheet(about: About, language: Language, file_name: str, content: bytes) -> bytes:
    """The time of the file's last change is left for the signers, since no output ever shows the clock."""
    wording = Wording(language, "forms")
    code = wording.plain(about.code or "")
    template = (TEMPLATES / "certificate.html").read_text(encoding="utf-8")
    html = (
        Environment(autoescape=True, undefined=StrictUndefined)
        .from_string(template)
        .render(
            language=language,
            fonts=Markup(font_faces(FONT_URLS)),
            say=lambda key: wording.say(f"certificate.{key}"),
            code=code,
            designation=code and wording.say("certificate.designation", code=code),
            name=f"{wording.plain(about.title).removesuffix('.')}. {document_name(about, language)}",
            revision=about.revisions[-1].number if about.revisions else "",
            checksum=hashlib.sha256(content).hexdigest(),
            file_name=file_name,
            size=len(content),
            signatures=with_obligatory(signatures_of(about, wording), wording),
        )
    )
    return printed(within_font(html), [], [])
