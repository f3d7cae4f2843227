"""Sets a paper or a key in LaTeX's exam class."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from jinja2 import Environment

from simplex_docs.render.formats import Document
from simplex_docs.render.latex import Latex
from simplex_docs.render.pdf import compile_pdf
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.resources import TEMPLATES
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.nodes import Node

_CHARACTERS = "latex/characters.tex"


def typeset_exam(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    own: TemplateFolder | None,
    pieces: Mapping[str, Any],
) -> Document:
    """`nodes` are those of all the `pieces`, and tell the preamble what to load."""
    environment = Latex().environment(own) if own else _environment()
    template = environment.get_template("latex/exam.j2")
    tex = template.render(nodes=nodes, style=style, settings=settings, **pieces).strip() + "\n"
    foreign = bool(re.search(r"\\sdchar\{", tex))
    if foreign:
        macro = own.text(_CHARACTERS) if own else (TEMPLATES / _CHARACTERS).read_text("utf-8")
        tex = tex.replace("\\begin{document}", macro + "\\begin{document}", 1)
    warning = (
        "some papers hold letters that pdflatex cannot print, and shows as codes in boxes. "
        "xelatex or lualatex prints them where an installed font has them."
    )
    content = compile_pdf(tex, unicode_engine=foreign) if settings.format == "pdf" else tex.encode()
    return Document(content, warnings=(warning,) * foreign)


@cache
def _environment() -> Environment:
    return Latex().environment()
