"""Which files of a folder are problems, in what order, and where their pages go."""

import os
import re
import unicodedata
from collections.abc import Iterator
from itertools import chain, count
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.teaching.site.ledger import LEDGER
from simplex_docs.teaching.site.records import ASSETS, ProblemFile, Site

PROBLEM_ENDINGS = (".txt", ".lp", ".mps", ".ltx", ".lindo")
_DOUBTFUL_ENDINGS = ("", ".md", ".markdown", ".tex")
_PAPERWORK = re.compile(
    r"read[-_ ]?me.*|(licen[cs]e|copying|notice|authors|changelog|changes|contributing|todo"
    r"|requirements|robots|cname|makefile)(\.\w+)?",
    re.IGNORECASE,
)
_NOTES = re.compile(r"notes?", re.IGNORECASE)
# Hidden files, and the locks and backups of editors.
_HIDDEN = re.compile(r"\..*|~\$.*|.*~|#.*#|__MACOSX|__pycache__|node_modules", re.DOTALL)
_OBJECTIVE = re.compile(r"\b(m[aá]x|m[ií]n|massim|макс|мин)|^rows\b", re.IGNORECASE | re.MULTILINE)
_SNIFFED_BYTES = 2**16
_WINDOWS_DEVICE = re.compile(r"^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)", re.IGNORECASE)
_NAME_BYTES = 100


def find_problems(site: Site, templates: str | None) -> list[ProblemFile]:
    """In reading order: a folder's own problems, and then its subfolders."""
    folder, output = (Path(os.path.realpath(path)) for path in (site.folder, site.output))
    if not os.path.isdir(folder):  # noqa: PTH112
        fault = "is not a folder" if os.path.lexists(folder) else "does not exist"
        raise SimplexDocsError(f"{site.folder} {fault}. Name the folder that holds the problems.")
    if folder == output:
        raise SimplexDocsError(
            f"the site cannot be written among the problems. Try -o {site.folder / 'site'}."
        )
    # MkDocs leaves out a top folder called "templates".
    reserved = {ASSETS, "templates"}
    if folder.is_relative_to(output):
        reserved.add(folder.relative_to(output).parts[0].casefold())
    shunned = {output, *([Path(os.path.realpath(templates))] if templates else [])}
    return list(_walk(site.folder, "", "", reserved, shunned))


def natural_order(name: str) -> list[str | int]:
    """A key that puts "week 2" before "week 10", whatever the case and the accents."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    parts = re.split(r"([0-9]{1,100})", bare)
    return [int(part) if i % 2 else part for i, part in enumerate(parts)]


def readable(name: str) -> str:
    """A file's or folder's name as a heading."""
    text = unicodedata.normalize("NFC", name.encode(errors="replace").decode())
    text = re.sub(r"[_\s\\\x00-\x1f]+|(?<!\d)-|-(?!\d)", " ", text).strip() or "?"
    return text[0].upper() + text[1:] if text.islower() else text


def _walk(
    folder: Path, name: str, place: str, reserved: set[str], shunned: set[Path]
) -> Iterator[ProblemFile]:
    try:
        paths = [path for path in folder.iterdir() if not _HIDDEN.fullmatch(path.name)]
        subfolders = {path for path in paths if os.path.isdir(path)}  # noqa: PTH112
    except OSError as error:
        raise SimplexDocsError(f"{folder}: cannot be read: {error.strerror}.") from None
    # A link back to a folder above would never end.
    shunned = shunned | {Path(os.path.realpath(folder))}
    files = [path for path in paths if path not in subfolders and _may_be_problem(path)]
    files.sort(key=lambda path: (natural_order(path.stem), path.suffix != ".txt", path.name))
    folders = sorted(
        (
            path
            for path in subfolders
            if Path(os.path.realpath(path)) not in shunned and not os.path.lexists(path / LEDGER)
        ),
        key=lambda path: (natural_order(path.name), path.name),
    )
    taken = {"index.html", "index.md", *reserved}
    places = [_claim(taken, [_slug(path.name)], [""]) for path in folders]
    for path in files:
        wishes = [_slug(path.stem), _slug(f"{path.stem}-{path.suffix[1:]}")]
        word = _claim(taken, wishes, [".html", ".md", "-files"])
        yield ProblemFile(name + path.name, place + word, _is_doubtful(path))
    for path, word in zip(folders, places, strict=True):
        yield from _walk(path, f"{name}{path.name}/", f"{place}{word}/", set(), shunned)


def _claim(taken: set[str], wishes: list[str], endings: list[str]) -> str:
    """The first name that is free with every ending, even where case is ignored."""

    def names(word: str) -> set[str]:
        return {word.casefold() + ending for ending in endings}

    words = chain(wishes, (f"{wishes[0]}-{number}" for number in count(2)))
    word = next(word for word in words if taken.isdisjoint(names(word)))
    taken |= names(word)
    return word


def _slug(name: str) -> str:
    """A name that every file system, host and site generator takes as it is."""
    kept = (
        letter if unicodedata.category(letter)[0] in "LMN" or letter in "._" else "-"
        for letter in unicodedata.normalize("NFC", name)
    )
    short = re.sub("-+", "-", "".join(kept)).encode()[:_NAME_BYTES].decode(errors="ignore")
    return _WINDOWS_DEVICE.sub(r"\1_", short.strip("-._")) or "problem"


def _is_doubtful(path: Path) -> bool:
    return path.suffix.lower() not in PROBLEM_ENDINGS or bool(_NOTES.fullmatch(path.stem))


def _may_be_problem(path: Path) -> bool:
    ending = path.suffix.lower()
    if _PAPERWORK.fullmatch(path.name) or ending not in PROBLEM_ENDINGS + _DOUBTFUL_ENDINGS:
        return False
    try:
        # Reading a pipe would never end. A broken link is kept, to be reported.
        if path.exists() and not path.is_file():
            return False
        if not _is_doubtful(path):
            return True
        with path.open("rb") as file:
            return bool(_OBJECTIVE.search(file.read(_SNIFFED_BYTES).decode(errors="replace")))
    except OSError:
        return not _is_doubtful(path)
