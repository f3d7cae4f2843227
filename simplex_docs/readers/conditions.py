"""What is said of a list of variables: `x1, ..., x4 >= 0`, `int x`, `all variables are free`."""

import re
from collections.abc import Iterator
from fractions import Fraction

from simplex_docs.problem import Relation
from simplex_docs.readers.expressions import Expression
from simplex_docs.readers.relations import RelationParser
from simplex_docs.readers.statements import (
    ALL_VARIABLES,
    OTHER_VARIABLES,
    Declaration,
    Row,
    Statement,
)
from simplex_docs.readers.tokens import ENDING, Cursor, Kind, Token
from simplex_docs.readers.variables import Variables, canonical_name

_LIST = re.compile(r"[AN]|L(?!x)|L?x(?:[,&EAIf]|-A|;x[;<A])|(?P<vector>x=)?\(x[,;][x,;E]++\)f?[<A]")
_PREDICATE = re.compile(r"[f-]*+[<=AI]")
# `x >= 0 and integer`, but not `x >= 0 and integer y`.
_FURTHER_ATTRIBUTE = re.compile(rf"[,&f]*+(?=A++(?:[Lf]?{ENDING}))")
_ZERO_VECTOR = re.compile(r"<\(9(?:[,;]9)*+\)")
_NUMBERED = re.compile(r"([^\W\d_]+)_?([0-9]{1,4}|[nmNM])")
_SEPARATORS = (Kind.COMMA, Kind.AND, Kind.SEMICOLON)
_ENDS: tuple[Relation, ...] = (">=", "<=")
_UNCLEAR = "it is unclear which variables the dots stand for. List them all."


