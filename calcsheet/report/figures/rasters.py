"""The engineer's pictures as upright 8-bit RGB, which every viewer shows alike and PDF/A allows."""

from __future__ import annotations

import io
import os
import re
from functools import lru_cache
from typing import NamedTuple

import resvg_py
from lxml import etree
from PIL import Image, ImageCms, ImageOps

from calcsheet.report.figures.flowed_text import set_flowed_text
from calcsheet.report.metrics import MM, TEXT_WIDTH
from calcsheet.resources import FONTS

TALLEST = 120 * MM
BUNDLED_FAMILY = "Liberation Serif"
_DPI = 400
_POINTS_PER_PIXEL = 0.75
_POINTS_PER_UNIT = {"mm": MM, "cm": 10 * MM, "in": 72, "pt": 1, "pc": 12}
_ORIENTATION_TAG = 0x0112
_PNG_DEPTH = 24  # The byte that holds the bits per channel.
_FAMILIES = ("font", "serif", "sans_serif", "cursive", "fantasy", "monospace")


class Raster(NamedTuple):
    """`kind` is `png` or `jpeg`. The size is the printed one, in points."""

    content: bytes
    kind: str
    width: float
    height: float


def picture_kind(content: bytes) -> str:
    """By content, since files are often saved under another format's name."""
    return "png" if content.startswith(b"\x89PNG") else "jpeg" if content.startswith(b"\xff\xd8") else "svg+xml"


@lru_cache(maxsize=32)
def printable(content: bytes, on_white: bool = True) -> Raster:
    """Shrunk to fit the page, and never enlarged unless it is an SVG with no size on paper.

    A logo is not set `on_white`, since a house style may colour the page behind it.
    """
    kind = picture_kind(content)
    if kind == "svg+xml":
        png, per_point = drawn(content)
        with Image.open(io.BytesIO(png)) as image:
            content = _saved(_in_rgb(image, on_white), "png")
            return Raster(content, "png", image.width / per_point, image.height / per_point)
    with Image.open(io.BytesIO(content)) as image:
        size = image.size
        if not _is_plain(image, content):
            upright = ImageOps.exif_transpose(image) or image
            content, size = _saved(_in_rgb(upright, on_white), kind), upright.size
    scale = min(_POINTS_PER_PIXEL, TEXT_WIDTH / size[0], TALLEST / size[1])
    return Raster(content, kind, size[0] * scale, size[1] * scale)


def _is_plain(image: Image.Image, content: bytes) -> bool:
    has_8_bits = image.format != "PNG" or content[_PNG_DEPTH] == 8
    has_extras = image.getexif().get(_ORIENTATION_TAG, 1) != 1 or {"icc_profile", "transparency"} & set(image.info)
    return image.mode == "RGB" and has_8_bits and not has_extras


def svg_as_png(svg: str, width: int, height: int) -> bytes:
    """Fitted into so many pixels. Only the bundled font is used, so that no machine's own can change the bytes."""
    families: dict[str, str] = {f"{name}_family": BUNDLED_FAMILY for name in _FAMILIES}
    fonts = os.fsencode(FONTS).decode("utf-8", "replace")
    return resvg_py.svg_to_bytes(
        svg,
        width=max(width, 1),
        height=max(height, 1),
        dpi=96,
        skip_system_fonts=True,
        font_dirs=[fonts],
        **families,  # type: ignore[arg-type]
    )


@lru_cache(maxsize=32)
def drawn(content: bytes) -> tuple[bytes, float]:
    """An SVG as a transparent PNG, and its pixels to a printed point."""
    root = etree.fromstring(content, etree.XMLParser(resolve_entities=False, huge_tree=True))
    if not etree.QName(root).namespace:
        root.set("xmlns", "http://www.w3.org/2000/svg")
    set_flowed_text(root)
    box = TEXT_WIDTH, 0.75 * TALLEST
    if on_paper := re.fullmatch(r"\s*([0-9]*\.?[0-9]+)\s*(mm|cm|in|pt|pc)\s*", root.get("width", "")):
        box = min(float(on_paper[1]) * _POINTS_PER_UNIT[on_paper[2]], TEXT_WIDTH), TALLEST
    # A drawing of a few millimetres may be a logo, which is printed larger.
    per_point = _DPI / 72 * max(1, 60 * MM / box[0])
    svg = etree.tostring(root, encoding="unicode")
    return svg_as_png(svg, *(round(side * per_point) for side in box)), per_point


def _in_rgb(image: Image.Image, on_white: bool) -> Image.Image:
    profile = image.info.get("icc_profile")
    if image.mode.startswith("I"):
        image = image.point(lambda grey: grey / 257).convert("L")
        image.info = {}
    alpha = image.convert("RGBA").getchannel("A") if image.has_transparency_data else None
    colours = _in_srgb(image, profile) if profile else image.convert("RGBA" if alpha else "RGB").convert("RGB")
    if alpha and on_white:
        colours.paste("white", mask=ImageOps.invert(alpha))
    elif alpha:
        colours.putalpha(alpha)
    colours.info = {}
    return colours


def _in_srgb(image: Image.Image, profile: bytes) -> Image.Image:
    plain = image if image.mode in ("CMYK", "L") else image.convert("RGBA").convert("RGB")
    try:
        own, srgb = ImageCms.getOpenProfile(io.BytesIO(profile)), ImageCms.createProfile("sRGB")
        return ImageCms.profileToProfile(plain, own, srgb, outputMode="RGB") or plain
    except ImageCms.PyCMSError:
        return plain.convert("RGB")


def _saved(image: Image.Image, kind: str) -> bytes:
    content = io.BytesIO()
    image.save(content, kind, quality=95, subsampling=0)
    return content.getvalue()
