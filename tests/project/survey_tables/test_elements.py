"""Tables of soil elements, laid out as survey reports have them. Each must equal the same values typed as YAML."""

import io

import pytest
from openpyxl import Workbook

from calcsheet.archive.changes.input_changes import input_changes
from calcsheet.archive.record.inputs import recorded_inputs
from calcsheet.project.survey_tables.soil_names import has_clay_filler, told_by_name
from tests.support import load, refusal
from tests.surveyed import NO_CALCULATION

LOAM = {
    "name": "Суглинок тугопластичный",
    "soil": "loam",
    "unit_weight": {"I": "18.639 kN/m3", "II": "19.62 kN/m3"},
    "friction_angle": {"I": "17 deg", "II": "19.5 deg"},
    "cohesion": {"I": "13 kPa", "II": "20 kPa"},
    "modulus": "12 MPa",
    "void_ratio": 0.78,
}
TABLES = {
    "symbols": """Таблица 5. Характеристики грунтов
№ ИГЭ;Наименование грунта;IL;e;γI, кН/м3;γII, кН/м3;φI, град;φII, град;cI, кПа;cII, кПа;Е, МПа
ИГЭ-2;Суглинок тугопластичный;-;0,78;18,639;19,62;17;19,5;13;20;12""",
    "no units where there is one usual unit": """ИГЭ;Грунт;е;γI;γII;φI;φII;с1, МПа;с2, МПа;E, МПа
ИГЭ-2;Суглинок тугопластичный;0,78;18,6390;19,62;17;19,5;0,013;0,02;12""",
    "the Symbol font": """ИГЭ;Грунт;е;rI, г/см3;rII, г/см3;jI;jII;cI, кПа;cII, кПа;E, МПа
ИГЭ-2;Суглинок тугопластичный;0,78;1,9;2;17;19,5;13;20;12""",
    "tiers, with normative values and numbered columns": """\
№ ИГЭ;Наименование грунта;Плотность грунта, г/см3;;;Удельное сцепление, кПа;;Угол внутреннего трения, град.;;\
Модуль деформации, МПа;Коэффициент пористости, д.е.;Плотность частиц грунта, г/см3
;;ρн;ρII;ρI;сII;сI;φII;φI;Е;е;ρs
1;2;3;4;5;6;7;8;9;10;11;12
ИГЭ-2;Суглинок тугопластичный;2,05;2;1,9;20;13;19,5;17;12;0,78;2,7""",
    "by confidence": """ИГЭ;Грунт;Расчетные значения при α=0,85;;;Расчетные значения при α=0,95;;;E, МПа;e
;;ρ, г/см³;c, кПа;φ, °;ρ, г/см³;c, кПа;φ, °;;
ИГЭ-2;Суглинок тугопластичный;2;20;19,5;1,9;13;17;12;0,78""",
    "a column for each element": """Показатели;Ед. изм.;ИГЭ-2
Наименование грунта;;Суглинок тугопластичный
Природная влажность;д.е.;0,21
Коэффициент пористости;д.е.;0,78
Плотность ρI;г/см3;1,9
Плотность ρII;г/см3;2
Угол внутреннего трения φI;град;17
Угол внутреннего трения φII;град;19,5
Удельное сцепление cI;кПа;13
Удельное сцепление cII;кПа;20
Модуль деформации;МПа;12""",
    "words broken over lines, look-alike numerals, minutes, a footnote's star and notes": """\
"№№\nИГЭ";Наименование грунта по ГОСТ 25100-2020;"Коэффициент порис-\nтости";ρl;ρll;φ1;φ11;C1, кПа;CП, кПа;\
Рекомендуемый модуль дефор-мации, МПа;IL
ИГЭ-2;Суглинок тугопластичный;0,78;1,9;2;17°;19°30';13;20;12*;не опр.
Примечания:
1.;По штампам
* Значения приняты по архивным данным
Составил;;;Иванов""",
    "a column for each element, with the states in rows of their own": """\
№ п/п;Показатели;Ед. изм.;ИГЭ-2 Суглинок тугопластичный
1;Коэффициент пористости;д.е.;0,78
2;Плотность;г/см3;2,05\n3;при α=0,85;;2\n4;при α=0,95;;1,9
5;Угол внутреннего трения, град;;\n6;- по деформациям;;19,5\n7;- по несущей способности;;17
8;Удельное сцепление;кПа;24\n9;при α=0,85;кПа;20\n10;при α=0,95;кПа;13
11;Модуль деформации;МПа;12""",
    "a column for each element, with a part for each state": """Показатели;ИГЭ-2
Грунт;Суглинок тугопластичный\ne;0,78\nE, МПа;12
Расчетные значения при α=0,85\nρ, г/см3;2\nφ, град;19,5\nc, кПа;20
Расчетные значения при α=0,95\nρ, г/см3;1,9\nφ, град;17\nc, кПа;13""",
    "the confidence in a tier of its own": """ИГЭ;Грунт;ρ, т/м³;;;c, кПа;;;φ;;E, МПа;e
;;норм.;расчётное при α;;норм.;расчётное при α;;при α;;;\n;;;0,85;0,95;;0,85;0,95;0,85;0,95;;
ИГЭ-2;Суглинок тугопластичный;2,05;2;1,9;24;20;13;19,5;17;12;0,78""",
    "English": """Element,Description,Void ratio,Unit weight I [kN/m3],Unit weight II [kN/m3],phi I,phi II,\
Cohesion I (kPa),Cohesion II (kPa),Modulus (MPa)
ИГЭ-2,Суглинок тугопластичный,0.78,18.639,19.62,17,19.5,13,20,12""",
}


