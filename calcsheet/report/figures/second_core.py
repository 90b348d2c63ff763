"""Has charts drawn by another process, which loads matplotlib while this one loads WeasyPrint."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import is_dataclass
from typing import Any

from calcsheet.language.wording import Wording
from calcsheet.report.svg import Image
from calcsheet.sheet.figures import Axis, BarChart, Chart
from calcsheet.sheet.phrase import Phrase, UserText

_helper: ContextVar[Executor | None] = ContextVar("helper", default=None)


@contextmanager
def charts_drawn_by(helper: Executor) -> Iterator[None]:
    helper.submit(_drawn, Chart(Axis(""), Axis(""), []), Wording("en"))
    token = _helper.set(helper)
    try:
        yield
    finally:
        _helper.reset(token)


def chart_image(chart: Chart | BarChart, wording: Wording) -> Image:
    """Drawn here if there is no helper, or it has died."""
    if helper := _helper.get():
        with suppress(BrokenExecutor):
            bare = Wording(wording.language, wording.topic, cited=wording.cited)
            return helper.submit(_drawn, _worded(chart, wording), bare).result()
    return _drawn(chart, wording)


def _drawn(chart: Chart | BarChart, wording: Wording) -> Image:
    from calcsheet.report.figures.charts import bar_chart_svg, chart_svg

    return chart_svg(chart, wording) if isinstance(chart, Chart) else bar_chart_svg(chart, wording)


def _worded(thing: Any, wording: Wording) -> Any:
    """A phrase holds variables, and so the whole calculation: only its words are sent."""
    if isinstance(thing, Phrase | UserText):
        return wording.runs(thing)
    if isinstance(thing, list | tuple):
        return tuple(_worded(own, wording) for own in thing)
    if is_dataclass(thing) and not isinstance(thing, type):
        return type(thing)(*(_worded(own, wording) for own in vars(thing).values()))
    return thing
