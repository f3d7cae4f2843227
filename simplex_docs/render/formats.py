"""Sets a list of nodes in one format."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment
from markupsafe import Markup

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.dialect import Dialect
from simplex_docs.render.latex import Latex
from simplex_docs.render.markdown import Markdown, PandocMarkdown
from simplex_docs.render.pdf import compile_pdf
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.terminal import Terminal
from simplex_docs.resources import TEMPLATES
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.nodes import Node

_DIALECTS: dict[str, Dialect] = {"latex": Latex(), "markdown": Markdown(), "text": Terminal()}
_PANDOC = PandocMarkdown()
_CHARACTERS = "latex/characters.tex"
_UNPRINTABLE = re.compile(r"\\sdchar\{[0-9A-F]+\}\{(.)\}")


@dataclass(frozen=True)
class Document:
    content: bytes
    # Files that belong beside it, by relative path.
    companions: dict[str, bytes] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    # The user's templates, which no output may overwrite.
    inputs: tuple[Path, ...] = ()


def typeset(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    stem: str | None,
    own: TemplateFolder | None = None,
) -> Document:
    """`stem` is the output file's name without its ending, or None where there is no file."""
    if settings.format in ("latex", "pdf"):
        return _latex(nodes, style, settings, own)
    if settings.format == "markdown":
        return _markdown(nodes, style, settings, stem, own)
    return Document(_render(settings.format, nodes, style, settings, own).encode())


def _latex(
    nodes: Sequence[Node], style: Style, settings: Settings, own: TemplateFolder | None
) -> Document:
    tex = _render("latex", nodes, style, settings, own)
    characters = "".join(dict.fromkeys(_UNPRINTABLE.findall(tex)))
    warnings = []
    if characters:
        macro = own.text(_CHARACTERS) if own else (TEMPLATES / _CHARACTERS).read_text("utf-8")
        tex = tex.replace("\\begin{document}", macro + "\\begin{document}", 1)
        warnings.append(
            f"pdflatex cannot print {characters[:20]}, and shows a code in a box for each. "
            "xelatex or lualatex prints them where an installed font has them."
        )
    if settings.format == "pdf":
        return Document(compile_pdf(tex, unicode_engine=bool(characters)), {}, tuple(warnings))
    return Document(tex.encode(), {}, tuple(warnings))


def _markdown(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    stem: str | None,
    own: TemplateFolder | None,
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
    text = _render(
        "markdown", nodes, style, settings, own, dialect, flavour=flavour, picture=picture
    )
    return Document(text.encode(), companions)


def _render(
    folder: str,
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    own: TemplateFolder | None,
    dialect: Dialect | None = None,
    **variables: Any,
) -> str:
    dialect = dialect or _DIALECTS[folder]
    environment = dialect.environment(own) if own else _environment(dialect)
    template = environment.get_template(f"{folder}/document.j2")
    text = template.render(nodes=nodes, style=style, settings=settings, **variables)
    return text.strip("\n") + "\n"


@cache
def _environment(dialect: Dialect) -> Environment:
    return dialect.environment()
