"""The parts of a document, which every format knows how to set."""

from dataclasses import dataclass
from typing import ClassVar, Protocol, runtime_checkable

from simplex_docs.view.grid import Runs


@runtime_checkable
class Node(Protocol):
    """Anything that stands between paragraphs. Its kind names the block that sets it."""

    kind: ClassVar[str]


@dataclass(frozen=True)
class Heading:
    kind: ClassVar[str] = "heading"
    level: int
    text: Runs


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: Runs


@dataclass(frozen=True)
class Display:
    kind: ClassVar[str] = "display"
    formula: str


@dataclass(frozen=True)
class Item:
    label: Runs
    lines: tuple[Runs, ...]

    @property
    def label_length(self) -> int:
        return sum(min(len(run.text), 12) if run.math else len(run.text) for run in self.label)


@dataclass(frozen=True)
class Items:
    """A list: of bullets, or of labelled groups of lines."""

    kind: ClassVar[str] = "items"
    items: tuple[Item, ...]

    @property
    def longest(self) -> Item:
        return max(self.items, key=lambda item: item.label_length)


@dataclass(frozen=True)
class Masthead:
    """What stands at the head of a handout. Any of the three may be empty."""

    kind: ClassVar[str] = "masthead"
    title: Runs
    author: Runs
    date: Runs


@dataclass(frozen=True)
class Reveal:
    """On a slide, a pause after which these marks of the tableau appear."""

    kind: ClassVar[str] = "reveal"
    marks: tuple[str, ...]


@dataclass(frozen=True)
class Begin:
    """Opens a part, such as "step" or "checks", that a format may set apart."""

    kind: ClassVar[str] = "begin"
    role: str


@dataclass(frozen=True)
class End:
    kind: ClassVar[str] = "end"
    role: str
