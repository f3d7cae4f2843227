"""The dual of a problem as it was written, and what became of it."""

from dataclasses import dataclass
from fractions import Fraction

from simplex_docs.problem import Problem, Relation
from simplex_docs.trace import Check, Outcome


@dataclass(frozen=True)
class BoundRow:
    """A bound that is more than a sign, and so has a dual variable like any constraint."""

    variable: int
    relation: Relation
    rhs: Fraction
    # The column of the standard form that measures the distance from this bound.
    column: int


@dataclass(frozen=True)
class Duality:
    # Its variables belong to the user's constraints and then to `bound_rows`; its constraints
    # belong to the user's variables.
    problem: Problem
    bound_rows: tuple[BoundRow, ...]
    # The outcome of the dual. At an optimum, its own shadow prices are the user's solution.
    outcome: Outcome
    checks: tuple[Check, ...] = ()
