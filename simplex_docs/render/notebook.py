"""A solution as a notebook shows it."""

from dataclasses import replace
from functools import partial

from simplex_docs.render.documents import write_with
from simplex_docs.render.formats import Document, typeset_html
from simplex_docs.render.solutions import Solved
from simplex_docs.view.solution import SolutionView


def notebook_html(solved: Solved) -> Document:
    """One `article`, with styles that reach nothing outside it."""
    style, settings = solved.style, replace(solved.settings, format="html", layout="solution")
    setter = partial(typeset_html, style=style, settings=settings, template="notebook")
    views = [SolutionView(solved.trace, style, settings)]
    return write_with(setter, "document", settings, {"solutions": views})
