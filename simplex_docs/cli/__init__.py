"""The command line. Its commands import the rest only when they run, to keep --help quick."""

import gc
import os
import sys

import click

from simplex_docs.cli.check import check
from simplex_docs.cli.eliminate import eliminate
from simplex_docs.cli.exam import exam
from simplex_docs.cli.generate import generate
from simplex_docs.cli.site import site
from simplex_docs.cli.solve import solve
from simplex_docs.cli.templates import templates
from simplex_docs.errors import SimplexDocsError
from simplex_docs.version import __version__

_OBJECTS_BETWEEN_COLLECTIONS = 300_000
_INTERRUPTED = 130


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except SimplexDocsError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(error.exit_code)
        except KeyboardInterrupt:
            # Click would exit with 1, which here means that mistakes were found.
            click.echo("Interrupted.", err=True)
            ctx.exit(_INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="simplex-docs")
def main() -> None:
    """Write checked, worked solutions of linear programs.

    \b
    Examples:
      simplex-docs solve problem.txt -o solution.tex
      simplex-docs solve problem.txt -f text
      simplex-docs eliminate system.txt -o key.pdf
      simplex-docs check problem.txt homework.txt
      simplex-docs generate --count 5 -o fresh
      simplex-docs exam midterm.toml -o midterm
      simplex-docs site problems -o public
    """


main.add_command(solve)
main.add_command(eliminate)
main.add_command(check)
main.add_command(generate)
main.add_command(exam)
main.add_command(site)
main.add_command(templates)


def run() -> None:
    if hasattr(sys.stderr, "reconfigure"):
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    # SymPy would prefer python-flint where that is installed, but gmpy2 is the one we test.
    os.environ.setdefault("SYMPY_GROUND_TYPES", "gmpy")
    # Importing SymPy makes very many objects and no garbage, so the collector can wait; and at
    # exit it has nothing to gain by looking through them all.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        main(prog_name="simplex-docs")
    finally:
        gc.freeze()
