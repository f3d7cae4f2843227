"""The options that commands share, so that each is spelled once."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from simplex_docs.settings import SETTINGS, spelled

_Command = TypeVar("_Command", bound=Callable[..., Any])

output_option = click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write here, not to standard output.",
)


def setting_options(*keys: str) -> Callable[[_Command], _Command]:
    """An option for each setting. One that is not given is None, so a weaker source may set it."""

    def decorate(command: _Command) -> _Command:
        for key in reversed(keys):
            command = _option(key)(command)
        return command

    return decorate


def _option(key: str) -> Callable[[_Command], _Command]:
    setting, flag = SETTINGS[key], f"--{spelled(key)}"
    if setting.kind == "switch":
        return click.option(f"{flag}/--no-{spelled(key)}", default=None, help=setting.help)
    names = [setting.short, flag] if setting.short else [flag]
    values = click.Choice(setting.choices) if setting.choices else str
    return click.option(*names, type=values, metavar=setting.metavar, help=setting.help)
