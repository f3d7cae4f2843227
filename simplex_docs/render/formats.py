"""Sets a list of nodes in one format."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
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
from simplex_docs.view.slides.frames import frames

_DIALECTS: dict[str, Dialect] = {"latex": Latex(), "markdown": Markdown(), "text": Terminal()}
_HTML, _PANDOC, _SVG = Html(), PandocMarkdown(), Svg()
_CHARACTERS = "latex/characters.tex"
_PACKAGE, _STYLE_SHEET = "simplex-docs.sty", "simplex-docs.css"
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
    if settings.fragment:
        return _fragment(nodes, style, settings, stem, own)
    return _in_format(nodes, style, settings, stem, own)


def _fragment(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    stem: str | None,
    own: TemplateFolder | None,
) -> Document:
    """The body alone, with the file beside it that its host must load."""
    if settings.format == "pdf":
        raise SimplexDocsError(
            "a PDF is a whole document, so it cannot be a fragment. Write a .tex file, "
            "or use --no-fragment."
        )
    if settings.format == "html":
        body = typeset_html(nodes, style, settings, own, "fragment")
        name, needed = _STYLE_SHEET, f"{embedded_style_sheet(own, 'notebook')}\n"
    else:
        body = _in_format(nodes, style, settings, stem, own)
        # Pandoc passes a figure on to LaTeX, which then needs the package too.
        by_pandoc = settings.format == "markdown" and settings.markdown == "pandoc"
        drawn = by_pandoc and any(node.kind == "figure" for node in nodes)
        if settings.format != "latex" and not drawn:
            return body
        package = _render("latex", (), style, settings, own, None, "package")
        name, needed = _PACKAGE, package + _character_macro(own)
    if stem is None:
        advice = f"this fragment needs {name}, which is written beside any fragment made with -o."
        return replace(body, warnings=(*body.warnings, advice))
    return replace(body, companions={**body.companions, name: needed.encode()})


def _in_format(
    nodes: Sequence[Node],
    style: Style,
    settings: Settings,
    stem: str | None,
    own: TemplateFolder | None,
) -> Document:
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
    """`template` is "document" for a whole page, or else "body", "fragment" or "notebook"."""
    drawn = partial(draw_figure, style=style, own=own)
    styles = partial(embedded_style_sheet, own)
    text = _render("html", nodes, style, settings, own, _HTML, template, drawn=drawn, styles=styles)
    return Document(text.encode())


def _latex(
    nodes: Sequence[Node], style: Style, settings: Settings, own: TemplateFolder | None
) -> Document:
    slides = {"frames": list(frames(nodes))} if settings.layout == "slides" else {}
    name = "fragment" if settings.fragment else "slides" if slides else "document"
    tex = _render("latex", nodes, style, settings, own, None, name, **slides)
    return finish_latex(tex, settings, own)


def finish_latex(tex: str, settings: Settings, own: TemplateFolder | None) -> Document:
    """Add what unusual characters need, and compile if a PDF is wanted."""
    characters = "".join(dict.fromkeys(_UNPRINTABLE.findall(tex)))
    warnings = []
    if characters:
        tex = tex.replace("\\begin{document}", _character_macro(own) + "\\begin{document}", 1)
        warnings.append(
            f"pdflatex cannot print {characters[:20]}, and shows a code in a box for each. "
            "xelatex or lualatex prints them where an installed font has them."
        )
    if settings.format == "pdf":
        return Document(compile_pdf(tex, unicode_engine=bool(characters)), {}, tuple(warnings))
    return Document(tex.encode(), {}, tuple(warnings))


def _character_macro(own: TemplateFolder | None) -> str:
    return own.text(_CHARACTERS) if own else (TEMPLATES / _CHARACTERS).read_text("utf-8")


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
        return Markup(quote(path, errors="surrogateescape"))

    def drawn(figure: Node, folder: str, style: Style = style) -> Markup:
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
    template = environment_for(dialect, own).get_template(f"{folder}/figure.j2")
    text = template.render(node=figure, style=style)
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
    environment = environment_for(dialect or _DIALECTS[folder], own)
    template = environment.get_template(f"{folder}/{name}.j2")
    text = template.render(nodes=nodes, style=style, settings=settings, **variables)
    return text.strip("\n") + "\n"


def environment_for(dialect: Dialect, own: TemplateFolder | None) -> Environment:
    """Only the built-in templates are kept: the user's may change between documents."""
    return dialect.environment(own) if own else _builtin_environment(dialect)


@cache
def _builtin_environment(dialect: Dialect) -> Environment:
    return dialect.environment()
