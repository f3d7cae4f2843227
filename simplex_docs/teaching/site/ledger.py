"""The only writer of a site's folder, which knows the files that are ours.

The ledger is a file of JSON lines. A file is noted there before it is written, so however a build
ends, the next one can tell what we wrote from what we did not.
"""

import json
import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from stat import S_ISREG
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import naming_failures, remove_drafts, write_files
from simplex_docs.teaching.site.digests import digest
from simplex_docs.teaching.site.records import Entry, Page

LEDGER = ".simplex-docs-site"
_HEADER = b'{"simplex-docs-site": 1}\n'


class ForeignFileError(SimplexDocsError):
    """A file that we did not write stands where one of ours should go."""


class Ledger:
    def __init__(self, folder: Path) -> None:
        self._folder, self._path = folder, folder / LEDGER
        self.pages: dict[str, Page] = {}
        # What each file of ours holds: one stamp, or several if its writing was cut short.
        self._stamps: dict[str, list[str]] = {}
        self._is_tidy = True
        if os.path.lexists(folder) and not os.path.isdir(folder):  # noqa: PTH112
            raise SimplexDocsError(f"cannot build the site in {folder}: it is not a folder.")
        if os.path.lexists(self._path):
            self._load()

    def is_intact(self, page: Page) -> bool:
        return all(
            self._stamps.get(name) == [stamp] and stamp.startswith(f"{self._size(name)}-")
            for name, stamp in page.files.items()
        )

    def read(self, name: str) -> bytes | None:
        path = self._folder / name
        with suppress(OSError):
            if path.is_file() and not path.is_symlink():
                return path.read_bytes()
        return None

    def refuse_foreign(self, names: Iterable[str]) -> None:
        for name in names:
            path = self._folder / name
            if os.path.lexists(path) and (name not in self._stamps or self._size(name) is None):
                raise ForeignFileError(
                    f"{path} is in the way, and simplex-docs did not write it. "
                    "Move it, or build the site in another folder."
                )

    def write(self, files: Mapping[str, bytes]) -> dict[str, str]:
        """Write the files that differ, and return the stamps of all."""
        self.refuse_foreign(files)
        stamps = {name: _stamp(content) for name, content in files.items()}
        changed = {name: content for name, content in files.items() if self.read(name) != content}
        if changed:
            self._append({"writing": {name: stamps[name] for name in changed}})
            write_files({self._folder / name: content for name, content in changed.items()})
        if any(self._stamps[name] != [stamp] for name, stamp in stamps.items()):
            self._append({"written": stamps})
        return stamps

    def remember(self, name: str, page: Page) -> None:
        self._append(_page_line(name, page))

    def keep_only(self, pages: Collection[str], others: Collection[str]) -> None:
        """Remove every file of ours that is not of these pages or among the others."""
        if gone := self.pages.keys() - pages:
            self.pages = {name: page for name, page in self.pages.items() if name not in gone}
        wanted = {*others, *(name for page in self.pages.values() for name in page.files)}
        unwanted = self._stamps.keys() - wanted
        for name in unwanted:
            self._remove(name, self._stamps.pop(name))
        if gone or unwanted or not self._is_tidy:
            remove_drafts(self._folder)
            write_files({self._path: _HEADER + b"".join(map(_encoded, self._lines()))})

    def _remove(self, name: str, stamps: list[str]) -> None:
        content = self.read(name)
        # A file that has been changed since we wrote it is somebody's work.
        if content is not None and _stamp(content) in stamps:
            with naming_failures(self._folder / name):
                (self._folder / name).unlink()
        with suppress(OSError):
            for parent in PurePosixPath(name).parents[:-1]:
                (self._folder / parent).rmdir()

    def _size(self, name: str) -> int | None:
        path = self._folder / name
        with suppress(OSError):
            if S_ISREG((status := path.lstat()).st_mode):
                return status.st_size
        return None

    def _lines(self) -> Iterator[dict[str, Any]]:
        for name, stamps in sorted(self._stamps.items()):
            for stamp in filter(None, stamps):
                yield {"written" if len(stamps) == 1 else "writing": {name: stamp}}
        for name, page in sorted(self.pages.items()):
            yield _page_line(name, page)

    def _append(self, line: dict[str, Any]) -> None:
        if not os.path.lexists(self._path):
            write_files({self._path: _HEADER})
        with naming_failures(self._path), self._path.open("ab") as file:
            # The blank line ends one that was torn, and marks the ledger as untidy.
            file.write(b"\n" + _encoded(line))
        self._is_tidy = False
        self._apply(line)

    def _load(self) -> None:
        with naming_failures(self._path), self._path.open("rb") as file:
            for line in file:
                try:
                    self._apply(json.loads(line))
                except (ValueError, TypeError, KeyError, AttributeError):
                    self._is_tidy = False
        for name, stamps in self._stamps.items():
            if "" in stamps:
                remove_drafts((self._folder / name).parent)

    def _apply(self, line: dict[str, Any]) -> None:
        for name, stamp in line.get("writing", {}).items():
            # The empty stamp stands for a write that may not have finished.
            self._stamps[_inside(name)] = [*self._stamps.get(name, []), "", stamp]
        for name, stamp in line.get("written", {}).items():
            self._stamps[_inside(name)] = [stamp]
        if page := line.get("page"):
            self.pages[line["of"]] = Page(**{**page, "entry": Entry(**page["entry"])})


def _page_line(name: str, page: Page) -> dict[str, Any]:
    return {"of": name, "page": {**vars(page), "entry": vars(page.entry)}}


def _encoded(line: dict[str, Any]) -> bytes:
    return json.dumps(line, sort_keys=True).encode() + b"\n"


def _stamp(content: bytes) -> str:
    return f"{len(content)}-{digest(content)}"


def _inside(name: str) -> str:
    if {"", ".", ".."} & set(name.split("/")) or {"\\", ":", "\0"} & set(name):
        raise ValueError(name)
    return name
