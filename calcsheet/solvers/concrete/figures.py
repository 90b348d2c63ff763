"""The section to scale, and its curve of strength."""

from __future__ import annotations

from calcsheet.sheet.figures import (
    Axis,
    Chart,
    Circle,
    DimensionLine,
    Drawing,
    Line,
    Point,
    Series,
    callout,
    rectangle,
    samples,
)
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.sheet.variables import found
from calcsheet.solvers.concrete.round_section import Round
from calcsheet.solvers.concrete.section import Section
from calcsheet.solvers.concrete.square_section import Square
from calcsheet.solvers.drawing.charting import working_point

_HALF = 17.0


def section_drawing(section: Section) -> Drawing:
    scale, edge = 2 * _HALF / section.h.value, _HALF + 3
    bars = [(x * scale, y * scale) for x, y in section.bar_centres()]
    outline = (
        Circle((0, 0), _HALF, "light") if section.is_round else rectangle((-_HALF, -_HALF), (_HALF, _HALF), "light")
    )
    drawing = Drawing([outline, Line([(-edge, 0), (edge, 0)], "axis"), Line([(0, -edge), (0, edge)], "axis")])
    drawing.add(*(Circle(bar, max(section.d_s.value * scale / 2, 0.3), "black", "none") for bar in bars))
    marked, lowest = max(bars, key=lambda bar: bar[0] - bar[1]), max(bars, key=lambda bar: (bar[1], bar[0]))
    drawing.add(
        DimensionLine((0, -_HALF), (0, _HALF), equation(section.h), _HALF + 6),
        DimensionLine(lowest, (lowest[0], _HALF), "", lowest[0] - _HALF - 5),
        *callout((_HALF + 5, (lowest[1] + _HALF) / 2), (_HALF + 10, _HALF - 8), Phrase("text.depth_mark", a=section.a)),
        *callout(marked, (_HALF + 10, 2 - _HALF), Phrase("text.bars_mark", count=section.n_s, size=section.d_s)),
    )
    return drawing


def interaction_chart(shape: Square | Round, design: Point) -> Chart:
    """Each point comes from the chapter's own formulas, worked on a sheet that is then dropped."""
    own, scratch = shape.section, Sheet()
    bars = 2 * shape.A_s if isinstance(shape, Square) else own.A_tot
    pull, squash = (own.R_s * bars).value, (own.R_b * own.A + own.R_sc * bars).value

    def moment(force: float) -> float:
        N = found("N", abs(force), kN)
        if isinstance(shape, Square):
            return (shape.in_compression if force > 0 else shape.in_tension)(scratch, N)[1].value
        return shape.in_compression(scratch, N).value

    curve = [(0.0, -pull), *((moment(force), force) for force in samples(0, squash, 41)[:-1]), (0.0, squash)]
    axes = Axis(Phrase("text.moment_axis")), Axis(Phrase("text.force_axis"), start=None)
    return Chart(*axes, [Series(Phrase("text.curve"), curve), working_point(design)])
