"""Linear expressions: sums of products, with at most one variable factor in each."""

from dataclasses import dataclass, field
from fractions import Fraction

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_BRACKET_DEPTH
from simplex_docs.readers.numerals import value_of, within_limit
from simplex_docs.readers.tokens import Cursor, Kind, Token
from simplex_docs.readers.variables import Variables

_ZERO, _ONE = Fraction(0), Fraction(1)
_LINEAR_MEANS = "Each term must be a number, or a number times one variable."
_TWO_SIGNS = "two signs in a row are ambiguous. Write only one."
_KEYWORDS = (Kind.SENSE, Kind.SUBJECT_TO, Kind.ATTRIBUTE, Kind.AND)


@dataclass(slots=True)
class Expression:
    # A variable stays listed when its coefficient is zero: `0 x3` declares x3.
    coefficients: dict[str, Fraction] = field(default_factory=dict)
    constant: Fraction = _ZERO
    term_count: int = 1
    # The variable, if its name is all that was written.
    bare_variable: str | None = None

    @staticmethod
    def of_variable(name: str) -> "Expression":
        return Expression({name: _ONE}, bare_variable=name)


class ExpressionParser:
    def __init__(self, cursor: Cursor, variables: Variables) -> None:
        self._cursor = cursor
        self._variables = variables

    def parse(self, depth: int = 0) -> Expression:
        cursor = self._cursor
        first = cursor.current
        total = Expression(term_count=0)
        sign = cursor.accept(Kind.PLUS, Kind.MINUS)
        if sign and cursor.at(Kind.MINUS):
            raise cursor.error(cursor.current, _TWO_SIGNS)
        while True:
            start = cursor.current.start
            scale, term = self._product(depth)
            self._add(total, -scale if sign and sign.kind is Kind.MINUS else scale, term, start)
            if not (sign := cursor.accept(Kind.PLUS, Kind.MINUS)):
                break
            self._continue_after(sign)
        if first.kind is Kind.NAME and cursor.previous is first:
            total.bare_variable = self._variables.mention(first)
        return total

    def difference(self, left: Expression, right: Expression, offset: int) -> Expression:
        total = Expression(dict(left.coefficients), left.constant)
        self._add(total, -_ONE, right, offset)
        return total

    def _add(self, total: Expression, scale: Fraction, term: Expression, offset: int) -> None:
        source = self._cursor.source
        total.term_count += 1
        for name, coefficient in term.coefficients.items():
            value = scale if coefficient is _ONE else scale * coefficient
            if name in total.coefficients:
                value += total.coefficients[name]
            total.coefficients[name] = within_limit(source, offset, value)
        if term.constant:
            total.constant = within_limit(source, offset, total.constant + scale * term.constant)

    def _continue_after(self, sign: Token) -> None:
        cursor = self._cursor
        cursor.skip(Kind.NEWLINE)
        # `x - -y` is clear, but `--` may be a dash, and some repeat a sign across a line break.
        repeated = sign.kind is Kind.MINUS and cursor.current.start == sign.end
        if cursor.at(Kind.MINUS) and (repeated or cursor.previous is not sign):
            raise cursor.error(cursor.current, _TWO_SIGNS)

    def _product(self, depth: int) -> tuple[Fraction, Expression]:
        """A term, as a number and what it multiplies; kept apart so that scaling is done once."""
        cursor = self._cursor
        start = cursor.current.start
        scale, varying = _ONE, None
        operator: Token | None = None
        while True:
            before, factor_start = cursor.previous, cursor.current
            if cursor.accept(Kind.MINUS):
                scale = -scale
            factor = self._factor(depth)
            if operator is None and factor_start.start > start and factor_start.kind is Kind.OPEN:
                self._refuse_remark(before, factor_start, factor)
            if operator and operator.kind is Kind.OVER:
                scale /= self._divisor(factor, factor_start)
            elif not factor.coefficients:
                scale = factor.constant if scale is _ONE else scale * factor.constant
            elif varying is None:
                varying = factor
            else:
                term = cursor.source.quote(start, cursor.previous.end)
                raise cursor.source.error_at(
                    start, f"{term} multiplies variables, which is not linear. {_LINEAR_MEANS}"
                )
            within_limit(cursor.source, start, scale)
            if operator := cursor.accept(Kind.TIMES, Kind.OVER):
                cursor.skip(Kind.NEWLINE)
            elif not self._at_implied_product():
                return scale, varying or Expression(constant=_ONE)

    def _at_implied_product(self) -> bool:
        cursor = self._cursor
        if cursor.at(Kind.NUMBER) or (cursor.at(Kind.NAME) and cursor.previous.kind is Kind.NAME):
            raise self._missing_operator()
        return cursor.at(Kind.NAME, Kind.OPEN)

    def _missing_operator(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.previous.kind is Kind.NUMBER:
            remedy = "Put an operator there, or write one number, such as 1200 or 5/2."
        else:
            remedy = (
                "Put '+' or '-' between terms, ',' between constraints or listed variables, "
                "':' after a label, and '#' before a remark."
            )
        pair = f"{cursor.quote(cursor.previous)} and {cursor.quote(cursor.current)}"
        return cursor.error(cursor.current, f"nothing stands between {pair}. {remedy}")

    def _refuse_remark(self, before: Token, opening: Token, inside: Expression) -> None:
        """In `<= 40 (2)` and `<= 40 (wheat)`, the bracket is hardly meant as a factor."""
        cursor = self._cursor
        if not inside.coefficients or (inside.bare_variable and before.end < opening.start):
            bracket = cursor.source.quote(opening.start, cursor.previous.end)
            raise cursor.error(
                opening,
                f"{bracket} may be a factor or a remark. Put '*' before a factor, "
                "and '#' before a remark.",
            )

    def _divisor(self, factor: Expression, first: Token) -> Fraction:
        if factor.coefficients:
            raise self._cursor.error(
                first, f"dividing by a variable is not linear. {_LINEAR_MEANS}"
            )
        if not factor.constant:
            raise self._cursor.error(first, "this denominator is zero, so the term has no value.")
        return factor.constant

    def _factor(self, depth: int) -> Expression:
        cursor = self._cursor
        if number := cursor.accept(Kind.NUMBER):
            self._variables.notice_number(number)
            factor = Expression(constant=value_of(cursor.source, number))
        elif name := cursor.accept(Kind.NAME):
            factor = Expression.of_variable(self._variables.mention(name))
        elif opening := cursor.accept(Kind.OPEN):
            factor = self._bracket(opening, depth + 1)
        else:
            raise self._missing_term()
        if power := cursor.accept(Kind.POWER):
            if factor.coefficients:
                raise cursor.error(power, f"a power of a variable is not linear. {_LINEAR_MEANS}")
            raise cursor.error(power, "powers are not read. Write the number out, or as in 1e3.")
        return factor

    def _bracket(self, opening: Token, depth: int) -> Expression:
        cursor = self._cursor
        if depth > MAX_BRACKET_DEPTH:
            raise cursor.error(
                opening, f"brackets are nested past the limit of {MAX_BRACKET_DEPTH} levels."
            )
        inner = self.parse(depth)
        if not cursor.accept(Kind.CLOSE):
            raise cursor.error(
                opening, "this bracket is not closed. Add ')', or put '#' before a remark."
            )
        return inner

    def _missing_term(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.at(Kind.NEWLINE, Kind.END):
            written = cursor.source.text[: cursor.previous.end].rstrip()
            return cursor.source.error_at(len(written), "a number or a variable is missing here.")
        message = f"expected a number or a variable, but found {cursor.quote(cursor.current)}."
        if cursor.at(*_KEYWORDS):
            message += " That is a keyword, and cannot name a variable."
        return cursor.error(cursor.current, message)
