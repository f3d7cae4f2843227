"""Tokens to statements. Every token is either used or refused.

objective    SENSE [":"] [NAME ("=" | ":")] expression
constraint   [label ":"] expression RELATION expression [RELATION expression]
list         [label ":"] names [RELATION expression] [ATTRIBUTE]
declaration  ATTRIBUTE [":"] names
"""

from collections.abc import Iterator
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Relation, Sense
from simplex_docs.readers.expressions import Expression, ExpressionParser
from simplex_docs.readers.limits import MAX_LABEL_WORDS
from simplex_docs.readers.statements import Declaration, Objective, Row, Statement
from simplex_docs.readers.tokens import Cursor, Kind, Token
from simplex_docs.readers.variables import Variables, canonical_name

_RELATIONS: dict[str, Relation] = {"<=": "<=", "<": "<=", ">=": ">=", ">": ">=", "=": "="}
_LIST_SEPARATORS = (Kind.COMMA, Kind.AND)
_SEPARATORS = (*_LIST_SEPARATORS, Kind.STOP, Kind.NEWLINE)
_STATEMENT_ENDS = (*_SEPARATORS, Kind.SUBJECT_TO, Kind.END)
_LABEL_WORDS = (Kind.NAME, Kind.NUMBER, Kind.ATTRIBUTE, Kind.SENSE, Kind.AND)


