"""Sets a list of nodes in one format."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from urllib.parse import quote

from jinja2 import Environment
from markupsafe import Markup

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.dialect import Dialect
from simplex_docs.render.latex import Latex
from simplex_docs.render.markdown import Markdown, PandocMarkdown
from simplex_docs.render.pdf import compile_pdf
from simplex_docs.render.terminal import Terminal
from simplex_docs.resources import TEMPLATES
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.nodes import Node

_DIALECTS: dict[str, Dialect] = {"latex": Latex(), "markdown": Markdown(), "text": Terminal()}
_PANDOC = PandocMarkdown()
_UNPRINTABLE = re.compile(r"\\sdchar\{[0-9A-F]+\}\{(.)\}")


@dataclass(frozen=True)
class Document:
    content: bytes
    # Files that belong beside it, by relative path.
    companions: dict[str, bytes] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


def typeset(nodes: Sequence[Node], style: Style, settings: Settings, stem: str | None) -> Document:
    """`stem` is the output file's name without its ending, or None where there is no file."""
    if settings.format in ("latex", "pdf"):
        return _latex(nodes, style, settings)
    if settings.format == "markdown":
        return _markdown(nodes, style, settings, stem)
    return Document(_render(settings.format, nodes, style, settings).encode())


def _latex(nodes: Sequence[Node], style: Style, settings: Settings) -> Document:
    tex = _render("latex", nodes, style, settings)
    characters = "".join(dict.fromkeys(_UNPRINTABLE.findall(tex)))
    warnings = []
    if characters:
        macro = (TEMPLATES / "latex" / "characters.tex").read_text("utf-8")
        tex = tex.replace("\\begin{document}", macro + "\\begin{document}", 1)
        warnings.append(
            f"pdflatex cannot print {characters[:20]}, and shows a code in a box for each. "
            "xelatex or lualatex prints them where an installed font has them."
        )
    if settings.format == "pdf":
        return Document(compile_pdf(tex, unicode_engine=bool(characters)), {}, tuple(warnings))
    return Document(tex.encode(), {}, tuple(warnings))


def _markdown(
    nodes: Sequence[Node], style: Style, settings: Settings, stem: str | None
) -> Document:
    flavour = settings.markdown or ("portable" if stem is None else "svg")
    if flavour == "svg" and stem is None:
        raise SimplexDocsError(
            "the Markdown flavour 'svg' puts picture files beside the document, so it needs an "
            "output file. Give one, or choose portable, mathjax or pandoc."
        )
    companions: dict[str, bytes] = {}

    def picture(kind: str, svg: str) -> Markup:
        path = f"{stem}-files/{kind}-{len(companions) + 1}.svg"
        companions[path] = svg.encode()
        return Markup(quote(path))

    dialect = _PANDOC if flavour == "pandoc" else None
    text = _render("markdown", nodes, style, settings, dialect, flavour=flavour, picture=picture)
    return Document(text.encode(), companions)


def _render(
    folder: str,
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    dialect: Dialect | None = None,
    **variables: Any,
) -> str:
    template = _environment(dialect or _DIALECTS[folder]).get_template(f"{folder}/document.j2")
    text = template.render(nodes=nodes, style=style, settings=settings, **variables)
    return text.strip("\n") + "\n"


@cache
def _environment(dialect: Dialect) -> Environment:
    return dialect.environment()
