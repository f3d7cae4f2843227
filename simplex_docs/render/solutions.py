"""Makes one document of one or more solved problems."""

from collections.abc import Sequence
from dataclasses import dataclass

from simplex_docs.render.documents import json_output, write_document
from simplex_docs.render.formats import Document
from simplex_docs.render.json_trace import json_document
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
    style, settings = solved[0].style, solved[0].settings
    if settings.format == "json":
        return json_output(json_document([entry.trace for entry in solved]), settings)
    views = [SolutionView(entry.trace, entry.style, entry.settings) for entry in solved]
    return write_document("document", style, settings, stem, solutions=views)
