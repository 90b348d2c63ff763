"""From arguments to a command, and from whatever happens in it to an exit status."""

from __future__ import annotations

from typing import Annotated

import typer

from calcsheet.cli import authoring, commands
from calcsheet.cli.failure import Status, failure_of
from calcsheet.cli.terminal import show
from calcsheet.cli.usage import Command, Commands, usage_error
from calcsheet.version import __version__

app = typer.Typer(
    cls=Commands,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"]},
)
for command in (
    commands.build,
    commands.preview,
    commands.solve,
    authoring.new,
    authoring.methods,
    authoring.schema,
    commands.verify,
    commands.diff,
    commands.extract,
):
    app.command(cls=Command)(command)


@app.callback(invoke_without_command=True)
def calcsheet(context: typer.Context, version: Annotated[bool, typer.Option("--version")] = False) -> None:
    if version:
        show(f"calcsheet {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        context.get_help()
        raise typer.Exit(Status.REFUSED)


def run(arguments: list[str] | None = None) -> int:
    """The exit status. Whatever goes wrong is put into words."""
    try:
        return int(app(arguments, prog_name="calcsheet", standalone_mode=False) or Status.DONE)
    except typer.TyperException as error:
        return failure_of(usage_error(error)).show()
    except Exception as error:
        return failure_of(error).show()
