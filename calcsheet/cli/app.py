"""The `calcsheet` command."""

from __future__ import annotations

import json
import sys
from pathlib import Path

import typer

from calcsheet import api
from calcsheet.archive.results import results_document
from calcsheet.errors import CalcsheetError

app = typer.Typer(pretty_exceptions_enable=False)


@app.callback()
def options() -> None:
    """Geotechnical calculation reports from a YAML file."""


@app.command()
def solve(file: Path, as_json: bool = typer.Option(False, "--json")) -> None:
    solution = api.solve(api.load(file))
    print(json.dumps(results_document(solution, steps=as_json), ensure_ascii=False, indent=1))
    raise typer.Exit(0 if solution.ok else 1)


def main() -> None:
    try:
        app()
    except CalcsheetError as error:
        print(error.describe("en"), file=sys.stderr)
        sys.exit(error.exit_status)
