"""XLSX. The archive is measured before pandas opens it, since a small file can unpack to any size."""

from __future__ import annotations

import io
import math
import posixpath
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple
from xml.etree import ElementTree

from calcsheet.project.folder.files import MEGABYTE, DataFile
from calcsheet.project.parsing.reading import LARGEST_DATA_FILE
from calcsheet.project.tables.grid import (
    HEADING_ROWS,
    MOST_ROWS,
    FindHeadings,
    Grid,
    Line,
    Numeric,
    check_size,
    too_many_rows,
)
from calcsheet.project.typed.suggestions import brief, plain_name, suggestion
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

if TYPE_CHECKING:
    import pandas as pd

_OLD_OR_LOCKED = b"\xd0\xcf\x11\xe0"
_ROWS_IN_EXCEL = 2**20
_PREFIX = re.compile(rb"(?<=<)(/?)\w+:")
_ROW_NUMBER = re.compile(rb"""[^>]*?\br=["']([0-9]{1,9})""")
_COLUMN = re.compile(rb"""\br=["']([A-Z]{1,3})[0-9]""")
_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})""")
_UNCOMPUTED = re.compile(rb"""<c ([^<>]*)><f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>""")


class _Sheet(NamedTuple):
    part: str
    is_visible: bool


def read_workbook(file: DataFile, wanted: str | None, find: FindHeadings) -> Grid:
    """The sheet named, or else the only one that has the columns."""
    with _damage_refused(file), zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_DATA_FILE:
            raise Refusal(Phrase("reading.table.unpacks_large", name=file.name, limit=LARGEST_DATA_FILE // MEGABYTE))
        sheets = _sheets(archive)
        names = [_named(wanted, sheets, file)] if wanted else [name for name in sheets if sheets[name].is_visible]
        name = names[0] if len(names) == 1 else _fitting(file, names, find)
        xml = archive.read(sheets[name].part)
        filled, last_row = _extent(xml, file, name)
        merged = {(int(row), _column_number(column) - 1): int(last) for column, row, last in _MERGED.findall(xml)}
        with _opened(file) as book:
            if filled > MOST_ROWS and filled - _above_readings(_lines(book, name, HEADING_ROWS), find) > MOST_ROWS:
                raise too_many_rows(file.name)
            return Grid(file.name, _lines(book, name, last_row, b't="b"' in xml), sheet=name, merged=merged)


def sheet_xml(file: DataFile, sheet: str) -> bytes:
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        return archive.read(_sheets(archive)[sheet].part)


@contextmanager
def _damage_refused(file: DataFile) -> Iterator[None]:
    """A damaged workbook makes zipfile, the XML parser and openpyxl raise errors of nearly every class."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (Refusal, ImportError, MemoryError):
        raise
    except Exception:
        key = "old_workbook" if file.content.startswith(_OLD_OR_LOCKED) else "damaged_workbook"
        raise Refusal(Phrase(f"reading.table.{key}", name=file.name)) from None


def _sheets(archive: zipfile.ZipFile) -> dict[str, _Sheet]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): link.attrib["Target"] for link in links if link.attrib["Type"].endswith("/worksheet")}
    sheets = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        if link in parts:
            part = posixpath.normpath(posixpath.join("/xl", parts[link])).lstrip("/")
            sheets[sheet.attrib["name"]] = _Sheet(part, sheet.get("state", "visible") == "visible")
    return sheets


def _named(wanted: str, sheets: dict[str, _Sheet], file: DataFile) -> str:
    for name in (wanted, *sheets):
        if name in sheets and plain_name(name).lower() == plain_name(wanted).lower():
            return name
    hint = suggestion(wanted, sheets)
    raise Refusal(Phrase("reading.table.no_such_sheet", name=file.name, sheet=brief(wanted), hint=hint))


def _fitting(file: DataFile, names: list[str], find: FindHeadings) -> str:
    with _opened(file) as book:
        fits = {name: find(_lines(book, name, HEADING_ROWS)).share for name in names}
    complete = [name for name in names if fits[name] == 1]
    if len(complete) > 1:
        raise Refusal(Phrase("reading.table.which_sheet", name=file.name, sheets=complete, first=complete[0]))
    return max(names, key=fits.__getitem__)


def _above_readings(lines: list[Line], find: FindHeadings) -> int:
    """Titles, headings and a row of units."""
    count = find(lines).position + 1
    return count + sum(not any(cell[:1].isdigit() for cell in line.cells) for line in lines[count : count + 1])


def _extent(xml: bytes, file: DataFile, sheet: str) -> tuple[int, int]:
    """How many rows have values, and the last one's number, in a sheet of legal size with every formula's value."""
    xml = xml if b"<sheetData" in xml else _PREFIX.sub(rb"\1", xml)
    if xml.count(b"<row") > _ROWS_IN_EXCEL:
        raise too_many_rows(file.name)
    rows = xml.split(b"<row")[1:]
    filled = [index for index, row in enumerate(rows) if b"</v>" in row or b"</is>" in row or b"<f" in row]
    if len(filled) > MOST_ROWS + HEADING_ROWS:
        raise too_many_rows(file.name)
    if not filled:
        return 0, 0
    numbered = _ROW_NUMBER.match(rows[filled[-1]])
    last = int(numbered[1]) if numbered else filled[-1] + 1
    check_size(file.name, last, max(map(_column_number, set(_COLUMN.findall(xml))), default=1))
    for formula in _UNCOMPUTED.finditer(xml):
        if b'"str"' not in formula[1] and (cell := re.search(r"[A-Z]+([0-9]+)", formula[1].decode())):
            raise Refusal(Phrase("reading.table.uncomputed"), Place(file.name, int(cell[1]), f"{sheet}!{cell[0]}"))
    return len(filled), last


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * int(26**power) for power, letter in enumerate(reversed(letters)))


def _opened(file: DataFile) -> pd.ExcelFile:
    import pandas as pd

    return pd.ExcelFile(io.BytesIO(file.content), engine="openpyxl")


def _lines(book: pd.ExcelFile, sheet: str, count: int, has_booleans: bool = False) -> list[Line]:
    import pandas as pd

    def read(**how: Any) -> pd.DataFrame:
        return pd.read_excel(book, sheet, header=None, na_filter=False, nrows=count, **how)

    table = read(dtype=object)
    if has_booleans:  # pandas 2 takes TRUE for a 1 that it has met in the same column.
        table = read(converters=dict.fromkeys(table, lambda cell: str(cell) if isinstance(cell, bool) else cell))
    rows = ([_text(value) for value in values] for values in table.to_numpy())
    return [Line(number, cells) for number, cells in enumerate(rows, 1) if any(cells)]


def _text(value: object) -> str:
    """Fifteen digits are what Excel shows. pandas gives NaN for an error such as #DIV/0!."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return unicodedata.normalize("NFC", str(value)).strip()
    return "#N/A" if math.isnan(value) else Numeric(f"{value:.15g}")
