"""Fills. Soils are told apart by hatching, so that a black and white print loses nothing."""

from __future__ import annotations

from calcsheet.sheet.figures import Fill

TONES: dict[Fill, str] = {
    "none": "none",
    "white": "#fff",
    "light": "#e8e8e8",
    "grey": "#c4c4c4",
    "dark": "#787878",
    "black": "#000",
}
# A tile's side in points, its lines, and its dots as (x, y, radius).
_TILES: dict[Fill, tuple[int, str, tuple[tuple[float, float, float], ...]]] = {
    "fill": (10, "M0 0L10 10M0 10L10 0", ()),
    "topsoil": (6, "M1.5 0V3M4.5 3V6", ()),
    "gravel": (14, "M1.5 5.5L4 1.5L6 5.5ZM8.5 12.5L10 8.5L13 11.5Z", ((11, 3.5, 0.42), (3.5, 10.5, 0.42))),
    "sand": (8, "", ((2, 2, 0.42), (6, 6, 0.42))),
    "coarse_sand": (12, "", ((3, 3, 1), (9, 9, 1), (9, 3, 0.42), (3, 9, 0.42))),
    "sandy_loam": (10, "M1 9L5.5 4.5", ((8, 2, 0.42),)),
    "loam": (9, "M-1 10L10 -1M-1 1L1 -1M8 10L10 8", ()),
    "clay": (5, "M0 2.5H5", ()),
    "peat": (12, "M1 4H7M3 4V1M5 4V1M6 10H12M8 10V7M10 10V7", ()),
    "rock": (12, "M0 3H12M0 9H12M3 3V9M9 9V12M9 0V3", ()),
}


def paint(fill: Fill) -> str:
    return TONES.get(fill) or f"url(#hatch-{fill})"


def pattern(fill: Fill) -> str:
    """The definition that `paint` refers to; a plain tone needs none."""
    if fill not in _TILES:
        return ""
    side, lines, dots = _TILES[fill]
    marks = [f'<path d="{lines}" fill="none" stroke="#555" stroke-width="0.35"/>'] if lines else []
    marks += [f'<circle cx="{x}" cy="{y}" r="{radius}" fill="#555"/>' for x, y, radius in dots]
    size = f'width="{side}" height="{side}" patternUnits="userSpaceOnUse"'
    return f'<pattern id="hatch-{fill}" {size}>{"".join(marks)}</pattern>'
