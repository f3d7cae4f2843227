"""The record of a Gauss-Jordan elimination: every matrix, and what the last one shows."""

from dataclasses import dataclass
from typing import Literal

from simplex_docs.exact import Matrix, Vector
from simplex_docs.problem import Problem
from simplex_docs.trace import Check


@dataclass(frozen=True)
class Move:
    """The next pivot belongs in this row and column. With `swap`, that row must come up first."""

    row: int
    column: int
    swap: int | None = None


@dataclass(frozen=True)
class Stage:
    """One augmented matrix, and the move made from it."""

    rows: Matrix
    # The columns passed on the way to the move, each with the row of its pivot, if it has one.
    passed: tuple[tuple[int, int | None], ...]
    move: Move | None
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class Solutions:
    """The points x + Σ t·direction, with one direction for each free variable."""

    x: Vector
    free: tuple[int, ...]
    directions: Matrix

    @property
    def status(self) -> Literal["unique", "many"]:
        return "many" if self.free else "unique"


@dataclass(frozen=True)
class Contradiction:
    """A row of the last matrix that reads 0 = non-zero, as a combination of the given equations."""

    row: int
    multipliers: Vector
    status: Literal["none"] = "none"


@dataclass(frozen=True)
class Elimination:
    system: Problem
    stages: tuple[Stage, ...]
    # The column of each row's pivot, from the top.
    pivot_columns: tuple[int, ...]
    outcome: Solutions | Contradiction
    # The checks that prove the outcome against the equations as written.
    certificate: tuple[Check, ...] = ()
