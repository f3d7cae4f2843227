"""TeX as MathML, in pieces between which a line may break, since Chromium breaks none itself."""

import html
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise

from math_core import LatexError, LatexToMathML

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.terminal_escaping import terminal_text
from simplex_docs.view.symbols import expand_literals

_CONVERTER = LatexToMathML(allow_unreliable_rendering=True, fancy_error=False)
# Private characters carry names and breaks through the converter, which would read them as TeX.
_BREAK, _FIRST_NAME = "\ue000", 0xF0000
_BREAK_ELEMENT = f"<mtext>{_BREAK}</mtext>"
# An element of one or two leaves, taken whole for speed; or else a tag that closes or opens.
_LEAF = r"<m(?:[ino]|text)\b[^>/]*>[^<]*</[^>]*>"
_TOKEN = re.compile(
    f"{_LEAF}|<m(?:sub|frac)>{_LEAF}{_LEAF}</[^>]*>|<[^>]*/>|(?P<close></[^>]*>)|(?P<open><[^>]*>)"
)
_DEPTHS = {None: 0, "open": 1, "close": -1}
_UNSEEN = re.compile(r"<[^>]*>|&ApplyFunction;|(?<=&)[#\w]+;")
_FRACTION = re.compile(r"<mfrac><mn>(\d+)</mn><mn>(\d+)</mn></mfrac>")
_MATRIX = re.compile(r"<mtable.*?</mtable>")
_SPACE = re.compile(r'<mspace width="([\d.]+)em"')
_SPACED = re.compile(r'<mo(?! lspace="0")[^>]*>[+−=≤≥≠⋅÷×←→]')
_OPERATOR = re.compile(r'<mo(?! lspace="0" rspace="0")[^>]*>([^<]+)</mo>')
_PRIME = re.compile("<mo(?=>[′″‴⁗])")
_RELATIONS = {*"=≤≥⩽⩾≠≈≡∈→←⇒⇔⟹⟺", "&lt;", "&gt;"}
_BREAKING = {*_RELATIONS, *"+−±,;"}
_BRACKETS = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)
# In ems. What is no wider than this stays whole: a formula or bracket, and a side of a relation.
_SHORT, _SHORT_SIDE = 8, 12
_CHARACTER = 0.53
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
    if "<" not in markup:
        return _CHARACTER * len(markup)
    if matrix := _MATRIX.search(markup):
        rows = [row.split("</mtd>")[:-1] for row in matrix[0].split("</mtr>")[:-1]]
        columns = (max(map(markup_width, cells)) + 0.8 for cells in zip(*rows, strict=False))
        return sum(columns) + markup_width(markup.replace(matrix[0], "", 1))
    markup = _FRACTION.sub(lambda parts: max(parts.groups(), key=len), markup)
    gaps = 0.7 * len(_SPACED.findall(markup)) + sum(map(float, _SPACE.findall(markup)))
    return _CHARACTER * len(_UNSEEN.sub("", markup)) + gaps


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
    markup = _PRIME.sub('<mo class="prime"', markup)
    # The combining arrow of a vector has no width, so it would stand beside its letter.
    markup = markup.replace(">\u20d7<", ' class="vector">→<')
    # Chromium leaves a gap on both sides of a bracket that it stretches, so CSS enlarges these.
    markup = markup.replace('minsize="1.2em" maxsize="1.2em"', 'stretchy="false" class="big"')
    if names:
        markup = markup.translate({at: html.escape(terminal_text(n)) for n, at in names.items()})
    return markup


def _elements(markup: str) -> Iterator[str]:
    """The outermost elements, with long groups opened unless a bracket stretches over them."""
    depth = start = 0
    for tag in _TOKEN.finditer(markup):
        depth += _DEPTHS[tag.lastgroup]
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
    signs = list(map(_sign, elements))
    held = _held_together(elements, signs)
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


@lru_cache(_CACHED)
def _sign(element: str) -> str:
    """The character of an operator, unless it is a number's own sign."""
    return found[1] if (found := _OPERATOR.fullmatch(element)) else ""


def _held_together(elements: list[str], signs: list[str]) -> set[int]:
    """The places in short brackets and short sides."""
    reach = [0, *accumulate(map(markup_width, elements))]
    held: set[int] = set()
    opened = []
    for at, sign in enumerate(signs):
        if _BRACKETS.get(sign) == 1:
            opened.append(at)
        elif sign in _BRACKETS and opened:
            start = opened.pop()
            if reach[at] - reach[start] <= _SHORT:
                held.update(range(start, at))
    relations = [at for at, sign in enumerate(signs) if sign in _RELATIONS]
    for before, end in pairwise([-1, *relations, len(signs)]):
        if reach[end] - reach[before + 1] <= _SHORT_SIDE:
            held.update(range(before + 1, end))
    return held
