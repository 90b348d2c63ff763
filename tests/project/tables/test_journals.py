"""Tables as field engineers keep them. Every one holds the readings in CURVE, unless its test says otherwise."""

import io

import openpyxl
import pytest

from calcsheet.language.wording import Wording
from calcsheet.project.rows import notes_of
from tests.project.samples import only_error, readings, with_table, workbook
from tests.support import load

CURVE = [(150, 0.7), (300, 1.8), (450, 3.5)]
HEAD = "Нагрузка, кН;Осадка, мм\n"
ROWS = "150;0,7\n300;1,8\n450;3,5\n"
TWO_PILES = [
    f"Свая;{HEAD}К-4;100;9\nК-4;200;19\nК-7;150;0,7\nК-7;300;1,8\nК-7;450;3,5\n",
    f"№ сваи;{HEAD}К-7;150;0,7\n;300;1,8\n-//-;450;3,5\nК-4;100;9\n",
    f"{HEAD}Свая К-4;\n100;9\nСвая № К-7;\n{ROWS}",
    f"Испытание сваи К-7\n{HEAD}{ROWS}\nИспытание сваи К-4\n{HEAD}100;9\n",
    f"Свая;К-4\n{HEAD}100;9\nСвая;К-7\n{HEAD}{ROWS}",
    f"Свая К-4;;Свая К-7;\n{HEAD.strip()};{HEAD}100;9;150;0,7\n;;300;1,8\n;;450;3,5\n",
    "Pile ID;Load, kN;Settlement, mm\nК-4;100;9\nК-7;150;0,7\nк-7;300;1,8\nK-7;450;3,5\n",
]


def notes(content, name="t.csv", source=None):
    said = notes_of(load(*with_table(content, name, source)).calculations[0].measured)
    assert all(Wording("ru").plain(note) for note in said)
    return " ".join(Wording("en").plain(note) for note in said)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Нагрузка, кН;Осадка, мм;Осадка от начала испытания, мм\n150;0,7;0,7\n300;1,1;1,8\n450;1,7;3,5", "от начала"),
        ("Load, kN;Total settlement, cm;Settlement, mm\n150;0,07;0,7\n300;0,18;1,1\n450;0,35;1,7", "Total settlement"),
        ("P, кН;S1, мм;S2, мм;Средняя осадка, мм\n150;0,6;0,8;0,7\n300;1,6;2;1,8\n450;3;4;3,5", "Средняя осадка"),
        ("P, кН;Осадка, мм;S1, мм\n150;0,7;9\n300;1,8;9\n450;3,5;9", "“Осадка, мм”"),
        ("Нагрузка, кН;Осадка, мм;\n;за ступень;общая\n150;0,7;0,7\n300;1,1;1,8\n450;1,7;3,5", "Осадка общая, мм"),
        ("Нагрузка;Осадка;;\nкН;S1, мм;S2, мм;средняя, мм\n150;1;1;0,7\n300;2;2;1,8\n450;3;3;3,5", "средняя"),
        (
            "Время;Ступень нагрузки, кН;Общая нагрузка, кН;Отсчёты, мм;;Перемещение, мм;Сумма перемещений ΣΔS, мм\n"
            ";;;первый;второй;;\n1;2;3;4;5;6;7\n"
            "9:00;150;150;3;4;0,7;0,7\n11:00;150;300;4;5;1,1;1,8\n13:00;150;450;6;7;1,7;3,5\n",
            "Row 3 of the table is taken for column numbers",
        ),
        (
            f"{HEAD}Нагружение\n150;0,7\n2-я ступень;\n300;1,8\n450;3,5\nКонец;\n",
            "“Нагружение”, “2-я ступень”, “Конец”",
        ),
        (f"Свая 3\n{HEAD}150;0,7\nСвая 3, лист 2\n{HEAD}300;1,8\n450;3,5\n", ""),
        ("P, кН;Осадка, мм;;\n;1;2;средняя\n150;0,6;0,8;0,7\n300;1,6;2;1,8\n450;3;4;3,5", "средняя"),
        ("P, кН;Осадка, мм;a;b;c;d\n150;0,7;0,5;0,6;0,8;0,9\n300;1,8;1,4;1,6;2;2,2\n450;3,5;2,5;3;4;4,5", ""),
        ("P, кН;Осадка при разгрузке, мм;Осадка при нагружении, мм\n150;3;0,7\n300;3;1,8\n450;4;3,5", "нагружении"),
        (f"{HEAD}–;–\n{ROWS}", ""),
        ("Q [kN];s [mm]\n" + ROWS, ""),
        ("Нагрузка, кН;Осадка, мм;Q, кН\n150;0,7;1\n300;1,8;1\n450;3,5;1\n", "“Нагрузка, кН”"),
    ],
)
def test_the_right_columns_and_rows_are_read_saying_how(content, says):
    assert readings(content) == CURVE
    assert says in notes(content)


