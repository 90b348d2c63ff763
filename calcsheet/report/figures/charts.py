"""Line charts and bar charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from matplotlib.axes import Axes

from calcsheet.language.runs import Runs
from calcsheet.language.wording import Wording
from calcsheet.report.figures.canvas import LINE_PITCH, Canvas, label_lines
from calcsheet.report.figures.hatches import TONES
from calcsheet.report.figures.plot import Plot, Scale, draw_marker, line_style
from calcsheet.report.metrics import MM, text_width
from calcsheet.report.svg import LABEL_SIZE, Image
from calcsheet.sheet.figures import Axis, BarChart, Chart, Level, Point, Series
from calcsheet.sheet.phrase import Phrase

_WIDTH, _HEIGHT = 110 * MM, 58 * MM
_LEGEND_WIDTH, _SAMPLE_LENGTH = 36 * MM, 8 * MM
_BAR_PITCH, _BARS_WIDTH, _BAR_LABEL_WIDTH = 8.2 * MM, 78 * MM, 50 * MM
_MOST_MARKERS = 120
_LEAST_SHARE_OF_CURVES = 0.4
_GAP = 3.0


def chart_svg(chart: Chart, wording: Wording) -> Image:
    points = [point for series in chart.series for point in series.points if point]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    far = [own for own in chart.levels if _is_far(own, *((chart.x, xs) if own.axis == "x" else (chart.y, ys)))]
    levels = [level for level in chart.levels if level not in far]
    xs += [level.value for level in levels if level.axis == "x"]
    ys += [level.value for level in levels if level.axis == "y"]
    plot = Plot(_WIDTH, _HEIGHT, Scale.covering(chart.x, xs, 10), Scale.covering(chart.y, ys, 8), chart.y.downward)
    canvas = Canvas()
    with plot.axes(canvas) as axes:
        for series in chart.series:
            _plot_series(axes, plot, series)
    taken = [spot for series in chart.series for spot in _spots_along(plot, series)]
    for level in levels:
        taken += _draw_level(canvas, plot, level, wording.runs(level.label), taken)
    _label_x(canvas, plot, chart.x, wording, on_top=plot.downward)
    _label_y(canvas, plot, chart.y, wording)
    unseen = [Series(Phrase("text.off_the_chart", label=level.label), [], "none") for level in far]
    _legend(canvas, [series for series in (*chart.series, *unseen) if series.label], wording)
    return canvas.svg()


def _is_far(level: Level, axis: Axis, values: Sequence[float]) -> bool:
    """Whether making room for the level would flatten the curves. It is then only named, in the legend."""
    ends = [*values, *(end for end in (axis.start, axis.end) if end is not None)]
    low, high = min(ends, default=0), max(ends, default=0)
    return bool(values) and 0 < high - low < _LEAST_SHARE_OF_CURVES * (max(high, level.value) - min(low, level.value))


def bar_chart_svg(chart: BarChart, wording: Wording) -> Image:
    count = len(chart.bars)
    x = Scale.covering(chart.x, [bar.value for bar in chart.bars], 8)
    plot, canvas = Plot(_BARS_WIDTH, count * _BAR_PITCH, x, Scale(-0.5, count - 0.5, ()), True), Canvas()
    with plot.axes(canvas) as axes:
        colours = [TONES.get(bar.fill, TONES["light"]) for bar in chart.bars]
        axes.barh(range(count), [bar.value for bar in chart.bars], 0.6, color=colours, edgecolor="black", linewidth=0.5)
    for index, bar in enumerate(chart.bars):
        y = plot.at(0, index)[1]
        canvas.text(label_lines(wording.runs(bar.label, "upper"), _BAR_LABEL_WIDTH, 2), (-_GAP, y), "right")
        canvas.text([wording.runs(bar.note)], (plot.width + 2 * _GAP, y))
    _label_x(canvas, plot, chart.x, wording, on_top=False)
    return canvas.svg()


def _plot_series(axes: Axes, plot: Plot, series: Series) -> None:
    points = [point or (math.nan, math.nan) for point in series.points]
    if not points:
        return
    spills = any(not (-1e-6 <= plot.x.share(x) <= 1.000001 and -1e-6 <= plot.y.share(y) <= 1.000001)
                 for x, y in filter(None, series.points))  # fmt: skip
    every = math.ceil(len(points) / _MOST_MARKERS)
    axes.plot(*zip(*points, strict=True), clip_on=spills, markevery=every, **line_style(series.stroke, series.marker))


def _spots_along(plot: Plot, series: Series) -> list[Point]:
    """Places on the canvas that a label should keep clear of."""
    points = [plot.at(*point) for point in series.points[:: len(series.points) // 200 + 1] if point]
    if series.stroke == "none":
        return points * 5
    return [spot for start, end in pairwise(points) for spot in _between(start, end)]


def _between(start: Point, end: Point) -> list[Point]:
    count = min(int(math.dist(start, end) / 3) + 1, 200)
    return [
        (start[0] + (end[0] - start[0]) * i / count, start[1] + (end[1] - start[1]) * i / count) for i in range(count)
    ]


def _draw_level(canvas: Canvas, plot: Plot, level: Level, label: Runs, taken: Sequence[Point]) -> list[Point]:
    """The label goes beside its line, wherever it crosses least. Returns the places now taken."""
    x, y = plot.at(level.value, level.value)
    half_width, half_height = text_width(label, LABEL_SIZE) / 2 + _GAP, LINE_PITCH / 2 + 1
    if level.axis == "x":
        ends = (x, 0.0), (x, plot.height)
        heights = (half_height + 1, plot.height - half_height - 1, plot.height / 2)
        centres = [(x + side * half_width, height) for height in heights for side in (-1, 1)]
    else:
        ends = (0.0, y), (plot.width, y)
        middles = (half_width, plot.width - half_width, plot.width / 2)
        centres = [(middle, y + side * half_height) for middle in middles for side in (-1, 1)]

    def crowding(centre: Point) -> float:
        inside = half_width - 1 <= centre[0] <= plot.width - half_width + 1
        inside &= half_height - 1 <= centre[1] <= plot.height - half_height + 1
        hits = sum(abs(x - centre[0]) < half_width and abs(y - centre[1]) < half_height + 2 for x, y in taken)
        return hits if inside else math.inf

    x, y = min(centres, key=crowding)
    canvas.line(ends, level.stroke)
    canvas.text([label], (x, y), "center", backed=True)
    rows = [_between((x - half_width, y + dy), (x + half_width, y + dy)) for dy in (-4, 0, 4)]
    return [*_between(*ends), *(spot for row in rows for spot in row)]


def _label_x(canvas: Canvas, plot: Plot, axis: Axis, wording: Wording, on_top: bool) -> None:
    edge, away = (0.0, -1) if on_top else (plot.height, 1)
    labels = [wording.number(tick) for tick in plot.x.ticks]
    every = math.ceil(max(text_width(label, LABEL_SIZE) + 2 * _GAP for label in labels) * len(labels) / plot.width)
    for tick, label in list(zip(plot.x.ticks, labels, strict=True))[::every]:
        canvas.text([label], (plot.x.share(tick) * plot.width, edge + away * 0.7 * LINE_PITCH), "center")
    canvas.text([wording.runs(axis.label)], (plot.width / 2, edge + away * 1.85 * LINE_PITCH), "center")


def _label_y(canvas: Canvas, plot: Plot, axis: Axis, wording: Wording) -> None:
    labels = [wording.number(tick) for tick in plot.y.ticks]
    for tick, label in zip(plot.y.ticks, labels, strict=True):
        canvas.text([label], (-_GAP - 1, plot.at(0, tick)[1]), "right")
    lines = label_lines(wording.runs(axis.label), plot.height + LINE_PITCH, 2)
    left = -max(text_width(label, LABEL_SIZE) for label in labels) - 3 * _GAP - len(lines) * LINE_PITCH / 2
    canvas.text(lines, (left, plot.height / 2), "center", angle=-90)


def _legend(canvas: Canvas, named: Sequence[Series], wording: Wording) -> None:
    """To the right of the plot, where it can hide nothing."""
    left, y = _WIDTH + 3 * _GAP, 0.0
    for series in named:
        lines = label_lines(wording.runs(series.label), _LEGEND_WIDTH, 4)
        middle = y + LINE_PITCH / 2
        canvas.line([(left, middle), (left + _SAMPLE_LENGTH, middle)], series.stroke)
        if series.marker:
            draw_marker(canvas, (left + _SAMPLE_LENGTH / 2, middle), series.marker)
        canvas.text(lines, (left + _SAMPLE_LENGTH + _GAP, y + len(lines) * LINE_PITCH / 2))
        y += len(lines) * LINE_PITCH + 1.5 * _GAP
