"""What a build is asked for, and what passes between its parts."""

from dataclasses import dataclass, field
from pathlib import Path
from posixpath import basename
from typing import Any

ASSETS = "assets"


@dataclass(frozen=True)
class Site:
    folder: Path
    output: Path
    format: str = "html"
    title: str | None = None
    # The settings of the command line.
    given: dict[str, Any] = field(default_factory=dict)

    @property
    def ending(self) -> str:
        return ".html" if self.format == "html" else ".md"


@dataclass(frozen=True)
class ProblemFile:
    # Its path within the folder of problems, with forward slashes.
    name: str
    # The path of its page within the site, without an ending.
    place: str
    # Whether it may as well be notes, so that being no problem is not a failure.
    doubtful: bool = False

    def download(self, ending: str) -> str:
        return f"{self.place}-files/{basename(self.place)}{ending}"


@dataclass(frozen=True)
class Entry:
    """What the index and the neighbouring pages say of a problem."""

    title: str
    # The title and the start of the story, written in the site's format.
    title_markup: str
    teaser_markup: str
    story: str
    tags: list[str]
    facts: dict[str, Any]


@dataclass(frozen=True)
class Made:
    """A solved problem, ready to be written."""

    entry: Entry
    body: str
    # The paths of the downloads, by kind.
    downloads: dict[str, str]
    files: dict[str, bytes]
    # Digests of the problem's file, and of the styles and templates that it used.
    digest: str
    uses: dict[str, str]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Refused:
    message: str
    # False for a doubtful file that turned out to hold no problem.
    is_failure: bool = True
    uses: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Page:
    """What is remembered of a page, to tell whether it must be made again."""

    key: str
    uses: dict[str, str]
    entry: Entry
    files: dict[str, str]
    # The links to its neighbours, as a digest and as the bytes of the page that hold them.
    pager: str
    pager_span: list[int]
