"""Expected colours and places follow from the SVG and PNG standards."""

import io
from base64 import b64encode

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

import calcsheet
from calcsheet.report.figures.rasters import printable
from calcsheet.report.pages.pdf import render_pdf
from tests.support import solve


def svg(body, size='width="60mm" height="20mm" viewBox="0 0 300 100"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'.encode()


def saved(image, kind, **options):
    content = io.BytesIO()
    image.save(content, kind, **options)
    return content.getvalue()


def seen(content):
    return np.asarray(Image.open(io.BytesIO(printable(content).content)).convert("RGB")).astype(int)


def ink(content):
    """The left, top, right and bottom of what is dark, in a drawing 300 wide."""
    pixels = seen(content)
    rows, columns = np.nonzero(pixels.sum(axis=2) < 200)
    return np.array([columns.min(), rows.min(), columns.max(), rows.max()]) * 300 / pixels.shape[1]


def test_a_raised_figure_stands_above_the_line():
    text = '<text x="10" y="80" font-size="40" font-family="Arial"><tspan {}>2</tspan></text>'
    assert ink(svg(text.format("")))[3] == pytest.approx(80, abs=1)
    assert ink(svg(text.format('baseline-shift="super"')))[3] < 70
    assert ink(svg(text.format('style="baseline-shift:sub"')))[3] > 83


def test_a_turned_gradient_is_not_black():
    stops = '<stop offset="0" stop-color="red"/><stop offset="1" stop-color="blue"/>'
    body = f'<linearGradient id="g" gradientTransform="rotate(90)">{stops}</linearGradient>'
    pixels = seen(svg(body + '<rect width="300" height="100" fill="url(#g)"/>'))
    assert pixels[1, 50] == pytest.approx([255, 0, 0], abs=4)
    assert pixels[-4, 50] == pytest.approx([0, 0, 255], abs=4)


def test_flowed_text_is_wrapped_in_its_region_which_is_not_drawn():
    region = '<flowRegion><rect x="100" y="10" width="120" height="80"/></flowRegion>'
    drawing = svg(f'<flowRoot style="font-size:24px">{region}<flowPara>Скважина номер</flowPara></flowRoot>')
    left, top, right, bottom = ink(drawing)
    assert 100 <= left < right <= 220
    assert 10 < top < 25 < 60 < bottom < 75
    assert (seen(drawing).sum(axis=2) < 200).mean() < 0.06


def test_a_drawing_keeps_its_size_on_paper_in_any_encoding():
    text = '<?xml version="1.0" encoding="windows-1251"?><svg width="60mm" height="20mm"><text y="50">Ось</text></svg>'
    raster = printable(text.encode("cp1251"))
    assert (raster.width, raster.height) == pytest.approx((60 * 72 / 25.4, 20 * 72 / 25.4), rel=0.01)
    assert seen(text.encode("cp1251")).min() == 0


@pytest.mark.parametrize(
    ("content", "colour"),
    [
        (saved(Image.fromarray(np.full((4, 4), 0x8080, np.uint16)), "PNG"), [128, 128, 128]),
        (saved(Image.new("CMYK", (4, 4), (0, 255, 255, 0)), "JPEG"), [255, 0, 0]),
        (saved(Image.new("L", (4, 4), 70), "JPEG", icc_profile=b"damaged"), [70, 70, 70]),
        (saved(Image.new("LA", (4, 4), (0, 0)), "PNG"), [255, 255, 255]),
        (saved(Image.new("P", (4, 4)), "PNG", transparency=0), [255, 255, 255]),
        (saved(Image.new("1", (4, 4), 1), "PNG"), [255, 255, 255]),
    ],
    ids=["16 bits", "cmyk", "grey", "clear grey", "clear palette", "one bit"],
)
def test_a_raster_becomes_8_bit_rgb_of_the_same_colour(content, colour):
    assert Image.open(io.BytesIO(printable(content).content)).mode == "RGB"
    assert seen(content)[1, 1] == pytest.approx(colour, abs=3)


def test_a_logo_stays_transparent():
    logo = printable(svg('<circle r="9"/>'), on_white=False)
    assert Image.open(io.BytesIO(logo.content)).getchannel("A").getextrema() == (0, 255)


def test_a_photograph_is_set_upright():
    turned = Image.Exif()
    turned[0x0112] = 6
    assert seen(saved(Image.new("RGB", (40, 20)), "JPEG", exif=turned)).shape[:2] == (40, 20)


def with_figures(files, **sections):
    figures = [{"file": name, "caption": "Plan"} for name in files if not name.endswith(".css")]
    sum_ = {"id": "sum", "method": "custom", "given": {"a": "2 m"}, "steps": [{"symbol": "b", "formula": "2*a"}]}
    return solve({"calculations": [{**sum_, "figures": figures}], **sections}, files)


def test_no_picture_breaks_pdf_a():
    cmyk = saved(Image.new("CMYK", (8, 8)), "JPEG")
    other = b64encode(saved(Image.new("CMYK", (9, 9)), "JPEG")).decode()
    style = f"h1::after {{ content: url(data:image/jpeg;base64,{other}) }}".encode()
    files = {"a.jpg": cmyk, "b.svg": svg('<circle r="9"/>'), "house.css": style}
    pdf = PdfReader(io.BytesIO(render_pdf(with_figures(files, report={"stylesheet": "house.css"}), "en")))
    objects = [pdf.get_object(number) for number in range(1, pdf.trailer["/Size"])]
    images = [own for own in objects if isinstance(own, dict) and own.get("/Subtype") == "/Image"]
    assert sorted(image["/ColorSpace"] for image in images) == ["/DeviceRGB"] * 3
    assert {(image["/BitsPerComponent"], image["/Interpolate"].value) for image in images} == {(8, False)}


def test_a_drawing_that_cannot_be_drawn_is_named(tmp_path):
    solution = with_figures({"plan.svg": svg("", 'width="0%" height="5" viewBox="0 0 4 4"')})
    with pytest.raises(calcsheet.ProjectError, match=r"plan\.svg: the picture could not be drawn"):
        calcsheet.render(solution, tmp_path / "a.html")
