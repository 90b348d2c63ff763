"""WordprocessingML elements. Text enters the document only here, and always as the content of a node."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import TypeAlias

from docx.oxml.ns import nsmap
from docx.oxml.parser import oxml_parser
from lxml import etree

Element: TypeAlias = etree._Element
Child: TypeAlias = "Element | str | Iterable[Element] | None"

NAMESPACES = {
    **nsmap,
    "asvg": "http://schemas.microsoft.com/office/drawing/2016/SVG/main",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
}
_WITH_QUALIFIED_ATTRIBUTES = ("w", "m")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@cache
def qualified(name: str) -> str:
    prefix, _, local = name.partition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}"


def element(tag: str, /, *children: Child, **attributes: object) -> Element:
    """`element("w:jc", val="center")`. An attribute of another namespace is written as `r_embed`."""
    prefix = tag.partition(":")[0]
    made: Element = oxml_parser.makeelement(qualified(tag), nsmap={prefix: NAMESPACES[prefix]})
    for key, value in attributes.items():
        name = key.replace("_", ":") if "_" in key or prefix not in _WITH_QUALIFIED_ATTRIBUTES else f"{prefix}:{key}"
        made.set(qualified(name) if ":" in name else name, storable(str(value)))
    for child in children:
        if isinstance(child, str):
            made.text = storable(child)
        elif child is not None:
            made.extend([child] if etree.iselement(child) else child)
    return made


def storable(text: str) -> str:
    """On one line, and without the control characters that XML cannot hold."""
    return _NOT_IN_XML.sub("", re.sub(r"[ \t\r\n]+", " ", text))


def text(tag: str, content: str) -> Element:
    return element(tag, content, xml_space="preserve")


def paragraph(style: str, *content: Child, options: Iterable[Element | None] = ()) -> Element:
    """`options` must be in the schema's order: keepNext, pageBreakBefore, tabs, spacing, ind, jc."""
    return element("w:p", element("w:pPr", element("w:pStyle", val=style), *options), *content)


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emu(millimetres: float) -> int:
    return round(millimetres * 36000)
