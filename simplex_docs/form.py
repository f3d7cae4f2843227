"""The standard form of a problem, with a record of every change that led to it."""

from dataclasses import dataclass
from typing import Literal

from simplex_docs.exact import Matrix, Number, Vector
from simplex_docs.problem import Relation, Sense


@dataclass(frozen=True)
class Column:
    name: str
    kind: Literal["decision", "slack", "surplus", "artificial"]
    # The user's variable behind a decision column, or the row of an added one.
    origin: int


@dataclass(frozen=True)
class Substitution:
    """A user's variable, as `offset` plus its columns taken with their `signs`."""

    kind: Literal["kept", "shifted", "reflected", "split"]
    offset: Number
    columns: tuple[int, ...]
    signs: tuple[int, ...]


@dataclass(frozen=True)
class Row:
    # Exactly one is set: the user's constraint, or the variable whose upper bound this is.
    constraint: int | None
    bounded_variable: int | None
    negated: bool
    # After any negation, and before a slack or surplus makes it an equation.
    relation: Relation


@dataclass(frozen=True)
class StandardForm:
    """Optimise costs·X + constant subject to matrix·X = rhs and X ≥ 0.

    The columns are the decision variables, then slack and surplus, then artificial.
    """

    sense: Sense
    columns: tuple[Column, ...]
    substitutions: tuple[Substitution, ...]
    rows: tuple[Row, ...]
    matrix: Matrix
    rhs: Vector
    costs: Vector
    constant: Number
    # For each row, the column that is its unit vector, if there is one.
    units: tuple[int | None, ...]

    @property
    def real_width(self) -> int:
        """The number of columns that are not artificial."""
        return sum(column.kind != "artificial" for column in self.columns)

    def twin(self, column: int) -> int | None:
        """The other half of a split variable."""
        if self.columns[column].kind != "decision":
            return None
        halves = self.substitutions[self.columns[column].origin].columns
        return next((half for half in halves if half != column), None)
