"""Makes the document of an elimination."""

from contextlib import nullcontext
from dataclasses import replace

from simplex_docs.records.elimination import Elimination
from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.json_elimination import elimination_json
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.wording import compose
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.elimination import EliminationView


def render_elimination(
    record: Elimination, style: Style, settings: Settings, stem: str | None = None
) -> Document:
    own = None if settings.templates is None else TemplateFolder(settings.templates)
    if settings.format == "json":
        document = Document(elimination_json(record, settings.detail != "answer").encode())
    else:
        view = EliminationView(record, style)
        with own.blamed() if own else nullcontext():
            nodes = compose("elimination", own, elimination=view, detail=settings.shown_detail)
            document = typeset(nodes, style, settings, stem, own)
    if own is None:
        return document
    return replace(document, warnings=own.warnings() + document.warnings, inputs=own.files())
