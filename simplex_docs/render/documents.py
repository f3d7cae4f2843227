"""From wording to a finished document, through the user's templates if there are any."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.wording import compose
from simplex_docs.settings import Settings
from simplex_docs.style import Style


def write_document(
    template: str, style: Style, settings: Settings, stem: str | None, /, **variables: Any
) -> Document:
    """`template` names a file of wording, and `variables` are what it may use."""
    setter = partial(typeset, style=style, settings=settings, stem=stem)
    return write_with(setter, template, settings, variables)


def write_with(
    setter: Callable[..., Document], template: str, settings: Settings, variables: dict[str, Any]
) -> Document:
    """`setter` is given the nodes, and the user's templates as `own`."""
    own = None if settings.templates is None else TemplateFolder(settings.templates)
    with own.blamed() if own else nullcontext():
        document = setter(compose(template, own, **variables), own=own)
    if own is None:
        return document
    return replace(document, warnings=own.warnings() + document.warnings, inputs=own.files())


def json_output(text: str, settings: Settings) -> Document:
    """JSON uses no template, but must not overwrite one."""
    if settings.fragment:
        raise SimplexDocsError(
            "JSON has no page around it, so it cannot be a fragment. Use --no-fragment."
        )
    files = () if settings.templates is None else TemplateFolder(settings.templates).files()
    return Document(text.encode(), inputs=files)
