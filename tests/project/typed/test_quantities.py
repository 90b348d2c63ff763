"""Expected values follow from the SI prefixes and g = 9.81 m/s²."""

import math

import pytest

from calcsheet.language.wording import Wording
from calcsheet.project.typed.dates import parse_date
from calcsheet.project.typed.quantities import parse_quantity, parse_unit
from calcsheet.sheet.quantity import Origin, Reference
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import NAMED, kN, kPa, m, s
from tests.project.samples import errors, only_error, retyped
from tests.support import load, refusal


def complaint(parse, text):
    with pytest.raises(Refusal) as caught:
        parse(text)
    assert Wording("ru").plain(caught.value.message)
    return Wording("en").plain(caught.value.message)


@pytest.mark.parametrize(
    ("value", "texts"),
    [
        (24, ["24 kPa", "0,024 МПа", "0,024 MPa", ".024MPa", "2.4e-2 MPa", "2,4Е-2 МПа", "2,4·10⁻² МПа", "24. кПа"]),
        (
            24,
            ["2.4×10^-2 MPa", "2,4*10^(-2) MPa", "+24 kN/m²", "24 kN·m⁻²", "24 кН / кв. м", "0.024 N/mm**2", "024 kPa"],
        ),
        (12500.5, [f"12{gap}500,5 kN" for gap in " \u00a0\u202f\u2009'’."] + ["12,500.5 kN", "1,25005E+04 kN"]),
        (1.2, ["1,200 кН", "1.200 kN", "1,20 kN", "1,2000 kN", "1,200e0 kN"]),
        (1_200_000, ["1,200,000 kN", "1 200 000 кН"]),
        (-0.15, ["-0.15", "−0,15", "–0,15", "- 0.15", "-15 %", "-0,15 д.е."]),
        (70, ["70 к\u0048", "70 k\u041d", "70 кN", "0,07 \u004dН", "70 кН."]),
        (19.62, ["2 тс", "2 т\u0063", "2 Т", "2000 кГ", "2000 kgf", "2 тс/м2", "0,2 кгс/см²", "0,2 ат"]),
        (21.5, ["21,5°", "21.5 град.", "21,5º", "21°30′", "21° 30'", "21.5 degrees", f"{math.radians(21.5)} rad"]),
        (1.65, ["1,65 г/см3", "1650 kg/m^3", "1.65 т/куб.м"]),
    ],
)
def test_spellings_of_one_value(value, texts):
    assert [parse_quantity(text).value for text in texts] == pytest.approx([value] * len(texts), rel=1e-12)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,250 kN", "1250 or 1.25"),
        ("1,050", "1050 or 1.05"),
        ("12 мПа", 'milli, not mega, which is implausible; did you mean "МПа"'),
        ("12 KN", 'write "kN"'),
        ("12 kPaa", 'did you mean "kPa"'),
        ("18 кН/м?", "lost when the file was saved"),
        ("10-12 m", "only a unit belongs"),
        ("12 50 kN", "only a unit belongs"),
        ("30 kN, 60 kN", "square brackets"),
        ("1:30", "only a unit belongs"),
        ("10² kN", "unit"),
        ("1.2.3 m", "not a number"),
        ("inf m", "not a number"),
        ("٣ m", "not a number"),
        ("1e999 m", "too large an exponent"),
        ("9" * 5000, "too many digits"),
        ("4 m (roughly)", "(assumed)"),
        ("$first", "not a reference"),
        ("$first.load * 2", "arithmetic"),
    ],
)
def test_what_is_not_one_clear_quantity_is_refused(text, says):
    assert says in complaint(parse_quantity, text)


def test_marks_and_references():
    assert parse_quantity("40 мм (Условно)").origin is Origin.ILLUSTRATIVE
    assert parse_quantity("0.3(assumed)").origin is Origin.ASSUMED
    assert parse_quantity("$7.10.capacity").reference == Reference("7.10", "capacity")


@pytest.mark.parametrize("unit", [*NAMED.values(), kN * s / m, m**-1, kN / (m * s), kPa**0.5])
def test_a_unit_is_read_back_from_either_printed_name(unit):
    assert parse_unit(unit.name) == unit
    if all(power == int(power) for _, power in unit.parts):
        assert parse_unit(Wording("ru").plain(unit)) == unit


@pytest.mark.parametrize(
    ("old", "new", "value"),
    [
        ("24 kPa", "0 kPa", 0),
        ("24 kPa", "0.5 kPa", 0.5),
        ("24 kPa", "0.15 MPa", 150),
        ("24 kPa", "0,2 кг/см2", 19.62),
        ("18.5 kN/m3", "2 т/м3", 19.62),
        ("18.5 kN/m3", "2 г/см3", 19.62),
    ],
)
def test_real_soils_are_accepted(old, new, value):
    layer = load(retyped(old, new)).site.layers[0]
    assert (layer.cohesion if "kPa" in old else layer.unit_weight).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("24 kPa", "0.024 kPa", 'did you mean "0.024 MPa"'),
        ("24 kPa", "24 MPa", 'did you mean "24 kPa"'),
        ("24 kPa", "0.004", '"0.004" has no unit; write, for example, "0.004 MPa" or "4 kPa"'),
        ("12 MPa", "12 kPa", 'did you mean "12 MPa"'),
        ("12 MPa", "12 kN", "different kind of quantity"),
        ("18.5 kN/m3", "1.85 kN/m3", 'did you mean "1.85 tf/m³"'),
        ("200 mm", "200 m", 'did you mean "200 mm"'),
        ("bulb_count: 1", "bulb_count: 1.5", "whole number"),
        ("bulb_count: 1", "bulb_count: 1 m", "remove the unit"),
    ],
)
def test_a_slip_of_the_unit_is_caught(old, new, says):
    assert says in only_error(retyped(old, new))


def test_rock_has_ranges_of_its_own():
    strong = ("24 kPa", "5 MPa", "12 MPa", "20 GPa")
    assert load(retyped("loam", "Скальный грунт", *strong)).site.layers[0].modulus.value == 20e6
    assert len(errors(retyped(*strong))) == 2


def test_a_mass_stands_for_its_weight():
    (weight,) = load(retyped("120 kN", "10 t")).calculations[0].loads
    assert (weight.value, weight.mass_for_weight) == (98.1, True)


@pytest.mark.parametrize(
    "text", ["2027-03-14", "14.03.2027", "14.3.2027 г.", "14/03/2027", "«14» марта 2027 года", "March 14, 2027"]
)
def test_dates(text):
    assert parse_date(text).isoformat() == "2027-03-14"


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("01/02/2027", "01.02.2027 or 02.01.2027"),
        ("30.02.2027", "no such date"),
        ("14.03.0227", "no such date"),
        ("14.03.27", "not a date"),
    ],
)
def test_doubtful_dates(text, says):
    assert says in complaint(parse_date, text)


def test_a_unit_weight_given_for_a_density_is_offered_divided_by_g():
    # 16.5 / 9.81 = 1.68
    site = {"layers": [{"thickness": "5 m", "dry_density": "16.5 kN/m3"}]}
    assert '"1.68 t/m³"' in refusal({"site": site, "calculations": []})
