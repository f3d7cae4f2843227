"""Reads input files, so that one that is missing or endless is a clear error."""

from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import Source, load_source
from simplex_docs.readers.limits import MAX_MEGABYTES
from simplex_docs.readers.toml_file import load_toml

# Enough for a reader to see that its own limit is passed, without taking in an endless stream.
READ_LIMIT = (MAX_MEGABYTES + 1) * 2**20


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(READ_LIMIT)
    except OSError as error:
        raise SimplexDocsError(f"{path}: cannot be read: {error.strerror}.") from None


def load_file(path: Path) -> Source:
    return load_source(read_bytes(path), str(path))


def load_toml_file(path: Path) -> Source:
    return load_toml(read_bytes(path), str(path))
