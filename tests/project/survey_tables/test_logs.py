"""Tables of borehole logs. Each form must give the same boreholes."""

import pytest

from calcsheet.solvers.input_data.strata import beds_of
from tests.support import load, refusal
from tests.surveyed import surveyed

EXPECTED = {
    "С-1": (152.4, 4.4, [("ИГЭ-1", "loam", 0.8), ("ИГЭ-2", "fine_sand", 5.3)]),
    "С-2": (151, "none", [("ИГЭ-3", "clay", 12)]),
}
HEAD = "Скважина;Отметка устья, м;Глубина УГВ, м;ИГЭ;Глубина подошвы, м\n"
PLAIN = HEAD + "С-1;152,4;4,4;ИГЭ-1;0,8\n;;;ИГЭ-2;5,3\nС-2;151;нет;ИГЭ-3;12\n"
TABLES = {
    "own cells once": PLAIN,
    "own cells in every row, in both alphabets": PLAIN.replace(";;;", "C-1;152,40;4,4;"),
    "blank rows": PLAIN.replace("\n;", "\n\n;").replace("\nС-2", "\n;;;;\nС-2"),
    "no units": PLAIN.replace(", м", ""),
    "the head again on a new page": PLAIN.replace("С-2", HEAD + "С-2"),
    "a row for the borehole itself": HEAD + "С-1;152,4;4,4;;\n;;;1;0,8\n;;;ИГЭ 2;5,3\nС-2;151;не вскрыт;;\n;;;3;12",
    "levels": """№ скв.;Абс. отм. устья, м;Отметка УПВ, м;№ ИГЭ;Отметка подошвы слоя, м
С-1;152,4;148;1;151,6\n;;;2;147,1\nС-2;151;нет;3;139""",
    "thicknesses, and a description that does not overrule the element": """\
Выработка;Отметка устья, м;УГВ, м;ИГЭ;Мощность, м;Описание грунта
С-1;152,4;4,4;1;0,8;Глина бурая\n;;;2;4,5;Песок\nС-2;151;нет;3;12;Глина""",
    "tiers": """№ скв.;Отметка устья, м;№ ИГЭ;Глубина, м;;Мощность, м;Уровень подземных вод, м;
;;;от;до;;появившийся;установившийся
С-1;152,4;1;0;0,8;0,8;5;4,4\n;;2;0,8;5,3;4,5;;\nС-2;151;3;0;12;12;нет;нет""",
    "depths and levels under one heading, and a note": """\
Скважина;Отметка устья;ИГЭ;Подошва слоя;;Уровень грунтовых вод;
;;;глубина, м;абс. отм., м;глубина, м;абс. отм., м
С-1;152,4;1;0,8;151,6;4,4;148\n;;2;5,3;147,1;;\nС-2;151;3;12;139;воды нет;\nСистема высот – Балтийская""",
    "the levels of tops and bases alone": """Скважина;ИГЭ;Абсолютные отметки, м;;УГВ, абс. отм., м
;;кровли;подошвы;\nС-1;1;152,4;151,6;148\n;2;151,6;147,1;\nС-2;3;151;139;нет""",
    "the steady level": PLAIN.replace("Глубина УГВ", "Установившийся уровень"),
    "English": """Borehole,Ground level [m],Water depth [m],Element,Base depth [m]
С-1,152.4,4.4,1,0.8\n,,,2,5.3\nС-2,151,none,3,12""",
}


def boreholes(table, encoding="utf-8"):
    site = load(surveyed("t.csv"), {"t.csv": table.encode(encoding)}).site
    return {
        name: (
            log.level.value,
            getattr(log.groundwater_depth, "value", log.groundwater_depth),
            [(bed.label.ru, bed.soil.soil, bed.base) for bed in beds_of(site.at(name))],
        )
        for name, log in site.boreholes.items()
    }


@pytest.mark.parametrize("form", TABLES)
def test_forms_of_one_table(form):
    assert boreholes(TABLES[form]) == EXPECTED


def test_as_excel_saves_it_in_russian():
    assert boreholes(PLAIN.replace("\n", "\r\n"), "cp1251") == EXPECTED


def test_a_dash_is_no_value_and_a_boreholes_cells_do_not_run_on():
    assert boreholes(PLAIN.replace("нет", "-"))["С-2"][1] is None
    assert boreholes(PLAIN.replace("нет", ""))["С-2"][1] is None


def test_a_log_with_no_elements_describes_its_own_soils():
    table = "Скважина;Отметка устья;Грунт;Подошва\n1;100;Насыпной грунт;1\n;;Песок крупный;9"
    assert boreholes(table) == {"1": (100, None, [("1", "fill", 1), ("2", "coarse_sand", 9)])}


@pytest.mark.parametrize(
    ("table", "says"),
    [
        (PLAIN.replace("151", ""), "t.csv:4: site.boreholes.С-2: the required key level is missing"),
        (PLAIN.replace("5,3", "0,5"), "t.csv:3: site.boreholes.С-1: to: the layer's base at 0.5 m"),
        (PLAIN.replace("5,3", ""), "t.csv:3: site.boreholes.С-1: the layer has no base"),
        (PLAIN.replace("ИГЭ-3", "ИГЭ-7"), 't.csv:4: site.boreholes.С-2: id: there is no "ИГЭ-7"'),
        (PLAIN.replace("С-2", ""), 't.csv:4: site.boreholes.С-1: level: row 2 gives "152,4"'),
        (
            PLAIN.replace("Глубина УГВ", "УГВ").replace("4,4", "148"),
            "С-1: groundwater: this could be a depth or a level",
        ),
        (TABLES["tiers"].replace(";0,8;5,3;4,5", ";1;5,3;4,5"), "С-1: from: the layer's top is not the base"),
        (TABLES["tiers"].replace("4,5", "4"), "С-1: this row's columns give different depths"),
        # Thicknesses would not show that a new borehole has begun.
        ("Скважина;Отметка устья;ИГЭ;Мощность\n1;100;1;2\n\n;;2;3", "t.csv:4: it is not clear which borehole"),
        ("Скважина;Отметка устья;ИГЭ;Мощность\n1;100;1;2\n2;100;1;2\n1;100;2;3", "already starts in row 2"),
        ("Скважина;Отметка устья;ИГЭ;Подошва\n1;152,4;1;147,4", "looks like a level, where the depth of the base"),
        (PLAIN.replace("5,3", "пять"), "or a dash if there is no value"),
        ("Скважина № 1\nИГЭ;Глубина подошвы;Мощность\n1;0,8;0,8", 'no column "Borehole"'),
        (PLAIN.replace("4,4", "148"), "below the mouth is needed, that is 4.4"),
        ("Скважина;Отметка устья;Глубина УГВ;Отметка УГВ;ИГЭ;Подошва\n1;100;3;95;1;9", "give different depths"),
        ("Скважина;ИГЭ;Глубина подошвы;Абс. отметка, м\n1;1;5;147,4", "not read: “Абс. отметка, м”"),
        (HEAD + "".join(f"{number};100;2;1;9\n" for number in range(501)), "the limit of 500"),
    ],
)
def test_refusals_name_the_row_and_the_borehole(table, says):
    assert says in refusal(surveyed("t.csv"), {"t.csv": table.encode()})
