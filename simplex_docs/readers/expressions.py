"""Linear expressions: sums of products, with at most one variable factor in each."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from fractions import Fraction

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_BRACKET_DEPTH
from simplex_docs.readers.numerals import Numerals, within_limit
from simplex_docs.readers.plain import TERM
from simplex_docs.readers.sizing import TOO_DEEP
from simplex_docs.readers.tokens import Cursor, Kind, Token
from simplex_docs.readers.variables import Variables, spelling

_ZERO, _ONE = Fraction(0), Fraction(1)
_LINEAR_MEANS = "Each term must be a number, or a number times one variable."
_TWO_SIGNS = "two signs in a row are ambiguous. Write only one."
_KEYWORDS = (Kind.SENSE, Kind.SUBJECT_TO, Kind.ATTRIBUTE, Kind.AND)
_SENSES = ("maximize", "minimize")
_GOAL = re.compile(r"\(M\)")
_TERM = re.compile(TERM)
_SUM = r"(?:[-+*/^()9xT]|(?<=[-+*/])n)"
# The lines that carry on a sum, and whether a relation ends the first of them, or a later one.
_CARRIED_ON = re.compile(
    rf"n(?P<line>[-+]{_SUM}*+)(?:(?P<own>[<=](?!M))|(?:n[-+]{_SUM}*+)*+n?(?P<later>[<=](?!M))?)"
)
_NEXT_LINE = re.compile(rf"n(?P<line>[-+]{_SUM}*+)")
_RELATION_ON_NEXT_LINE = re.compile("n[<=]")
_NEXT_STATEMENT = re.compile(r"-?9(?P<next>9?x[-+*/9xT]*+[<=A]|x(?:,x)++[<A]|9<x)")


@dataclass(slots=True)
class Expression:
    # A variable stays listed when its coefficient is zero: `0 x3` declares x3.
    coefficients: dict[str, Fraction] = field(default_factory=dict)
    constant: Fraction = _ZERO
    term_count: int = 1
    # The variable, if its name is all that was written.
    bare_variable: str | None = None
    # 1 or -1 for a side that is infinite.
    infinity: int = 0

    @staticmethod
    def of_variable(name: str) -> "Expression":
        return Expression({name: _ONE}, bare_variable=name)


class ExpressionParser:
    def __init__(self, cursor: Cursor, variables: Variables, numerals: Numerals) -> None:
        self._cursor = cursor
        self._variables = variables
        self._numerals = numerals
        self._coefficients: dict[tuple[str, str], Fraction] = {}
        self._names: dict[str, str] = {}
        # Where a constraint was last found to end with nothing but space after it.
        self.stopped_at = 0

    def parse(
        self, depth: int = 0, *, is_objective: bool = False, is_first_side: bool = False
    ) -> Expression:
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
            if terms := cursor.accept(Kind.TERMS):
                self._add_terms(total, terms)
            if cursor.at(Kind.NEWLINE) and (depth or is_objective or is_first_side):
                self._carry_on(total, depth > 0, is_objective)
            if not (sign := cursor.accept(Kind.PLUS, Kind.MINUS)):
                break
            self._continue_after(sign)
        if first.kind is Kind.NAME and cursor.previous == first:
            total.bare_variable = self._variables.mention(first)
        return total

    def lone_number(self) -> Expression | None:
        """The right side in `x >= 0  y >= 0`, where only space parts it from the next statement."""
        cursor = self._cursor
        if not (found := cursor.match(_NEXT_STATEMENT)):
            return None
        following = found.start("next")
        number = cursor.tokens[following - 1]
        # In `x <= 2 y <= 5`, the 2 may be a coefficient.
        is_clear = found["next"][0] == "9" or number.text == "0"
        if cursor.tokens.touches_previous(following) or not (
            is_clear or cursor.tokens.stands_apart(following)
        ):
            return None
        value = self._numerals.value(number)
        side = Expression(constant=-value if cursor.at(Kind.MINUS) else value)
        cursor.move_to(following)
        self.stopped_at = following
        return side

    def _carry_on(self, total: Expression, is_bracketed: bool, is_objective: bool) -> None:
        """Moves to the next line if it goes on with this sum."""
        cursor = self._cursor
        if is_bracketed or (not is_objective and cursor.match(_RELATION_ON_NEXT_LINE)):
            cursor.take()
            return
        found = cursor.match(_CARRIED_ON if is_objective else _NEXT_LINE)
        if not found or (is_objective and found["own"]):
            return
        if is_objective and found["later"]:
            raise cursor.error(
                cursor.peek(1),
                "this line may end the objective or start a constraint. "
                "Put 'subject to' between the two.",
            )
        # A variable met again suggests a new constraint, and a relation left out.
        line = cursor.tokens.between(*found.span("line"))
        names = (spelling(token.text) for token in line if token.kind is Kind.NAME)
        if total.coefficients.keys().isdisjoint(names):
            cursor.take()

    def _add_terms(self, total: Expression, terms: Token) -> None:
        passage, sums = self._cursor.passage, total.coefficients
        coefficients, names = self._coefficients, self._names
        for term in _TERM.finditer(passage.text, terms.start, terms.end):
            sign, number, written = term.groups()
            if (value := coefficients.get((sign, number))) is None:
                value = coefficients[sign, number] = self._coefficient(term)
            if (name := names.get(written)) is None:
                token = Token(Kind.NAME, written, *term.span(3))
                name = names[written] = self._variables.mention(token)
            if name in sums:
                value = within_limit(passage, term.start(), sums[name] + value)
            sums[name] = value
        total.term_count += 2

    def _coefficient(self, term: re.Match[str]) -> Fraction:
        top, _, bottom = term[2].rstrip(" *").partition("/")
        start = term.start(2)
        value = self._numerals.value(Token(Kind.NUMBER, top or "1", start, start + len(top)))
        if bottom:
            self._numerals.has_fractions |= bottom != "1"
            value /= self._numerals.value(Token(Kind.NUMBER, bottom, start, term.end(2)))
        return -value if term[1] == "-" else value

    def difference(self, left: Expression, right: Expression, offset: int) -> Expression:
        total = Expression(dict(left.coefficients), left.constant)
        self._add(total, -_ONE, right, offset)
        return total

    def _add(self, total: Expression, scale: Fraction, term: Expression, offset: int) -> None:
        passage = self._cursor.passage
        total.term_count += 1
        for name, coefficient in term.coefficients.items():
            value = scale if coefficient is _ONE else scale * coefficient
            if name in total.coefficients:
                value += total.coefficients[name]
            total.coefficients[name] = within_limit(passage, offset, value)
        if term.constant:
            total.constant = within_limit(passage, offset, total.constant + scale * term.constant)

    def _continue_after(self, sign: Token) -> None:
        cursor = self._cursor
        cursor.skip(Kind.NEWLINE)
        # `x - -y` is clear, but `--` may be a dash, and some repeat a sign across a line break.
        repeated = sign.kind is Kind.MINUS and cursor.current.start == sign.end
        if cursor.at(Kind.MINUS) and (repeated or cursor.previous != sign):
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
                term = cursor.passage.quote(start, cursor.previous.end)
                raise cursor.passage.error_at(
                    start, f"{term} multiplies variables, which is not linear. {_LINEAR_MEANS}"
                )
            within_limit(cursor.passage, start, scale)
            if operator := cursor.accept(Kind.TIMES, Kind.OVER):
                cursor.skip(Kind.NEWLINE)
            elif not self._at_implied_product():
                return scale, varying or Expression(constant=_ONE)

    def _at_implied_product(self) -> bool:
        cursor = self._cursor
        if cursor.at(Kind.NUMBER) or (cursor.at(Kind.NAME) and cursor.previous.kind is Kind.NAME):
            raise self._missing_operator()
        return cursor.at(Kind.NAME) or (cursor.at(Kind.OPEN) and not cursor.match(_GOAL))

    def _missing_operator(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.previous.kind is Kind.NUMBER:
            remedy = "Put an operator there, or write one number, such as 1200 or 5/2."
        else:
            remedy = (
                "Put '+' or '-' between terms, ',' between constraints or listed variables, "
                "':' after a label, and '#' before a remark."
            )
        if nearest := get_close_matches(cursor.previous.text.lower(), _SENSES, 1, 0.8):
            remedy = f"Did you mean '{nearest[0]}'?"
        pair = f"{cursor.quote(cursor.previous)} and {cursor.quote(cursor.current)}"
        return cursor.error(cursor.current, f"nothing stands between {pair}. {remedy}")

    def _refuse_remark(self, before: Token, opening: Token, inside: Expression) -> None:
        """In `<= 40 (2)` and `<= 40 (wheat)`, the bracket is hardly meant as a factor."""
        cursor = self._cursor
        if not inside.coefficients or (inside.bare_variable and before.end < opening.start):
            bracket = cursor.passage.quote(opening.start, cursor.previous.end)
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
        self._numerals.has_fractions |= factor.constant != 1
        return factor.constant

    def _factor(self, depth: int) -> Expression:
        cursor = self._cursor
        if number := cursor.accept(Kind.NUMBER):
            self._variables.notice_number(number)
            factor = Expression(constant=self._numerals.value(number))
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
            raise cursor.error(opening, TOO_DEEP)
        inner = self.parse(depth)
        if cursor.at(Kind.OTHER, Kind.ELLIPSIS):
            raise cursor.unexpected("")
        if not cursor.accept(Kind.CLOSE):
            raise cursor.error(
                opening, "this bracket is not closed. Add ')', or put '#' before a remark."
            )
        return inner

    def _missing_term(self) -> SimplexDocsError:
        cursor = self._cursor
        if cursor.at(Kind.NEWLINE, Kind.END):
            missing = "a number or a variable is missing here."
            return cursor.passage.error_after(cursor.previous.end, missing)
        if cursor.at(Kind.INFINITY):
            return cursor.error(cursor.current, "infinity is not a number. Leave that term out.")
        message = f"expected a number or a variable, but found {cursor.quote(cursor.current)}."
        if cursor.at(*_KEYWORDS):
            message += " That is a keyword, and cannot name a variable."
        return cursor.unexpected(message)
