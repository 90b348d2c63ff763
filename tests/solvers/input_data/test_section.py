"""The geological section. Positions on paper are read back through its own scale of levels."""

import random
from itertools import combinations, pairwise

import pytest

from calcsheet.language.wording import Wording
from calcsheet.report.metrics import MM, text_width
from calcsheet.report.svg import LABEL_SIZE
from calcsheet.sheet.figures import Circle, Label, Line, Polygon
from calcsheet.sheet.items import Figure, Paragraph
from calcsheet.solvers.input_data.section.correlation import Column, meeting
from tests.support import solve
from tests.surveyed import CAPACITY, NO_CALCULATION, PILE, borehole, line_of_boreholes, surveyed

WORDS = Wording("en", "input_data")
HATCHES = {"1": "loam", "2": "sand", "3": "clay"}


def figures(project):
    return [own for own in solve(project).input_data.body if isinstance(own, Figure)]


def shapes(figure, kind, **traits):
    found = (own for own in figure.graphic.shapes if isinstance(own, kind))
    return [own for own in found if all(getattr(own, key) == value for key, value in traits.items())]


def labels(figure):
    return [(WORDS.plain(own.text), own.at) for own in shapes(figure, Label)]


def level_at(figure, y):
    (high, (_, top)), *_, (low, (_, base)) = (own for own in labels(figure) if own[1][0] == -5.5)
    return float(high) + (float(low) - float(high)) * (y - top) / (base - top)


def extent(figure, shape):
    ys = [y for _, y in shape.points]
    return pytest.approx((level_at(figure, min(ys)), level_at(figure, max(ys))))


def is_inside(point, polygon):
    """By counting the edges that a ray crosses."""
    x, y = point
    edges = pairwise([*polygon.points, polygon.points[0]])
    return sum((y0 > y) != (y1 > y) and x < x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in edges) % 2


def test_everything_stands_at_its_level():
    project = surveyed({"A": borehole(101, 3, 7, 12, groundwater_depth="4.5 m")}, graded_level="100 m")
    project["foundations"] = {
        "C1": {"type": "pile_cap", "pile": "P", "positions": [{"x": "0 m", "y": "0 m"}], "cap_height": "0.6 m"},
        "F1": {"type": "strip", "width": "1 m", "depth": "1.7 m"},
    }
    (figure,) = figures(project)
    strata = [extent(figure, shapes(figure, Polygon, fill=hatch)[0]) for hatch in HATCHES.values()]
    assert strata == [(101, 98), (98, 94), (94, 89)]
    assert [extent(figure, own) for own in shapes(figure, Polygon, fill="grey")[:3]] == [
        (99, 91),
        (99.6, 99),
        (100, 98.3),
    ]
    assert extent(figure, shapes(figure, Line, stroke="dashed")[0]) == (96.5, 96.5)
    assert extent(figure, shapes(figure, Line, stroke="chain")[0]) == (100, 100)
    assert {"P", "C1", "F1", "91.00", "98.30", "101.00", "96.50", "12.0"} <= {text for text, _ in labels(figure)}


def test_boreholes_are_spaced_to_scale_or_the_text_says_otherwise():
    def drawn(*xs):
        logs = {f"B{n}": borehole(100, 12, **({"x": f"{x} m", "y": "0 m"} if x else {})) for n, x in enumerate(xs)}
        (figure,) = figures(surveyed(logs))
        first, second, third = (at[0] for text, at in labels(figure) if text in logs)
        return (third - second) / (second - first), WORDS.plain(figure.lead.values["spacing"])

    assert drawn(5, 15, 45) == (pytest.approx(3), "The horizontal and vertical scales differ.")
    assert "not to scale" in drawn(5, 6, 300)[1]
    assert drawn(None, None, None) == (
        1,
        "Boreholes whose positions are not given are evenly spaced.",
    )


def test_a_pile_stands_only_at_the_boreholes_of_its_calculations():
    (figure,) = figures(surveyed(line_of_boreholes(3), CAPACITY | {"boreholes": ["С-2"]}))
    x = {text: at[0] for text, at in labels(figure)}
    assert [text for text, _ in labels(figure)].count("P") == 1
    assert x["С-2"] < x["P"] < x["С-3"]


def test_a_foundation_that_finds_no_room_is_named():
    project = surveyed(line_of_boreholes(2)) | {"piles": {f"P{number}": PILE for number in range(15)}}
    body = solve(project).input_data.body
    drawn = {text for own in body if isinstance(own, Figure) for text, _ in labels(own)}
    (told,) = (text for own in body if isinstance(own, Paragraph) and "no room" in (text := WORDS.plain(own.text)))
    assert set(project["piles"]) - drawn == set(told.removesuffix(".").split("for ")[1].split(", ")) != set()


def test_only_like_elements_are_joined_and_no_boundaries_cross():
    draw = random.Random(5)

    def column():
        elements = draw.choices("abcd", k=draw.randint(1, 6))
        return Column(elements, sorted((draw.uniform(70, 100) for _ in range(len(elements) + 1)), reverse=True))

    for _ in range(300):
        left, right = column(), column()
        met = meeting(left, right)
        assert met.left[0] == pytest.approx(met.right[0])
        assert all(upper >= lower - 1e-9 for side in (met.left, met.right) for upper, lower in pairwise(side))
        for i, j in met.like:
            assert left.elements[i] == right.elements[j]
            assert met.left[i : i + 2] == pytest.approx(met.right[j : j + 2])


def test_a_lens_thins_out_and_unlike_elements_abut():
    lens = meeting(Column("aba", [10, 8, 6, 0]), Column("aa", [10, 5, 0]))
    assert (lens.left, lens.unlike) == ([10, 6, 6, 0], [])
    assert meeting(Column("ab", [10, 8, 0]), Column("ac", [10, 6, 0])).unlike == [(7, 0)]


def box(label):
    width = text_width(WORDS.runs(label.text), LABEL_SIZE) / MM
    left = label.at[0] - width * {"left": 0, "center": 0.5, "right": 1}[label.align]
    return left, left + width, label.at[1]


def test_thirty_boreholes_are_all_drawn_and_legible():
    logs = line_of_boreholes(30)
    project = surveyed(logs, NO_CALCULATION, graded_level="100 m")
    project["foundations"] = {"F1": {"type": "pad", "width": "2 m", "length": "2 m", "depth": "2 m"}}
    sheets = figures(project)
    assert set(logs) <= {text for figure in sheets for text, _ in labels(figure)}
    for figure in sheets:
        assert "indicative" in WORDS.plain(figure.caption)
        for (left, right, y), (start, end, other) in combinations(map(box, shapes(figure, Label)), 2):
            assert right <= start or end <= left or abs(y - other) >= 3
        numbers = {at: text for text, at in labels(figure)}
        for ring in shapes(figure, Circle):
            assert any(
                is_inside(ring.centre, own) for own in shapes(figure, Polygon, fill=HATCHES[numbers[ring.centre]])
            )
            assert not any(is_inside(ring.centre, own) for own in shapes(figure, Polygon, fill="grey"))
