"""Makes one document of one or more solved problems."""

from collections.abc import Sequence
from dataclasses import dataclass

from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.json_trace import json_document
from simplex_docs.render.wording import compose
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.trace import Trace
from simplex_docs.view.solution import SolutionView


@dataclass(frozen=True)
class Solved:
    trace: Trace
    style: Style
    settings: Settings


def render_solutions(solved: Sequence[Solved], stem: str | None = None) -> Document:
    """The first problem's settings decide what holds for the whole document."""
    first = solved[0]
    if first.settings.format == "json":
        return Document(json_document([entry.trace for entry in solved]).encode())
    views = [SolutionView(entry.trace, entry.style, entry.settings) for entry in solved]
    return typeset(compose("document", solutions=views), first.style, first.settings, stem)
