"""The two sections, the title page and the text, with their headers and footers."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calcsheet.language.runs import joined, plain_text
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.forms import title_blocks
from calcsheet.report.forms.title_blocks import BOTTOM, LEFT, RIGHT, THICK, THIN, TOP, Cell
from calcsheet.report.metrics import MM, shortened, wrapped
from calcsheet.report.word.elements import NAMESPACES, Element, element, emu, paragraph, twips
from calcsheet.report.word.package import Package
from calcsheet.report.word.pictures import placed, rectangle
from calcsheet.report.word.tables import border, cell, merged, row, table
from calcsheet.report.word.text import broken_lines, field_of, run
from calcsheet.sheet.phrase import Language

_PAGE_WIDTH, _PAGE_HEIGHT = 210, 297
# The PDF's, in millimetres. A footer taller than its margin pushes the text up.
_GOST = {"top": 15, "right": 10, "bottom": 28, "left": 25, "header": 7, "footer": 1, "gutter": 0}
_PLAIN = {"top": 22, "right": 13, "bottom": 21, "left": 22, "header": 11, "footer": 11, "gutter": 0}
_ABOVE_TITLE_BLOCK = 6
_COUNTERS = {"page": "PAGE", "pages": "NUMPAGES"}


def gost_sections(package: Package, about: About, language: Language) -> tuple[Element, Element]:
    wording = Wording(language, "forms")

    def header(pages: str) -> Element:
        boxes = title_blocks.side_boxes(wording)
        corner = {
            "tblpX": twips(LEFT + min(own.x[0] for own in boxes)),
            "tblpY": twips(BOTTOM - max(own.y[1] for own in boxes)),
        }
        side = _form(boxes, floating=element("w:tblpPr", vertAnchor="page", horzAnchor="page", **corner))
        return package.margin("header", pages, [side, paragraph("Gap", _frame(package))])

    def footer(pages: str, cells: Sequence[Cell]) -> Element:
        sign = title_blocks.sheet_format(wording)
        indent = element(
            "w:ind",
            left=twips(LEFT + sign.x[0] - _GOST["left"]),
            right=twips(_PAGE_WIDTH - _GOST["right"] - LEFT - sign.x[1]),
        )
        under = paragraph(
            "Lettering", _words(sign), options=[_exactly(_PAGE_HEIGHT - BOTTOM - _GOST["footer"]), indent]
        )
        above = paragraph("Gap", options=[_exactly(_ABOVE_TITLE_BLOCK)])
        return package.margin("footer", pages, [above, _form(cells), under])

    text = [header("default"), header("first")]
    text += [
        footer("default", title_blocks.form_6(about, wording)),
        footer("first", title_blocks.form_5(about, wording)),
    ]
    return _section([header("default")], _GOST | {"bottom": 15}), _section(text, _GOST, element("w:titlePg"))


def plain_sections(package: Package, about: About, language: Language) -> tuple[Element, Element]:
    wording = Wording(language, "report")

    def line(thing: object, width: float) -> str:
        return plain_text(joined(shortened(wrapped(wording.runs(thing or ""), width * MM, 9), 1, width * MM, 9)))

    header = paragraph("Header", run(line(about.title, 120), element("w:tab"), line(about.code, 50)))
    issuer = ", ".join(filter(None, (line(about.organisation, 115), wording.plain(about.date or ""))))
    footer = paragraph(
        "Footer",
        run(issuer, element("w:tab"), f"{wording.say('words.page')} "),
        field_of("PAGE", ""),
        run(f" {wording.say('words.of')} "),
        field_of("NUMPAGES", ""),
    )
    text = [package.margin("header", "default", [header]), package.margin("footer", "default", [footer])]
    return _section([], _PLAIN), _section(text, _PLAIN)


def _section(references: Sequence[Element], margins: dict[str, int], *options: Element) -> Element:
    size = element("w:pgSz", w=twips(_PAGE_WIDTH), h=twips(_PAGE_HEIGHT))
    lengths = {side: twips(length) for side, length in margins.items()}
    return element("w:sectPr", references, size, element("w:pgMar", **lengths), options)


def _exactly(height: float) -> Element:
    return element("w:spacing", line=twips(height), lineRule="exact")


def _words(own: Cell) -> list[Element]:
    if own.role in _COUNTERS:
        return field_of(_COUNTERS[own.role], "", own.size)
    return [broken_lines(own.lines, own.size)]


def _form(cells: Sequence[Cell], floating: Element | None = None) -> Element:
    """An ordinary table, so that names and dates can be typed in. Where it meets the frame, that is its line."""
    xs = sorted({x for own in cells for x in own.x})
    levels = sorted({y for own in cells for y in own.y}, reverse=True)
    widths = [right - left for left, right in pairwise(xs)]
    rows = []
    for top, bottom in pairwise(levels):
        crossing = sorted(own for own in cells if own.y[0] < top <= own.y[1])
        entries = [_cell(own, widths[xs.index(own.x[0]) : xs.index(own.x[1])], (bottom, top)) for own in crossing]
        rows.append(row(entries, element("w:trHeight", val=twips(top - bottom), hRule="exact")))
    indent = LEFT - _GOST["left"] if floating is None else 0
    return table("BareTable", widths, rows, indent, floating)


def _cell(own: Cell, widths: Sequence[float], level: tuple[float, float]) -> Element:
    """Its share of one row."""
    is_top, is_turned = own.y[1] == level[1], own.role == "turned"
    to_left = [element("w:ind", left=twips(0.8)), element("w:jc", val="left")] if own.role == "left" else []
    lines = [border("top", THIN if own.has_thin_top else THICK)] if is_top else []
    lines += [border("left", THICK)] if own.x[0] else []
    lines += [border("bottom", THICK)] if is_turned else []
    return cell(
        widths,
        paragraph("Lettering", _words(own) if is_top else None, options=to_left),
        merged(is_top) if own.y != level else None,
        element("w:tcBorders", lines),
        element("w:textDirection", val="btLr") if is_turned else None,
    )


def _frame(package: Package) -> Element:
    """A rectangle behind the text, fixed to the page."""
    size, serial = (RIGHT - LEFT, BOTTOM - TOP), package.serial()
    black = element("a:solidFill", element("a:srgbClr", val="000000"))
    looks = [element("a:noFill"), element("a:ln", black, element("a:miter"), w=emu(THICK))]
    shape = element(
        "wps:wsp", element("wps:cNvSpPr"), element("wps:spPr", placed(size), rectangle(), looks), element("wps:bodyPr")
    )
    anchor = element(
        "wp:anchor",
        element("wp:simplePos", x=0, y=0),
        element("wp:positionH", element("wp:posOffset", str(emu(LEFT))), relativeFrom="page"),
        element("wp:positionV", element("wp:posOffset", str(emu(TOP))), relativeFrom="page"),
        element("wp:extent", cx=emu(size[0]), cy=emu(size[1])),
        element("wp:wrapNone"),
        element("wp:docPr", id=serial, name=f"Frame {serial}"),
        element("a:graphic", element("a:graphicData", shape, uri=NAMESPACES["wps"])),
        **dict.fromkeys(("distT", "distB", "distL", "distR", "simplePos", "locked", "layoutInCell"), 0),
        **dict.fromkeys(("behindDoc", "allowOverlap"), 1),
        relativeHeight=serial,
    )
    return run(element("w:drawing", anchor))
