"""The engineer's own pictures, sized for the page."""

from __future__ import annotations

import io

from calcsheet.report.markup import picture_url
from calcsheet.report.metrics import MM, TEXT_WIDTH
from calcsheet.report.svg import Image

_TALLEST = 120 * MM
_POINTS_PER_PIXEL = 0.75
_ORIENTATION_TAG, _TURNED_ORIENTATIONS = 0x0112, (5, 6, 7, 8)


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
