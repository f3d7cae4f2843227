"""Sets a paper or a key in LaTeX's exam class."""

from collections.abc import Mapping, Sequence
from typing import Any

from simplex_docs.render.formats import Document, environment_for, finish_latex
from simplex_docs.render.latex import Latex
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.nodes import Node

_LATEX = Latex()


def typeset_exam(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    own: TemplateFolder | None,
    pieces: Mapping[str, Any],
) -> Document:
    """`nodes` are those of all the `pieces`, and tell the preamble what to load."""
    template = environment_for(_LATEX, own).get_template("latex/exam.j2")
    tex = template.render(nodes=nodes, style=style, settings=settings, **pieces).strip() + "\n"
    return finish_latex(tex, settings, own)
