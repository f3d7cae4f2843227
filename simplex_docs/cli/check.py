"""The `check` command."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import output_option, setting_options
from simplex_docs.errors import SimplexDocsError
from simplex_docs.settings import SETTINGS

_UNUSED = ("format", "method", "rule", "detail", "dual", "sensitivity", "figure", "layout")
_MISTAKES_FOUND = 1
_Command = Callable[..., Any]


def _choice(key: str, help: str, only: tuple[str, ...] = ()) -> Callable[[_Command], _Command]:
    """A setting that has another default or meaning here."""
    setting = SETTINGS[key]
    names = filter(None, (setting.short, f"--{key}"))
    return click.option(*names, type=click.Choice(only or setting.choices), help=help)


@click.command()
@click.argument("problem")
@click.argument("work", nargs=-1, required=True, metavar="WORK...")
@output_option
@_choice("format", "Default: from the ending of -o, or else text.")
@_choice("detail", "brief shows only tableaux with mistakes, and answer only the verdict.")
@_choice(
    "method",
    "The method of the work. Default: the style's, or else two-phase.",
    only=("two-phase", "big-m", "dual"),
)
@_choice("rule", "Count a pivot that breaks this rule as a mistake.")
@setting_options(*(key for key in SETTINGS if key not in _UNUSED))
def check(problem: str, work: tuple[str, ...], output: Path | None, **options: Any) -> None:
    """Find the mistakes in tableaux computed by hand.

    PROBLEM is the linear program. Each WORK holds one person's tableaux in the layout of --style:
    rows of numbers, Markdown tables, LaTeX arrays or cells from a spreadsheet. - reads standard
    input. Exits with 1 if there is a mistake, and with 2 if a file cannot be read.

    \b
    Examples:
      simplex-docs check problem.txt homework.txt
      simplex-docs check problem.txt notes.tex --style indicator --rule bland
      simplex-docs check problem.txt class/*.txt -o marked.pdf
    """
    from simplex_docs.layers import command_layers
    from simplex_docs.render.marking import render_marking
    from simplex_docs.teaching.checking import Checker

    if [problem, *work].count("-") > 1:
        raise SimplexDocsError("standard input can be read only once, so only one file can be -.")
    output = streams.output_path(output)
    checker = Checker(
        streams.load(problem), command_layers(streams.given_settings(options, output))
    )
    streams.warn(checker.warnings)
    papers = [checker.paper(name, streams.load) for name in work]
    faults = [paper.fault for paper in papers if paper.fault]
    for fault in faults:
        click.echo(f"Error: {fault}", err=True)
    if len(faults) < len(papers):
        document = render_marking(checker.solved, papers, streams.stem_of(output))
        streams.deliver(document, output, [problem, *work, *checker.files])
    wrong = any(paper.marking and paper.marking.mistakes for paper in papers)
    click.get_current_context().exit(
        SimplexDocsError.exit_code if faults else _MISTAKES_FOUND if wrong else 0
    )