class StatementParser:
    def __init__(self, cursor: Cursor, variables: Variables) -> None:
        self._cursor = cursor
        self._variables = variables
        self._expressions = ExpressionParser(cursor, variables)
        self.warnings: list[str] = []
        self._warned_of_strictness = False
        self._follows_comma = False

    def statements(self) -> Iterator[Statement]:
        cursor = self._cursor
        seen_subject_to = False
        while True:
            cursor.skip(*_SEPARATORS)
            if cursor.at(Kind.END):
                return
            if not seen_subject_to and cursor.accept(Kind.SUBJECT_TO):
                seen_subject_to = True
                cursor.accept(Kind.COLON)
                continue
            self._follows_comma = cursor.previous.kind in _LIST_SEPARATORS
            yield from self._statement()
            if not cursor.at(*_STATEMENT_ENDS):
                raise self._leftover()

    def _statement(self) -> Iterator[Statement]:
        cursor = self._cursor
        if cursor.at(Kind.SENSE):
            yield self._objective()
        elif label := self._label():
            yield from self._constraints(label)
        elif attribute := cursor.accept(Kind.ATTRIBUTE):
            cursor.accept(Kind.COLON)
            if not cursor.at(Kind.NAME):
                raise cursor.error(
                    attribute,
                    f"{cursor.quote(attribute)} is a keyword, and needs the names of its "
                    f"variables, as in 'x1, x2 {attribute.text}'.",
                )
            yield from self._declarations(self._names(), attribute)
        else:
            yield from self._constraints(None)

    def _objective(self) -> Objective:
        cursor = self._cursor
        keyword = cursor.take()
        cursor.accept(Kind.COLON)
        cursor.skip(Kind.NEWLINE)
        name = None
        if cursor.at(Kind.NAME) and cursor.peek(1).text in ("=", ":"):
            name = canonical_name(cursor.source, cursor.take())
            cursor.take()
            cursor.skip(Kind.NEWLINE)
        value = self._expressions.parse()
        if cursor.at(Kind.RELATION):
            raise cursor.error(
                cursor.current,
                "an objective has no relation. Write it as 'max z = 3x + 2y', "
                "and start the constraints on a new line. A label cannot begin with max or min.",
            )
        sense: Sense = "max" if keyword.text == "max" else "min"
        return Objective(keyword.start, sense, name, value.coefficients, value.constant)

    def _label(self) -> str | None:
        cursor = self._cursor
        length = 0
        while length < MAX_LABEL_WORDS and self._continues_label(length):
            length += 1
        if not length or cursor.peek(length).kind is not Kind.COLON:
            return None
        if length == 1 and cursor.at(Kind.ATTRIBUTE):
            return None
        words = [cursor.take() for _ in range(length)]
        colon = cursor.take()
        if cursor.at(Kind.NEWLINE, Kind.END):
            raise cursor.error(
                colon,
                "a label needs its constraint on the same line. Put '#' before a heading.",
            )
        return " ".join(cursor.source.text[words[0].start : words[-1].end].split())

    def _continues_label(self, distance: int) -> bool:
        cursor = self._cursor
        token = cursor.peek(distance)
        if token.kind is Kind.MINUS and distance:
            return cursor.peek(distance - 1).end == token.start  # a hyphen: `man-hours`
        return token.kind in _LABEL_WORDS

    def _constraints(self, label: str | None) -> Iterator[Statement]:
        cursor = self._cursor
        if cursor.at(Kind.NAME) and cursor.peek(1).kind in (*_LIST_SEPARATORS, Kind.ATTRIBUTE):
            yield from self._list(label)
            return
        self._refuse_equation_number()
        start = cursor.current.start
        left = self._expressions.parse()
        relation = self._relation()
        right = self._expressions.parse()
        row = self._row(start, label, left, relation, right)
        if cursor.at(Kind.RELATION):
            yield replace(row, is_half=True)
            yield self._second_half(start, label, left, relation, right)
        else:
            yield row
            if right.bare_variable and not left.coefficients:
                self._refuse_list_between_bounds()
        if len(row.coefficients) == 1 and (attribute := self._trailing_attribute()):
            yield Declaration(attribute.start, next(iter(row.coefficients)), attribute.text)

    def _second_half(
        self, start: int, label: str | None, left: Expression, first: Relation, middle: Expression
    ) -> Row:
        token = self._cursor.current
        second = self._relation()
        right = self._expressions.parse()
        # Anything looser would also admit two constraints run together.
        if first != second or first == "=" or left.coefficients or right.coefficients:
            raise self._cursor.error(
                token,
                "two relations in one constraint must point the same way between two numbers, "
                "as in '1 <= x + y <= 5'. Otherwise give each constraint its own line.",
            )
        return replace(self._row(start, label, middle, second, right), is_half=True)

    def _list(self, label: str | None) -> Iterator[Statement]:
        cursor = self._cursor
        names = self._names()
        if not (attribute := cursor.accept(Kind.ATTRIBUTE)):
            relation = self._relation()
            first = cursor.current
            bound = self._expressions.parse()
            if bound.coefficients:
                raise cursor.error(
                    first, "a list of variables can only be compared with a number: 'x, y >= 0'."
                )
            for name, offset in names.items():
                yield self._row(offset, label, Expression.of_variable(name), relation, bound)
            attribute = self._trailing_attribute()
        if attribute:
            yield from self._declarations(names, attribute)

    def _names(self) -> dict[str, int]:
        """The variables of a list, with their offsets."""
        cursor = self._cursor
        names: dict[str, int] = {}
        while token := cursor.accept(Kind.NAME):
            name = self._variables.mention(token)
            if names.setdefault(name, token.start) != token.start:
                raise cursor.error(token, f"'{name}' is listed twice. Was another variable meant?")
            if not cursor.at(*_LIST_SEPARATORS):
                return names
            cursor.skip(*_LIST_SEPARATORS, Kind.NEWLINE)
        raise cursor.error(
            cursor.current, "expected the next variable of the list, as in 'x1, x2 >= 0'."
        )

    def _trailing_attribute(self) -> Token | None:
        """The last word of `x >= 0 and integer` or `x, y >= 0, integer`."""
        cursor = self._cursor
        if (
            cursor.at(*_LIST_SEPARATORS)
            and cursor.peek(1).kind is Kind.ATTRIBUTE
            and cursor.peek(2).kind in _STATEMENT_ENDS
        ):
            cursor.take()
        attribute = cursor.accept(Kind.ATTRIBUTE)
        if attribute and self._follows_comma:
            raise cursor.error(
                attribute,
                f"it is unclear which variables are {attribute.text}. "
                f"List them on a line of their own, as in 'x1, x2 {attribute.text}'.",
            )
        return attribute

    def _declarations(self, names: dict[str, int], attribute: Token) -> Iterator[Declaration]:
        return (Declaration(attribute.start, name, attribute.text) for name in names)

    def _relation(self) -> Relation:
        cursor = self._cursor
        if not cursor.at(Kind.RELATION, *_STATEMENT_ENDS):
            raise self._leftover()
        if not (token := cursor.accept(Kind.RELATION)):
            raise cursor.source.error_at(
                cursor.previous.end,
                "a relation is missing: a constraint needs <=, >= or =. To continue on the next "
                "line, end this one with '+' or '-'; start a remark with '#'.",
            )
        relation = _RELATIONS[token.text]
        if relation != token.text and not self._warned_of_strictness:
            self._warned_of_strictness = True
            message = "a linear program has no strict inequalities: < is read as <=, and > as >=."
            self.warnings.append(cursor.source.message_at(token.start, message))
        cursor.skip(Kind.NEWLINE)
        return relation

    def _row(
        self, start: int, label: str | None, left: Expression, relation: Relation, right: Expression
    ) -> Row:
        if right.coefficients and not left.coefficients:
            left, relation, right = right, MIRRORED[relation], left
        gathered = self._expressions.difference(left, right, start)
        is_bare = label is None and not right.coefficients
        lone_names = right.coefficients.keys() if right.term_count == 1 else set()
        return Row(
            start,
            label,
            gathered.coefficients,
            relation,
            -gathered.constant,
            bare_variable=left.bare_variable if is_bare else None,
            possible_units=frozenset(lone_names - left.coefficients.keys()),
        )

    def _refuse_equation_number(self) -> None:
        cursor = self._cursor
        if cursor.at(Kind.OPEN) and cursor.peek(1).text.isdigit():
            number, closing, following = cursor.peek(1), cursor.peek(2), cursor.peek(3)
            is_operand = following.kind in (Kind.TIMES, Kind.OVER, Kind.RELATION)
            if closing.kind is Kind.CLOSE and not is_operand:
                raise cursor.error(
                    cursor.current,
                    f"{cursor.quote(number)} in brackets may be a coefficient or the "
                    "constraint's number. Drop the brackets, and put ':' after a label.",
                )

    def _refuse_list_between_bounds(self) -> None:
        cursor = self._cursor
        if (
            cursor.at(*_LIST_SEPARATORS)
            and cursor.peek(1).kind is Kind.NAME
            and cursor.peek(2).kind in (Kind.RELATION, *_STATEMENT_ENDS)
        ):
            raise cursor.error(
                cursor.current,
                "it is unclear which variables the bound on the left covers. "
                "Write 'x, y >= 0' on one line and 'x, y <= 5' on another.",
            )

    def _leftover(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.at(Kind.CLOSE):
            return cursor.error(cursor.current, "this bracket was never opened.")
        if cursor.at(Kind.COLON):
            remedy = "A label is a few words at the start of a constraint: 'labour: x + y <= 4'."
        elif cursor.at(Kind.SENSE, Kind.ATTRIBUTE):
            remedy = "It is a keyword, so it cannot name a variable or a unit."
        else:
            remedy = "Start a new line for a new statement, or put '#' before a remark."
        return cursor.error(
            cursor.current, f"{cursor.quote(cursor.current)} does not belong here. {remedy}"
        )
