"""The style sheet and fonts of HTML: for a page alone, for a site, and for a notebook."""

import re
from base64 import b64encode
from functools import cache
from pathlib import Path

from markupsafe import Markup

from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.resources import TEMPLATES

_FONTS = Path(__file__).parent / "fonts"
_FONT_URL = re.compile(r'url\("([\w-]+\.woff2)"\)')


@cache
def font_files() -> dict[str, bytes]:
    """The fonts and their licence, by name."""
    paths = sorted(path for path in _FONTS.iterdir() if path.suffix in (".woff2", ".txt"))
    return {path.name: path.read_bytes() for path in paths}


def style_sheet(own: TemplateFolder | None, surroundings: str = "page") -> str:
    """`surroundings` is "page" or "notebook", whose file sets the colours and the text's font."""
    names = (f"html/{surroundings}.css", "html/solution.css")
    return "\n".join(own.text(n) if own else (TEMPLATES / n).read_text("utf-8") for n in names)


def embedded_style_sheet(own: TemplateFolder | None, surroundings: str) -> Markup:
    """With its fonts inside it."""
    css = style_sheet(own, surroundings)
    if surroundings == "notebook":
        # Other cells may have a class "solution". Doubling it outweighs Jupyter's table rules.
        css = re.sub(r"\.solution\b", ".simplex-docs > .solution.solution", css)
    return Markup(_FONT_URL.sub(_embedded, css).strip())


def _embedded(url: re.Match[str]) -> str:
    font = font_files().get(url[1])
    return f'url("data:font/woff2;base64,{b64encode(font).decode()}")' if font else url[0]
