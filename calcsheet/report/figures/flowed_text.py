"""Inkscape's flowed text never entered the SVG standard, and no other program draws it. This sets it in lines."""

from __future__ import annotations

import re
from typing import Any

from lxml import etree

from calcsheet.language.runs import Run
from calcsheet.report.metrics import wrapped

_USUAL_SIZE = 16.0
_LINE_HEIGHT = 1.25
_ANCHORS = {"center": ("middle", 0.5), "middle": ("middle", 0.5), "end": ("end", 1.0), "right": ("end", 1.0)}
_NUMBER = re.compile(r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?")


def set_flowed_text(root: Any) -> None:
    for flow in list(root.iter("{*}flowRoot")):
        namespace = flow.tag.removesuffix("flowRoot")
        left, baseline, width = _region(flow, root)
        paragraphs = list(flow.iter("{*}flowPara"))
        flow.tag = f"{namespace}g"
        lines = []
        for paragraph in paragraphs:
            size = _number(_inherited(paragraph, "font-size")) or _USUAL_SIZE
            align = _inherited(paragraph, "text-align") or _inherited(paragraph, "text-anchor")
            anchor, share = _ANCHORS.get(align, ("start", 0.0))
            style = f"{paragraph.get('style', '')};font-size:{size}px;text-anchor:{anchor}"
            for line in wrapped([Run("".join(paragraph.itertext()))], width or float("inf"), size) or [[]]:
                text = etree.Element(f"{namespace}text", x=str(left + share * width), y=str(baseline + size))
                text.set("style", style)
                text.text = "".join(run.text for run in line)
                lines.append(text)
                baseline += _LINE_HEIGHT * size
        flow[:] = lines


def _region(flow: Any, root: Any) -> tuple[float, float, float]:
    """The left edge, the top and the width. Of a shape that is no rectangle, only its first point is taken."""
    shape = flow.find("{*}flowRegion/*")
    if shape is None:
        return 0, 0, 0
    link = next((value for key, value in shape.items() if key.endswith("href")), "")
    shape = next(iter(root.xpath("//*[@id=$name]", name=link[1:])), shape)
    x, y, *_ = [*map(float, _NUMBER.findall(shape.get("d", ""))[:2]), 0, 0]
    return _number(shape.get("x")) or x, _number(shape.get("y")) or y, _number(shape.get("width"))


def _inherited(element: Any, name: str) -> str:
    for own in (element, *element.iterancestors()):
        styled = re.search(rf"(?:^|;)\s*{name}\s*:\s*([^;]+)", own.get("style", ""))
        if value := styled[1] if styled else own.get(name):
            return str(value).strip()
    return ""


def _number(text: str | None) -> float:
    found = _NUMBER.search(text or "")
    return float(found[0]) if found else 0.0
