"""The output folder, which changes only once every file has been made.

Files wait on disk, so memory does not grow with their number. A list of digests tells our own
unedited files, which may be replaced or removed, from the user's, which may not.
"""

import hashlib
import json
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import naming_failures

LEDGER = ".simplex-docs-exam.json"


class Staging:
    def __init__(self, folder: Path, scratch: Path) -> None:
        self._folder, self._scratch = folder, scratch
        self._names: dict[str, None] = {}

    def append(self, name: str, content: bytes) -> None:
        self._names[name] = None
        with naming_failures(self._folder / name):
            (self._scratch / name).parent.mkdir(exist_ok=True)
            with (self._scratch / name).open("ab") as file:
                file.write(content)

    def publish(self, inputs: Iterable[Path]) -> list[str]:
        """Move the files into place and clear out an earlier run's. Returns warnings."""
        folder, earlier = self._folder, self._earlier()
        protected = {os.path.realpath(path) for path in inputs}
        digests = {name: _digest(self._scratch / name) for name in self._names}
        changed = [name for name in digests if _digest(folder / name) != digests[name]]
        for name in changed:
            self._refuse_if_users(folder / name, earlier.get(name), protected)
        stale = [name for name in earlier if name not in digests]
        warnings = self._outdated([name for name in (*changed, *stale) if name in earlier])
        self.append(LEDGER, json.dumps(digests, indent=0).encode())
        removed = [name for name in stale if _digest(folder / name) == earlier[name]]
        self._swap(removed, [*changed, LEDGER])
        return warnings + [
            f"{folder / name} is no longer part of the exam. It was edited, so it is left there."
            for name in stale
            if os.path.lexists(folder / name)
        ]

    def _swap(self, removed: list[str], changed: list[str]) -> None:
        with ExitStack() as undo:
            for number, name in enumerate([*removed, *changed]):
                target, aside = self._folder / name, self._scratch / f"{number}.old"
                with naming_failures(target):
                    if os.path.lexists(target):
                        target.replace(aside)
                        undo.callback(_move_back, aside, target)
                    if number >= len(removed):
                        _make_folder(target.parent, undo)
                        (self._scratch / name).replace(target)
                        undo.callback(_move_back, target, self._scratch / name)
            undo.pop_all()
        for parent in {(self._folder / name).parent for name in removed} - {self._folder}:
            _remove_if_empty(parent)

    def _earlier(self) -> dict[str, str]:
        try:
            listed = json.loads((self._folder / LEDGER).read_bytes()).items()
            inside = self._folder.resolve()
            return {
                name: digest
                for name, digest in listed
                if isinstance(digest, str) and (inside / name).resolve().is_relative_to(inside)
            }
        except (OSError, ValueError, AttributeError, RuntimeError):
            return {}

    @staticmethod
    def _refuse_if_users(target: Path, ours: str | None, protected: set[str]) -> None:
        if os.path.realpath(target) in protected:
            raise SimplexDocsError(f"Cannot write {target}: that would overwrite an input.")
        if os.path.lexists(target) and (ours is None or _digest(target) != ours):
            cause = "it was edited since it was made" if ours else "this command did not make it"
            raise SimplexDocsError(
                f"Cannot replace {target}: {cause}. Move or delete it, or choose another folder."
            )

    def _outdated(self, names: list[str]) -> list[str]:
        """The user's own PDFs of sources that have changed or gone."""
        compiled = (name.removesuffix(".tex") + ".pdf" for name in names if name.endswith(".tex"))
        old = [name for name in compiled if os.path.lexists(self._folder / name)]
        if not old:
            return []
        listed = ", ".join(old[:5]) + (f" and {len(old) - 5} more" if old[5:] else "")
        return [f"compiled from an earlier run, and out of date in {self._folder}: {listed}."]


@contextmanager
def staging(folder: Path) -> Iterator[Staging]:
    with ExitStack() as undo:
        with naming_failures(folder):
            if folder.exists() and not folder.is_dir():
                raise SimplexDocsError(f"{folder} is not a folder. Name a folder with -o.")
            _make_folder(folder, undo)
            scratch = Path(tempfile.mkdtemp(prefix=".simplex-docs-", dir=folder))
        undo.callback(shutil.rmtree, scratch, ignore_errors=True)
        yield Staging(folder, scratch)


def _make_folder(folder: Path, undo: ExitStack) -> None:
    for missing in reversed([path for path in (folder, *folder.parents) if not path.exists()]):
        missing.mkdir(exist_ok=True)
        undo.callback(_remove_if_empty, missing)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _move_back(source: Path, target: Path) -> None:
    with suppress(OSError):
        source.replace(target)


def _digest(path: Path) -> str | None:
    try:
        regular = path.is_file() and not path.is_symlink()
        return hashlib.sha256(path.read_bytes()).hexdigest() if regular else None
    except OSError:
        return None
