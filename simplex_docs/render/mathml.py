"""TeX as MathML, in pieces between which a line may break, since Chromium breaks none itself."""

import html
import re
from collections.abc import Iterator
from functools import lru_cache

from math_core import LatexError, LatexToMathML

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.terminal_escaping import terminal_text
from simplex_docs.view.symbols import expand_literals

_CONVERTER = LatexToMathML(allow_unreliable_rendering=True, fancy_error=False)
# Private characters carry names and breaks through the converter, which would read them as TeX.
_BREAK, _FIRST_NAME = "\ue000", 0xF0000
_BREAK_ELEMENT = f"<mtext>{_BREAK}</mtext>"
_TAG = re.compile(r"<(/?)[^>]*?(/?)>")
_UNSEEN = re.compile(r"<[^>]*>|&ApplyFunction;|(?<=&)[#\w]+;")
_FRACTION = re.compile(r"<mfrac><mn>(\d+)</mn><mn>(\d+)</mn></mfrac>")
_MATRIX = re.compile(r"<mtable.*?</mtable>")
_SPACE = re.compile(r'<mspace width="([\d.]+)em"')
_SPACED = re.compile(r'<mo(?! lspace="0")[^>]*>[+−=≤≥≠⋅÷×←→]')
_OPERATOR = re.compile(r'<mo(?! lspace="0" rspace="0")[^>]*>([^<]+)</mo>')
_BREAKING = {*"+−±=≤≥⩽⩾≠≈≡∈→←⇒⇔⟹⟺,;", "&lt;", "&gt;"}
_BRACKETS = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)
# In ems. What is no wider than this stays whole, be it a formula or a bracket in one.
_SHORT = 8
_CACHED = 1 << 14


@lru_cache(_CACHED)
def mathml(tex: str) -> str:
    """One `math` element."""
    return f"<math>{_converted(tex).replace(_BREAK_ELEMENT, '')}</math>"


@lru_cache(_CACHED)
def mathml_pieces(tex: str) -> tuple[str, ...]:
    """`math` elements that read as the formula when set side by side."""
    whole = _converted(tex)
    if _BREAK not in whole and markup_width(whole) <= _SHORT:
        return (f"<math>{whole}</math>",)
    pieces = (piece.replace(_BREAK_ELEMENT, "") for piece in _pieces(list(_elements(whole))))
    return tuple(f"<math>{piece}</math>" for piece in pieces if piece)


@lru_cache(_CACHED)
def markup_width(markup: str) -> float:
    """About how many ems some HTML or MathML takes on one line."""
    if matrix := _MATRIX.search(markup):
        rows = [row.split("</mtd>")[:-1] for row in matrix[0].split("</mtr>")[:-1]]
        columns = (max(map(markup_width, cells)) + 0.8 for cells in zip(*rows, strict=False))
        return sum(columns) + markup_width(markup.replace(matrix[0], "", 1))
    markup = _FRACTION.sub(lambda parts: max(parts.groups(), key=len), markup)
    gaps = 0.7 * len(_SPACED.findall(markup)) + sum(map(float, _SPACE.findall(markup)))
    return 0.53 * len(_UNSEEN.sub("", markup)) + gaps


def _converted(tex: str) -> str:
    names: dict[str, int] = {}

    def stand_in(name: str) -> str:
        return rf"\text{{{chr(names.setdefault(name, _FIRST_NAME + len(names)))}}}"

    source = expand_literals(tex, stand_in).replace(r"\allowbreak ", rf"\text{{{_BREAK}}}")
    try:
        markup = _CONVERTER.convert_with_local_state(source, displaystyle=False)
    except LatexError as error:
        shown = terminal_text(expand_literals(tex, str))[:200]
        raise SimplexDocsError(f"HTML cannot show the formula {shown} ({error}).") from None
    markup = markup.removeprefix("<math>").removesuffix("</math>")
    markup = markup.replace("<mo>′", '<mo class="prime">′')
    if names:
        markup = markup.translate({at: html.escape(terminal_text(n)) for n, at in names.items()})
    return markup


def _elements(markup: str) -> Iterator[str]:
    """The outermost elements, with long groups opened unless a bracket stretches over them."""
    depth = start = 0
    for tag in _TAG.finditer(markup):
        depth += -1 if tag[1] else 0 if tag[2] else 1
        if depth == 0:
            element, start = markup[start : tag.end()], tag.end()
            if _is_loose_group(element):
                yield from _elements(element.removeprefix("<mrow>").removesuffix("</mrow>"))
            else:
                yield element


def _is_loose_group(element: str) -> bool:
    return (
        element.startswith("<mrow>")
        and "<mtable" not in element
        and (not element.startswith("<mrow><mo") or element.startswith('<mrow><mo stretchy="f'))
        and markup_width(element) > _SHORT
    )


def _pieces(elements: list[str]) -> Iterator[str]:
    """A piece ends after a relation, a sign or a comma, as a line does in TeX."""
    signs = [found[1] if (found := _OPERATOR.fullmatch(e)) else "" for e in elements]
    held = _in_short_brackets(elements, signs)
    piece, ended = "", False
    for at, (element, sign) in enumerate(zip(elements, signs, strict=True)):
        is_matrix = "<mtable" in element
        if (ended and not element.startswith("<mspace")) or (is_matrix and "<mtable" in piece):
            yield piece
            piece, ended = "", False
        if sign in _BREAKING and piece and at not in held:
            # Last in its piece, it would otherwise be spaced as a postfix.
            element, ended = element.replace("<mo", '<mo form="infix"', 1), True
        ended = ended or element == _BREAK_ELEMENT
        piece += element
    yield piece


def _in_short_brackets(elements: list[str], signs: list[str]) -> set[int]:
    held: set[int] = set()
    opened = []
    for at, sign in enumerate(signs):
        if _BRACKETS.get(sign) == 1:
            opened.append(at)
        elif sign in _BRACKETS and opened:
            start = opened.pop()
            if sum(map(markup_width, elements[start:at])) <= _SHORT:
                held.update(range(start, at))
    return held
