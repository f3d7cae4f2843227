"""From wording to a finished document, through the user's templates if there are any."""

from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.wording import compose
from simplex_docs.settings import Settings
from simplex_docs.style import Style


def write_document(
    template: str, style: Style, settings: Settings, stem: str | None, /, **variables: Any
) -> Document:
    """`template` names a file of wording, and `variables` are what it may use."""
    own = None if settings.templates is None else TemplateFolder(settings.templates)
    with own.blamed() if own else nullcontext():
        document = typeset(compose(template, own, **variables), style, settings, stem, own)
    if own is None:
        return document
    return replace(document, warnings=own.warnings() + document.warnings, inputs=own.files())


def json_output(text: str, settings: Settings) -> Document:
    """JSON uses no template, but must not overwrite one."""
    files = () if settings.templates is None else TemplateFolder(settings.templates).files()
    return Document(text.encode(), inputs=files)
