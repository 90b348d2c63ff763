"""Help and usage errors in the user's language, in place of Typer's English."""

from __future__ import annotations

from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from calcsheet.cli.failure import terminal_problem
from calcsheet.cli.layout import paragraph, table
from calcsheet.cli.terminal import Line, Span, show_lines, user_language
from calcsheet.errors import ProjectError
from calcsheet.language.wording import Wording
from calcsheet.project.typed.suggestions import suggestion


class Commands(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        rows: list[Line] = [[Span(name, "bold"), _say(f"{name}.summary")] for name in self.commands]
        show_lines(_page("calcsheet", "commands", rows))
        return ""

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands:
            hint = suggestion(args[0], self.commands)
            raise ProjectError([terminal_problem("", "unknown_command", name=args[0], hint=hint)])
        return super().resolve_command(ctx, args)


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        rows: list[Line] = [
            [Span(" ".join([", ".join(option.opts), option.metavar or ""]), "bold"), _say(f"{self.name}.{option.name}")]
            for option in self.params
            if option.param_type_name == "option"
        ]
        show_lines(_page(str(self.name), "options", rows))
        return ""


def comma_separated(values: list[str] | None) -> list[str]:
    """An option that may be repeated takes a list too: `--lang ru,en`."""
    return [word.strip() for typed in values or () for word in typed.split(",")]


def usage_error(error: typer.TyperException) -> ProjectError:
    """Typer's own classes of error are private, so they are told apart by what they carry."""
    command = getattr(getattr(error, "ctx", None), "command", None)
    name = command.name if isinstance(command, Command) else "calcsheet"
    option, parameter = getattr(error, "option_name", None), getattr(error, "param", None)
    if option and hasattr(error, "possibilities"):
        known = [word for own in getattr(command, "params", ()) for word in own.opts if word.startswith("--")]
        problem = terminal_problem("", "unknown_option", option=option, hint=suggestion(option, [*known, "--help"]))
    elif option or (parameter and parameter.param_type_name == "option"):
        problem = terminal_problem("", "bad_option", option=option or getattr(parameter, "opts", [""])[0])
    else:
        problem = terminal_problem("", "bad_arguments", usage=_say(f"{name}.usage"))
    return ProjectError([problem])


def _page(name: str, listing: str, rows: list[Line]) -> list[Line]:
    lines: list[Line] = [
        [Span(_say("headings.usage"), "bold"), " ", _say(f"{name}.usage")],
        [],
        *paragraph(_say(f"{name}.about")),
    ]
    if rows:
        lines += [[], [Span(_say(f"headings.{listing}"), "bold")], *table(rows)]
    examples = [line.partition(" # ") for line in _say(f"{name}.examples").splitlines()]
    lines += [[], [Span(_say("headings.examples"), "bold")]]
    for command, _, purpose in examples:
        lines += [*paragraph(Span(purpose, "dim"), indent=2), [f"    {command}"]]
    return lines


def _say(key: str) -> str:
    return Wording(user_language(), "help").say(key)
