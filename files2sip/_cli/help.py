"""--help and the errors of the command line, in the user's language.

Typer's releases differ in where their parser's classes live, so those are known by name only.
"""

import sys
from difflib import get_close_matches
from typing import Any

from typer.core import TyperCommand, TyperGroup

from files2sip._cli.arguments import language_in
from files2sip._cli.plain_values import taking_plain_values
from files2sip._standard.findings import Finding, error
from files2sip._wording.text import Text, help_texts


class Command(TyperCommand):
    """Takes its help from the catalogue."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(ctx, formatter)

    def get_params(self, ctx: Any) -> list[Any]:
        return taking_plain_values(super().get_params(ctx))


class Menu(TyperGroup):
    """A command that has further commands, with its help from the catalogue."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(ctx, formatter)

    def get_params(self, ctx: Any) -> list[Any]:
        return taking_plain_values(super().get_params(ctx))


def _name_of(context: Any) -> str:
    return "-".join(context.command_path.split()[1:]) or "program"


def _is_option(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "option")


def _spelling(parameter: Any) -> str:
    names = ", ".join(sorted(parameter.opts, key=len)) if _is_option(parameter) else ""
    return f"{names} {parameter.metavar or ''}".strip()


def _usage(context: Any, words: dict[str, str]) -> str:
    command = context.command
    operands = [_spelling(one) for one in command.params if not _is_option(one)]
    operands += [words["help.command"]] * isinstance(command, Menu)
    return " ".join([words["help.usage"], context.command_path, words["help.any"], *operands])


def _write_help(context: Any, formatter: Any) -> None:
    words, name = help_texts(language_in(sys.argv[1:])), _name_of(context)
    sections: dict[str, list[tuple[str, str]]] = {"arguments": [], "options": [], "commands": []}
    for one in context.command.get_params(context):
        key = one.opts[0].lstrip("-") if _is_option(one) and one.name != "help" else one.name
        text = words.get(f"help.{name}-{key}") or words[f"help.any-{key}"]
        sections["options" if _is_option(one) else "arguments"].append((_spelling(one), text))
    for command in getattr(context.command, "commands", ()):
        below = f"{name}-{command}".removeprefix("program-")
        sections["commands"].append(
            (command, words[f"help.{below}"].partition(". ")[0].rstrip("."))
        )
    formatter.write(f"{_usage(context, words)}\n\n")
    with formatter.indentation():
        formatter.write_text(words[f"help.{name}"])
    for title, rows in sections.items():
        if rows:
            formatter.write(f"\n{words[f'help.{title}']}\n")
            with formatter.indentation():
                formatter.write_dl(rows)


def usage_line(fault: Any, language: str) -> str:
    return _usage(fault.ctx, help_texts(language)) + "\n" if fault.ctx else ""


def finding_for(fault: Any) -> Finding:
    """`fault` is a usage error of the parser."""
    kind, parameter = type(fault).__name__, getattr(fault, "param", None)
    if kind == "NoSuchOption":
        known = [name for one in fault.ctx.command.params for name in one.opts] if fault.ctx else []
        likely = get_close_matches(fault.option_name, known, 1)
        hint = Text("hint.likely", name=likely[0]) if likely else ""
        return error("usage", fault.option_name, "usage.option", hint=hint)
    if kind == "BadOptionUsage":
        has_value = any(word.startswith(f"{fault.option_name}=") for word in sys.argv)
        return error("usage", fault.option_name, "usage.flag" if has_value else "usage.no-value")
    if parameter:
        key = "usage.absent" if kind == "MissingParameter" else "usage.value"
        return error("usage", _spelling(parameter).rstrip("."), key)
    if fault.ctx and isinstance(fault.ctx.command, Menu):
        return error("usage", "", "usage.command", choices=list(fault.ctx.command.commands))
    return error("usage", "", "usage.extra")
