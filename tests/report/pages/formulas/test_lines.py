"""Formulas broken to the page."""

import random
import re

import pytest

from calcsheet.language.wording import Wording
from calcsheet.report.metrics import TEXT_WIDTH
from calcsheet.report.pages.formulas.lines import WIDEST_MARK, formula_lines
from calcsheet.report.pages.formulas.typesetter import Typesetter
from calcsheet.sheet.expression import number
from calcsheet.sheet.functions import absolute, maximum, sqrt
from calcsheet.sheet.notation import notate, plain


def random_formula(rng, depth):
    if not depth:
        return number(float("{}{}.{}".format(*rng.choices("12346789", k=3))))
    left, right = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
    return rng.choice(
        [
            left + right,
            left - right,
            left * right,
            left / right,
            sqrt(left) + right,
            absolute(left) * right,
            maximum(left, right),
            left**2 + right,
        ]
    )


@pytest.mark.parametrize("seed", range(25))
def test_a_broken_formula_fits_the_page_and_keeps_every_number_in_order(seed):
    marks = notate(random_formula(random.Random(seed), 6))
    lines = formula_lines(Typesetter(Wording("en"), WIDEST_MARK).strip(marks), "", repeat_sign=False)
    drawn = [re.findall(r'<text x="([\d.-]+)[^>]*>([^<]+)', line.__html__()) for line in lines]
    # An over-wide root becomes the power 0.5, which no operand here holds.
    on_page, computed = "".join(text for line in drawn for _, text in line), plain(marks)
    assert re.sub(r"0\.5|\D", "", on_page) == re.sub(r"0\.5|\D", "", computed)
    assert all(line.width == pytest.approx(TEXT_WIDTH) for line in lines)
    assert min(float(x) for line in drawn for x, _ in line) >= 0
    assert max(float(re.search(r'viewBox="\S+ \S+ (\S+)', line.__html__())[1]) for line in lines) < 1.2 * TEXT_WIDTH


@pytest.mark.parametrize(("language", "signs"), [("ru", 40), ("en", 39)])
def test_russian_repeats_the_sign_at_a_break(language, signs):
    marks = notate(sum((number(1) for _ in range(39)), number(1)))
    lines = formula_lines(Typesetter(Wording(language)).strip(marks), "", repeat_sign=language == "ru")
    assert len(lines) == 2
    assert sum(line.__html__().count("+") for line in lines) == signs