class ConditionParser:
    def __init__(self, cursor: Cursor, relations: RelationParser, variables: Variables) -> None:
        self._cursor = cursor
        self._relations = relations
        self._variables = variables

    def at_list(self) -> bool:
        return bool(self._cursor.match(_LIST))

    def parse(self, label: str | None) -> Iterator[Statement]:
        cursor = self._cursor
        if signs := cursor.accept(Kind.SIGNS):
            yield from self._attribute({ALL_VARIABLES: signs.start}, signs)
            return
        leading = []
        while attribute := cursor.accept(Kind.ATTRIBUTE):
            leading.append(attribute)
        names = self._subject(leading)
        for attribute in leading:
            yield from self._attribute(names, attribute)
        if cursor.match(_PREDICATE) or not leading:
            cursor.skip(Kind.FILLER, Kind.ALL)
            if cursor.at(Kind.MINUS) and cursor.peek(1).kind is Kind.ATTRIBUTE:
                cursor.take()
            if not cursor.at(Kind.ATTRIBUTE):
                yield from self._comparison(names, label)
        yield from self.further_attributes(names)

    def further_attributes(self, names: dict[str, int]) -> Iterator[Statement]:
        cursor = self._cursor
        while cursor.at(Kind.ATTRIBUTE) or self.at_further_attribute():
            cursor.skip(Kind.COMMA, Kind.AND, Kind.FILLER)
            yield from self._attribute(names, cursor.take())
            cursor.accept(Kind.ALL)  # "are free variables"

    def at_further_attribute(self) -> bool:
        return bool(self._cursor.match(_FURTHER_ATTRIBUTE))

    def _subject(self, leading: list[Token]) -> dict[str, int]:
        cursor = self._cursor
        everything = cursor.accept(Kind.ALL)
        if leading and cursor.accept(Kind.COLON):
            cursor.skip(Kind.NEWLINE)
        elif everything and not cursor.at(Kind.NAME):
            return {
                ALL_VARIABLES if everything.text == "all" else OTHER_VARIABLES: everything.start
            }
        if leading and not cursor.at(Kind.NAME):
            word = leading[-1]
            if cursor.passage.text[word.start : word.end].lower().startswith(("no ", "without ")):
                return {ALL_VARIABLES: word.start}
            raise cursor.error(
                word,
                f"{cursor.quote(word)} is a keyword, and needs the names of its "
                f"variables, as in 'x1, x2 {word.text}'.",
            )
        if cursor.peek(1).kind is Kind.EQUALS and cursor.peek(2).kind is Kind.OPEN:
            cursor.move_to(cursor.index + 2)  # x = (x1, x2) >= 0
        bracket = cursor.accept(Kind.OPEN)
        names = self._names()
        if bracket:
            cursor.accept(Kind.CLOSE)
        return names

    def _names(self) -> dict[str, int]:
        """The variables of a list, with their offsets."""
        cursor = self._cursor
        names: dict[str, int] = {}
        while token := cursor.accept(Kind.NAME):
            name = self._variables.mention(token)
            if names.setdefault(name, token.start) != token.start:
                raise cursor.error(token, f"'{name}' is listed twice. Was another variable meant?")
            if cursor.at(Kind.ELLIPSIS) or (
                cursor.at(*_SEPARATORS) and cursor.peek(1).kind is Kind.ELLIPSIS
            ):
                self._dots(names, name)
            is_last = cursor.peek(1).kind in (Kind.END, Kind.NEWLINE) and cursor.at(Kind.SEMICOLON)
            if is_last or not cursor.at(*_SEPARATORS):
                return names
            cursor.skip(*_SEPARATORS, Kind.NEWLINE)
        raise cursor.unexpected("expected the next variable of the list, as in 'x1, x2 >= 0'.")

    def _dots(self, names: dict[str, int], latest: str) -> None:
        """Replaces the run that ends a list, `x1, x2, ..., x5`, by the one name `x1...5`."""
        cursor = self._cursor
        cursor.skip(*_SEPARATORS)
        dots = cursor.take()
        cursor.skip(*_SEPARATORS)
        token = cursor.accept(Kind.NAME)
        low = _NUMBERED.fullmatch(latest)
        high = token and _NUMBERED.fullmatch(canonical_name(cursor.passage, token))
        if not (low and high and low[1] == high[1] and low[2].isdigit()):
            raise cursor.error(dots, _UNCLEAR)
        stem, first = low[1], int(low[2])
        offset = names.pop(latest)
        while f"{stem}{first - 1}" in names:
            first -= 1
            offset = names.pop(f"{stem}{first}")
        # x1, x3, ..., x9 takes other steps than one.
        if first == int(low[2]) and re.fullmatch(f"{stem}[0-9]+", next(reversed(names), "")):
            raise cursor.error(dots, _UNCLEAR)
        span = Token(Kind.NAME, f"{stem}_{{{first}...{high[2]}}}", offset, cursor.previous.end)
        names[self._variables.mention(span)] = offset

    def _comparison(self, names: dict[str, int], label: str | None) -> Iterator[Statement]:
        cursor, relations = self._cursor, self._relations
        if cursor.accept(Kind.INTERVAL):
            sides: list[tuple[Relation, Token, Expression]] = []
            for end in _ENDS:
                sides.append((end, cursor.current, relations.side()))
                if not cursor.accept(Kind.COMMA):
                    raise cursor.unexpected("write an interval as 'x in [0, 5]'.")
        elif zeros := cursor.match(_ZERO_VECTOR):
            relation, first = relations.relation(), cursor.current
            if cursor.passage.text[first.start : cursor.tokens.ends[zeros.end() - 1]].strip(
                "(0,; )"
            ):
                raise cursor.error(first, "give each variable its own bound: 'x >= 1, y >= 2'.")
            cursor.move_to(zeros.end())
            sides = [(relation, first, Expression())]
        else:
            sides = [(relations.relation(), cursor.current, relations.right_side())]
        for written, first, bound in sides:
            if bound.coefficients:
                raise cursor.error(
                    first, "a list of variables can only be compared with a number: 'x, y >= 0'."
                )
            for name, offset in names.items():
                variable = Expression.of_variable(name)
                yield from relations.compare(
                    offset, label, variable, written, bound, len(sides) > 1
                )

    def _attribute(self, names: dict[str, int], word: Token) -> Iterator[Statement]:
        if word.text == "positive":
            self._relations.warn_of_strictness(word)
        for name, offset in names.items():
            if word.text in ("nonnegative", "positive", "natural", "nonpositive"):
                relation: Relation = "<=" if word.text == "nonpositive" else ">="
                yield Row(offset, None, {name: Fraction(1)}, relation, Fraction(0), name)
            if word.text in ("free", "real", "integer", "binary", "natural"):
                yield Declaration(word.start, name, word.text.replace("natural", "integer"))
