"""The report as a PDF/A-3 file, the same byte for byte from the same inputs."""

from __future__ import annotations

import io
import mimetypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from datetime import UTC, date, datetime
from importlib import import_module
from typing import Any

from calcsheet.archive.attachments.packing import attachments
from calcsheet.errors import MachineError, Problem, ProjectError
from calcsheet.report.figures.rasters import picture_kind, printable
from calcsheet.report.metrics import FACES, FONT_FAMILY, advances, font_bytes
from calcsheet.report.pages.fonts import font_configuration, font_lost, has_other_fonts
from calcsheet.report.pages.glyphs import within_font
from calcsheet.report.pages.html import compose
from calcsheet.report.pages.short_cuts import drop_unused_defaults, parsed, reusing_glyphs
from calcsheet.report.pages.templating import fill, font_faces
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.refusal import Place
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution

FONT_URLS = {face: f"font:{face}" for face in FACES}
# PDF/A wants a date on each attachment, and the clock must never show.
_UNDATED = date(2000, 1, 1)
# PDF/A forbids /Interpolate, which WeasyPrint sets by default.
_NO_INTERPOLATION = "html, img { image-rendering: crisp-edges !important }"
_FONT_SAMPLE = f"""<style>{font_faces(FONT_URLS)}</style><p style='font-family: "{FONT_FAMILY}"'>a<i>a</i><b>a</b>"""
_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def render_pdf(solution: Solution, language: Language, changes: Sheet | None = None) -> bytes:
    project, weasyprint = solution.project, _weasyprint()
    html = within_font(fill(compose(solution, language, changes), project.report, FONT_URLS, paged=True))
    day = project.about.date or _UNDATED
    moment = datetime(day.year, day.month, day.day, tzinfo=UTC)
    files = [] if project.report.attach_sources is False else attachments(solution, changes)
    attached = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.content),
            name=file.name,
            created=moment,
            modified=moment,
            relationship="Source" if file == project.source else "Data",
        )
        # ISO 32000 wants the names sorted, and WeasyPrint keeps the order given.
        for file in sorted(files, key=lambda file: file.name.encode())
    ]
    refused: list[str] = []
    pdf = printed(html, attached, refused, bool(project.report.stylesheet or project.report.templates))
    if refused:
        at = project.report.place if project.report.place.file else Place(project.source.name)
        raise ProjectError(Problem(at, Phrase("problems.resource", url=url), "report") for url in refused)
    return pdf


def printed(html: str, attached: list[Any], refused: list[str], in_house_style: bool = False) -> bytes:
    """Each outside resource that the HTML asks for is added to `refused`. A house style may name fonts of its own."""
    weasyprint = _weasyprint()
    page = parsed(weasyprint, html, base_url="outside:/", url_fetcher=_fetcher(weasyprint, refused))
    if not in_house_style:
        drop_unused_defaults(weasyprint, page)
    options = {"attachments": attached, "pdf_variant": "pdf/a-3b", "pdf_identifier": True}
    with _same_on_every_machine(), font_configuration(weasyprint) as fonts, reusing_glyphs(weasyprint):
        document = page.render(fonts, stylesheets=[weasyprint.CSS(string=_NO_INTERPOLATION)], **options)
        pdf: bytes = document.write_pdf(**options)
    if has_other_fonts(document):
        if not in_house_style:
            raise font_lost()
        printed(_FONT_SAMPLE, [], [])
    return pdf


@contextmanager
def _same_on_every_machine() -> Iterator[None]:
    """Media types would come from the system's list, and fontTools would stamp the clock into the fonts."""
    for suffix, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    earlier = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "946684800"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if earlier is None else {"SOURCE_DATE_EPOCH": earlier})


def warm_up() -> None:
    """Load what every report needs, for a process that is about to fork or to wait."""
    _weasyprint()
    import_module("calcsheet.report.figures.charts")
    advances("Regular")
    advances("Italic")


def _weasyprint() -> Any:
    try:
        # Without Pango, WeasyPrint prints advice of its own before it fails.
        with redirect_stdout(io.StringIO()):
            return import_module("weasyprint")
    except ImportError as error:
        message = Phrase("problems.broken_install", reason=str(error))
        raise MachineError([Problem(Place(), message, "report")]) from None
    except OSError:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        message = Phrase("problems.no_pango", remedy=Phrase(f"problems.install.{system}"))
        raise MachineError([Problem(Place(), message, "report")]) from None


def _fetcher(weasyprint: Any, refused: list[str]) -> Any:
    """Serves the bundled fonts and data: URLs. Nothing else is fetched, from the disk or the network."""

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            for face, own in FONT_URLS.items():
                if url == own:
                    return weasyprint.urls.URLFetcherResponse(url, font_bytes(face))
            if not url.startswith("data:"):
                refused.append(url.removeprefix("outside:/"))
            response = super().fetch(url, headers)
            content = response.read()
            # A house style may hold pictures too.
            if picture_kind(content) != "svg+xml":
                content = printable(content, on_white=False).content
            return weasyprint.urls.URLFetcherResponse(url, content, response.headers)

    return Fetcher(allowed_protocols=("data",))
