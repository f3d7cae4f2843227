"""Two sides and the relation between them, as a row."""

from collections.abc import Iterator

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Relation
from simplex_docs.readers.expressions import Expression, ExpressionParser
from simplex_docs.readers.statements import Declaration, Row
from simplex_docs.readers.tokens import ENDING, Cursor, Kind, Token

_RELATIONS: dict[str, Relation] = {"<=": "<=", "<": "<=", ">=": ">=", ">": ">=", "=": "="}


class RelationParser:
    def __init__(self, cursor: Cursor, expressions: ExpressionParser) -> None:
        self._cursor = cursor
        self._expressions = expressions
        self.warnings: list[str] = []

    def side(self, *, is_first: bool = False) -> Expression:
        cursor = self._cursor
        is_signed = cursor.at(Kind.PLUS, Kind.MINUS)
        if cursor.peek(is_signed).kind is not Kind.INFINITY:
            return self._expressions.parse(is_first_side=is_first)
        is_negative = cursor.at(Kind.MINUS)
        cursor.move_to(cursor.index + is_signed + 1)
        return Expression(infinity=-1 if is_negative else 1)

    def right_side(self) -> Expression:
        """What variables are compared with."""
        return self._expressions.lone_number() or self.side()

    def relation(self) -> Relation:
        cursor = self._cursor
        if not (token := cursor.accept(Kind.INEQUALITY, Kind.EQUALS)):
            if cursor.current.kind not in ENDING:
                raise self.leftover()
            raise cursor.passage.error_after(
                cursor.previous.end,
                "a relation is missing: a constraint needs <=, >= or =. To continue on the next "
                "line, end this one with '+' or '-'; start a remark with '#'.",
            )
        beside = (cursor.peek(-2).kind, cursor.current.kind, cursor.peek(1).kind)
        if token.text in ("<", ">") and Kind.INFINITY not in beside:
            self.warn_of_strictness(token)
        cursor.skip(Kind.NEWLINE)
        return _RELATIONS[token.text]

    def warn_of_strictness(self, token: Token) -> None:
        if not self.warnings:
            message = "a linear program has no strict inequalities: < is read as <=, and > as >=."
            self.warnings.append(self._cursor.passage.message_at(token.start, message))

    def compare(
        self,
        start: int,
        label: str | None,
        left: Expression,
        relation: Relation,
        right: Expression,
        is_half: bool = False,
    ) -> Iterator[Row | Declaration]:
        if right.coefficients and not left.coefficients:
            left, relation, right = right, MIRRORED[relation], left
        if left.infinity or right.infinity:
            if not left.bare_variable or relation != ("<=" if right.infinity > 0 else ">="):
                raise self._cursor.passage.error_at(
                    start, "infinity can only be a missing bound, as in '-inf <= x <= 5'."
                )
            if right.infinity < 0:
                yield Declaration(start, left.bare_variable, "real")
            return
        gathered = self._expressions.difference(left, right, start)
        is_plain = left.bare_variable is not None and not right.coefficients
        # A word may also be a remark after a dash: `x + y <= 40 - labour`.
        lone_names = (
            name
            for name in right.coefficients
            if right.term_count == 1 or (name.isalpha() and len(name) > 2)
        )
        yield Row(
            start,
            label,
            gathered.coefficients,
            relation,
            -gathered.constant,
            bare_variable=left.bare_variable if is_plain and label is None else None,
            is_half=is_half,
            possible_units=frozenset(name for name in lone_names if name not in left.coefficients),
            is_labelled_bound=is_plain and label is not None,
        )

    def leftover(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.at(Kind.CLOSE):
            return cursor.error(cursor.current, "this bracket was never opened.")
        if cursor.at(Kind.COLON):
            remedy = "A label is a few words at the start of a constraint: 'labour: x + y <= 4'."
        elif cursor.at(Kind.SENSE, Kind.ATTRIBUTE):
            remedy = "It is a keyword, so it cannot name a variable or a unit."
        else:
            remedy = "Start a new line for a new statement, or put '#' before a remark."
        return cursor.unexpected(f"{cursor.quote(cursor.current)} does not belong here. {remedy}")
