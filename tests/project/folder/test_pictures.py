import base64
import io

import pytest
from PIL import Image

from tests.project.samples import PROJECT, only_error, retyped
from tests.support import load


def raster(kind, size=(40, 30), mode="RGB"):
    content = io.BytesIO()
    Image.new(mode, size).save(content, kind)
    return content.getvalue()


def svg(body, size='viewBox="0 0 40 30"'):
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" {size}>\n{body}</svg>'.encode()
    )


def with_logo(name, content):
    return retyped("site:", f"  logo: {name}\nsite:"), {name: content}


EMBEDDED = f'<image x:href="data:image/png;base64,{base64.b64encode(raster("PNG")).decode()}"/>'
DOUBLING = "".join(f'<g id="g{n}"><use href="#g{n - 1}"/><use href="#g{n - 1}"/></g>' for n in range(1, 30))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.png", raster("PNG")),
        ("a.JPG", raster("JPEG")),
        ("a.svg", svg('<rect id="r" fill="url(\'#p\')"/><use x:href="#r"/><text>url(a)</text>' + EMBEDDED)),
        ("a.svg", svg("<path/>", 'width="40mm" height="3cm"')),
    ],
    ids=["png", "jpeg", "svg", "svg-in-mm"],
)
def test_real_pictures_are_kept_byte_for_byte(name, content):
    assert load(*with_logo(name, content)).about.logo.content == content


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("a.png", b"not a picture", 'site.yaml:4: project.logo: the picture "a.png" is damaged'),
        ("a.png", raster("PNG")[:50], "damaged"),
        ("a.png", raster("GIF"), "not a PNG"),
        ("a.png", raster("PNG", (8000, 8000), "1"), "50 megapixels"),
        ("a.png", bytes(20 * 2**20 + 1), "limit of 20 MB"),
        ("a.bmp", raster("BMP"), ".png, .jpg"),
        ("a.svg", b"<html/>", "not an SVG"),
        ("a.svg", svg("<g>"), "a.svg:2: the picture is damaged"),
        ("a.svg", svg("<script/>"), "a.svg:2: the picture holds <script>"),
        ("a.svg", svg('<g onload="f()"/>'), "onload"),
        ("a.svg", svg('<image x:href="photo.png"/>'), 'refers to "photo.png"'),
        ("a.svg", svg("<style>g {fill: url( other.svg#p)}</style>"), "other.svg"),
        ("a.svg", b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;"), "ENTITY"),
        ("a.svg", svg("", ""), "no sensible size"),
        ("a.svg", svg("", 'width="0" height="5"'), "no sensible size"),
        ("a.svg", svg(DOUBLING), "limit of 100 000 elements"),
        ("a.svg", svg('<g id="g"><use href="#g"/></g>'), "too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_pictures_are_refused(name, content, says):
    assert says in only_error(*with_logo(name, content))


def test_styles_and_templates_are_decoded_like_the_project():
    text = PROJECT + "report: {stylesheet: a.css, templates: own}\n"
    files = {"a.css": "/* Рамка */".encode("cp1251"), "own/a.html": "Лист".encode("utf-16")}
    report = load(text, files).report
    assert (report.stylesheet.text, report.templates[0].text) == ("/* Рамка */", "Лист")
    assert only_error(text, files | {"a.css": b"p {}\n\x01"}).startswith("a.css:2: ")
    assert only_error(text, files | {"own/a.html": raster("PNG")}).startswith("own/a.html:1: ")


def test_a_cut_picture_is_refused_after_a_report_has_been_rendered(monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # As WeasyPrint leaves it.
    assert "damaged" in only_error(*with_logo("a.png", raster("PNG")[:48]))
