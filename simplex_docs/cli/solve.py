"""The `solve` command."""

from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import output_option, setting_options
from simplex_docs.settings import SETTINGS


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@output_option
@setting_options(*SETTINGS)
def solve(files: tuple[str, ...], output: Path | None, **options: Any) -> None:
    """Write the worked solution of a linear program.

    FILE holds the problem as you would write it; - reads standard input. Several files make one
    document. Options can also be set in its front matter, or in simplex-docs.toml.

    \b
    Examples:
      simplex-docs solve problem.txt -o key.pdf
      simplex-docs solve problem.txt -o key.md --detail brief
      simplex-docs solve problem.txt --style indicator --pivots x2:s2
      simplex-docs solve a.txt b.txt --layout worksheet --title "Week 3" -o sheet.pdf
      echo "max 3x + 2y st x + y <= 4, x <= 3" | simplex-docs solve - -f text
    """
    from simplex_docs.jobs import read_job
    from simplex_docs.layers import command_layers
    from simplex_docs.render.solutions import render_solutions

    output = streams.output_path(output)
    layers = command_layers(streams.given_settings(options, output))
    jobs = [read_job(streams.load(name), layers) for name in files]
    streams.warn(warning for job in jobs for warning in job.warnings)
    document = render_solutions([job.solve() for job in jobs], streams.stem_of(output))
    streams.deliver(document, output, [*files, *(path for job in jobs for path in job.files)])
