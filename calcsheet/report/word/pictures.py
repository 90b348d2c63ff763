"""Figures as SVG, each with a PNG for the editors that cannot draw it, and the engineer's own pictures."""

from __future__ import annotations

from lxml import etree

from calcsheet.report.figures.pictures import figure_image
from calcsheet.report.figures.rasters import BUNDLED_FAMILY, printable, svg_as_png
from calcsheet.report.metrics import FONT_FAMILY, MM
from calcsheet.report.outline.parts import Figure
from calcsheet.report.word.elements import NAMESPACES, Element, element, emu
from calcsheet.report.word.package import Package
from calcsheet.sheet.figures import Picture

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_FALLBACK_DPI = 200
_HALF_A_PAGE = 127 * MM


def is_tall(figure: Figure) -> bool:
    return (
        not isinstance(figure.graphic, Picture) and figure_image(figure.graphic, figure.wording).height > _HALF_A_PAGE
    )


def figure_drawing(package: Package, figure: Figure, description: str) -> Element:
    if isinstance(figure.graphic, Picture):
        return own_drawing(package, figure.graphic.content, description)
    image = figure_image(figure.graphic, figure.wording)
    root = etree.fromstring(image.__html__().replace("<svg", f'<svg xmlns="{_SVG}" xmlns:xlink="{_XLINK}"', 1))
    for node in root.iter():
        if node.get("font-family") == FONT_FAMILY:
            node.set("font-family", f"'Times New Roman', '{BUNDLED_FAMILY}', serif")
        # Office reads SVG 1.1, which knows a link only by this name.
        if link := node.attrib.pop("href", ""):
            node.set(f"{{{_XLINK}}}href", link)
    size = (image.width / MM, image.height / MM)
    svg = etree.tostring(root, encoding="utf-8")
    return _inline(package, _vector(package, svg, size), size, description)


def own_drawing(package: Package, content: bytes, description: str, box: tuple[float, float] | None = None) -> Element:
    """At its size in the PDF, or shrunk into a `box` of millimetres."""
    raster = printable(content)
    width, height = raster.width / MM, raster.height / MM
    scale = min(1, box[0] / width, box[1] / height) if box else 1
    blip = element("a:blip", r_embed=package.picture(raster.content, raster.kind))
    return _inline(package, blip, (width * scale, height * scale), description)


def _vector(package: Package, svg: bytes, size: tuple[float, float]) -> Element:
    pixels = (round(side / 25.4 * _FALLBACK_DPI) for side in size)
    fallback = package.picture(svg_as_png(svg.decode(), *pixels), "png")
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
