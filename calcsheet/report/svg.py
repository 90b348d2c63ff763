"""SVG elements, in points with y down."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, groupby

from markupsafe import escape

from calcsheet.language.runs import NO_BREAK, Run, Runs
from calcsheet.report.metrics import FONT_FAMILY, SCRIPT_SHIFT, SCRIPT_SIZE, run_width
from calcsheet.sheet.figures import Point, Stroke

LABEL_SIZE = 9.0
STROKES: dict[Stroke, tuple[float, tuple[float, ...]]] = {
    "solid": (0.9, ()),
    "thin": (0.4, ()),
    "dashed": (0.75, (4.5, 2.5)),
    "dotted": (0.85, (1, 2)),
    "axis": (0.4, (9, 2, 1, 2)),
    "chain": (1.1, (10, 2.5, 1.5, 2.5)),
}


@lru_cache(maxsize=32768, typed=True)
def short(number: float) -> str:
    return f"{round(number, 2) + 0.0:g}"


def stroke_attributes(stroke: Stroke) -> str:
    if stroke == "none":
        return ""
    width, dashes = STROKES[stroke]
    pattern = f' stroke-dasharray="{" ".join(map(short, dashes))}"' if dashes else ""
    return f' stroke="#000" stroke-width="{width}"{pattern}'


def path_data(points: Iterable[Point], closed: bool = False) -> str:
    return "M" + "L".join(f"{short(x)} {short(y)}" for x, y in points) + ("Z" if closed else "")


def text_elements(runs: Runs, x: float, baseline: float, size: float) -> Iterator[str]:
    for (italic, script), alike in groupby(runs, lambda run: (run.italic, run.script)):
        run = Run("".join(own.text for own in alike), italic, script)
        # WeasyPrint sets every letter apart, blanks too, so those at the ends are only stepped over.
        shown = run.text.strip(" " + NO_BREAK)
        indent = run_width(run._replace(text=run.text[: run.text.find(shown)]), size)
        if shown:
            y = baseline + SCRIPT_SHIFT[script] * size
            yield text_element([(shown, x + indent, y)], size * (SCRIPT_SIZE if script else 1), italic)
        x += run_width(run, size)


def text_element(pieces: Sequence[tuple[str, float, float]], size: float, italic: bool) -> str:
    """Pieces of text in one font, each with its left end and its baseline."""
    xs: list[float] = []
    ys: list[float] = []
    for text, x, y in pieces[:-1]:
        xs += accumulate((run_width(Run(letter, italic), size) for letter in text[:-1]), initial=x)
        ys += [y] * len(text)
    _, x, y = pieces[-1]
    ys = [*ys, y] if any(own != y for own in ys) else [y]
    place = f'x="{" ".join(map(short, [*xs, x]))}" y="{" ".join(map(short, ys))}"'
    style = ' font-style="italic"' if italic else ""
    return f'<text {place} font-size="{short(size)}"{style}>{escape("".join(piece[0] for piece in pieces))}</text>'


@dataclass(frozen=True)
class Image:
    """A picture at its printed size. Its markup is `opening`, which has gaps for the size, and the `rest`."""

    opening: str
    rest: str
    width: float
    height: float

    def scaled(self, scale: float) -> Image:
        return replace(self, width=self.width * scale, height=self.height * scale)

    def __html__(self) -> str:
        return f"{self.opening.format(width=short(self.width), height=short(self.height))}{self.rest}"


def picture(elements: Iterable[str], corner: Point, width: float, height: float, scale: float = 1) -> Image:
    view = " ".join(map(short, (*corner, width, height)))
    rest = f' viewBox="{view}" font-family="{FONT_FAMILY}">{"".join(elements)}</svg>'
    return Image('<svg width="{width}pt" height="{height}pt"', rest, width * scale, height * scale)
