"""The `solve` command."""

from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import output_option, setting_options


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@output_option
@setting_options("format", "markdown", "detail", "assume", "relax")
def solve(files: tuple[str, ...], output: Path | None, **options: Any) -> None:
    """Write the worked solution of a linear program.

    FILE holds the problem as you would write it; - reads standard input. Several files make one
    document.

    \b
    Examples:
      simplex-docs solve problem.txt -o key.pdf
      simplex-docs solve problem.txt -o key.md --detail brief
      echo "max 3x + 2y st x + y <= 4, x <= 3" | simplex-docs solve - -f text
    """
    from simplex_docs.jobs import read_source, solve_problem
    from simplex_docs.render.solutions import render_solutions

    output = streams.output_path(output)
    given = streams.given_settings(options, output)
    problems = [read_source(streams.load(name), given) for name in files]
    streams.warn(warning for problem in problems for warning in problem.warnings)
    solved = [solve_problem(problem, given) for problem in problems]
    streams.deliver(render_solutions(solved, output.stem if output else None), output, files)
