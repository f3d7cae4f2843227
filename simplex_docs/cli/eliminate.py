"""The `eliminate` command."""

from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import output_option, setting_options
from simplex_docs.settings import SYSTEM_SETTINGS


@click.command()
@click.argument("file")
@output_option
@setting_options(*SYSTEM_SETTINGS)
def eliminate(file: str, output: Path | None, **options: Any) -> None:
    """Solve a system of equations by Gauss-Jordan elimination.

    FILE holds one equation on each line; - reads standard input. Options can also be set in its
    front matter, or in simplex-docs.toml.

    \b
    Examples:
      simplex-docs eliminate system.txt -o key.pdf
      echo "x + y = 3, x - y = 1" | simplex-docs eliminate - -f text
    """
    from simplex_docs.eliminating import checked_elimination, read_system_job
    from simplex_docs.layers import command_layers
    from simplex_docs.render.elimination import render_elimination

    output = streams.output_path(output)
    layers = command_layers(streams.given_settings(options, output))
    job = read_system_job(streams.load(file), layers, SYSTEM_SETTINGS)
    record = checked_elimination(job.problem)
    document = render_elimination(record, job.style, job.settings, streams.stem_of(output))
    streams.deliver(document, output, [file, *job.files])
