"""Makes one document of one or more solved problems."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.prose import parse_prose
from simplex_docs.render.documents import json_output, write_document
from simplex_docs.render.formats import Document
from simplex_docs.render.json_trace import json_document
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.trace import Trace
from simplex_docs.view.nodes import Masthead
from simplex_docs.view.solution import SolutionView


@dataclass(frozen=True)
class Solved:
    trace: Trace
    style: Style
    settings: Settings


def render_solutions(solved: Sequence[Solved], stem: str | None = None) -> Document:
    """The first problem's settings decide what holds for the whole document."""
    style, settings = solved[0].style, solved[0].settings
    _require_format_for_layout(settings)
    heading = {"title": settings.title, "author": settings.author, "date": settings.date}
    if settings.format == "json":
        given = {key: text for key, text in heading.items() if text}
        return json_output(json_document([entry.trace for entry in solved], given), settings)
    views = [
        SolutionView(entry.trace, entry.style, replace(entry.settings, layout=settings.layout))
        for entry in solved
    ]
    masthead = masthead_of(settings)
    template = "worksheet" if settings.layout == "worksheet" else "document"
    return write_document(template, style, settings, stem, solutions=views, masthead=masthead)


def masthead_of(settings: Settings) -> Masthead | None:
    texts = (settings.title, settings.author, settings.date)
    lines = [sum(parse_prose(text), ()) for text in texts]
    return Masthead(*lines) if any(lines) else None


def _require_format_for_layout(settings: Settings) -> None:
    if settings.layout == "slides" and settings.format not in ("latex", "pdf"):
        raise SimplexDocsError(
            f"slides are written for Beamer, so their format cannot be {settings.format}. "
            "Use -o slides.tex, -o slides.pdf or -f latex."
        )
    if settings.layout == "worksheet" and settings.format == "json":
        raise SimplexDocsError(
            "a worksheet is a page to write on, so its format cannot be json. "
            "Choose latex, pdf, html, markdown or text."
        )
