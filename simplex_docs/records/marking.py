"""What a marker finds in tableaux written by hand, with no prose.

Tableaux are numbered from 1. A `row` is an index into a written tableau's `rows`, and a `column`
is a column of `Marking.form`. Numbers have the signs of the style's tableau, as `Entry.value` has.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from simplex_docs.exact import Number
from simplex_docs.form import StandardForm
from simplex_docs.records.handwork import Entry
from simplex_docs.trace import Phase

Kind: TypeAlias = Literal["setup", "entering", "leaving", "arithmetic", "stopped-early"]

# The field of the written tableau that holds an entry.
Part: TypeAlias = Literal[
    "rows", "rhs", "objective_row", "corner", "ratios", "prices", "inverse", "dual", "carried_row"
]

Cause: TypeAlias = Literal[
    # Of wrong numbers.
    "sign",
    "not-divided",
    "multiplied",  # the pivot row was multiplied by the pivot
    "unchanged",
    "added",  # the multiple of the pivot row was applied with the wrong sign
    "undivided-pivot-row",  # the multiple was taken of the pivot row before its division
    "wrong-multiple",  # `Mistake.used` is the multiple, or the divisor, that was used
    "not-priced-out",  # the objective row still has entries under basic variables
    "rounding",
    # Of an entering column.
    "not-improving",
    "already-optimal",
    "not-least-ratio",  # also of a leaving row
    "against-rule",  # also of a leaving row
    # Of a leaving row. A pivot of the wrong sign is an entering mistake in the dual method.
    "pivot-sign",
    "zero-pivot",
    "not-negative",  # in the dual method
    # Of stopping early.
    "can-improve",
    "still-negative",  # in the dual method
    "no-phase-two",
    "artificial-positive",  # phase 2 was begun all the same
    # Of a tableau that has no wrong cell to point at.
    "row-dropped",
    "infeasible-start",
]


@dataclass(frozen=True)
class WrongCell:
    entry: Entry
    # From the writer's own earlier numbers. The text due shows its negative if `entry.negated`.
    expected: Number
    part: Part
    # None in the objective row, and in the right-hand side, respectively.
    row: int | None
    column: int | None
    # The numbers of the row operation: expected = old / factor, or old - factor * pivot_entry.
    old: Number | None = None
    pivot_entry: Number | None = None


@dataclass(frozen=True)
class Operation:
    """How a row is rightly made.

    "divide": the pivot row by `factor`. "subtract": `factor` times the new pivot row from the old
    row. "copy": from the tableau before. "data": from the problem. "price": from the basic costs
    and this tableau's rows. "ratio": from this tableau's right-hand side and pivot column.
    """

    kind: Literal["divide", "subtract", "copy", "data", "price", "ratio"]
    factor: Number | None = None
    # The new pivot row, among the rows of the tableau that has the mistake.
    pivot_row: int | None = None


@dataclass(frozen=True)
class Mistake:
    """One slip. It has several cells when one cause spoils them all, and none if it is a choice."""

    tableau: int
    kind: Kind
    cause: Cause | None = None
    cells: tuple[WrongCell, ...] = ()
    operation: Operation | None = None
    used: Number | None = None
    # The ids of the checks that this slip alone makes fail: on this tableau, or after a wrong
    # choice on the next.
    caught_by: tuple[str, ...] = ()
    # Of a choice or a stop: what was taken, and any that would have been right.
    row: int | None = None
    column: int | None = None
    due_rows: tuple[int, ...] = ()
    due_columns: tuple[int, ...] = ()
    # What decides a choice: the objective entry, ratio, pivot or basic value taken, and the best.
    found: Number | None = None
    expected: Number | None = None


@dataclass(frozen=True)
class Remark:
    """Something worth saying that costs nothing."""

    tableau: int
    kind: Literal[
        "other-column",  # legal, but the rule takes one of `due_columns`
        "other-row",  # likewise in the dual method, with `due_rows`
        "other-start",  # the first tableau is that of another basis than ours
        "other-optimum",  # a pivot from an optimal tableau that leaves the objective as it is
        "drive-out",
        "row-dropped",
        "reordered",
        "repeated",  # the tableau before, written again
        "skipped",  # right, but more than one pivot from the tableau before
        "recovered",  # back at the true values after a slip
        "mark-differs",  # the numbers follow from another pivot than `row`, `column` as marked
    ]
    row: int | None = None
    column: int | None = None
    due_rows: tuple[int, ...] = ()
    due_columns: tuple[int, ...] = ()


@dataclass(frozen=True)
class Inferred:
    """What a written tableau was taken to be."""

    phase: Phase
    # The basic column of each written row.
    basis: tuple[int, ...]
    # The row and column of the pivot taken from it.
    pivot: tuple[int, int] | None = None


@dataclass(frozen=True)
class Verdict:
    """What the last tableau says. What is true is the trace's outcome."""

    claimed: Literal["optimal", "unbounded", "infeasible", "unfinished"]
    right: bool
    # At a claimed optimum: its value in the user's own sense, and the user's variables.
    objective: Number | None = None
    x: tuple[Number, ...] = ()


@dataclass(frozen=True)
class Marking:
    # The trace's, with more artificial columns at its end if the writer used more.
    form: StandardForm
    tableaux: tuple[Inferred, ...]
    mistakes: tuple[Mistake, ...]
    remarks: tuple[Remark, ...]
    verdict: Verdict
    # The rule that choices were compared with.
    rule: str = "dantzig"
