"""Fills the Jinja2 templates, ours and the project's own, in the sandbox."""

from __future__ import annotations

import re
import traceback
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from jinja2 import FunctionLoader, StrictUndefined, TemplateSyntaxError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.document import ReportOptions
from calcsheet.project.folder.files import DataFile
from calcsheet.project.typed.suggestions import suggestion
from calcsheet.report.metrics import FONT_FAMILY, Face
from calcsheet.report.pages.view import Report
from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

_FONT_STYLES: dict[Face, str] = {"Regular": "", "Italic": "font-style: italic;", "Bold": "font-weight: bold;"}
_OUTSIDE_RESOURCE = re.compile(r"""@import|url\(\s*(?!["']?\s*(?:data:|#))""", re.IGNORECASE)


def fill(report: Report, options: ReportOptions, fonts: Mapping[Face, str], paged: bool) -> str:
    """`fonts` has each face's URL. `paged` is for the PDF, and adds the frame and the page numbers."""
    sheets = ["report.css", *(["paged.css", f"{report.style}.css"] if paged else ["screen.css"])]
    css = "\n".join([font_faces(fonts), *(_bundled()[name] for name in sheets), _own_css(options.stylesheet)])
    environment = _environment(options.templates)
    try:
        return environment.get_template("report.html").render(report=report, css=Markup(css), paged=paged)
    except Exception as error:
        # A template can raise anything. Without one of the engineer's own, it is a bug of ours and stays loud.
        if not options.templates:
            raise
        message = Phrase("problems.template", reason=getattr(error, "message", None) or str(error))
        if isinstance(error, UndefinedError) and (names := re.findall(r"'([^']+)'", str(error))):
            message = Phrase("problems.unknown_name", name=names[-1])
        raise ProjectError([Problem(_place_of(error, options.templates), message, "report")]) from None


def font_faces(fonts: Mapping[Face, str]) -> str:
    return "\n".join(
        f'@font-face {{font-family: "{FONT_FAMILY}"; {_FONT_STYLES[face]} src: url({url})}}'
        for face, url in fonts.items()
    )


@cache
def _bundled() -> dict[str, str]:
    return {path.name: path.read_text(encoding="utf-8") for path in sorted((TEMPLATES / "report").iterdir())}


@lru_cache(maxsize=4)
def _environment(own: Sequence[DataFile]) -> ImmutableSandboxedEnvironment:
    """An own template replaces ours of the same name, which stays within reach as `default/<name>`."""
    ours = {name: text for name, text in _bundled().items() if name.endswith(".html")}
    theirs = {_base_name(file): file.text for file in own}
    for file in own:
        name = _base_name(file)
        if name not in ours and not any(name in text for text in theirs.values()):
            message = Phrase("problems.unknown_template", hint=suggestion(name, ours))
            raise ProjectError([Problem(Place(file.name), message, "report")])
    sources = {**ours, **{f"default/{name}": text for name, text in ours.items()}, **theirs}
    # With a file name, an error's traceback tells which template failed.
    loader = FunctionLoader(lambda name: (sources[name], name, None) if name in sources else None)
    return ImmutableSandboxedEnvironment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )


def _base_name(file: DataFile) -> str:
    return file.name.rpartition("/")[2]


def _own_css(stylesheet: DataFile | None) -> str:
    if stylesheet is None:
        return ""
    css = re.sub(r"/\*.*?\*/", lambda comment: "\n" * comment[0].count("\n"), stylesheet.text, flags=re.DOTALL)
    if outside := _OUTSIDE_RESOURCE.search(css):
        line = css.count("\n", 0, outside.start()) + 1
        url = css[outside.start() :].splitlines()[0][:80]
        raise ProjectError([Problem(Place(stylesheet.name, line), Phrase("problems.resource", url=url), "report")])
    return css.replace("</", "<\\/")


def _place_of(error: Exception, own: Sequence[DataFile]) -> Place:
    files = {_base_name(file): file.name for file in own}
    if isinstance(error, TemplateSyntaxError) and error.name in files:
        return Place(files[error.name], error.lineno)
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    return Place(files[frames[-1].filename], frames[-1].lineno) if frames else Place(own[0].name)
