import datetime
import io
import zipfile

import pytest

from tests.project.samples import only_error, readings, with_table, workbook

HEAD = ["Нагрузка, кН", "Осадка, мм"]
TABLE = [HEAD, [250, 0.8], [1500, 4.125]]
READINGS = [(250, 0.8), (1500, 4.125)]


def rewritten(content, old, new):
    """The workbook with a change to its first sheet's XML."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, part.replace(old, new) if name.endswith("sheet1.xml") else part)
    return packed.getvalue()


def test_titles_gaps_and_numbers_stored_as_text():
    rows = [[], [None, "Свая 7"], [None, *HEAD[::-1]], [None, "0,8", " 250"], [], [None, 4.125, "1\u00a0500"]]
    assert readings(workbook(Лист1=rows), "t.xlsx") == READINGS


def test_a_formula_gives_its_stored_value():
    content = rewritten(workbook(A=[HEAD, ["=2*125", 0.8], TABLE[2]]), b"</f><v />", b"</f><v>250</v>")
    assert readings(rewritten(content, b"</f><v></v>", b"</f><v>250</v>"), "t.xlsx") == READINGS


def test_the_sheet_is_the_one_named_or_the_only_one_that_fits():
    assert readings(workbook(Notes=[["Журнал"]], P1=TABLE), "t.xlsx") == READINGS
    both = workbook(P1=[HEAD, [1, 1]], P2=TABLE)
    assert readings(both, "t.xlsx", "{file: t.xlsx, sheet: P2}") == READINGS
    assert "several sheets" in only_error(*with_table(both, "t.xlsx"))
    assert "Cyrillic" in only_error(*with_table(both, "t.xlsx", "{file: t.xlsx, sheet: \u04202}"))


@pytest.mark.parametrize(
    ("cell", "says"),
    [
        (None, "the cell in row 3 is empty"),
        (datetime.date(2027, 5, 1), "the date"),
        (True, "not a number"),
        ("#DIV/0!", "not a number"),
        ("=B2*2", "formula without its value"),
    ],
)
def test_a_bad_cell_is_named(cell, says):
    message = only_error(*with_table(workbook(P1=[HEAD, [1, 1], [2, cell]]), "t.xlsx"))
    assert message.startswith("t.xlsx:3: P1!B3: ") and says in message


def test_files_that_are_not_workbooks():
    assert "damaged" in only_error(*with_table(workbook(A=TABLE)[:-200], "t.xlsx"))
    assert "password" in only_error(*with_table(b"\xd0\xcf\x11\xe0" + bytes(99), "t.xlsx"))
    assert "save it as XLSX" in only_error(*with_table(b"", "t.xls"))


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        (b" " * 21 * 2**20, "unpacks to over the limit of 20 MB"),
        (b"<row><c><v>1</v></c></row>" * 101_000, "limit of 100 000 rows"),
        (b'<row r="9000"><c r="XFD9000"><v>1</v></c></row>', "limit of 5 000 000 cells"),
    ],
    ids=["bytes", "rows", "cells"],
)
def test_limits(rows, says):
    content = rewritten(workbook(A=TABLE), b"</sheetData>", rows + b"</sheetData>")
    assert says in only_error(*with_table(content, "t.xlsx"))