def project(soils):
    return {"site": {"soils": soils, "layers": [{"to": "1 m"}]}, "calculations": [NO_CALCULATION]}


def differences(source, content):
    name = source if isinstance(source, str) else source["file"]
    sides = load(project({"ИГЭ-2": LOAM})), load(project(source), {name: content})
    return [change.name for change in input_changes(*map(recorded_inputs, sides))]


@pytest.mark.parametrize("form", TABLES)
def test_forms_of_one_table(form):
    assert differences("t.csv", TABLES[form].encode()) == []


def test_a_workbook_with_merged_headings_and_a_sheet_of_something_else():
    book, content = Workbook(), io.BytesIO()
    book.active.append(["Технический отчёт"])
    sheet = book.create_sheet("ИГЭ")
    sheet.append(["№ ИГЭ", "Грунт", "ρ, г/см3", None, "φ, град", None, "c, кПа", None, "E, МПа", "e"])
    sheet.append([None, None, *["α = 0,95", "α = 0,85"] * 3])
    # A Mac writes й as и and a breve.
    sheet.append(["ИГЭ-2", "Суглинок тугопластичныи\u0306", 1.9, 2, 17, 19.5, 13, 20, 12, 0.78])
    for cells in ("A1:A2", "B1:B2", "C1:D1", "E1:F1", "G1:H1", "I1:I2", "J1:J2"):
        sheet.merge_cells(cells)
    book.save(content)
    assert differences("t.xlsx", content.getvalue()) == []


def test_elements_numbered_under_one_heading():
    table = "Показатели;Ед. изм.;Номер ИГЭ;\n;;1;3а\nМодуль деформации;МПа;не нормируется;14"
    soils = load(project("t.csv"), {"t.csv": table.encode()}).site.soils
    assert {name: own.modulus and own.modulus.value for name, own in soils.items()} == {"1": None, "3а": 14_000}


def test_a_second_column_names_the_soil_in_english():
    table = "ИГЭ;Грунт;English name;e\n2;Суглинок тугопластичный;Firm brown soil;0,78"
    soil = load(project("t.csv"), {"t.csv": table.encode()}).site.soils["2"]
    assert (soil.name.ru, soil.name.en, soil.soil) == ("Суглинок тугопластичный", "Firm brown soil", "loam")


