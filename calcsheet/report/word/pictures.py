"""Figures as SVG, each with a PNG for the editors that cannot draw it, and the engineer's own pictures."""

from __future__ import annotations

import io

import PIL.Image
import PIL.ImageOps
import resvg_py
from lxml import etree

from calcsheet.errors import Problem, ProjectError
from calcsheet.report.figures.pictures import figure_image, own_picture, picture_kind
from calcsheet.report.metrics import FONT_FAMILY, MM
from calcsheet.report.outline.parts import Figure
from calcsheet.report.word.elements import NAMESPACES, Element, element, emu
from calcsheet.report.word.package import Package
from calcsheet.resources import FONTS
from calcsheet.sheet.figures import Picture
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_FALLBACK_DPI = 200
_BUNDLED_FAMILY = "Liberation Serif"
_ORIENTATION_TAG = 0x0112


def figure_drawing(package: Package, figure: Figure, description: str) -> Element:
    if isinstance(figure.graphic, Picture):
        return own_drawing(package, figure.graphic.content, description)
    image = figure_image(figure.graphic, figure.wording)
    root = etree.fromstring(image.__html__().replace("<svg", f'<svg xmlns="{_SVG}" xmlns:xlink="{_XLINK}"', 1))
    for node in root.iter():
        if node.get("font-family") == FONT_FAMILY:
            node.set("font-family", f"'Times New Roman', '{_BUNDLED_FAMILY}', serif")
        # Office reads SVG 1.1, which knows a link only by this name.
        if link := node.attrib.pop("href", ""):
            node.set(f"{{{_XLINK}}}href", link)
    size = (image.width / MM, image.height / MM)
    svg = etree.tostring(root, encoding="utf-8")
    return _inline(package, _vector(package, svg, size, description), size, description)


def own_drawing(package: Package, content: bytes, description: str, box: tuple[float, float] | None = None) -> Element:
    """At its size in the PDF, or shrunk into a `box` of millimetres."""
    image, kind = own_picture(content), picture_kind(content)
    size = (image.width / MM, image.height / MM)
    if kind in ("png", "jpeg"):
        blip = element("a:blip", r_embed=package.picture(_upright(content, kind), kind))
        return _inline(package, blip, _within(size, box or size, most=1), description)
    # Written out again, it is UTF-8 and has no DOCTYPE.
    svg = etree.tostring(etree.fromstring(content, etree.XMLParser(resolve_entities=False)), encoding="utf-8")
    with PIL.Image.open(io.BytesIO(_rendered(svg, size, description))) as probe:
        size = _within(probe.size, box or size)
    return _inline(package, _vector(package, svg, size, description), size, description)


def _within(size: tuple[float, float], box: tuple[float, float], most: float = float("inf")) -> tuple[float, float]:
    scale = min(most, box[0] / size[0], box[1] / size[1])
    return size[0] * scale, size[1] * scale


def _upright(content: bytes, kind: str) -> bytes:
    """Not every editor heeds the turn that a camera records."""
    with PIL.Image.open(io.BytesIO(content)) as image:
        if image.getexif().get(_ORIENTATION_TAG, 1) == 1:
            return content
        turned = io.BytesIO()
        PIL.ImageOps.exif_transpose(image).save(turned, kind, quality=95)
        return turned.getvalue()


def _rendered(svg: bytes, box: tuple[float, float], description: str) -> bytes:
    """Only in the bundled font, so that no machine's own can change the bytes."""
    width, height = (max(1, round(side / 25.4 * _FALLBACK_DPI)) for side in box)
    try:
        return resvg_py.svg_to_bytes(
            svg.decode(),
            width=width,
            height=height,
            dpi=96,
            skip_system_fonts=True,
            font_dirs=[str(FONTS)],
            font_family=_BUNDLED_FAMILY,
            serif_family=_BUNDLED_FAMILY,
        )
    except ValueError as error:
        message = Phrase("problems.undrawable", picture=description, reason=str(error))
        raise ProjectError([Problem(Place(), message, "forms")]) from None


def _vector(package: Package, svg: bytes, size: tuple[float, float], description: str) -> Element:
    fallback = package.picture(_rendered(svg, size, description), "png")
    extension = element("a:ext", element("asvg:svgBlip", r_embed=package.picture(svg, "svg")), uri=_SVG_EXTENSION)
    return element("a:blip", element("a:extLst", extension), r_embed=fallback)


def _inline(package: Package, blip: Element, size: tuple[float, float], description: str) -> Element:
    serial = package.serial()
    picture = element(
        "pic:pic",
        element("pic:nvPicPr", element("pic:cNvPr", id=serial, name=f"Picture {serial}"), element("pic:cNvPicPr")),
        element("pic:blipFill", blip, element("a:stretch", element("a:fillRect"))),
        element("pic:spPr", placed(size), rectangle()),
    )
    inline = element(
        "wp:inline",
        element("wp:extent", cx=emu(size[0]), cy=emu(size[1])),
        element("wp:docPr", id=serial, name=f"Picture {serial}", descr=description),
        element("wp:cNvGraphicFramePr", element("a:graphicFrameLocks", noChangeAspect=1)),
        element("a:graphic", element("a:graphicData", picture, uri=NAMESPACES["pic"])),
        **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
    )
    return element("w:drawing", inline)


def placed(size: tuple[float, float]) -> Element:
    return element("a:xfrm", element("a:off", x=0, y=0), element("a:ext", cx=emu(size[0]), cy=emu(size[1])))


def rectangle() -> Element:
    return element("a:prstGeom", element("a:avLst"), prst="rect")
