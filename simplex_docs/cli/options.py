"""The options that commands share, so that each is spelled once."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import click

from simplex_docs.settings import SETTINGS, Setting, spelled

_Command = TypeVar("_Command", bound=Callable[..., Any])

output_option = click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write here, not to standard output.",
)


def folder_option(
    help: str, *, metavar: str = "DIR", required: bool = True
) -> Callable[[_Command], _Command]:
    """`-o` for a command that writes many files."""
    path = click.Path(path_type=Path)
    return click.option("-o", "--output", type=path, required=required, metavar=metavar, help=help)


def own_option(key: str, help: str, *choices: str) -> Callable[[_Command], _Command]:
    """A setting that has another default, meaning or range in one command."""
    setting = SETTINGS[key]
    return _option(key, replace(setting, help=help, choices=choices or setting.choices))


def setting_options(*keys: str) -> Callable[[_Command], _Command]:
    """An option for each setting. One that is not given is None, so a weaker source may set it."""

    def decorate(command: _Command) -> _Command:
        for key in reversed(keys):
            command = _option(key, SETTINGS[key])(command)
        return command

    return decorate


def _option(key: str, setting: Setting) -> Callable[[_Command], _Command]:
    flag = f"--{spelled(key)}"
    if setting.kind == "switch":
        return click.option(f"{flag}/--no-{spelled(key)}", default=None, help=setting.help)
    names = [setting.short, flag] if setting.short else [flag]
    values = click.Choice(setting.choices) if setting.choices else str
    return click.option(*names, type=values, metavar=setting.metavar, help=setting.help)