def test_a_heading_that_may_mean_something_else_is_read_only_when_named():
    table = TABLES["symbols"].replace("Е, МПа", "Е при замачивании, МПа").encode()
    assert differences("t.csv", table) == ["site.soils.ИГЭ-2.modulus"]
    assert differences({"file": "t.csv", "columns": {"modulus": "Е при замачивании"}}, table) == []


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("ИГЭ;E, МПа\n1;12\n1;14", 't.csv:3: id: the element "1" is already described in row 2'),
        ("ИГЭ;cI, кПа;cII, кПа\n1;-;14", "t.csv:2: cohesion_II: only the value for limit state II"),
        ("ИГЭ;c\n1;14", 't.csv:1: cohesion: the heading "c" has no unit'),
        ("ИГЭ;γ\n1;1,9", 'did you mean "1.9 tf/m³"'),
        ("ИГЭ;IL\n1;<0", "t.csv:2: liquidity_index: a number is needed"),
        ("ИГЭ;cI, кПа;cII, кПа\n1;20;13", "t.csv:2: cohesion_I: the value for limit state I, 20"),
        ("ИГЭ;Грунт;Плотность, г/см3;Удельный вес, г/см3\n1;Глина;1,9;2,71", "the weight of the particles"),
        ("ИГЭ;c, кПа\n1;24\n;20", "t.csv:3: the row names no element"),
        ("ИГЭ;c, кПа\n1;20/13", "in a table they need a column each"),
        ("Показатели;ИГЭ-1;ИГЭ-2\ne;0,7;0,8\nE, МПа;12;много", "t.csv:3: modulus"),
        ("Грунт;E, МПа\nГлина;12", "Element"),
        ("ИГЭ;E, МПа\n" + "".join(f"{number};12\n" for number in range(201)), "the limit of 200"),
    ],
)
def test_refusals(table, says):
    assert says in refusal(project("t.csv"), {"t.csv": table.encode()})


# The kinds and states are those of ГОСТ 25100.
@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("Суглинок лёгкий пылеватый с прослоями песка", "loam"),
        ("Супесь пылеватая просадочная", "sandy_loam true"),
        ("Глина песчанистая полутвёрдая", "clay"),
        ("Песок средней крупности средней плотности", "medium_sand medium"),
        ("Песок мелкий, рыхлый и средней плотности", "fine_sand loose"),
        ("Песок гравелистый плотный, с линзами глины", "gravelly_sand dense"),
        ("Насыпной грунт: песок мелкий", "fill"),
        ("Почвенно-растительный слой", "topsoil"),
        ("Галечниковый грунт с песчаным заполнителем", "gravel"),
        ("Торф сильноразложившийся", "peat"),
        ("Известняк средней прочности", "rock"),
        ("Stiff sandy CLAY with lenses of sand", "clay"),
        ("Щебенистый грунт с суглинистым заполнителем", ""),
        ("Песок мелкий с прослоями суглинка, рыхлый", "fine_sand loose"),
        ("Песок мелкий с прослоями рыхлого", "fine_sand"),
        ("Песок средний малопрочный", "medium_sand loose"),
        ("Суглинок с включением щебня (насыпной)", "fill"),
        ("Суглинок не просадочный", "loam"),
        ("Суглинок пластичномерзлый", ""),
        ("Песок мелкий намывной", ""),
        ("Галечниковый грунт с суглинком до 35%", ""),
        ("Известняк очень низкой прочности", ""),
        ("Песок", ""),
        ("Песок мелкий и пылеватый", ""),
        ("Переслаивание суглинка и супеси", ""),
        ("Суглинок заторфованный", ""),
        ("Гранит сильновыветрелый", ""),
    ],
)
def test_a_full_name_tells_the_kind_unless_it_leaves_a_doubt(name, told):
    assert " ".join(told_by_name(name).values()) == told


def test_a_gravels_clay_filler_shows_in_its_name_or_its_liquidity_index():
    soils = {
        "sandy": {"soil": "gravel", "name": "Щебень с песчаным заполнителем"},
        "named": {"soil": "gravel", "name": "Щебень с супесчаным заполнителем"},
        "indexed": {"soil": "gravel", "liquidity_index": 0},
        "clay": {"soil": "clay", "liquidity_index": 0.2},
    }
    assert [name for name, own in load(project(soils)).site.soils.items() if has_clay_filler(own)] == [
        "named",
        "indexed",
    ]
