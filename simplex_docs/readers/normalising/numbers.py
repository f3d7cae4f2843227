"""Fractions, mixed numbers and digits grouped by thin spaces, and then all other spaces."""

import re

from simplex_docs.readers.normalising.characters import (
    SUBSCRIPT_DIGITS,
    SUPERSCRIPT_DIGITS,
    on_the_line,
)
from simplex_docs.readers.normalising.mapping import Normalised

THIN_SPACE = "\u2009"
_GROUPING = "[\xa0\u2007\u2009\u202f]"
# After a relation, "4 100x" is the end of one constraint and the start of the next.
_GROUPED = re.compile(
    rf"(?P<relation>[<>]=?\s?)?(?<![\w.])(?<![0-9],)[1-9][0-9]{{0,2}}(?:{_GROUPING}[0-9]{{3}}){{1,20}}+"
    r"(?![0-9])(?(relation)(?![^\W\d]))"
    rf"|[<>]=?\s?[0-9]++"
)
_FRACTION = re.compile(
    rf"""
      \#.*+
    | (?<![\w.]) [0-9]++ (?P<dot>·) (?=[0-9])
    | ·
    | (?: (?<![\w.^]) (?P<whole> [0-9]++ (?:[.,][0-9]++){{0,9}}+ ) (?:(?!⁄)[^\S\n]?) )?
      (?P<fraction> [¼-¾⅐-⅞]
                  | [{SUPERSCRIPT_DIGITS}]++ [⁄/] [{SUBSCRIPT_DIGITS}]++
                  | (?<![\w.]) [0-9]++ ⁄ [0-9]++ (?![.,][0-9]) )
    """,
    re.VERBOSE,
)
_SPACE = re.compile(r"[^\S\n\t ]|⁄")
_RAISED = str.maketrans("0123456789", SUPERSCRIPT_DIGITS)
_LOWERED = str.maketrans("0123456789", SUBSCRIPT_DIGITS)


def stacked(top: str, bottom: str) -> str:
    """A fraction of whole numbers, in a form that may be part of a mixed number."""
    return f"{top.translate(_RAISED)}⁄{bottom.translate(_LOWERED)}"


def plain_numbers(body: Normalised) -> Normalised:
    if body.text.isascii():
        return body
    grouped = body.substitute(_GROUPED, lambda found: re.sub(_GROUPING, "", found[0]))
    fractions = grouped.substitute(_FRACTION, lambda found: _fraction(grouped, found))
    return fractions.substitute(_SPACE, lambda found: "/" if found[0] == "⁄" else " ")


def _fraction(body: Normalised, found: re.Match[str]) -> str:
    if found["dot"]:
        raise body.error_at(
            found.start("dot"),
            "a raised dot between digits is ambiguous. Write 2.5 for a decimal, 2*5 for a product.",
        )
    if not found["fraction"]:
        return "*" if found[0] == "·" else found[0]
    top, bottom = re.split("[⁄/]", on_the_line(found["fraction"]))
    whole = found["whole"]
    if not whole:
        return f"({top}/{bottom})"
    # The digits are compared as text, since there may be too many to convert.
    if whole.isdigit() and (len(top), top) < (len(bottom), bottom):
        return f"({whole}+{top}/{bottom})"
    raise body.error_at(
        found.start(),
        "a number next to this fraction may be added to it or multiply it. "
        "Put + or * between them, or write one fraction.",
    )
