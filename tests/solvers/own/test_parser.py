"""Python's arithmetic, on the same text, is the independent reference for the parser."""

import random
import re

import pytest

import calcsheet
from tests.support import assert_located, assert_sound, on_calculator, refusal, results, solve

VALUES = {"a": 2, "b": 5.5, "c": -3, "γ_ср": 0.125, "Щ1": 17}
OPERATIONS = ["{} + {}", "{}-{}", "{}*{}", "{} / {}", "{}/{}", "{}^{}", "{}^-{}", "-{}", "({})", "({})", "{} * -{}"]
CALLS = ["sqrt({})", "ln({})", "exp({})", "abs({})", "min({}, {})", "max({}, {}, 1)", "cos(atan({}))"]


def project(*formulas):
    steps = [{"symbol": f"x_{index}", "formula": formula} for index, formula in enumerate(formulas)]
    given = {**VALUES, "L": "2 m", "θ": "30 deg"}
    return {"calculations": [{"id": "own", "method": "custom", "given": given, "steps": steps}]}


def value_of(formula):
    return results(solve(project(formula)), "own")["x_0"]


def random_formula(rng, depth):
    """Text with few brackets, so that precedence decides its meaning."""
    if depth == 0:
        return rng.choice([*VALUES, "pi", "2", "0.75", "1.5e1", "3"])
    pattern = rng.choice([*OPERATIONS, *CALLS])
    return pattern.format(*(random_formula(rng, rng.randrange(depth)) for _ in range(2)))


def in_python(formula):
    """None where the formula has no real value."""
    numbers = re.sub("|".join(rf"\b{name}\b" for name in VALUES), lambda name: f"({VALUES[name[0]]})", formula)
    floats = re.sub(r"(?<![\w.])(\d+)(?![\w.])", r"\1.0", numbers)
    try:
        value = on_calculator(floats.replace("^", "**"))
    except (ArithmeticError, TypeError, ValueError):
        return None
    return value if isinstance(value, float | int) and abs(value) < 1e300 else None


@pytest.mark.parametrize("seed", range(2))
def test_random_formulas_agree_with_python(seed):
    rng = random.Random(seed)
    expected = {formula: in_python(formula) for formula in (random_formula(rng, 5) for _ in range(400))}
    # The modulus of a complex root is real again in Python, and is rightly refused here.
    real = [formula for formula, value in expected.items() if value is not None and not re.search(r"abs.*\^", formula)]
    solution = solve(project(*real))
    assert len(real) > 200
    for formula, value in zip(real, results(solution, "own").values(), strict=True):
        assert value == pytest.approx(expected[formula], rel=1e-8, abs=1e-12), formula
    assert_sound(solution)
    for formula in [formula for formula, value in expected.items() if value is None][:25]:
        assert "steps[" in refusal(project(formula))


PIECES = [
    *"()()+-*/^,;.<=$_'²°% 019eLθaс\\\"{}[]#\0\u202e٣",
    *("a", "b", "L", "2", " + ", "*", "1e199", "1e-199", "1e9999", "sin(", "max(", "sqrt(", "mm", " kN/m3", "$own.x_0"),
]


@pytest.mark.parametrize("seed", range(2))
def test_random_text_gives_a_result_or_a_located_error(seed):
    rng, solved = random.Random(seed), 0
    for _ in range(250):
        pieces = list(random_formula(rng, 2)) if rng.random() < 0.6 else []
        for _ in range(rng.randint(1, 2 if pieces else 8)):
            pieces.insert(rng.randint(0, len(pieces)), rng.choice(PIECES))
        try:
            assert_sound(solve(project("".join(pieces))))
            solved += 1
        except calcsheet.ProjectError as error:
            assert_located(error)
            assert all(problem.place.line for problem in error.problems)
    assert solved > 5


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ("9^9^9^9", "too large"),
        ("(" * 5000 + "1" + ")" * 5000, "too long"),
        (" + ".join(["a"] * 5000), "too long"),
        ("9" * 100_000, "too long"),
        ("-" * 200 + "1", "nested"),
        ("(" * 100 + "1" + ")" * 100, "nested"),
        ("^".join(["1"] * 100), "nested"),
        ("1e999", "too large"),
        ("1e-999", "too small"),
        ("((L / 2)^1e150)^1e199", "too large"),
        ("__import__('os').getcwd()", "cannot hold"),
        ("a.real", "cannot hold"),
        ("open(a)", "no function"),
    ],
    ids=lambda text: text[:20],
)
def test_monsters_are_refused(formula, says):
    assert says in refusal(project(formula))


def test_the_longest_and_deepest_formulas_allowed_are_solved():
    solution = solve(project("+".join(["a"] * 150), "*".join(["a"] * 150), "sqrt(" * 24 + "1" + ")" * 24))
    assert list(results(solution, "own").values()) == pytest.approx([300, 2.0**150, 1])
    assert_sound(solution)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-a^2", -4),
        ("a^3^2", 512),
        ("a**-1*4", 2),
        ("a² · 3 − 1", 11),
        ("0,5*a", 1),
        ("max(1,5)", 5),
        ("max(0,5; 0,25)", 0.5),
        ("max(a,c)", 2),
        ("max(L - 3 m, 0)", 0),
        ("tg(45° - θ/2)^2", 1 / 3),
        ("ctg(θ)^2", 3),
        ("sin(30 град)", 0.5),
        ("arctg(1)", 45),
        ("L + 250 mm", 2.25),
        ("20 kN/m3*L", 40),
        ("L / 1 cm", 200),
        ("5% * a", 0.1),
        ("π / pi", 1),
        ("gamma_ср", 0.125),
    ],
)
def test_formulas_as_engineers_type_them(formula, value):
    assert value_of(formula) == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ("2a", 'no operator between "2" and "a"'),
        ("a(b + c)", "write * before the bracket"),
        ("(a + b", "not closed"),
        ("a + b)", "no opening"),
        ("a +", 'follows "+"'),
        ("* a", 'begins with "*"'),
        ("a, b", "comma"),
        ("x = a", "right-hand side"),
        ("a <= b", "move it to checks"),
        ("max(a <= b)", "inside brackets"),
        ("max(a, 1,5)", "one number or two"),
        ("1,500 * a", "1500"),
        ("с * 2", "Cyrillic"),
        ("max(a)", "two or more"),
        ("sqrt(a, b)", "one argument"),
        ("sin θ", "sin(…)"),
        ("2 m ^ 2", "add brackets"),
        ("$own", "not a reference"),
    ],
)
def test_a_slip_is_named(formula, says):
    assert says in refusal(project(formula))
