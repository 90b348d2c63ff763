import pytest

from calcsheet.sheet.quantity import Origin
from tests.project.samples import errors, only_error, readings, with_table
from tests.support import load

READINGS = [(250, 0.8), (1500, 4.25)]
HEAD = "Нагрузка, кН;Осадка, мм\n"


@pytest.mark.parametrize(
    "content",
    [
        "load [kN],settlement [mm]\n250,0.8\n1500,4.25",
        "Свая 7;\r\n;\r\nНагрузка, кН;Осадка, мм\r\n250;0,8\r\n;\r\n1 500;4,25\r\n;\r\n".encode("cp1251"),
        "Settlement (cm)\tLoad (MN)\n0.08\t0.25\n0.425\t1.5\n".encode("utf-16"),
        "\ufeffsep=;\n№;ОСАДКА, ММ;Примечание;НАГРУЗКА, КН\n1;0,8;;250\n2;4,250;дождь;1500\n",
        '"Нагрузка на сваю\nP, кН", "Общая осадка S, мм"\n"250", "0,8"\n"1500", "4,25"\n',
        "Нагрузка|Осадка\nкН|мм\n250|0,8\n1,5E+03|4,25\n\nИспытание провёл|\n",
        "load_kn,settlement_mm,\n250,0.8,\n1500,4.25,\n",
        "load [kN]   settlement [mm]\n  250   0.8\n 1500   4.25\n",
        "P, кH;S, мм;Осадка за ступень, мм\n250;0,8;0,8\n1500;4,25;3,45\n",
        "t, s;P, МПа;Нагрузка, кН;Осадка Sср, мм\n;;кН;мм\n9;3;250;0,8\n9;18;1500;4,25\n",
        "load [kN],settlement\n-,mm\n250,0.8\n1500,4.25",
        "load;settlement\n250 kN;0.8 mm\n1.5 MN;4.25 mm\n",
        "Load, MN;Settlement, mm\n0,250;0,8\n1,500;4,25\n",
    ],
)
def test_forms_of_one_table(content):
    assert readings(content) == READINGS


def test_a_column_of_tonnes_is_a_weight():
    assert readings("Нагрузка, т;Осадка, мм\n10;1\n") == [(98.1, 1)]


def test_a_column_can_be_named_in_the_project():
    source = "{file: t.csv, columns: {load: Домкрат, settlement: 'Прибор 2, мм'}}"
    assert readings("Домкрат, кН;Прибор 1, мм;Прибор 2, мм\n250;9;0,8\n1500;9;4,25", source=source) == READINGS


def test_cells_know_their_row_and_the_tables_mark():
    (row,) = load(*with_table(f"Свая\n\n{HEAD}1;2\n", source="t.csv (illustrative)")).calculations[0].measured
    assert (str(row.load.place), row.load.origin) == ("t.csv:4: load", Origin.ILLUSTRATIVE)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (HEAD + "250;0,8\n1500;\n", "t.csv:3: settlement: the cell in row 3 is empty"),
        (HEAD + "250;0,8\n\n1500\n", "t.csv:4: settlement: the cell in row 4 is empty"),
        (HEAD + "250;н/д\n", 't.csv:2: settlement: "н/д" is not a number'),
        (HEAD + "250;01.май\n", "t.csv:2: settlement: the date"),
        (HEAD + "250;$a.b\n", "not a number"),
        (HEAD + "250000;1\n", "implausible"),
        (HEAD + "1.500;4,25\n", "1500 or 1.5"),
        (HEAD + "1,500;4.25\n", "1500 or 1.5"),
        (HEAD + '250;"0,8\n1500;4,25\n', "t.csv:2: a quotation mark"),
        ('load [kN],settlement [mm],note\n1,1,"a\n2,2,b"\n', "t.csv:2: a quotation mark"),
        ('load [kN],settlement [mm]\n"1,500",4\n', "1500 or 1.5"),
        ("load [kN],settlement [mm]\n250,0,8\n", "t.csv:2: the row has more cells"),
        ("load [kN],settlement [mm],note\n250,0,8,\n", "t.csv:2: the row has more cells"),
        ("load [kN],settlement [mm],note\n250,0,8,rain\n", "t.csv:2: the row has more cells"),
        (HEAD + "250;1\n\n300;>40\n", "t.csv:4: settlement"),
        ("load [kN] settlement [mm]\n1 500 4\n", "parted by spaces"),
        ("Нагрузка;Осадка, мм\n250;1\n", 't.csv:1: load: the heading "Нагрузка" has no unit'),
        ("Load [k N];Settlement, mm\n250;1\n", 'unknown unit "k N"'),
        ("load_k_n;settlement_mm\n250;1\n", "no column"),
        ("Load N;Settlement, mm\n250;1\n", "has no unit"),
        ("Нагрузка, кПа;Осадка, мм\n250;1\n", "different kind"),
        ("Нагрузка, пуд;Осадка, мм\n250;1\n", 'unknown unit "пуд"'),
        ("Нагрузка, кН;Приращение осадки, мм\n250;1\n", "holds increments"),
        ("Нагрузка, кН;Осадка ΔS, мм\n250;1\n", "holds increments"),
        ("Нагрузка, кН;Осадка S1, мм;Осадка S2, мм\n250;1;2\n", "two columns"),
        (f"№;{HEAD}1;2;3\n1;250;1\n", 't.csv:2: the row "1, 2, 3…"'),
        (f"№;{HEAD}1;250;1\nИтого;250;1\n", 't.csv:3: the row "Итого"'),
        (HEAD, "empty"),
        ("", "empty"),
    ],
)
def test_what_cannot_be_read_for_sure_is_reported(content, says):
    assert says in only_error(*with_table(content))


def test_faulty_rows_come_together_up_to_twenty():
    found = errors(*with_table(HEAD + "1;x\n" * 50))
    assert [int(message.split(":")[1]) for message in found] == list(range(2, 23))
    assert "not checked from this row on" in found[-1]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (HEAD + "1;1\n" * 100_001, "limit of 100 000 rows"),
        (HEAD + "1;1" + ";" * 50_000 + "\n2;2", "limit of 5 000 000 cells"),
        (HEAD + " " * 20 * 2**20, "limit of 20 MB"),
    ],
    ids=["rows", "cells", "bytes"],
)
def test_limits(content, says):
    assert says in only_error(*with_table(content))
