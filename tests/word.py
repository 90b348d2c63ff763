"""Reads a finished DOCX back, with no code of the writer's."""

import io
import re
import zipfile
from functools import cache
from unittest import mock

import docx
from docx.oxml.ns import nsmap, qn
from lxml import etree

import calcsheet
from calcsheet.api import report_bytes
from tests.support import PROJECTS

_FUNCTIONS = {"tg": "tan", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos", "artanh": "atanh"}
_FENCES = {"(": "", "|": "abs", "⌊": "floor", "⌈": "ceil"}
_SIGNS = str.maketrans({"−": "-", "⋅": "*", "·": "*", "×": "*", "π": "pi", "°": "", "\u00a0": ""})


class Docx:
    def __init__(self, solution, language="en"):
        self.solution = solution
        self.content = report_bytes(solution, "docx", language)
        self.members = zipfile.ZipFile(io.BytesIO(self.content))
        self.document = docx.Document(io.BytesIO(self.content))
        self.body = etree.fromstring(self.members.read("word/document.xml"))

    def find(self, path, within=None):
        return (self.body if within is None else within).xpath(path, namespaces=nsmap)

    def styled(self, *styles):
        """The paragraphs in these styles."""
        return [own for own in self.find("//w:p") if self.find("string(w:pPr/w:pStyle/@w:val)", own) in styles]

    def fields(self):
        parts = [self.members.read(name) for name in self.members.namelist() if name.endswith(".xml")]
        return [own.text.strip() for part in parts for own in etree.fromstring(part).iter(qn("w:instrText"))]

    def equations(self):
        """Each formula as Python's arithmetic, with its lines joined again. For English, where no sign is repeated."""
        formulas = [""]
        for line in self.find("//m:oMath"):
            formulas[-1] += _arithmetic(line).translate(_SIGNS)
            if re.search(r"[.,]$", formulas[-1]):
                formulas.append("")
        return formulas[:-1]


def text_of(node):
    return "".join(own.text or " " for own in node.iter(qn("w:t"), qn("m:t"), qn("w:br"))).replace("\u00a0", " ")


def _arithmetic(node):
    def part(name):
        return _arithmetic(node.find(qn(f"m:{name}")))

    match etree.QName(node).localname:
        case "t":
            return node.text or ""
        case "f":
            return f"(({part('num')})/({part('den')}))"
        case "sSup":
            return f"{part('e')}**({part('sup')})"
        case "rad":
            return f"sqrt({part('e')})"
        case "d":
            return f"{_FENCES[node[0][0].get(qn('m:val'))]}({part('e')})"
        case "func":
            name, _, power = part("fName").partition("**")
            call = f"(1/tan({part('e')}))" if name == "cot" else f"{_FUNCTIONS.get(name, name)}({part('e')})"
            call = re.sub(r"^(min|max)\(\((.*)\)\)$", r"\1(\2)", call)
            return f"{call}**{power}" if power else call
    return "".join(map(_arithmetic, node))


@cache
def example(name, language):
    return Docx(calcsheet.solve(calcsheet.load(PROJECTS / f"{name}.yaml")), language)


@cache
def without_figures(name):
    """In English. Drawing the figures is most of the time that an example takes."""
    with mock.patch("calcsheet.report.word.body.figure_drawing", return_value=None):
        return example.__wrapped__(name, "en")
