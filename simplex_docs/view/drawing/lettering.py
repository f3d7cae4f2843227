"""The room that a label needs at 9 points, whether TeX or a browser sets it."""

import re
import unicodedata
from functools import lru_cache

from simplex_docs.view.drawing.shapes import Spot
from simplex_docs.view.symbols import expand_literals

SCRIPT = re.compile(r"([_^])(\{(?:[^{}]|\{[^{}]*\})*\}|[^{}\\])")
_FRACTION = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
_UNSEEN = re.compile(r"\\(?:math[a-z]+|big[lr]|allowbreak|[,;])|[{}]")
_COMMAND = re.compile(r"\\[a-zA-Z]+")
_WIDTHS = {
    **dict.fromkeys("0123456789/–", 47),
    **dict.fromkeys("()fijlrtI", 38),
    **dict.fromkeys(" ,.'", 26),
    **dict.fromkeys("-+=mw", 76),
    **dict.fromkeys("MW…", 98),
}


@lru_cache(maxsize=256)
def label_size(tex: str) -> Spot:
    height = 136 if r"\frac" in tex else 110 if SCRIPT.search(tex) else 100
    scripts = "".join(script for _, script in SCRIPT.findall(tex))
    return _width(SCRIPT.sub("", tex)) + _width(scripts) * 4 // 5 + 6, height


def _width(tex: str) -> int:
    # On one line, as SVG has it, a fraction is wider than in TeX.
    tex = _FRACTION.sub(r"\1/\2", tex).replace(r"\cdot", ".")
    pieces = re.split(r"(\\sdname\{\w*\})", tex)
    text = "".join(
        expand_literals(piece, str) if at % 2 else _COMMAND.sub("M", _UNSEEN.sub("", piece))
        for at, piece in enumerate(pieces)
    )
    return sum(_WIDTHS.get(character) or _letter_width(character) for character in text)


def _letter_width(character: str) -> int:
    if unicodedata.east_asian_width(character) in "WF":
        return 95
    return 74 if character.isupper() else 50
