"""Makes the report on work done by hand."""

from collections.abc import Sequence

from simplex_docs.render.documents import json_output, write_document
from simplex_docs.render.formats import Document
from simplex_docs.render.json_marking import marking_json
from simplex_docs.render.solutions import Solved, masthead_of
from simplex_docs.view.marking.paper import Paper
from simplex_docs.view.marking.report import ReportView


def render_marking(solved: Solved, papers: Sequence[Paper], stem: str | None = None) -> Document:
    trace, style, settings = solved.trace, solved.style, solved.settings
    if settings.format == "json":
        return json_output(marking_json(trace, papers), settings)
    return write_document(
        "marking",
        style,
        settings,
        stem,
        report=ReportView(trace, style, papers),
        detail=settings.shown_detail,
        masthead=masthead_of(settings),
    )