def test_a_plain_table_needs_no_note():
    assert notes(HEAD + ROWS) == ""


@pytest.mark.parametrize("blank", ["", '""""', "-//-", "то же"])
def test_a_load_written_once_holds_for_the_rows_below(blank):
    content = f"{HEAD}150;0,5\n{blank};0,7\n300;1,8\n"
    assert readings(content) == [(150, 0.5), (150, 0.7), (300, 1.8)]
    assert "written once" in notes(content)


def test_a_merged_cell_holds_for_its_own_rows_only():
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=[HEAD.split(";"), [150, 0.7], [], [300, 1.8], [450, None]])))
    book.active["B3"] = 0.8
    book.active.merge_cells("A2:A3")
    book.active.merge_cells("B4:B5")
    book.save(content := io.BytesIO())
    assert readings(content.getvalue(), "t.xlsx") == [(150, 0.7), (150, 0.8), (300, 1.8), (450, 1.8)]
    book.active.append([600, None])
    book.save(content := io.BytesIO())
    assert "row 6 is empty" in only_error(*with_table(content.getvalue(), "t.xlsx"))


@pytest.mark.parametrize("content", TWO_PILES)
def test_several_piles_are_refused_by_name_until_one_is_selected(content):
    message = only_error(*with_table(content))
    assert "К-4" in message and "К-7" in message and "select:" in message
    assert readings(content, source="{file: t.csv, select: К-7}") == CURVE
    assert "К-4" in only_error(*with_table(content, source="{file: t.csv, select: К-9}"))


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("P, кН;Осадка S1, мм;S2, мм;S3, мм\n150;1;2;3\n", "“Осадка S1, мм”, “S2, мм”, “S3, мм”"),
        ("P, кН;Общая осадка S1, мм;Средняя осадка, мм\n150;1;2\n", "two columns"),
        ("P, кН;Осадка, мм;Накоплено, мм\n150;0,7;0,7\n300;1,1;1,8\n450;1,7;3,5\n", '"Накоплено, мм" their running'),
        ("Нагрузка, кН;Всего;Осадка, мм\n150;150;1\n150;300;2\n150;450;3\n", '"Всего" their running total'),
        ("P, кН;S1, мм;Второй, мм;Итог, мм\n150;0,6;0,8;0,7\n300;1,6;2;1,8\n450;3;4;3,5", '"Итог, мм" the mean'),
        ("P, кН;Осадка, мм\n150;0,6;0,8;0,7\n300;1,6;2;1,8\n450;3;4;3,5", "the unheaded column D"),
        ("P, кН;Осадка за ступень, мм\n" + ROWS, "add a column of their running total"),
        (f"{HEAD}800;1\n1,200;2\n", "could be 1200 or 1.2"),
        ("Load increment, kN;S, mm\n" + ROWS, "add a column of their running total"),
        ("Нагрузка, кН (тс);S, мм\n" + ROWS, "leave one unit"),
        (f"{HEAD}Pile A\n{ROWS}Pile B\n{ROWS}", "several records: A, B"),
        (f"{HEAD}Pile-1\n{ROWS}Pile no. 2\n{ROWS}Номер сваи 3\n{ROWS}", "several records: Pile-1, 2, 3"),
        (f"{HEAD}TP-1\n{ROWS}TP-2\n{ROWS}", "several records: TP-1, TP-2"),
        (f"{HEAD};0,7\n300;1,8\n", "load: the cell in row 2 is empty"),
        (f"{HEAD}150;0,7\nСтупень 300 кН\n;1,8\n", "load: the cell in row 4 is empty"),
        (f"{HEAD}150;0,7\n300;–\n", "settlement: the cell in row 3 is empty"),
        (f"{HEAD}150;0,7\n;срыв\n", '"срыв" is not a number'),
        (";".join(["P, кН", *(f"Графа {letter}" for letter in "абвгдежзиклмн")]) + "\n1\n", "Графа м; Графа н"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(content, says):
    assert says in only_error(*with_table(content))


def test_naming_a_column_does_not_overrule_what_its_heading_says():
    def named(heading):
        return {
            "content": f"P, кН;{heading}\n{ROWS}",
            "source": f'{{file: t.csv, columns: {{settlement: "{heading}"}}}}',
        }

    assert "holds increments" in only_error(*with_table(**named("Приращение, мм")))
    assert "with no factor" in only_error(*with_table(**named("Осадка, 0,01 мм")))
    assert readings(**named("ΔS, мм")) == CURVE


def test_select_needs_a_table_that_names_its_records():
    assert "remove the key select" in only_error(*with_table(HEAD + ROWS, source="{file: t.csv, select: 1}"))
