"""One file of work, as a report receives it."""

from dataclasses import dataclass

from simplex_docs.exact import Number
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.records.marking import Marking


@dataclass(frozen=True)
class Paper:
    """It has either a marking, or the message that says why it has none."""

    name: str
    tableaux: tuple[WrittenTableau, ...] = ()
    marking: Marking | None = None
    fault: str = ""


def as_shown(entry: Entry, value: Number) -> Number:
    """A value for this entry's place, with the sign that it has on the page."""
    return -value if entry.negated else value
