"""Compares an answer written out under the tableaux with what the last of them gives."""

import re
from fractions import Fraction

from simplex_docs.exact import Number, exact
from simplex_docs.teaching.marking.reading.cells import name_key, plain

_STATEMENT = re.compile(
    r"(?:^|[,;:(] ?|[^\W\d_]{2} )([^\W\d]\w*)\*? ?= ?"
    r"(-?[0-9]{1,30}(?:\.[0-9]{1,30}|/[1-9][0-9]{0,30})?)"
    r"(?=$|[,.](?![0-9])|[;)]| (?:and|at|when|with|for)\b)"
)
# A longer line is no statement of an answer.
_LONGEST = 300


def misstated(lines: list[str], due: dict[str, Number]) -> list[str]:
    """Each value such as "x1 = 6" that is stated, where the one that is due never is."""
    stated: dict[str, list[str]] = {}
    for line in lines:
        if "=" in line and len(line) <= _LONGEST:
            for name, text in _STATEMENT.findall(plain(line)):
                stated.setdefault(name_key(name), []).append(text)
    return [
        f"{name} = {texts[-1]}"
        for name, value in due.items()
        if (texts := stated.get(name_key(name))) and not any(_agrees(t, value) for t in texts)
    ]


def _agrees(text: str, value: Number) -> bool:
    places, gap = len(text.partition(".")[2]), abs(value - exact(Fraction(text)))
    return bool(gap * 10**places < 1) if places else not gap
