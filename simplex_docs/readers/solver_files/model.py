"""What a solver's file has stated so far, and the `Problem` that it comes to."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import Bounds, Constraint, Problem, Relation, Sense
from simplex_docs.readers.limits import (
    MAX_CONSTRAINTS,
    MAX_NAME_LENGTH,
    MAX_STATEMENTS,
    MAX_VARIABLES,
    TOO_MANY_STATEMENTS,
)
from simplex_docs.readers.numerals import value_of
from simplex_docs.readers.source import Source
from simplex_docs.readers.tokens import Kind, Token
from simplex_docs.readers.variables import Variables

# Whole numbers stay ints until the end, since they add many times faster.
Exact: TypeAlias = int | Fraction

INFINITY = 10**30
# CPLEX, Gurobi and HiGHS all take a bound this large for no bound.
INFINITE_BOUND = 10**20
_MAX_WARNINGS = 10
_ZERO = Fraction(0)


def is_infinite(value: Exact, threshold: int = INFINITY) -> bool:
    return not -threshold < value < threshold


class Refusal(SimplexDocsError):
    """An error that stands whichever format the text is in."""


@dataclass
class Row:
    name: str | None
    coefficients: dict[str, Exact]
    # One, or two for a range.
    sides: dict[Relation, Exact]
    offset: int


class Limit(NamedTuple):
    """A relation between one variable and a number, be it a row or a bound."""

    variable: str
    relation: Relation
    value: Exact
    is_sign_statement: bool
    offset: int


class Model:
    def __init__(self, source: Source, infinite_bound: int = INFINITY) -> None:
        self.source = source
        self.title: str | None = None
        self.sense: Sense = "min"
        self.objective: dict[str, Exact] = {}
        self.objective_name: str | None = None
        self.constant: Exact = 0
        self.rows: list[Row] = []
        # Variables, with the place where each is first met or declared integer.
        self.columns: dict[str, int] = {}
        self.integers: dict[str, int] = {}
        # Only the bounds that are stated; None is infinite.
        self.lower: dict[str, Exact | None] = {}
        self.upper: dict[str, Exact | None] = {}

        # Evidence of whether the text was meant for a solver.
        self.native = False
        self.has_loose_terms = False
        self.limits: list[Limit] = []
        self.on_the_left: set[str] = set()
        self.on_the_right: set[str] = set()

        # The first number like 2e1 for each exponent, and its place.
        self.exponents: dict[str, tuple[str, int]] = {}
        self._infinite_bound = infinite_bound
        self._numbers: dict[str, Exact] = {}
        self._upper_offsets: dict[str, int] = {}
        self._constraint_count = self._statement_count = 0
        self._warnings: dict[str, int] = {}

    def number(self, text: str, offset: int) -> Exact:
        """The value of a numeral without a sign."""
        known = self._numbers.get(text)
        if known is None:
            value = value_of(self.source, Token(Kind.NUMBER, text, offset, offset + len(text)))
            known = self._numbers[text] = value.numerator if value.denominator == 1 else value
            if exponent := text.lower().partition("e")[2]:
                self.exponents.setdefault(exponent if exponent.isdigit() else "", (text, offset))
        return known

    def add_column(self, name: str, offset: int) -> None:
        if name not in self.columns:
            self.columns[self.checked_name(name, offset)] = offset
            if len(self.columns) > MAX_VARIABLES:
                raise self.refusal(offset, f"this passes the limit of {MAX_VARIABLES:,} variables.")

    def checked_name(self, name: str, offset: int) -> str:
        if len(name) > MAX_NAME_LENGTH:
            raise self.source.error_at(
                offset, f"this name is longer than the limit of {MAX_NAME_LENGTH} characters."
            )
        if not name.isprintable():
            raise self.source.error_at(offset, "this name holds an invisible character.")
        return name

    def count_statement(self, offset: int) -> None:
        """Bounds and declarations can be repeated without passing any other limit."""
        self._statement_count += 1
        if self._statement_count > MAX_STATEMENTS:
            raise self.refusal(offset, TOO_MANY_STATEMENTS)

    def add_row(self, row: Row, *, is_sign_statement: bool = False) -> None:
        self.rows.append(row)
        # A sign statement does not count yet, as the text may turn out to be typed.
        self._constraint_count += not is_sign_statement
        if (
            self._constraint_count > MAX_CONSTRAINTS
            or len(self.rows) > MAX_CONSTRAINTS + MAX_VARIABLES
        ):
            raise self._too_many_constraints(row)

    def set_bound(self, name: str, relation: Relation, value: Exact, offset: int) -> None:
        infinite = is_infinite(value, self._infinite_bound)
        if infinite and relation != ("<=" if value > 0 else ">="):
            raise self.source.error_at(offset, f"no value of '{name}' meets this infinite bound.")
        if infinite and not is_infinite(value):
            self.warn(offset, "a bound of 1e20 or more in size is read as no bound.")
        if relation != "<=":
            self.lower[name] = None if infinite else value
        if relation != ">=":
            self.upper[name] = None if infinite else value
            self._upper_offsets[name] = offset

    def make_binary(self, name: str, offset: int) -> None:
        self.integers.setdefault(name, offset)
        self.lower[name], self.upper[name] = 0, 1

    def warn(self, offset: int, message: str) -> None:
        self._warnings.setdefault(message, offset)

    def refusal(self, offset: int, message: str) -> Refusal:
        return Refusal(str(self.source.error_at(offset, message)))

    def unsupported(self, offset: int, feature: str) -> Refusal:
        return self.refusal(
            offset, f"{feature} are not supported: only a plain linear program can be solved."
        )

    def problem(self, *, relax: bool) -> Problem:
        source = self.source
        if not self.columns:
            raise source.error("the problem has no variables.")
        if self.integers and not relax:
            name, offset = next(iter(self.integers.items()))
            raise source.error_at(
                offset,
                f"'{name}' is declared integer, but the simplex method solves only continuous "
                "problems. Pass --relax to solve the linear relaxation.",
            )
        variables = Variables(source)
        variables.first_offsets.update(self.columns)
        names = variables.in_column_order()
        return Problem(
            sense=self.sense,
            variables=names,
            objective=_dense(self.objective, names),
            constraints=self._constraints(names),
            bounds=tuple(map(self._bounds, names)),
            constant=Fraction(self.constant),
            objective_name=None if self.objective_name in self.columns else self.objective_name,
            title=source.title or self.title,
            story=source.story,
            tags=source.tags,
            relaxed=tuple(name for name in names if name in self.integers),
            decimals=any(isinstance(value, Fraction) for value in self._numbers.values()),
            settings=tuple(source.settings.items()),
            warnings=self._finished_warnings(),
        )

    def _constraints(self, names: tuple[str, ...]) -> tuple[Constraint, ...]:
        kept = []
        for row in self.rows:
            for relation, rhs in sorted(row.sides.items(), reverse=True):
                if not is_infinite(rhs):
                    kept.append((row, relation, Fraction(rhs)))
                elif relation != ("<=" if rhs > 0 else ">="):
                    raise self.source.error_at(
                        row.offset,
                        "no point meets this constraint: a right-hand side of 1e30 is infinite.",
                    )
                else:
                    self.warn(row.offset, "an infinite right-hand side is no constraint: left out.")
        if len(kept) > MAX_CONSTRAINTS:
            raise self._too_many_constraints(kept[MAX_CONSTRAINTS][0])
        return tuple(
            Constraint(_dense(row.coefficients, names), relation, rhs, row.name)
            for row, relation, rhs in kept
        )

    def _bounds(self, name: str) -> Bounds:
        low, high = self.lower.get(name, 0), self.upper.get(name)
        if name not in self.lower and high is not None and high < 0:
            self.warn(
                self._upper_offsets[name],
                f"'{name}' keeps its default lower bound of 0, so nothing meets this upper bound.",
            )
        return None if low is None else Fraction(low), None if high is None else Fraction(high)

    def _finished_warnings(self) -> tuple[str, ...]:
        placed = sorted((offset, message) for message, offset in self._warnings.items())
        shown = [self.source.message_at(*each) for each in placed[:_MAX_WARNINGS]]
        if len(placed) > _MAX_WARNINGS:
            shown.append(f"{self.source.name}: and {len(placed) - _MAX_WARNINGS:,} more.")
        return tuple(shown)

    def _too_many_constraints(self, row: Row) -> Refusal:
        return self.refusal(row.offset, f"this passes the limit of {MAX_CONSTRAINTS} constraints.")


def _dense(coefficients: dict[str, Exact], names: tuple[str, ...]) -> tuple[Fraction, ...]:
    values = (coefficients.get(name, _ZERO) for name in names)
    return tuple(Fraction(value) if isinstance(value, int) else value for value in values)
