"""However a rig dresses a steady 5 MPa and 40 kPa in sand, table 7.16 gives 0.65·5000·0.09 + 0.6·40·10·1.2 kN."""

import io

import openpyxl
import pytest

from tests.solvers.soundings.test_cpt_capacity import sounded
from tests.support import assert_sound, refusal, results, solve, warning_codes

CAPACITY = 580.5
DEPTHS = [z / 2 for z in range(26)]
HEAD = "Глубина, м;qc, МПа;fs, кПа"


def table(head=HEAD, row="{z};5;40", depths=DEPTHS):
    return "\n".join([head, *(row.format(z=z, cm=round(z * 100), ru=f"{z:.2f}".replace(".", ",")) for z in depths)])


def solved(text, source="cpt.csv"):
    return solve(sounded(sounding=source), {"cpt.csv": text.encode()})


@pytest.mark.parametrize(
    "text",
    [
        table("H, м;qз, МПа;fз, кПа", "{ru};5,00;40"),
        table("№;Глубина, см;Конус, кгс/см2;Муфта, кПа", "7;{cm};50,9684;40"),
        table("Глубина зондирования, м;Лобовое сопротивление, МПа;Боковое трение, МПа;Rf, %", "{ru};5,0;0,040;0,8"),
        table(
            "Глубина, м;Удельное сопротивление грунта под конусом зонда qc, МПа;"
            "Удельное сопротивление грунта на муфте трения fs, кПа"
        ),
        table("Объект: школа\nГлубина зондирования, м;12,5\nЗонд типа II\n\nГлубина;qc;fs\nм;МПа;кПа", "{ru};5;40"),
        table("Depth [m],qt [MPa],qc [MPa],fs [MPa],u2 [MPa],Rf [%]", "{z},5.2,5.0,0.04,0.31,0.8"),
        table("Penetration length (m)\tCone resistance (MPa)\tLocal friction (kPa)", "-{z}\t5\t40"),
        table("depth_m q_c_kPa f_s_kPa", "{z} 5000 40"),
        table(depths=sorted([*DEPTHS, 1, 2, 3, 12.5])),
        table(depths=DEPTHS[:22]) + "\n11;5;-\n11.5;5;-9999\n12;5;\n12.5;-9999.000;-9999\n13;;",
        table().replace("\n4.0;5;40", "\n4.0;NaN;NaN"),
    ],
)
def test_a_table_as_a_rig_writes_it(text):
    solution = solved(text)
    assert results(solution, "c")["capacity"] == pytest.approx(CAPACITY)
    assert not warning_codes(solution, "c")
    assert_sound(solution)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (table(f"Точка;{HEAD}", "1;{z};9;90") + table("", "2;{z};5;40"), "2"),
        (table(f"ТСЗ-1\n{HEAD}", "{z};9;90") + table(f"\nТСЗ-2\n{HEAD}"), "ТСЗ-2"),
        (table(f"Точка зондирования № 1\n{HEAD}", "{z};9;90") + table("\nТочка зондирования № 2"), "2"),
        (table("№ ТСЗ;" + HEAD, "ТСЗ-1;{z};9;90") + table("", "ТСЗ-2;{z};5;40"), "ТСЗ-2"),
    ],
)
def test_one_of_several_soundings_must_be_named(text, name):
    assert "several records" in refusal(sounded(sounding="cpt.csv"), {"cpt.csv": text.encode()})
    assert results(solved(text, {"file": "cpt.csv", "select": name}), "c")["capacity"] == pytest.approx(CAPACITY)


def test_a_workbook_with_depths_downwards_and_a_lost_reading():
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (HEAD.split(";"), *([-z - 0.125 * bool(z), 5, -9999 if z == 3 else 40] for z in DEPTHS)):
        book.active.append(row)
    book.save(content)
    solution = solve(sounded(sounding="cpt.xlsx"), {"cpt.xlsx": content.getvalue()})
    assert results(solution, "c")["capacity"] == pytest.approx(CAPACITY)


def test_drift_below_zero_is_zero():
    """The first 0.5 m rises from nothing, so the mean is 39 kPa and β = 0.6075."""
    solution = solved(table().replace("\n0.0;5;40", "\n0.0;-0.02;-1.5"))
    assert results(solution, "c")["shaft_capacity"] == pytest.approx(0.6075 * 39 * 12)
    assert warning_codes(solution, "c") == {"readings-below-zero"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (table(row="{z};5000;40"), "cpt.csv:2"),
        (table(depths=[0, 2, 1]), "cpt.csv:4"),
        (table("Глубина, м;qc;fs, кПа"), "unit"),
        (table("Глубина, м;qc, МПа;Qs, кН"), "type II or III"),
        (table(row="{z};-;-"), "cpt.csv"),
    ],
)
def test_refusals(text, words):
    assert words in refusal(sounded(sounding="cpt.csv"), {"cpt.csv": text.encode()})
