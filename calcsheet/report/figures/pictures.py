"""Any figure as a picture, and the engineer's own, sized for the page."""

from __future__ import annotations

import io
from base64 import b64encode
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache

from calcsheet.language.wording import Wording
from calcsheet.report.figures.drawings import drawing_svg
from calcsheet.report.metrics import MM, TEXT_WIDTH
from calcsheet.report.outline.figure_key import figure_key
from calcsheet.report.svg import Image
from calcsheet.sheet.figures import Chart, Drawing, Graphic, Picture

_MOST_KEPT = 256
_TALLEST = 120 * MM
_POINTS_PER_PIXEL = 0.75
_ORIENTATION_TAG, _TURNED_ORIENTATIONS = 0x0112, (5, 6, 7, 8)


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
    from calcsheet.report.figures.charts import bar_chart_svg, chart_svg

    return chart_svg(graphic, wording) if isinstance(graphic, Chart) else bar_chart_svg(graphic, wording)


def own_picture(content: bytes) -> Image:
    """Never enlarged. An SVG is fitted into a box, since its own size may be anything or nothing."""
    url = picture_url(content)
    width, height = (TEXT_WIDTH, 0.75 * _TALLEST) if "svg" in url[:20] else _size_of(content)
    scale = min(1, TEXT_WIDTH / width, _TALLEST / height)
    opening = '<img style="width: {width}pt; height: {height}pt"'
    return Image(opening, f' src="{url}" alt="">', width * scale, height * scale)


def _size_of(content: bytes) -> tuple[float, float]:
    import PIL.Image

    with PIL.Image.open(io.BytesIO(content)) as image:
        width, height = image.width * _POINTS_PER_PIXEL, image.height * _POINTS_PER_PIXEL
        return (height, width) if image.getexif().get(_ORIENTATION_TAG) in _TURNED_ORIENTATIONS else (width, height)


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def picture_kind(content: bytes) -> str:
    """By content, since files are often saved under another format's name."""
    return "png" if content.startswith(b"\x89PNG") else "jpeg" if content.startswith(b"\xff\xd8") else "svg+xml"


def picture_url(content: bytes) -> str:
    return data_url(content, f"image/{picture_kind(content)}")
