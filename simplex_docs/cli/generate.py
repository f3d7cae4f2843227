"""The `generate` command."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import folder_option, setting_options
from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import naming_failures, write_files
from simplex_docs.settings import is_path, spelled

if TYPE_CHECKING:
    from simplex_docs.problem import Problem

# Those that change the pivots are recorded in the files; the rest are for reading --like.
_RECORDED = ("method", "rule", "style")
_SETTINGS = (*_RECORDED, "input_format", "assume", "relax")


@click.command()
@click.option("--variables", type=int, metavar="N", help="From 2 to 10. Default: 3.")
@click.option("--constraints", type=int, metavar="N", help="From 1 to 10. Default: 3.")
@click.option(
    "--iterations", type=int, metavar="N", help="Pivots in all. Default: a few, to suit the size."
)
@click.option(
    "--max-denominator", type=int, metavar="N", help="Over every tableau cell. Default: 6."
)
@click.option(
    "--outcome",
    type=click.Choice(["optimal", "alternative", "unbounded", "infeasible"]),
    help="How it ends. Default: optimal, at one point only.",
)
@click.option("--sense", type=click.Choice(["max", "min"]), help="Of the objective. Default: max.")
@click.option(
    "--two-phase/--no-two-phase",
    default=None,
    help="Need a phase 1. Default: only to minimise costs, or to be infeasible.",
)
@click.option("--degenerate", is_flag=True, default=None, help="Let ratios tie, once.")
@click.option("--like", metavar="FILE", help="Make siblings of this problem, with new numbers.")
@click.option(
    "--count", type=click.IntRange(1, 999), default=1, metavar="N", help="How many. Default: 1."
)
@click.option("--seed", default="1", metavar="TEXT", help="Picks the problems. Default: 1.")
@folder_option(
    "Write a file for each problem here, not one problem to standard output.", required=False
)
@setting_options(*_SETTINGS)
def generate(like: str | None, count: int, seed: str, output: Path | None, **flags: Any) -> None:
    """Write new problems that are pleasant to solve by hand.

    The numbers are small, no pivot is tied, and every promise is confirmed by solving.

    \b
    Examples:
      simplex-docs generate --seed 7 | simplex-docs solve - -f text
      simplex-docs generate --variables 2 --sense min --count 30 -o quiz
      simplex-docs generate --like carpenter.txt --count 5 -o make-up
    """
    from simplex_docs.render.formats import Document
    from simplex_docs.teaching.generating import problem_text

    folder = streams.output_path(output)
    if folder is None and count > 1:
        raise SimplexDocsError("several problems need a file each. Name a folder with -o.")
    if folder and os.path.lexists(folder) and not folder.is_dir():
        raise SimplexDocsError(f"{folder} is not a folder. Name a folder with -o.")
    given = streams.given_settings({key: flags.pop(key) for key in _SETTINGS}, None)
    asked = {spelled(key): value for key, value in flags.items() if value is not None}
    problems = list(islice(_problems(like, asked, given, seed), count))
    streams.warn(note for problem in problems for note in problem.warnings)
    texts = [problem_text(_with_settings(each, given, folder)).encode() for each in problems]
    if folder is None:
        streams.deliver(Document(texts[0]), None, ())
    else:
        _write(texts, folder)


def _problems(
    like: str | None, asked: Mapping[str, Any], given: Mapping[str, Any], seed: str
) -> Iterator["Problem"]:
    from simplex_docs.jobs import read_job
    from simplex_docs.layers import command_layers
    from simplex_docs.resolving import resolve
    from simplex_docs.teaching import generating

    recipe, layers = generating.read_recipe(asked), command_layers(given)
    if like is None:
        style, settings = resolve(layers)
        yield from generating.generate(recipe, seed, settings.options(style.naming))
        return
    if clash := next((key for key in asked if key != "max-denominator"), None):
        raise SimplexDocsError(f"--like takes that from its problem, so leave out --{clash}.")
    source = streams.load(like)
    job = read_job(source, layers)
    streams.warn(job.warnings)
    options = job.settings.options(job.style.naming)
    try:
        yield from generating.siblings(job.problem, seed, options, asked.get("max-denominator"))
    except SimplexDocsError as error:
        error.args = (f"{source.name}: {error}",)
        raise


def _with_settings(problem: "Problem", given: Mapping[str, Any], folder: Path | None) -> "Problem":
    """A path in front matter starts from the file's own folder."""
    settings = dict(problem.settings) | {key: given[key] for key in _RECORDED if key in given}
    for key, value in settings.items():
        if key == "templates" or (key == "style" and is_path(str(value))):
            start = os.path.realpath(folder or ".")
            settings[key] = Path(os.path.relpath(os.path.realpath(str(value)), start)).as_posix()
    return replace(problem, settings=tuple(settings.items()))


def _write(texts: list[bytes], folder: Path) -> None:
    # The width is fixed, so that a larger count adds files and renames none.
    files = {folder / f"problem-{number:03}.txt": text for number, text in enumerate(texts, 1)}
    new = {path: text for path, text in files.items() if not os.path.lexists(path)}
    for path, text in files.items():
        with naming_failures(path):
            if path not in new and not (path.is_file() and path.read_bytes() == text):
                raise SimplexDocsError(
                    f"{path} is there already, and differs. Remove it, or name another folder."
                )
    write_files(new)
    problems = "1 problem is" if len(files) == 1 else f"{len(files):,} problems are"
    click.echo(f"{problems} in {folder}.", err=True)
