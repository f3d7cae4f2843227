"""The `templates` command."""

import os
import shlex
from pathlib import Path

import click

from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import write_files
from simplex_docs.resources import builtin_files


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def templates(folder: Path) -> None:
    """Copy out the built-in templates and styles, to edit.

    A file that is already in DIR is never overwritten.

    \b
    Examples:
      simplex-docs templates mine
      simplex-docs solve problem.txt --templates mine -o key.pdf
    """
    if os.path.lexists(folder) and not os.path.isdir(folder):  # noqa: PTH112
        raise SimplexDocsError(f"cannot copy the templates to {folder}: it is not a folder.")
    contents = {folder / name: path.read_bytes() for name, path in builtin_files().items()}
    new = {path: content for path, content in contents.items() if not os.path.lexists(path)}
    write_files(new)
    for path, content in contents.items():
        if not _holds(path, content):
            click.echo(f"Kept {path}, which differs from the built-in one.", err=True)
    copied = {0: "no new files", 1: "1 file"}.get(len(new), f"{len(new)} files")
    click.echo(
        f"Copied {copied} to {folder}. The wording is in solution/, the notations are in styles/, "
        "and each format has a folder.\n"
        "Edit what you want changed, and delete the rest so that it follows new releases. Then:\n"
        f"  simplex-docs solve problem.txt --templates {shlex.quote(str(folder))}",
        err=True,
    )


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.is_file() and path.read_bytes() == content
    except OSError:
        return False
