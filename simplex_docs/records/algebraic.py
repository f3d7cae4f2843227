"""The record of the algebraic method: every choice of variables to set to zero."""

from dataclasses import dataclass

from simplex_docs.exact import Matrix, Number, Vector
from simplex_docs.form import StandardForm
from simplex_docs.trace import Check, DependentRow


@dataclass(frozen=True)
class BasicSolution:
    # Of every column, and then of the user's variables.
    values: Vector
    x: Vector
    objective: Number
    # The restricted columns that are below zero.
    negative: tuple[int, ...]
    # Whether a restricted column is zero without having been set to zero.
    degenerate: bool
    # The index of the first choice that gives the same point, if that is an earlier one.
    repeats: int | None

    @property
    def feasible(self) -> bool:
        return not self.negative


@dataclass(frozen=True)
class Elimination:
    """A new equation, `target` less `factor` times `source`, ending in its right-hand side."""

    target: int
    source: int
    factor: Number
    line: Vector


@dataclass(frozen=True)
class Working:
    """One choice's equations solved by hand. New equations are numbered on from the form's."""

    eliminations: tuple[Elimination, ...]
    # In order, each equation that gives a value, with the column whose value it gives.
    evaluations: tuple[tuple[int, int], ...]
    # For a singular choice: an equation in which no unknown is left.
    void: int | None


@dataclass(frozen=True)
class Choice:
    zero: tuple[int, ...]
    # None for a singular choice.
    solution: BasicSolution | None
    # None where the systems are too many or too large to write out.
    working: Working | None


@dataclass(frozen=True)
class Expansion:
    """Every variable, and the objective, in terms of those that a best choice sets to zero."""

    choice: int
    # For each of those variables: how every column, and the objective, change for a unit of it.
    edges: Matrix
    slopes: Vector
    # The index of an edge that improves the objective and never ends.
    endless: int | None


@dataclass(frozen=True)
class Weighting:
    """Weighted equations that add up to combined·X = total, and so bound the objective."""

    weights: Vector
    combined: Vector
    total: Number
    # The costs less `combined`.
    slopes: Vector


@dataclass(frozen=True)
class Enumeration:
    # Unlike a tableau's form it negates no row, and keeps each free variable as one column.
    form: StandardForm
    free: tuple[int, ...]
    dependent_rows: tuple[DependentRow, ...]
    # An equation that the others contradict: so weighted, they add up to 0 = something else.
    contradiction: DependentRow | None = None
    choices: tuple[Choice, ...] = ()
    # A change of the free columns alone that keeps every equation, and so rules out a vertex.
    line: Vector | None = None
    # What settles boundedness: the first where there is a vertex, the second at an optimum
    # without one.
    expansion: Expansion | None = None
    weighting: Weighting | None = None
    checks: tuple[Check, ...] = ()

    @property
    def kept_rows(self) -> list[int]:
        dropped = {dependent.row for dependent in self.dependent_rows}
        return [i for i in range(len(self.form.rows)) if i not in dropped]

    @property
    def restricted(self) -> list[int]:
        free = set(self.free)
        return [j for j in range(len(self.form.columns)) if j not in free]
