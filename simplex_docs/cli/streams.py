"""Where a command's input comes from, and where its document goes."""

import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import write_files

if TYPE_CHECKING:
    from simplex_docs.readers import Source
    from simplex_docs.render.formats import Document

_ENDINGS = {
    **{".md": "markdown", ".markdown": "markdown", ".tex": "latex", ".latex": "latex"},
    **{".json": "json", ".txt": "text", ".html": "html", ".htm": "html", ".pdf": "pdf"},
}


def given_settings(options: Mapping[str, Any], output: Path | None) -> dict[str, Any]:
    """The settings that the command line makes, the format of the output file included."""
    given = {key: value for key, value in options.items() if value is not None}
    if output and "format" not in given and output.suffix:
        if output.suffix.lower() not in _ENDINGS:
            raise SimplexDocsError(
                f"{output}: no format ends in '{output.suffix}'. "
                f"Use one of {', '.join(_ENDINGS)}, or name the format with -f."
            )
        given["format"] = _ENDINGS[output.suffix.lower()]
    return given


def output_path(output: Path | None) -> Path | None:
    return None if output == Path("-") else output


def output_folder(output: Path, what: str) -> Path:
    if output_path(output) is None:
        raise SimplexDocsError(f"{what} cannot go to standard output. Name a folder with -o.")
    return output


def stem_of(output: Path | None) -> str | None:
    """The name that pictures beside the output take; None where it is a stream or a device."""
    if output is None or output.parent == Path("/dev"):
        return None
    return None if output.is_fifo() else output.stem


def load(name: str) -> "Source":
    from simplex_docs.inputs import READ_LIMIT, load_file
    from simplex_docs.readers import load_source

    return (
        load_source(sys.stdin.buffer.read(READ_LIMIT), "<stdin>")
        if name == "-"
        else load_file(Path(name))
    )


def warn(messages: Iterable[str]) -> None:
    """Each distinct warning once, however many problems gave it."""
    for message in dict.fromkeys(messages):
        click.echo(f"Warning: {message}", err=True)


def report_errors(faults: Iterable[object]) -> None:
    """For faults that the command outlives."""
    for fault in faults:
        click.echo(f"Error: {fault}", err=True)


def deliver(document: "Document", output: Path | None, inputs: Iterable[str | Path]) -> None:
    warn(document.warnings)
    if output is None:
        _print(document.content)
        return
    if output.name in document.companions:
        raise SimplexDocsError(
            f"{output}: a file beside the document needs that name. Choose another."
        )
    files = {output.parent / name: content for name, content in document.companions.items()}
    read = [Path(name) for name in (*inputs, *document.inputs) if name != "-"]
    write_files({**files, output: document.content}, inputs=read)


def _print(content: bytes) -> None:
    if content.startswith(b"%PDF") and sys.stdout.isatty():
        raise SimplexDocsError("a PDF cannot be shown in the terminal. Name a file with -o.")
    try:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would fail again, noisily, when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise SimplexDocsError(f"cannot write the output: {error.strerror}.") from None
