"""A solution as part of a page that something else makes: a site, or a notebook."""

from dataclasses import replace
from functools import partial

from simplex_docs.render.documents import write_with
from simplex_docs.render.formats import Document, typeset_html
from simplex_docs.render.html_styles import font_files, style_sheet
from simplex_docs.render.solutions import Solved
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.view.solution import SolutionView


def html_fragment(solved: Solved) -> Document:
    """One `article`, which needs the files of `html_assets`."""
    return _part(solved, "body")


def html_assets(templates: str | None = None) -> dict[str, bytes]:
    """solution.css and the files that belong beside it. `templates` is the user's folder."""
    own = None if templates is None else TemplateFolder(templates)
    return {"solution.css": style_sheet(own).encode(), **font_files()}


def notebook_html(solved: Solved) -> Document:
    """The article with styles that reach nothing outside it."""
    return _part(solved, "notebook")


def _part(solved: Solved, template: str) -> Document:
    style, settings = solved.style, replace(solved.settings, format="html", layout="solution")
    setter = partial(typeset_html, style=style, settings=settings, template=template)
    views = [SolutionView(solved.trace, style, settings)]
    return write_with(setter, "document", settings, {"solutions": views})
