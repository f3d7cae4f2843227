"""The `check` command."""

from pathlib import Path
from typing import Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import output_option, own_option, setting_options
from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import TABLEAU_METHODS
from simplex_docs.settings import SETTINGS

_UNUSED = ("format", "method", "rule", "detail", "dual", "sensitivity", "figure", "layout")
_MISTAKES_FOUND = 1


@click.command()
@click.argument("problem")
@click.argument("work", nargs=-1, required=True, metavar="WORK...")
@output_option
@own_option("format", "What to write. Default: from the ending of -o, or else text.")
@own_option("detail", "brief shows only tableaux with mistakes, and answer only the verdict.")
@own_option(
    "method", "The method of the work. Default: the style's, or else two-phase.", *TABLEAU_METHODS
)
@own_option("rule", "Count a pivot that breaks this rule as a mistake.")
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
    papers = [checker.paper(name, streams.load) for name in work]
    streams.warn(checker.warnings)
    faults = [paper.fault for paper in papers if paper.fault]
    streams.report_errors(faults)
    if len(faults) < len(papers):
        document = render_marking(checker.solved, papers, streams.stem_of(output))
        streams.deliver(document, output, [problem, *work, *checker.files])
    wrong = any(paper.marking and paper.marking.mistakes for paper in papers)
    click.get_current_context().exit(
        SimplexDocsError.exit_code if faults else _MISTAKES_FOUND if wrong else 0
    )
