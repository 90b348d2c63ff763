"""The preview's addresses. No other is served, and none names a file."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from calcsheet import api
from calcsheet.errors import Problem, explained
from calcsheet.preview.draft import Draft
from calcsheet.preview.strip import strip
from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import LANGUAGES, Language

LOOPBACK = "127.0.0.1"
_PATIENCE = 20
# The page parses each new report before passing it to the frame, so it must allow the report's styles too.
_REPORT_SOURCES = "img-src data:; font-src data:; style-src 'self' 'unsafe-inline'"
_PAGE_POLICY = f"default-src 'self'; {_REPORT_SOURCES}; frame-ancestors 'none'"
# A house style's templates are the user's own HTML, and may run no script.
_REPORT_POLICY = f"default-src 'none'; {_REPORT_SOURCES}; frame-ancestors 'self'"
_FILES = {
    "/": ("page.html", "text/html"),
    "/page.css": ("page.css", "text/css"),
    "/page.js": ("page.js", "text/javascript"),
}
_MEDIA_TYPES: dict[api.Format, str] = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def application(draft: Draft) -> Starlette:
    routes = [
        *(Route(address, partial(_own_file, *file)) for address, file in _FILES.items()),
        Route("/state", partial(_state, draft)),
        Route("/report", partial(_report, draft, "html")),
        Route("/report.pdf", partial(_report, draft, "pdf")),
        Route("/report.docx", partial(_report, draft, "docx")),
    ]
    # Any web page can point a name of its own at the loopback address, and would then be allowed to read the answers.
    hosts = Middleware(TrustedHostMiddleware, allowed_hosts=[LOOPBACK, "localhost"])
    return Starlette(routes=routes, middleware=[hosts])


def _own_file(name: str, media_type: str, request: Request) -> Response:
    return Response((TEMPLATES / "preview" / name).read_bytes(), media_type=media_type, headers=_headers(_PAGE_POLICY))


def _state(draft: Draft, request: Request) -> Response:
    """Answers when the state is no longer the one that the page has."""
    state = draft.state_after(request.query_params.get("after", ""), _PATIENCE)
    return JSONResponse(strip(state, _language(draft, request)), headers=_headers(_PAGE_POLICY))


def _report(draft: Draft, output_format: api.Format, request: Request) -> Response:
    """The last good report stays on screen while the file is broken, but is not handed out as if it were current."""
    state = draft.current()
    language, headers = _language(draft, request), _headers(_REPORT_POLICY)
    if state.issue is None or (state.problems and output_format != "html"):
        return _refused(state.problems, language)
    try:
        content = draft.report(state.issue, output_format, language)
    except Exception as error:
        return _refused(explained(error, draft.path.name).problems, language)
    if output_format != "html":
        name = quote(f"{draft.path.stem}.{language}.{output_format}", errors="replace")
        headers["Content-Disposition"] = f"attachment; filename*=UTF-8''{name}"
    return Response(content, media_type=_MEDIA_TYPES[output_format], headers=headers)


def _refused(problems: Iterable[Problem], language: Language) -> Response:
    text = "\n".join(problem.describe(language) for problem in problems)
    return PlainTextResponse(text, status_code=409, headers=_headers(_REPORT_POLICY))


def _language(draft: Draft, request: Request) -> Language:
    asked = request.query_params.get("lang") or draft.language
    for language in LANGUAGES:
        if asked == language:
            return language
    raise HTTPException(400, f"lang: {', '.join(LANGUAGES)}")


def _headers(policy: str) -> dict[str, str]:
    return {
        "Content-Security-Policy": policy,
        "Cache-Control": "no-store",
        "Cross-Origin-Resource-Policy": "same-origin",
        "X-Content-Type-Options": "nosniff",
    }
