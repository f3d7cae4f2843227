"""The `exam` command."""

import sys
from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import folder_option, own_option, setting_options
from simplex_docs.settings import COLLECTION_SETTINGS


@click.command()
@click.argument("file", metavar="EXAM.toml", type=click.Path(path_type=Path))
@folder_option("Write the papers, the keys and answers.csv in this folder.")
@own_option("format", "What to write. Default: latex.", "latex", "markdown", "pdf")
@setting_options(*COLLECTION_SETTINGS)
def exam(file: Path, output: Path, **options: Any) -> None:
    """Write the paper and the key of every version of an exam.

    \b
    EXAM.toml looks like this:
      course = "Operations Research I"
      seed = 4711
      versions = 3               # or roster = "class.csv"
      [[question]]
      problem = "carpenter.txt"  # or like = "carpenter.txt", for new numbers
      points = 8
      [[question]]
      generate = { variables = 3, constraints = 3, iterations = 2 }
      points = 12
      tableaux = 4

    \b
    Examples:
      simplex-docs exam midterm.toml -o midterm
      simplex-docs exam midterm.toml -o midterm -f pdf --paper letter
    """
    from simplex_docs.teaching.exams.building import build
    from simplex_docs.teaching.exams.exam_file import read_exam

    output = streams.output_folder(output, "an exam")
    wanted = read_exam(file, streams.given_settings(options, None))
    streams.warn(wanted.warnings)
    count = len(wanted.versions)
    hidden = count < 2 or not sys.stderr.isatty()
    with click.progressbar(wanted.versions, show_pos=True, file=sys.stderr, hidden=hidden) as bar:
        warnings = build(wanted, bar, output)
    streams.warn(warnings)
    made = "1 paper, its key" if count == 1 else f"{count:,} papers, their keys"
    click.echo(f"Wrote {made} and answers.csv in {output}.", err=True)
