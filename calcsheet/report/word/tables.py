"""Word's tables: the report's own, and the bare ones that only place things."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate

from calcsheet.language.runs import Runs
from calcsheet.report.metrics import MM, TEXT_WIDTH
from calcsheet.report.outline.parts import Table
from calcsheet.report.pages.table_layout import laid_out
from calcsheet.report.word.elements import Child, Element, element, paragraph, twips
from calcsheet.report.word.text import Links

WIDTH = TEXT_WIDTH / MM
_USUAL_SIZE = 10.0
_STYLES = {"text": "TableText", "group": "TableGroup", "failed": "TableFailed"}
_FAILED_FILL = "DDDDDD"


def table(
    style: str, widths: Sequence[float], rows: Iterable[Element], indent: float = 0, floating: Element | None = None
) -> Element:
    """Lengths are in millimetres."""
    options = element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        floating,
        element("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        element("w:tblInd", w=twips(indent), type="dxa"),
        element("w:tblLayout", type="fixed"),
        element("w:tblLook", val="0620"),
    )
    return element("w:tbl", options, element("w:tblGrid", [element("w:gridCol", w=twips(own)) for own in widths]), rows)


def row(cells: Iterable[Element], *options: Element) -> Element:
    return element("w:tr", element("w:trPr", element("w:cantSplit"), options), cells)


def cell(widths: Sequence[float], content: Child, *options: Element | None, align: str = "center") -> Element:
    """`widths` are those of the columns spanned. `options` must be in the schema's order: vMerge, tcBorders, shd."""
    span = element("w:gridSpan", val=len(widths)) if len(widths) > 1 else None
    width = element("w:tcW", w=sum(map(twips, widths)), type="dxa")
    return element("w:tc", element("w:tcPr", width, span, *options, element("w:vAlign", val=align)), content)


def border(side: str, width: float) -> Element:
    return element(f"w:{side}", val="single", sz=round(8 * width * MM), space=0, color="000000")


def merged(is_top: bool) -> Element:
    return element("w:vMerge", val="restart" if is_top else "continue")


def report_table(part: Table, links: Links) -> Element:
    """With the PDF's column widths and size of type."""
    layout = laid_out(part)
    widths = [share * WIDTH / 100 for share in layout.widths]
    size = None if layout.size == _USUAL_SIZE else layout.size

    def words(style: str, runs: Runs, with_next: bool = True) -> Element:
        return paragraph(style, links.runs(runs, size), options=[element("w:keepNext") if with_next else None])

    upper, lower = [], []
    for index, (title, width) in enumerate(zip(part.head, widths, strict=True)):
        if band := layout.band_over(index):
            lower.append(cell([width], words("TableHead", title)))
            if index == band.first:
                upper.append(cell(widths[index : index + band.span], words("TableHead", band.title)))
        else:
            upper.append(cell([width], words("TableHead", title), merged(True) if part.bands else None))
            lower.append(cell([width], words("TableHead", []), merged(False)))
    rows = [row(cells, element("w:tblHeader")) for cells in ([upper, lower] if part.bands else [upper])]
    for index, entries in enumerate(part.rows):
        with_next = layout.stays_with_next(index) or (bool(part.notes) and index == len(part.rows) - 1)
        cells = [
            cell(
                widths[start : start + entry.span],
                words(_STYLES.get(entry.role, "TableValue"), entry.runs, with_next),
                merged(entry.rows > 1) if entry.rows > 1 or entry.role == "merged" else None,
                element("w:shd", val="clear", fill=_FAILED_FILL) if entry.role == "failed" else None,
            )
            for entry, start in zip(entries, accumulate((own.span for own in entries), initial=0), strict=False)
        ]
        rows.append(row(cells))
    return table("ReportTable", widths, rows)
