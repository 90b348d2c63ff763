"""Checks that a picture is what its name says, of a sane size, and needs nothing outside itself."""

from __future__ import annotations

import base64
import io
import re
import warnings
from dataclasses import dataclass, field
from xml.parsers import expat

from calcsheet.project.folder.files import DataFile
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

MOST_MEGAPIXELS = 50
LONGEST_SIDE = 20_000
MOST_SHAPES = 100_000
DEEPEST_SVG = 60

_ACTIVE_ELEMENTS = ("script", "foreignObject", "iframe", "embed", "object", "video", "audio")
_CSS_LINK = re.compile(r"""url\(\s*+["']?+\s*+(?!#|data:)([^"')]{0,200})|(@import)""", re.IGNORECASE)
_EMBEDDED_RASTER = re.compile(r"data:image/(?:png|jpe?g);base64,", re.IGNORECASE)
_LENGTH = re.compile(r"\s*([-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\s*(?:px|pt|pc|mm|cm|in|em|ex)?\s*")


def verify_picture(file: DataFile) -> None:
    if file.name.lower().endswith(".svg"):
        _Drawing(file).verify()
    else:
        _verify_raster(file.content, file.name)


def _verify_raster(content: bytes, name: str) -> None:
    from PIL import Image, ImageFile

    too_large = Refusal(Phrase("reading.picture.too_large", name=name, limit=MOST_MEGAPIXELS, side=LONGEST_SIDE))
    # Importing WeasyPrint makes Pillow accept a file that is cut short, for the whole process.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            is_too_large = image.width * image.height > MOST_MEGAPIXELS * 10**6 or max(image.size) > LONGEST_SIDE
            if not is_too_large:
                image.draft(None, (1, 1))
                image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise Refusal(Phrase("reading.picture.damaged", name=name)) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    if is_too_large:
        raise too_large


@dataclass
class _Shape:
    """An element, with those that it holds and the ids of those that it draws again."""

    children: list[_Shape] = field(default_factory=list)
    uses: list[str] = field(default_factory=list)
    weight: int | None = None


class _Drawing:
    def __init__(self, file: DataFile) -> None:
        self.file = file
        self.open = [_Shape()]
        self.by_id: dict[str, _Shape] = {}
        self.count = 0
        self.in_style = False
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = lambda _name: self.open.pop()
        self.parser.CharacterDataHandler = lambda text: self._verify_css(text) if self.in_style else None
        self.parser.EntityDeclHandler = lambda *_parts: self._refuse("active", what="<!ENTITY>")
        self.parser.ProcessingInstructionHandler = self._instruction

    def verify(self) -> None:
        try:
            self.parser.Parse(self.file.content, True)
        except Refusal:
            raise
        except (expat.ExpatError, LookupError, ValueError):
            self._refuse("not_svg")
        self._weight(self.open[0], 0)

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        name, shape = qualified.rpartition(" ")[2], _Shape()
        if len(self.open) == 1:
            self._verify_root(name, attributes)
        if name in _ACTIVE_ELEMENTS:
            self._refuse("active", what=f"<{name}>")
        self.count, self.in_style = self.count + 1, name == "style"
        if self.count > MOST_SHAPES or len(self.open) > DEEPEST_SVG:
            self._refuse("too_complex", limit=MOST_SHAPES)
        for key, value in attributes.items():
            self._attribute(name, key.rpartition(" ")[2], value.strip(), shape)
        self.open[-1].children.append(shape)
        self.open.append(shape)

    def _attribute(self, element: str, key: str, value: str, shape: _Shape) -> None:
        if key == "id":
            self.by_id[value] = shape
        elif re.fullmatch("on[a-z]{3,}", key):
            self._refuse("active", what=key)
        elif key != "href":
            self._verify_css(value)
        elif element == "a":
            return
        elif value.startswith("#"):
            shape.uses.append(value[1:])
        elif embedded := _EMBEDDED_RASTER.match(value):
            _verify_raster(base64.b64decode(value[embedded.end() :] + "=="), self.file.name)
        else:
            self._refuse("external", link=brief(value))

    def _verify_root(self, name: str, attributes: dict[str, str]) -> None:
        if name != "svg":
            self._refuse("not_svg")
        box = re.split(r"[\s,]+", attributes.get("viewBox", "").strip())[2:]
        given = [attributes.get(key, "") for key in ("width", "height")]
        pairs = [[float(size[1]) for text in pair if (size := _LENGTH.fullmatch(text[:60]))] for pair in (box, given)]
        sizes = [pair for pair in pairs if len(pair) == 2]
        if not sizes or not all(0 < max(pair) < 1000 * min(pair) for pair in sizes):
            self._refuse("no_size")

    def _verify_css(self, text: str) -> None:
        if link := _CSS_LINK.search(text):
            self._refuse("external", link=brief(link[1] or link[0]))

    def _instruction(self, target: str, data: str) -> None:
        if target == "xml-stylesheet":
            self._refuse("external", link=brief(data))

    def _weight(self, shape: _Shape, depth: int) -> int:
        """How many shapes get drawn: a few nested `use` elements can ask for billions, or for themselves."""
        if shape.weight is None and depth <= 2 * DEEPEST_SVG:
            parts = [*shape.children, *(self.by_id[name] for name in shape.uses if name in self.by_id)]
            shape.weight = 1 + sum(self._weight(part, depth + 1) for part in parts)
        if shape.weight is None or shape.weight > MOST_SHAPES:
            raise Refusal(Phrase("reading.picture.too_complex", name=self.file.name, limit=MOST_SHAPES))
        return shape.weight

    def _refuse(self, key: str, **values: object) -> None:
        message = Phrase(f"reading.picture.{key}", name=self.file.name, **values)
        raise Refusal(message, Place(self.file.name, self.parser.CurrentLineNumber))
