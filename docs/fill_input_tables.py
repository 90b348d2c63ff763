"""Rewrites the docs' tables of inputs from the declarations in the code: `python docs/fill_input_tables.py`.

A table stands between the lines `<!-- inputs: NAME -->` and `<!-- /inputs -->`, where NAME is a method or a section.
"""

import re
from pathlib import Path

from calcsheet.authoring.outline import Row, Subject, input_tables
from calcsheet.sheet.phrase import Language

DOCS = Path(__file__).resolve().parent
# A fenced block is matched first, so that marks shown inside one as an example are passed over.
_MARKED = re.compile(r"^```.*?^```$|^(<!-- inputs: (\S+) -->\n).*?^(<!-- /inputs -->)$", re.MULTILINE | re.DOTALL)


def tabled(page: Path) -> list[str]:
    return [mark[2] for mark in _MARKED.finditer(page.read_text(encoding="utf-8")) if mark[2]]


def filled(page: Path) -> str:
    """The page with its tables up to date. A page named `*.ru.md` gets them in Russian."""
    language: Language = "ru" if page.name.endswith(".ru.md") else "en"
    text = page.read_text(encoding="utf-8")
    return _MARKED.sub(lambda mark: mark[1] + _tables(mark[2], language) + mark[3] if mark[2] else mark[0], text)


def _tables(name: str, language: Language) -> str:
    headings = [Subject(name, language).common.say(f"table.{column}").lower() for column in Row._fields]
    lines = [""]
    for variant, rows in input_tables(name, language).items():
        lines += [f"`type: {variant}`", ""] if variant else []
        lines += [_line(headings), "|---" * len(headings) + "|"]
        lines += [*(_line([f"`{row.key}`", *map(_literal, row[1:])]) for row in rows), ""]
    return "\n".join(lines) + "\n"


def _line(cells: list[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _literal(text: str) -> str:
    return re.sub(r"([|*<$])", r"\\\1", text)


if __name__ == "__main__":
    for path in sorted(DOCS.rglob("*.md")):
        if (text := filled(path)) != path.read_text(encoding="utf-8"):
            path.write_text(text, encoding="utf-8", newline="\n")
            print(path.relative_to(DOCS.parent))
