"""The DOCX file: its parts, and the same bytes from the same inputs."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable
from datetime import date, datetime
from itertools import count

import docx.package
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml.parser import parse_xml
from lxml import etree

from calcsheet.report.word.elements import NAMESPACES, Element, element, qualified, storable
from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import Language
from calcsheet.version import __version__

# For the gaps in templates/word.
_BY_LANGUAGE = {
    "ru": {"locale": "ru-RU", "legend_indent": "425", "line_break": "repeat"},
    "en": {"locale": "en-GB", "legend_indent": "709", "line_break": "before"},
}
_MEDIA_TYPES = {"png": "image/png", "jpeg": "image/jpeg", "svg": "image/svg+xml"}
_NUMBERED_LIST = 2  # Its abstractNum in numbering.xml.
_UNDATED = date(2000, 1, 1)
_LONGEST_PROPERTY = 255


class Package:
    """Of python-docx's blank document it takes only the theme and the table of fonts; the styles are ours."""

    def __init__(self, language: Language) -> None:
        self._package = docx.package.Package()
        self._settings = _BY_LANGUAGE[language]
        self._media: dict[bytes, str] = {}
        self._serials = count(1)
        self.body = element("w:body")
        self._main = self._part("document", element("w:document", self.body), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        self._numbering = self._template("numbering")
        self._template("styles")
        self._template("settings")
        blank = docx.Document().part
        for relationship in (RELATIONSHIP_TYPE.THEME, RELATIONSHIP_TYPE.FONT_TABLE):
            self._main.relate_to(blank.part_related_by(relationship), relationship)

    def serial(self) -> int:
        """A number that nothing else in the document has."""
        return next(self._serials)

    def new_list(self) -> int:
        """A numbered list that starts from 1."""
        number = len(self._numbering.findall(qualified("w:num"))) + 1
        restart = element("w:lvlOverride", element("w:startOverride", val=1), ilvl=0)
        self._numbering.append(element("w:num", element("w:abstractNumId", val=_NUMBERED_LIST), restart, numId=number))
        return number

    def picture(self, content: bytes, suffix: str) -> str:
        """The id by which the body refers to it."""
        if content not in self._media:
            name = PackURI(f"/word/media/image{len(self._media) + 1}.{suffix}")
            part = Part(name, _MEDIA_TYPES[suffix], content, self._package)
            self._media[content] = self._main.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        return self._media[content]

    def margin(self, kind: str, pages: str, content: Iterable[Element]) -> Element:
        """A `header` or `footer` for a section's `first` or `default` pages. Returns the section's reference to it."""
        root = element("w:hdr" if kind == "header" else "w:ftr", content)
        return element(f"w:{kind}Reference", type=pages, r_id=self._attach(kind, f"{kind}{self.serial()}", root))

    def saved(self, title: str, author: str, day: date | None) -> bytes:
        properties = self._package.core_properties
        properties.title, properties.author = (storable(own)[:_LONGEST_PROPERTY] for own in (title, author))
        properties.last_modified_by, properties.language = f"calcsheet {__version__}", self._settings["locale"]
        properties.created = properties.modified = datetime.combine(day or _UNDATED, datetime.min.time())
        etree.cleanup_namespaces(self._main.element, top_nsmap=NAMESPACES)
        stamped, steady = io.BytesIO(), io.BytesIO()
        self._package.save(stamped)
        # python-docx stamps each member with the clock.
        with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(steady, "w") as target:
            for name in source.namelist():
                member = zipfile.ZipInfo(name)
                member.create_system = 0
                target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
        return steady.getvalue()

    def _template(self, kind: str) -> Element:
        text = (TEMPLATES / "word" / f"{kind}.xml").read_text(encoding="utf-8")
        root: Element = parse_xml(text.format_map(self._settings))
        etree.strip_tags(root, etree.Comment)
        self._attach(kind, kind, root)
        return root

    def _attach(self, kind: str, name: str, root: Element) -> str:
        part = self._part(name, root, getattr(CONTENT_TYPE, f"WML_{kind.upper()}"))
        return self._main.relate_to(part, getattr(RELATIONSHIP_TYPE, kind.upper()))

    def _part(self, name: str, root: Element, content_type: str) -> XmlPart:
        return XmlPart(PackURI(f"/word/{name}.xml"), content_type, root, self._package)
