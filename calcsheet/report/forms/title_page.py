"""What the title page says (form 12), field by field."""

from __future__ import annotations

from typing import NamedTuple

from calcsheet.language.runs import Runs
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms.lettering import fitted
from calcsheet.report.forms.signatures import Signature, signatures_of
from calcsheet.sheet.phrase import Language

# The signs of appendix Е, cell 6.
_DOCUMENTATION = {"ОИ": "investment", "П": "design", "Р": "working", "И": "survey"}
# In millimetres and points. The widths allow for bold type.
_OBJECT_BOX, _OBJECT_SIZE = (138, 50), 18
_DOCUMENT_BOX, _DOCUMENT_SIZE = (138, 25), 14


class TitlePage(NamedTuple):
    """A text that the project does not give is empty. `remarks` are the further particulars that П.3 allows."""

    organisation: str
    client: str
    object_lines: list[Runs]
    object_size: float
    documentation: str
    document: str
    document_size: float
    designation: str
    remarks: list[str]
    signatures: list[Signature]
    year: str


def title_page(about: About, language: Language) -> TitlePage:
    wording = Wording(language, "forms")
    kind = _DOCUMENTATION.get(about.stage.ru.strip().upper()) if about.stage else None
    document = document_name(about, language)
    designation = wording.plain(about.code or "")
    if about.revisions:
        designation = wording.say("title.revised", code=designation, number=about.revisions[-1].number).strip()
    remarks = {
        "replaces": about.replaces,
        "stage": None if kind else about.stage,
        f"class.{about.structure_class}": about.structure_class,
    }
    object_lines, object_size = fitted(wording.plain(about.title).upper(), *_OBJECT_BOX, _OBJECT_SIZE)
    return TitlePage(
        organisation=wording.plain(about.organisation or ""),
        client=wording.plain(about.client or ""),
        object_lines=object_lines,
        object_size=object_size,
        documentation=wording.say(f"documentation.{kind}") if kind else "",
        document=document,
        document_size=fitted(document, *_DOCUMENT_BOX, _DOCUMENT_SIZE)[1],
        designation=designation,
        remarks=[wording.say(f"title.{key}", text=text) for key, text in remarks.items() if text],
        signatures=signatures_of(about, wording),
        year=str(about.date.year) if about.date else "",
    )


def document_name(about: About, language: Language) -> str:
    wording = Wording(language, "report")
    return wording.plain(about.document) if about.document else wording.say("words.kind")
