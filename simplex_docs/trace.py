"""The frozen record of a run: every tableau, pivot and check, and no prose."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Literal, TypeAlias

from simplex_docs.exact import Matrix, Number, Vector
from simplex_docs.form import StandardForm
from simplex_docs.options import Options
from simplex_docs.problem import Problem, Sense

if TYPE_CHECKING:
    from simplex_docs.records.algebraic import Enumeration
    from simplex_docs.records.duality import Duality
    from simplex_docs.records.graphical import CornerPoints
    from simplex_docs.records.sensitivity import Sensitivity


@dataclass(frozen=True)
class Check:
    """One exact comparison. `found` is the recomputed side, where that is a vector."""

    id: str
    ok: bool
    found: Vector = ()


@dataclass(frozen=True, eq=False)
class Phase:
    """The data that a phase works on: a part of the standard form, and an objective."""

    number: int
    sense: Sense
    # The rows of the standard form that are still there.
    kept_rows: tuple[int, ...]
    matrix: Matrix
    rhs: Vector
    costs: Vector
    constant: Number
    # Under "big-m" the artificial columns stay, and their costs hold M. Under "dual" a basic
    # variable may be negative. Either is numbered 2, though its solutions need not be feasible.
    kind: Literal["primal", "big-m", "dual"] = "primal"


@dataclass(frozen=True)
class RowOperations:
    """Divide the pivot row, then subtract `factors[i]` times the result from row i."""

    divisor: Number
    factors: Vector
    objective_factor: Number


@dataclass(frozen=True)
class Pivot:
    """In the dual method `column_rule` chooses the row, and `row_rule` breaks ties of columns."""

    row: int
    column: int
    operations: RowOperations
    # A rule's name, "forced", or "drive-out" for the removal of an artificial variable.
    column_rule: str
    # How a tie of ratios is broken: a tie rule's name, "lexicographic" or "forced".
    row_rule: str = "top"
    # One for each row, None where the row sets no limit; empty when no test was made.
    ratios: tuple[Number | None, ...] = ()
    # All that were equally good, the chosen one included.
    tied_columns: tuple[int, ...] = ()
    tied_rows: tuple[int, ...] = ()
    # Under the greatest-gain rule: each improving column with its winning ratio.
    reaches: tuple[tuple[int, Number], ...] = ()
    # Under the lexicographic rule: the columns compared, and the vector of each tied row.
    compared_columns: tuple[int, ...] = ()
    compared_vectors: Matrix = ()
    # From a ratio test along the pivot row: one size for each column, None where there is none.
    column_ratios: tuple[Number | None, ...] = ()
    # Whether the rule was offered only the columns that improve the multiple of M.
    penalty_only: bool = False


@dataclass(frozen=True)
class DependentRow:
    """A row of the standard form that the others imply: the rows so weighted add up to 0 = 0."""

    row: int
    weights: Vector


@dataclass(frozen=True)
class Step:
    """One tableau, and the pivot taken from it."""

    phase: Phase
    basis: tuple[int, ...]
    rows: Matrix
    rhs: Vector
    objective_row: Vector
    objective: Number
    inverse: Matrix
    dual: Vector
    pivot: Pivot | None = None
    # The index of an earlier step with the same basis.
    repeats: int | None = None
    # An improving column that no row limits.
    unbounded_column: int | None = None
    # Whether that column was the user's choice, and not the rule's.
    forced_column: bool = False
    # Under Big-M: such a column, which proves nothing as an artificial variable is still positive.
    deferred_column: int | None = None
    # In the dual method: a row whose right-hand side is negative, and none of its entries.
    infeasible_row: int | None = None
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class Alternative:
    """Another optimal point, or, with `ray`, a direction in which every point is optimal."""

    x: Vector
    ray: Vector | None
    # Set when the final tableau shows the move at once: the column, and any leaving column.
    entering: int | None
    leaving: int | None


@dataclass(frozen=True)
class Optimal:
    status: ClassVar[Literal["optimal"]] = "optimal"
    objective: Number
    x: Vector
    dual: Vector
    alternative: Alternative | None = None
    # Whether a basic variable is zero, so that other shadow prices may serve as well.
    degenerate: bool = False


@dataclass(frozen=True)
class Unbounded:
    status: ClassVar[Literal["unbounded"]] = "unbounded"
    x: Vector
    ray: Vector


@dataclass(frozen=True)
class Infeasible:
    status: ClassVar[Literal["infeasible"]] = "infeasible"
    farkas: Vector


Outcome: TypeAlias = Optimal | Unbounded | Infeasible


@dataclass(frozen=True)
class Trace:
    problem: Problem
    options: Options
    form: StandardForm
    # Empty when the options do not keep them.
    steps: tuple[Step, ...]
    dependent_rows: tuple[DependentRow, ...]
    outcome: Outcome
    # The checks that prove the outcome against the problem as written.
    certificate: tuple[Check, ...] = ()
    # At an optimum, whether or not steps are kept: its checked tableau, without artificial columns.
    final: Step | None = None
    algebraic: "Enumeration | None" = None
    graphical: "CornerPoints | None" = None
    duality: "Duality | None" = None
    sensitivity: "Sensitivity | None" = None
