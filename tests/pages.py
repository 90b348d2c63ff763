"""Reads a finished report back, as a reviewer's viewer would."""

import io
import re
from functools import cache
from html.parser import HTMLParser

import pdfplumber
import PIL.Image

import calcsheet
from calcsheet.report.pages.html import render_html
from calcsheet.report.pages.pdf import render_pdf
from tests.support import PROJECTS

MM = 72 / 25.4


class Pdf:
    def __init__(self, solution, language):
        self.solution = solution
        self.content = render_pdf(solution, language)
        self.pages = pdfplumber.open(io.BytesIO(self.content)).pages

    def page_text(self, index):
        """In the order of painting and without blanks, which a PDF need not hold."""
        return squeezed("".join(char["text"] for char in self.pages[index].chars))

    @property
    def text(self):
        return "".join(self.page_text(index) for index in range(len(self.pages)))


@cache
def example(name, language):
    return Pdf(calcsheet.solve(calcsheet.load(PROJECTS / f"{name}.yaml")), language)


def squeezed(text):
    return re.sub(r"\s", "", text)


class Html(HTMLParser):
    """The visible text, and the tags that a browser would see."""

    def __init__(self, solution, language="en"):
        super().__init__()
        self.source, self.tags, self.text = render_html(solution, language), [], ""
        self.feed(self.source)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += "" if self.lasttag == "style" else data.replace("\u00a0", " ")

    def handle_endtag(self, tag):
        self.text += " " if tag in ("p", "td", "th", "text", "a", "h1", "h2", "figcaption") else ""
        self.lasttag = ""


def png(width=300, height=200):
    stream = io.BytesIO()
    PIL.Image.new("RGB", (width, height), "steelblue").save(stream, "PNG")
    return stream.getvalue()
