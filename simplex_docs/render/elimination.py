"""Makes the document of an elimination."""

from simplex_docs.records.elimination import Elimination
from simplex_docs.render.documents import json_output, write_document
from simplex_docs.render.formats import Document
from simplex_docs.render.json_elimination import elimination_json
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.elimination import EliminationView


def render_elimination(
    record: Elimination, style: Style, settings: Settings, stem: str | None = None
) -> Document:
    if settings.format == "json":
        return json_output(elimination_json(record, settings.detail != "answer"), settings)
    view, detail = EliminationView(record, style), settings.shown_detail
    return write_document("elimination", style, settings, stem, elimination=view, detail=detail)
