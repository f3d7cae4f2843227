"""Makes one document of one or more solved problems."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace

from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.json_trace import json_document
from simplex_docs.render.template_folder import TemplateFolder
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
    style, settings = solved[0].style, solved[0].settings
    own = None if settings.templates is None else TemplateFolder(settings.templates)
    if settings.format == "json":
        document = Document(json_document([entry.trace for entry in solved]).encode())
    else:
        views = [SolutionView(entry.trace, entry.style, entry.settings) for entry in solved]
        with own.blamed() if own else nullcontext():
            nodes = compose("document", own, solutions=views)
            document = typeset(nodes, style, settings, stem, own)
    if own is None:
        return document
    return replace(document, warnings=own.warnings() + document.warnings, inputs=own.files())
