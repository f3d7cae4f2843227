"""Refuses a long text that plainly passes a limit, without the cost of parsing it.

Each count here is a lower bound. The parser makes the exact ones.
"""

import re
from itertools import islice

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import (
    MAX_BRACKET_DEPTH,
    MAX_CONSTRAINTS,
    MAX_DIGITS,
    MAX_NAME_LENGTH,
    MAX_STATEMENTS,
    MAX_VARIABLES,
    TOO_MANY_STATEMENTS,
)
from simplex_docs.readers.numerals import refuse_too_long
from simplex_docs.readers.passage import NAME, Passage
from simplex_docs.readers.source import Source

TOO_DEEP = f"brackets are nested past the limit of {MAX_BRACKET_DEPTH} levels."
TOO_MANY_VARIABLES = f"this passes the limit of {MAX_VARIABLES:,} variables."
NAME_TOO_LONG = f"this name is longer than the limit of {MAX_NAME_LENGTH} characters."

_LONG_NUMBER = re.compile(
    rf"[0-9](?<![\w.].)(?:[0-9.]{{{MAX_DIGITS}}}|[0-9.]*+[eE][-+]?[0-9]{{3}})[0-9]*+"
)
_NOT_BRACKET = bytes(set(range(256)) - set(b"()[]"))
_BRACKET = re.compile(r"[(\[]+|[)\]]+")
# Any relation to a number but those of a bound, a sign statement, an objective or an index.
_CONSTRAINT = re.compile(
    r"[<>=](?<![<>=-].)(?<!\b[ijk].)(?<!\b[ijk] .)=?[ \t]*+(?:[1-9]|0\.0*[1-9])[0-9.]*+[ \t]*+[\n;]"
)
_SUM_COMPARED = re.compile(rf"[-+][ \t]*+[0-9./]*+[ *]*+(?!inf){NAME}[ \t]*+[<>=]=?[ \t]*+[-0]")
_ADDED_NAME = re.compile(rf"[-+](?<![^\W\d]-)[ \t]*+[0-9./]*+(?![eE])[ *]*+({NAME})(?![ \t]*+\w)")
_RELATION = re.compile("[<>=≤≥⩽⩾≦≧]++")
_PUNCTUATION = str.maketrans("", "", "_{}[], ")


def too_many_rows(passage: Passage, offset: int, noun: str) -> SimplexDocsError:
    return passage.error_at(offset, f"this passes the limit of {MAX_CONSTRAINTS} {noun}.")


def refuse_many_relations(source: Source) -> None:
    """Looks at the text as written, since normalising megabytes of it takes seconds."""
    relations = _RELATION.finditer(source.text, source.body_start)
    for extra in islice(relations, MAX_STATEMENTS, None):
        raise source.error_at(extra.start(), TOO_MANY_STATEMENTS)


def refuse_oversize(passage: Passage, noun: str) -> None:
    """`noun` is what the rows are called."""
    text = passage.text
    # The second pattern is the slower, and only worth it where parsing would be slower still.
    is_crowded = text.count("=") > 10 * MAX_CONSTRAINTS
    for pattern in (_CONSTRAINT, _SUM_COMPARED) if is_crowded else (_CONSTRAINT,):
        for extra in islice(pattern.finditer(text), MAX_CONSTRAINTS, MAX_CONSTRAINTS + 1):
            raise too_many_rows(passage, text.rfind("\n", 0, extra.start()) + 1, noun)
    for written in dict.fromkeys(_LONG_NUMBER.findall(text)):
        if len(written) > MAX_DIGITS or re.search("[eE][-+]?0*[1-9][0-9]{3}|999$", written):
            refuse_too_long(passage, text.find(written), written)
    _refuse_deep_brackets(passage)
    _refuse_many_names(passage)


def _refuse_deep_brackets(passage: Passage) -> None:
    brackets = passage.text.encode().translate(bytes.maketrans(b"[]", b"()"), _NOT_BRACKET)
    outer = brackets
    for _ in range(MAX_BRACKET_DEPTH):
        outer = outer.replace(b"()", b"")
    if b"()" not in outer and b"(" * (MAX_BRACKET_DEPTH + 1) not in brackets:
        return
    if (start := passage.text.find("(" * (MAX_BRACKET_DEPTH + 1))) >= 0:
        raise passage.error_at(start + MAX_BRACKET_DEPTH, TOO_DEEP)
    depth = 0
    for run in _BRACKET.finditer(passage.text):
        depth = depth + len(run[0]) if run[0][0] in "([" else max(0, depth - len(run[0]))
        if depth > MAX_BRACKET_DEPTH:
            raise passage.error_at(run.end() - (depth - MAX_BRACKET_DEPTH), TOO_DEEP)


def _refuse_many_names(passage: Passage) -> None:
    names = set()
    for name in dict.fromkeys(_ADDED_NAME.findall(passage.text)):
        if name != "inf":
            names.add(name.translate(_PUNCTUATION))
        if len(names) > MAX_VARIABLES or len(name) > MAX_NAME_LENGTH:
            fault = NAME_TOO_LONG if len(name) > MAX_NAME_LENGTH else TOO_MANY_VARIABLES
            place = re.search(rf"{re.escape(name)}(?!\w)", passage.text)
            raise passage.error_at(place.start() if place else 0, fault)
