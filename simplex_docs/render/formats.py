"""Sets a list of nodes in one format."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment
from markupsafe import Markup

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.dialect import Dialect
from simplex_docs.render.html import Html
from simplex_docs.render.html_styles import embedded_style_sheet
from simplex_docs.render.latex import Latex
from simplex_docs.render.markdown import Markdown, PandocMarkdown
from simplex_docs.render.pdf import compile_pdf
from simplex_docs.render.svg import Svg
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.terminal import Terminal
from simplex_docs.resources import TEMPLATES
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.view.nodes import Begin, End, Node

_DIALECTS: dict[str, Dialect] = {"latex": Latex(), "markdown": Markdown(), "text": Terminal()}
_HTML, _PANDOC, _SVG = Html(), PandocMarkdown(), Svg()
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
    if settings.format == "html":
        return typeset_html(nodes, style, settings, own)
    return Document(
        _render(settings.format, _without_figures(nodes), style, settings, own).encode()
    )


def typeset_html(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    own: TemplateFolder | None,
    template: str = "document",
) -> Document:
    """`template` is "document" for a whole page, or else "body" or "notebook"."""
    drawn = partial(draw_figure, style=style, own=own)
    styles = partial(embedded_style_sheet, own)
    text = _render("html", nodes, style, settings, own, _HTML, template, drawn=drawn, styles=styles)
    return Document(text.encode())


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
    counts: Counter[str] = Counter()

    def picture(kind: str, svg: str) -> Markup:
        counts[kind] += 1
        path = f"{stem}-files/{kind}-{counts[kind]}.svg"
        companions[path] = svg.encode()
        return Markup(quote(path))

    def drawn(figure: Node, folder: str) -> Markup:
        return draw_figure(figure, folder, style, own)

    dialect = _PANDOC if flavour == "pandoc" else None
    if stem is None and flavour != "pandoc":
        nodes = _without_figures(nodes)
    variables = {"flavour": flavour, "picture": picture, "drawn": drawn, "beside": stem is not None}
    text = _render("markdown", nodes, style, settings, own, dialect, **variables)
    return Document(text.encode(), companions)


def draw_figure(figure: Node, folder: str, style: Style, own: TemplateFolder | None) -> Markup:
    """A figure alone, as "svg" or "latex", for a document of another format to hold."""
    dialect = _SVG if folder == "svg" else _DIALECTS[folder]
    environment = dialect.environment(own) if own else _environment(dialect)
    text = environment.get_template(f"{folder}/figure.j2").render(node=figure, style=style)
    return Markup(text.strip("\n") + "\n")


def _without_figures(nodes: Sequence[Node]) -> list[Node]:
    """A caption goes with its figure, so that nothing speaks of a picture that is not there."""
    kept, inside = [], False
    for node in nodes:
        if isinstance(node, Begin | End) and node.role == "figure":
            inside = isinstance(node, Begin)
        elif not inside:
            kept.append(node)
    return kept


def _render(
    folder: str,
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    own: TemplateFolder | None,
    dialect: Dialect | None = None,
    name: str = "document",
    /,
    **variables: Any,
) -> str:
    dialect = dialect or _DIALECTS[folder]
    environment = dialect.environment(own) if own else _environment(dialect)
    template = environment.get_template(f"{folder}/{name}.j2")
    text = template.render(nodes=nodes, style=style, settings=settings, **variables)
    return text.strip("\n") + "\n"


@cache
def _environment(dialect: Dialect) -> Environment:
    return dialect.environment()
