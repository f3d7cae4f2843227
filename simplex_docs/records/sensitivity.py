"""How far each cost and right-hand side can move, alone, before the final basis must change."""

from dataclasses import dataclass

from simplex_docs.exact import Number, Vector
from simplex_docs.trace import Check


@dataclass(frozen=True)
class Condition:
    """A number of the final tableau that becomes value + rate·Δ, and must keep its sign."""

    # The non-basic column whose z_j − c_j it is, or the basic column whose value it is.
    column: int
    value: Number
    rate: Number
    # The Δ at which it is zero; None for half of a free variable, which may change sign.
    limit: Number | None


@dataclass(frozen=True)
class Range:
    current: Number
    # Only the numbers that move.
    conditions: tuple[Condition, ...]
    # The least and greatest Δ; None is infinite.
    low: Number | None
    high: Number | None
    # Whether this is the right-hand side of one of a dependent set of equations.
    dependent: bool = False

    @property
    def ends(self) -> tuple[Number | None, Number | None]:
        low, high = (None if end is None else self.current + end for end in (self.low, self.high))
        return low, high


@dataclass(frozen=True)
class Sensitivity:
    """Everything is in the user's own variables, constraints and sense."""

    # The change of the objective for each unit that a variable rises: c_j − y·a_j.
    reduced_costs: Vector
    costs: tuple[Range, ...]
    rhs: tuple[Range, ...]
    checks: tuple[Check, ...] = ()
