"""The values of an index, as in `i = 1, ..., 3`, `j in {1, 2}` or `1 <= k <= n`."""

import re

from simplex_docs.readers.limits import MAX_VARIABLES
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.statements import IndexRange
from simplex_docs.readers.tokens import Token

INDEX_LETTERS = "ijkt"

_INDEX = f"[{INDEX_LETTERS}]"
_INDEX_IN_USE = re.compile(rf"_\{{?({_INDEX}(?:, ?)?{_INDEX}?)\b|([ijk]{{1,2}})\b(?<=[^\W\d]\w)")
_DOTS = r"(?:\.\.\.?|\. \. \.|to\b|-)"
_VALUE = r"(?:[0-9]{1,4}(?![0-9])|[nmNM]\b)"
_VALUES = rf"{_VALUE}(?:\s*+(?:,?\s*+{_DOTS}\s*+,?|,|and\b)\s*+{_VALUE}(?![\w.]\w|[ \t]*+[<>=]))*+"
_RANGE = re.compile(
    rf"""\b(?: (?P<letters>{_INDEX}(?:,\ ?{_INDEX})?) \ *+ (?:=|in\b) \ *+
               (?P<brace>\{{\ *+)? (?P<values>{_VALUES}) (?(brace)\ *+\}})
             | (?P<low>[01]) \ *+<=\ *+ (?P<letter>{_INDEX}) \ *+<=\ *+ (?P<high>{_VALUE}) )
         (?=[ \t]*+(?:[,;:)\n]|\.(?![0-9])|\Z))""".replace(r"\s", r"[ \t]").replace(
        r"\. \. \.", r"\.\ \.\ \."
    ),
    re.VERBOSE,
)


def find_ranges(passage: Passage) -> dict[int, int]:
    """The start and end of each range whose letter is a subscript somewhere, and no variable."""
    ranges = {}
    candidates = list(_RANGE.finditer(passage.text)) if _may_have_ranges(passage.text) else []
    if candidates:
        in_use = "".join(map("".join, set(_INDEX_IN_USE.findall(passage.text))))
        for found in candidates:
            letter = (found["letters"] or found["letter"])[0]
            if letter in in_use and letter not in passage.operands:
                ranges[found.start()] = found.end()
    return ranges


def _may_have_ranges(text: str) -> bool:
    return any(letter + mark in text for letter in INDEX_LETTERS for mark in " =<")


def read_range(passage: Passage, token: Token, leads: bool) -> IndexRange:
    found = _RANGE.fullmatch(token.text)
    assert found, "the token was cut by this pattern"
    letters = re.sub("[, ]", "", found["letters"] or found["letter"])
    written = found["values"] or f"{found['low']}...{found['high']}"
    values: list[int] = []
    dots = False
    for item in re.findall(rf"{_VALUE}|{_DOTS}", written):
        if not item[0].isalnum() or item == "to":
            dots = True
            continue
        if dots and values == list(range(values[0], values[-1] + 1) if values else ()):
            if not item.isdigit() and values[:1] in ([0], [1]):
                return IndexRange(token.start, letters, None, leads)
            if item.isdigit() and values and 0 < int(item) - values[-1] <= MAX_VARIABLES:
                values += range(values[-1] + 1, int(item))
                dots = False
        if dots or not item.isdigit():
            raise passage.error_at(
                token.start, "it is unclear which values these are. List them all: 'i = 1, 3, 5'."
            )
        values.append(int(item))
    return IndexRange(token.start, letters, tuple(values), leads)
