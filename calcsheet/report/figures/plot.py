"""Axes drawn by matplotlib. It sets no text: labels go on the canvas, in the report's font and notation."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.markers import MarkerStyle
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D

from calcsheet.report.figures.canvas import Canvas
from calcsheet.report.svg import STROKES
from calcsheet.sheet.digits import without_padding
from calcsheet.sheet.figures import Axis, Marker, Point, Stroke

_MARKERS: dict[Marker, tuple[str, str, float]] = {
    "circle": ("o", "white", 5),
    "dot": ("o", "black", 5),
    "square": ("s", "white", 4.6),
    "cross": ("x", "black", 5),
}
_BLEED = 6.0


@dataclass(frozen=True)
class Scale:
    """An axis's range, and its ticks."""

    start: float
    end: float
    ticks: Sequence[Decimal]

    @classmethod
    def covering(cls, axis: Axis, values: Sequence[float], most_ticks: int) -> Scale:
        low, high = min(values, default=0), max(values, default=1)
        start = low if axis.start is None else axis.start if axis.end is not None else min(axis.start, low)
        end = high + 0.02 * (high - start) if axis.end is None else axis.end
        if end - start <= 1e-9 * abs(end) or end - start < 1e-200:
            end = start + (abs(start) if abs(start) > 1e-200 else 1)
        ticks = [float(tick) for tick in MaxNLocator(most_ticks, steps=[1, 2, 5, 10]).tick_values(start, end)]
        start = start if start == axis.start else ticks[0]
        end = ticks[-1] if axis.end is None else end
        step = Decimal(f"{ticks[1] - ticks[0]:.1g}")
        exact = [without_padding(round(Decimal(tick) / step) * step) for tick in ticks]
        slack = float(step) * 1e-6
        return cls(start, end, [tick for tick in exact if start - slack <= tick <= end + slack])

    def share(self, value: float | Decimal) -> float:
        return (float(value) - self.start) / (self.end - self.start)


@dataclass(frozen=True)
class Plot:
    """The plotting area, from (0, 0) to (`width`, `height`) on the canvas."""

    width: float
    height: float
    x: Scale
    y: Scale
    downward: bool

    def at(self, x: float | Decimal, y: float | Decimal) -> Point:
        share = self.y.share(y)
        return self.x.share(x) * self.width, (share if self.downward else 1 - share) * self.height

    @contextmanager
    def axes(self, canvas: Canvas) -> Iterator[Axes]:
        """What is plotted inside the block lands on the canvas. A user's matplotlibrc has no say."""
        with matplotlib.rc_context():
            matplotlib.rcdefaults()
            matplotlib.rcParams["svg.hashsalt"] = "calcsheet"
            width, height = self.width + 2 * _BLEED, self.height + 2 * _BLEED
            figure = Figure((width / 72, height / 72), dpi=72, frameon=False)
            axes = figure.add_axes((_BLEED / width, _BLEED / height, self.width / width, self.height / height))
            axes.set_axis_off()
            axes.set_xlim(self.x.start, self.x.end)
            axes.set_ylim((self.y.end, self.y.start) if self.downward else (self.y.start, self.y.end))
            self._rule(axes)
            yield axes
            canvas.add(f'<g transform="translate({-_BLEED} {-_BLEED})">{_contents(figure)}</g>', [])
        canvas.polygon([(0, 0), (self.width, 0), (self.width, self.height), (0, self.height)], "none", "thin")

    def _rule(self, axes: Axes) -> None:
        """The grid as one line with gaps: far quicker than matplotlib's own ticks."""
        gap = (float("nan"), float("nan"))
        points = [end for x in self.x.ticks for end in ((float(x), self.y.start), (float(x), self.y.end), gap)]
        points += [end for y in self.y.ticks for end in ((self.x.start, float(y)), (self.x.end, float(y)), gap)]
        axes.plot(*zip(*points, strict=True), color="#c8c8c8", linewidth=0.35, clip_on=False, zorder=0)


def line_style(stroke: Stroke, marker: Marker | None = None) -> dict[str, Any]:
    style: dict[str, Any] = {"color": "black", "linestyle": "none"}
    if stroke != "none":
        width, dashes = STROKES[stroke]
        style |= {"linewidth": width, "linestyle": (0, [dash / width for dash in dashes]) if dashes else "-"}
    if marker:
        shape, face, size = _MARKERS[marker]
        style |= {"marker": shape, "markerfacecolor": face, "markersize": size, "markeredgewidth": 0.75}
    return style


def draw_marker(canvas: Canvas, centre: Point, marker: Marker) -> None:
    """One of matplotlib's markers outside the axes, for a legend."""
    shape, face, size = _MARKERS[marker]
    style = MarkerStyle(shape)
    outline = style.get_path().transformed(style.get_transform()).transformed(Affine2D().scale(size * 8))
    for stroke in outline.to_polygons(closed_only=False):
        points = [(centre[0] + x / 8, centre[1] - y / 8) for x, y in np.asarray(stroke).tolist()]
        canvas.polygon(points, "white" if face == "white" else "black", "solid")


def _contents(figure: Figure) -> str:
    stream = io.StringIO()
    # Not savefig, which draws everything twice.
    print_svg: Callable[..., None] = FigureCanvasSVG(figure).print_svg
    print_svg(stream, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    inside = stream.getvalue().split("</defs>", 1)[1].rsplit("</svg>", 1)[0]
    return re.sub(r"\s+", " ", re.sub(r' id="\w+_\d+"|xlink:', "", inside))
