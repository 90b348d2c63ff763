"""The equations, read back from the DOCX and put through a calculator. The results file says what they must give."""

import math
import re
from contextlib import suppress

import pytest

from calcsheet.archive.record.results import results_document
from tests.pages import squeezed
from tests.support import PROJECTS, on_calculator, solve
from tests.word import Docx, example, text_of, without_figures

NAMES = [f"p_{index}" for index in range(24)]


def steps_of(solution):
    return [step for own in results_document(solution, steps=True)["calculations"].values() for step in own["steps"]]


def values_in(formulas):
    """What a calculator makes of each link of numbers, and of each result without its unit."""
    for formula in formulas:
        for link in re.split(r"[=≤≥<>;]", formula[:-1]):
            with suppress(NameError, SyntaxError, TypeError):
                yield on_calculator(re.sub(r"(?<=[\d)])[A-Za-z%‰].*", "", link).strip())


def assert_computes(docx):
    values = list(values_in(docx.equations()))
    assert steps_of(docx.solution)
    for step in steps_of(docx.solution):
        for expected in (on_calculator(step["substitution"]), float(step["printed"])):
            assert any(math.isclose(value, expected, rel_tol=1e-11) for value in values), step


def custom(*formulas, language="en"):
    given = {name: 12345.5 + index for index, name in enumerate(NAMES)} | {"x": -2, "t": "30 deg"}
    steps = [{"symbol": f"y_{index}", "formula": formula} for index, formula in enumerate(formulas)]
    return Docx(solve({"calculations": [{"id": "own", "method": "custom", "given": given, "steps": steps}]}), language)


@pytest.mark.parametrize("name", sorted(path.stem for path in PROJECTS.glob("*.yaml")))
def test_every_substitution_and_printed_result_is_in_the_equations(name):
    assert_computes(without_figures(name))


def test_russian_equations_hold_every_printed_result():
    docx = example("op1", "ru")
    text = squeezed("".join(map(text_of, docx.find("//m:oMath"))))
    for step in steps_of(docx.solution):
        mantissa, _, exponent = step["printed"].replace("-", "−").replace(".", ",").partition("e")
        assert f"={mantissa}{exponent and '·10'}{exponent}" in text


def test_every_kind_of_mark_keeps_its_meaning():
    assert_computes(
        custom(
            "floor(x/3) + ceil(p_1/2) - abs(x)*exp(-x)*ln(p_2) + pi*x^2",
            "tan(t)^2 + cos(t/2)*sqrt(p_1/p_2) - (x - 1)/(x + 7)",
            "min(x, 1, p_1) + max(p_1, p_2)^(1/(3 - x)) + 0.0000012^2",
        )
    )


def test_a_formula_wider_than_the_page_is_broken_and_means_the_same():
    docx = custom(f"sqrt(({' + '.join(f'{name}^2' for name in NAMES)}) / 24)", f"2*({' - '.join(NAMES)})")
    assert max(len(text_of(line)) for line in docx.find("//m:oMath")) < 85
    assert_computes(docx)


def test_russian_repeats_the_sign_at_a_break():
    lines = [text_of(line).strip() for line in custom(" + ".join(NAMES), language="ru").find("//m:oMath")]
    assert len(lines) > 2
    assert [line[-1] for line in lines[:-1]] == [line[0] for line in lines[1:]]
