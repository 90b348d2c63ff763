"""Any figure as a picture, and the engineer's own, sized for the page."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from calcsheet.errors import Problem, ProjectError
from calcsheet.language.wording import Wording
from calcsheet.project.folder.files import DataFile
from calcsheet.report.figures.drawings import drawing_svg
from calcsheet.report.figures.second_core import chart_image
from calcsheet.report.outline.figure_key import figure_key
from calcsheet.report.svg import Image
from calcsheet.sheet.figures import Drawing, Graphic, Picture
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

_MOST_KEPT = 256


@dataclass(frozen=True)
class _Order:
    key: Hashable
    graphic: Graphic = field(compare=False)
    wording: Wording = field(compare=False)


def figure_image(graphic: Graphic, wording: Wording) -> Image:
    """A figure that this process has lately drawn, with the same numbers and words, is not drawn again."""
    return _drawn(_Order(figure_key(graphic, wording), graphic, wording))


@lru_cache(maxsize=_MOST_KEPT)
def _drawn(order: _Order) -> Image:
    graphic, wording = order.graphic, order.wording
    if isinstance(graphic, Drawing | Picture):
        return drawing_svg(graphic, wording) if isinstance(graphic, Drawing) else own_picture(graphic.content)
    return chart_image(graphic, wording)


def refuse_undrawable(files: Iterable[DataFile]) -> None:
    """Pictures are drawn once and kept, so trying them first costs nothing, and lets the error name the file."""
    for file in files:
        try:
            if file.name.lower().endswith(".svg"):
                from calcsheet.report.figures.rasters import drawn

                drawn(file.content)
        except (ValueError, SyntaxError) as error:
            message = Phrase("problems.undrawable", reason=str(error))
            raise ProjectError([Problem(Place(file.name), message, "report")]) from None


def own_picture(content: bytes) -> Image:
    from calcsheet.report.figures.rasters import printable

    raster = printable(content)
    url = data_url(raster.content, f"image/{raster.kind}")
    opening = '<img style="width: {width}pt; height: {height}pt"'
    return Image(opening, f' src="{url}" alt="">', raster.width, raster.height)


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def picture_url(content: bytes) -> str:
    from calcsheet.report.figures.rasters import printable

    raster = printable(content, on_white=False)
    return data_url(raster.content, f"image/{raster.kind}")
