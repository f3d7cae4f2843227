"""Sets aside equation numbers. `(2)` may also be a factor, so it must be part of a sequence."""

import re
from typing import NamedTuple

from simplex_docs.readers.asides import Asides, is_word
from simplex_docs.readers.tokens import ENDING, Tokens

_TRAILING = re.compile(rf"(?<=[x98)ARNL_,.;n])(?<![-+*/<=M]n)(?<!\(9\))\(9\)(?={ENDING})")
_LEADING = re.compile(
    r"(?:(?<=[nS;,_&])|(?<=S:))(?<![-+*/<=M:]n)(?<!Mn)(?:\((?:[9x]|9x)\)|[9x]\)|(?<=n)[9x]\.)"
    r"(?=[-+9x(MSfL_]|n[^z])"
    r"|(?<=[S_]:n)(?:\((?:[9x]|9x)\)|[9x][).])(?=[-+9x(])"
)
_BRACKETED_COEFFICIENT = re.compile(r"[^n<=]*?[-+]\(9\)x")
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_SERIAL = re.compile(r"(.*?)([0-9]{1,4}|[a-z])")


class _Tag(NamedTuple):
    first: int
    stop: int
    # Its series and its place in it: ("3.", 2) for 3.2.
    series: str
    place: int
    is_certain: bool


def set_aside_numbering(asides: Asides) -> None:
    tokens, shape = asides.tokens, asides.tokens.shape()
    trailing = [_trailing(tokens, shape, *found.span()) for found in _TRAILING.finditer(shape)]
    leading = [_leading(asides, shape, *found.span()) for found in _LEADING.finditer(shape)]
    for tags, leads in ((trailing, False), (leading, True)):
        known = {(tag.series, tag.place): tag for tag in tags if tag}
        for tag in filter(None, tags):
            if tag.is_certain or _is_in_sequence(tag, known, leads):
                if not tag.is_certain:
                    asides.expect_no_variable(tag.first, tag.stop)
                tokens.mark(tag.first, tag.stop)


def _is_in_sequence(tag: _Tag, known: dict[tuple[str, int], _Tag], leads: bool) -> bool:
    near = {step: known.get((tag.series, tag.place + step)) for step in (-2, -1, 1, 2)}
    if tag.place == 1 and not tag.series:
        return True
    if not (near[-1] or near[1]):
        return False
    # Two coefficients can be consecutive by chance; in front of a term, ask for more.
    is_long = bool(near[-1] and near[1]) or bool(near[-2] or near[2])
    has_anchor = any(each and (each.is_certain or each.place == 1) for each in near.values())
    return not leads or is_long or has_anchor or tag.place == 1


def _tag(tokens: Tokens, first: int, stop: int, is_certain: bool) -> _Tag:
    written = tokens.passage.text[tokens.starts[first] : tokens.ends[stop - 1]]
    text = written.strip("()[]. ").lower()
    if text in _ROMAN and text != "x":
        return _Tag(first, stop, "", _ROMAN.index(text) + 1, is_certain)
    series, place = found.groups() if (found := _SERIAL.fullmatch(text)) else (text, "0")
    number = int(place) if place.isdigit() else ord(place) - ord("a") + 1
    return _Tag(first, stop, series, number, is_certain)


def _trailing(tokens: Tokens, shape: str, first: int, stop: int) -> _Tag | None:
    follows_value = shape[first - 1] in "x9)"
    is_zero = tokens.texts[first - 1] == "0"
    return _tag(tokens, first, stop, not follows_value or is_zero or tokens.stands_apart(first))


def _leading(asides: Asides, shape: str, first: int, stop: int) -> _Tag | None:
    tokens = asides.tokens
    is_bracketed = shape[first] == "("
    content = tokens[first + is_bracketed]
    # Nothing multiplies a number that follows it, nor a keyword.
    is_certain = shape[stop] in "9MSfL_" or (shape[stop - 1] == ")" and not is_bracketed)
    if is_word(content) and content.text.lower() not in _ROMAN:
        if not is_bracketed or content.text in tokens.passage.operands:
            return None
        asides.expect_no_variable(first, stop)
        return _tag(tokens, first, stop, True)
    if not is_certain and (
        tokens.touches_previous(stop)
        or content.text.startswith(("0.", "0,"))
        or content.text in tokens.passage.operands
        or _BRACKETED_COEFFICIENT.match(shape, stop, stop + 200)
    ):
        return None
    return _tag(tokens, first, stop, is_certain)
