"""Digests of everything that a page depends on."""

import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from simplex_docs import resources, version
from simplex_docs.errors import SimplexDocsError
from simplex_docs.inputs import read_bytes


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:20]


def digest_of(*values: object) -> str:
    return digest(json.dumps(values, sort_keys=True).encode())


def file_digest(path: Path) -> str:
    """Empty for a file that cannot be read."""
    try:
        return digest(read_bytes(path))
    except SimplexDocsError:
        return ""


def product_digest() -> str:
    return digest_of(version.__version__, _installed_digest())


@cache
def _installed_digest() -> str:
    """A checkout changes without a change of version."""
    code = sorted(Path(resources.__file__).parent.rglob("*.py"))
    return digest_of(*map(file_digest, [*code, *resources.builtin_files().values()]))


class Dependencies:
    """Styles and folders of templates, each digested once in a build.

    They are named from the folder of problems, as the ledger is published with the site.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = Path(os.path.realpath(folder))
        self._known: dict[str, str] = {}

    def note(self, paths: Iterable[str | Path]) -> dict[str, str]:
        return {name: self.digest(name) for name in map(self._name, paths)}

    def digest(self, name: str) -> str:
        if name not in self._known:
            path = self._folder / name
            self._known[name] = (
                digest_of([(inner, file_digest(path / inner)) for inner in _templates_in(path)])
                if os.path.isdir(path)  # noqa: PTH112
                else file_digest(path)
            )
        return self._known[name]

    def _name(self, path: str | Path) -> str:
        try:
            return Path(os.path.relpath(path, self._folder)).as_posix()
        except ValueError:
            # On Windows, no relative path leads to another drive.
            return str(Path(path).absolute())


def _templates_in(folder: Path) -> Iterator[str]:
    """Not every file, since the folder may hold the problems or the site as well."""
    builtins = resources.builtin_files()
    for path in sorted([*folder.glob("*.j2"), *folder.glob("*/*.*")]):
        name = path.relative_to(folder).as_posix()
        if name in builtins or path.suffix == ".j2" or path.match("styles/*.toml"):
            yield name
