"""Short cuts through WeasyPrint, which together save nearly half its time. The pages look the same without them.

They lean on its internals, so any version that was not tried goes the usual way.
"""

from __future__ import annotations

import copy
import re
import unicodedata
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any
from xml.etree import ElementTree

from calcsheet.language.runs import NO_BREAK
from calcsheet.report.metrics import FONT_FAMILY, advances

TRIED_VERSIONS = ("70",)
_SVG = "http://www.w3.org/2000/svg"
_OUR_PICTURE = re.compile(rf'(<svg [^<>]*font-family="{FONT_FAMILY}")>(.*?)</svg>')
_OUR_ATTRIBUTES = {"x", "y", "font-size", "font-style", "font-family"}
_PLAIN_STYLE = {
    "font_family": (FONT_FAMILY,),
    "font_kerning": "none",
    "font_stretch": "normal",
    "font_variant_caps": "normal",
    "font_variant_position": "normal",
    "font_feature_settings": "normal",
    "letter_spacing": "normal",
    "word_spacing": 0,
    "text_decoration_line": "none",
    "visibility": "visible",
}


def parsed(weasyprint: Any, html: str, **options: Any) -> Any:
    """Most of the markup is our pictures, which the XML parser reads far quicker than the HTML parser would."""
    pictures: list[ElementTree.Element] = []

    def set_aside(match: re.Match[str]) -> str:
        try:
            pictures.append(ElementTree.fromstring(f'<svg xmlns="{_SVG}">{match[2]}</svg>'))
        except ElementTree.ParseError:
            return match[0]
        return f'{match[1]} id="picture:{len(pictures) - 1}"></svg>'

    document = weasyprint.HTML(string=_OUR_PICTURE.sub(set_aside, html) if _is_tried(weasyprint) else html, **options)
    for svg in list(document.etree_element.iter(f"{{{_SVG}}}svg")):
        if (name := svg.get("id", "")).startswith("picture:"):
            svg.extend(pictures[int(name.partition(":")[2])])
    return document


def drop_unused_defaults(weasyprint: Any, document: Any) -> None:
    """For our own templates only, which have no lists, footnotes or `dir`, and style their links themselves.

    The default rules for those name no tag, so each is tried on every element, and six give it a pseudo-element.
    """
    if _is_tried(weasyprint):
        sheet = copy.copy(weasyprint.html.UA_STYLESHEET)
        sheet.matcher = copy.copy(sheet.matcher)
        sheet.matcher.other_selectors = []
        document._ua_stylesheets = lambda forms=False: [sheet]


def _is_tried(weasyprint: Any) -> bool:
    return weasyprint.__version__.partition(".")[0] in TRIED_VERSIONS


@contextmanager
def reusing_glyphs(weasyprint: Any) -> Iterator[None]:
    """To draw a text, WeasyPrint has Pango lay it out again, and in an SVG each letter twice.

    Ours has no kerning and no ligatures, so once each of its letters has been drawn, the glyphs need only be listed.
    """
    if not _is_tried(weasyprint):
        yield
        return
    usual_node, usual_text = weasyprint.svg.SVG.draw_node, weasyprint.draw.draw_text
    glyphs, black = _Glyphs(), weasyprint.svg.utils.color("black")

    def draw_node(svg: Any, node: Any, *arguments: Any, **options: Any) -> None:
        face = _face_of_node(node)
        if face and glyphs.are_known(face, node.text):
            xs, ys = node.get("x").split(), node.get("y").split()
            # The letters after the last place follow on by their own widths.
            pieces = [*node.text[: len(xs) - 1], node.text[len(xs) - 1 :]]
            placed = list(zip(pieces, xs, ys + ys[-1:] * len(xs), strict=False))
            glyphs.write(svg.stream, face, float(node.get("font-size")), black, placed)
        else:
            usual_node(svg, node, *arguments, **options)
            glyphs.learn(svg.stream, face, node.text)

    def draw_text(stream: Any, box: Any, offset: float, overflow: str, ellipsis: object = "none") -> None:
        face = _face_of_box(box) if (overflow, ellipsis) == ("clip", "none") else None
        if face and glyphs.are_known(face, box.text):
            placed = [(box.text, box.position_x, box.position_y + box.baseline)]
            spacing = box.pango_layout.justification_spacing
            glyphs.write(stream, face, box.style["font_size"], box.style["color"], placed, spacing)
        else:
            usual_text(stream, box, offset, overflow, ellipsis)
            glyphs.learn(stream, face, box.text)

    weasyprint.svg.SVG.draw_node, weasyprint.draw.draw_text = draw_node, draw_text
    try:
        yield
    finally:
        weasyprint.svg.SVG.draw_node, weasyprint.draw.draw_text = usual_node, usual_text


def _face_of_node(node: Any) -> Hashable:
    """Nothing unless the node is as `svg.text_element` writes it: a house template's own SVG may say anything."""
    given = node.attrib
    if node.tag != "text" or given.keys() | {"font-style"} != _OUR_ATTRIBUTES or given["font-family"] != FONT_FAMILY:
        return None
    is_plain = all(re.fullmatch(r"-?[\d.]+( -?[\d.]+)*", given[key]) for key in ("x", "y", "font-size"))
    return (given.get("font-style", "normal"), 400) if is_plain and node.text and not len(node._etree_node) else None


def _face_of_box(box: Any) -> Hashable:
    style = box.style
    is_plain = all(style[name] == value for name, value in _PLAIN_STYLE.items())
    return (style["font_style"], style["font_weight"]) if is_plain else None


class _Glyphs:
    """For each face, its font's name in the PDF and the glyphs that the font has so far."""

    def __init__(self) -> None:
        self._faces: dict[Hashable, tuple[str, dict[str, str]]] = {}

    def learn(self, stream: Any, face: Hashable, text: str) -> None:
        """From the font in which WeasyPrint has just drawn the text, unless it needed another as well."""
        if not (face and text.strip() and set(text) <= advances("Regular").keys() and stream._old_font):
            return
        font = next(own for own in stream._fonts.values() if own.hash == stream._old_font[0])
        glyphs = {letter: f"{glyph:04x}" for glyph, letter in font.to_unicode.items() if _stands_alone(letter)}
        if blank := glyphs.get(" ") or glyphs.get(NO_BREAK):
            glyphs |= {" ": blank, NO_BREAK: blank}
        self._faces[face] = font.hash, glyphs

    def are_known(self, face: Hashable, text: str) -> bool:
        return face in self._faces and self._faces[face][1].keys() >= set(text)

    def write(
        self, stream: Any, face: Hashable, size: float, colour: Any, placed: list[Any], spacing: float = 0
    ) -> None:
        """`placed` has each piece of text with its left end and its baseline. `spacing` widens the blanks."""
        font, glyphs = self._faces[face]
        widening = f">{-1000 * spacing / size:.1f}<" if spacing else ""
        stream.set_color(colour)
        stream.begin_text()
        stream.set_font_size(font, size)
        for text, x, y in placed:
            if text.strip():
                codes = "".join(glyphs[letter] + widening * letter.isspace() for letter in text)
                stream.set_text_matrix(1, 0, 0, -1, x, y)
                stream.show_text(f"<{codes}>".removesuffix("<>"))
        stream.end_text()


@cache
def _stands_alone(letter: str) -> bool:
    """Not an accent, a control or a letter that is read from the right."""
    return len(letter) == 1 and unicodedata.category(letter)[0] not in "MC" and unicodedata.bidirectional(letter) != "R"
