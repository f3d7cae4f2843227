"""Writes output files so that a failure leaves what was there before."""

import errno
import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from simplex_docs.errors import SimplexDocsError

_DRAFT = ".simplex-docs-{}.tmp"
_STANDARD_STREAMS = {
    Path(name): descriptor
    for descriptor, stream in ((1, "stdout"), (2, "stderr"))
    for name in (f"/dev/{stream}", f"/dev/fd/{descriptor}", f"/proc/self/fd/{descriptor}")
}


def write_files(files: Mapping[Path, bytes], *, inputs: Iterable[Path] = ()) -> None:
    """Replace each file atomically, and none until all have been written beside their places."""
    protected = _identities(inputs)
    streams: list[Path] = []
    staged: list[tuple[Path, Path, Path]] = []
    with ExitStack() as undo:
        for path, content in files.items():
            with naming_failures(path):
                # Resolved first, so that a link stays a link and its target is replaced.
                target = Path(os.path.realpath(path))
                existing = _status(path) or _status(target)
                if existing and (existing.st_dev, existing.st_ino) in protected:
                    raise SimplexDocsError(f"Cannot write {path}: that would overwrite an input.")
                if _is_stream(path, existing):
                    streams.append(path)
                else:
                    staged.append((path, _stage(target, content, existing, undo), target))
        for path in streams:
            with naming_failures(path):
                _write_stream(path, files[path])
        for path, draft, target in staged:
            with naming_failures(path):
                draft.replace(target)
        undo.pop_all()


def remove_drafts(folder: Path) -> None:
    """Clear away what a write that was killed left behind."""
    for draft in folder.glob(_DRAFT.format("[0-9a-f]" * 16)):
        _remove(draft)


@contextmanager
def naming_failures(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = error.strerror or str(error)
        raise SimplexDocsError(f"Cannot write {path}: {cause[:1].lower()}{cause[1:]}.") from None


def _identities(paths: Iterable[Path]) -> set[tuple[int, int]]:
    """What makes each regular file itself, under whatever name or link it is reached."""
    identities = set()
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            if stat.S_ISREG(status.st_mode):
                identities.add((status.st_dev, status.st_ino))
    return identities


def _status(path: Path) -> os.stat_result | None:
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(status.st_mode):
        raise OSError(errno.EISDIR, "It is a folder")
    return status


def _is_stream(path: Path, existing: os.stat_result | None) -> bool:
    """Devices and pipes must be written to, not replaced."""
    return path in _STANDARD_STREAMS or bool(existing and not stat.S_ISREG(existing.st_mode))


def _write_stream(path: Path, content: bytes) -> None:
    # Opening /dev/stdout afresh would empty a file that the shell is appending to.
    descriptor = _STANDARD_STREAMS.get(path)
    with path.open("wb") if descriptor is None else os.fdopen(os.dup(descriptor), "wb") as stream:
        stream.write(content)


def _stage(target: Path, content: bytes, existing: os.stat_result | None, undo: ExitStack) -> Path:
    """Write the content to a new file beside the target, noting in `undo` how to remove it."""
    if existing and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "It is read-only")
    for folder in reversed([parent for parent in target.parents if not parent.exists()]):
        folder.mkdir(exist_ok=True)
        undo.callback(_remove, folder)
    draft = target.with_name(_DRAFT.format(os.urandom(8).hex()))
    with draft.open("xb") as stream:
        undo.callback(_remove, draft)
        if existing:
            # Some file systems have no permissions to keep.
            with suppress(OSError):
                draft.chmod(stat.S_IMODE(existing.st_mode))
        stream.write(content)
    return draft


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            path.rmdir()
        else:
            path.unlink()
