"""The objective, in its many forms: `max 3x`, `Max. Z =`, `Z max =`, `F(x) = ... -> min`."""

import re

from simplex_docs.problem import Sense
from simplex_docs.readers import vocabulary
from simplex_docs.readers.asides import Asides
from simplex_docs.readers.expressions import ExpressionParser
from simplex_docs.readers.statements import Objective
from simplex_docs.readers.tokens import ENDING, Cursor, Kind, Token
from simplex_docs.readers.variables import canonical_name

_NAME = r"(?:(?P<name>x)(?:\([x,;E]++\)|\^?\*)?|\((?P<bracketed>x)\))"
# Words that describe the objective, and then its name.
_HEAD = re.compile(rf"[:n]*+(?P<words>(?:[xfL]|-x){{0,8}}?)(?P<gap>[,:n]*+){_NAME}n?[=:]n?")
_DESCRIPTION = re.compile(r"[:n]*+(?P<words>[xf]{1,8})[:n]*+(?=[-+9x(])")
_SENSE_FIRST = re.compile(r"(?P<sense>M|\(M\))|x(?:M|\(M\))=|x(?:\^?\*)?=M")
_GOAL = re.compile(rf"n?(?:[>=]M|\(M\)|M)(?={ENDING})")
_SENSE_LAST = re.compile(
    rf"(?:[xf]{{0,6}}:?{_NAME}=)?(?:[x9+*/^T()-]|n(?=[-+])|(?<=[-+=])n)+?{_GOAL.pattern}"
)
_NAME_LAST = re.compile(rf"=x(?={ENDING}|>M)")


def named_head(asides: Asides, shape: str, position: int) -> re.Match[str] | None:
    """`the total profit Z =`, if that is what stands at a position."""
    found = _HEAD.match(shape, position)
    if not found or asides.any_says(*found.span("words"), vocabulary.OPERATORS):
        return None
    # In `max x, y = 3`, the x is the whole objective.
    is_described = asides.any_says(*found.span("words"), vocabulary.OBJECTIVE_WORDS)
    is_described |= "f" in found["words"]
    return found if is_described or not (found["words"] and found["gap"]) else None


class ObjectiveParser:
    def __init__(self, cursor: Cursor, expressions: ExpressionParser, asides: Asides) -> None:
        self._cursor = cursor
        self._expressions = expressions
        self._asides = asides
        self._shape = cursor.tokens.shape()
        self._last_sense = self._shape.rfind("M")

    def at_objective(self) -> bool:
        cursor = self._cursor
        if cursor.index > self._last_sense:
            return False
        return bool(cursor.match(_SENSE_FIRST) or cursor.match(_SENSE_LAST))

    def parse(self) -> Objective:
        cursor, tokens = self._cursor, self._cursor.tokens
        start = cursor.current.start
        keyword = name = None
        if opening := cursor.match(_SENSE_FIRST):
            keyword = tokens[opening.start() + opening[0].index("M")]
            name = None if opening["sense"] else cursor.current
            cursor.move_to(opening.end())
        name = self._head() or name
        value = self._expressions.parse(is_objective=True)
        if name is None and cursor.match(_NAME_LAST):
            cursor.take()
            name = cursor.take()
        if goal := cursor.match(_GOAL):
            last = tokens[goal.start() + goal[0].index("M")]
            if keyword and keyword.text != last.text:
                raise cursor.error(last, "the objective is given both max and min. Keep one.")
            keyword = last
            cursor.move_to(goal.end())
        if cursor.at(Kind.INEQUALITY, Kind.EQUALS) or not keyword:
            raise cursor.error(
                cursor.current,
                "an objective has no relation. Write it as 'max z = 3x + 2y', "
                "and start the constraints on a new line.",
            )
        if cursor.current.text in (":", "|") and cursor.passage.text[keyword.end - 1] == "{":
            cursor.take()  # max {3x + 2y : x + y <= 4}
        sense: Sense = "max" if keyword.text == "max" else "min"
        called = canonical_name(cursor.passage, name) if name else None
        return Objective(start, sense, called, value.coefficients, value.constant)

    def _head(self) -> Token | None:
        """Moves past whatever stands before the formula, and returns the objective's name."""
        cursor, asides = self._cursor, self._asides
        if head := named_head(asides, self._shape, cursor.index):
            asides.expect_no_variable(*head.span("words"))
            cursor.move_to(head.end())
            return cursor.tokens[head.start("name" if head["name"] else "bracketed")]
        if description := cursor.match(_DESCRIPTION):
            first = stop = description.start("words")
            while stop < description.end("words") and self._describes(cursor.tokens[stop]):
                stop += 1
            # One word alone may be the objective's only variable.
            if stop - first > 1 or (stop > first and self._shape[stop] in "9x:"):
                asides.expect_no_variable(first, stop)
                cursor.move_to(stop)
        cursor.skip(Kind.COLON, Kind.EQUALS, Kind.NEWLINE)
        return None

    def _describes(self, token: Token) -> bool:
        return token.kind is Kind.FILLER or self._asides.says(token, vocabulary.OBJECTIVE_WORDS)
