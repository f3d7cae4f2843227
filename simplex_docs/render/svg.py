"""Text and the formulas of a figure as SVG."""

import html
import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from simplex_docs.render.dialect import Dialect
from simplex_docs.render.plain_math import plain_math
from simplex_docs.render.terminal_escaping import terminal_text
from simplex_docs.view.drawing.lettering import SCRIPT

_NOT_XML = re.compile("[\ufffe\uffff\ud800-\udfff]")
# Marks that carry scripts and upright words through the conversion to plain text.
_OPENS, _CLOSES = {"_": "\ufdd0", "^": "\ufdd1"}, {"_": "\ufdd2", "^": "\ufdd3"}
_UPRIGHT = re.compile(r"\\(?:sdname|mathrm)\{\w*\}|\\Delta ")
_LETTERS = re.compile("\ufdd4([^\ufdd5]*)\ufdd5|([^\\W\\d_]+)|([<>&])")
# Not every browser knows baseline-shift, so a script moves the pen and then moves it back.
_SHIFTS = {
    ord(mark): markup
    for sign, shift in (("_", 18), ("^", -34))
    for mark, markup in (
        (_OPENS[sign], f'<tspan dy="{shift}" font-size="72%">'),
        (_CLOSES[sign], f'</tspan><tspan dy="{-shift}">&#8203;</tspan>'),
    )
}


class Svg(Dialect):
    def text(self, text: str) -> str:
        return html.escape(_NOT_XML.sub("", terminal_text(text)))

    def formula(self, tex: str) -> str:
        return self.text(plain_math(tex))

    def math(self, tex: str) -> str:
        return self.formula(tex)

    def lettered(self, tex: str) -> Markup:
        """The content of a text element, with italic variables and true subscripts."""
        tex = SCRIPT.sub(lambda found: _OPENS[found[1]] + found[2] + _CLOSES[found[1]], tex)
        text = plain_math(_UPRIGHT.sub(lambda found: f"\ufdd4{found[0].strip()}\ufdd5", tex))
        return Markup(_LETTERS.sub(self._piece, text).translate(_SHIFTS))

    def _piece(self, found: re.Match[str]) -> str:
        if found[2]:
            return f'<tspan font-style="italic">{found[2]}</tspan>'
        return self.text(found[1] or found[3] or "")

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {**super().filters(), "lettered": self.lettered}
