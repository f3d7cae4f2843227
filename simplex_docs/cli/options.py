"""The options that commands share, so that each is spelled once."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from simplex_docs.settings import CHOICES

_Command = TypeVar("_Command", bound=Callable[..., Any])

_HELP = {
    "format": "Default: from the ending of -o, or else markdown.",
    "markdown": "How Markdown rings a pivot. Default: svg with -o, or else portable.",
    "detail": "How much of the working to print. Every check runs regardless.",
    "assume": "The sign of variables that the problem leaves open.",
    "relax": "Drop integrality, and say so in the document.",
}
_SHORT = {"format": ["-f"]}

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
            names = [*_SHORT.get(key, []), f"--{key}"]
            if key in CHOICES:
                option = click.option(*names, type=click.Choice(CHOICES[key]), help=_HELP[key])
            else:
                option = click.option(f"--{key}/--no-{key}", default=None, help=_HELP[key])
            command = option(command)
        return command

    return decorate
