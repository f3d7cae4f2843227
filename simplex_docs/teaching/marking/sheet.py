"""A tableau that may hold slips, so that nothing is assumed even of its basic columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from simplex_docs.exact import ONE, ZERO, Matrix, Number, Vector
from simplex_docs.methods.pivoting import pivoted
from simplex_docs.trace import Phase


@dataclass(frozen=True)
class Sheet:
    """A line is every column of the form, one of the inverse for each equation, and the value.

    Columns that the writer leaves out are carried along all the same.
    """

    phase: Phase
    basis: tuple[int, ...]
    lines: Matrix
    # Both hold z_j − c_j: for the phase's objective, and for the problem's own.
    objective: Vector
    carried: Vector

    def pivot(self, row: int, column: int) -> Self:
        *lines, objective, carried = pivoted(
            [*self.lines, self.objective, self.carried], row, column
        )
        basis = (*self.basis[:row], column, *self.basis[row + 1 :])
        return type(self)(self.phase, basis, tuple(lines), objective, carried)

    def with_rows(self, order: Sequence[int]) -> Self:
        basis, lines = tuple(self.basis[i] for i in order), tuple(self.lines[i] for i in order)
        return replace(self, basis=basis, lines=lines)

    def unpriced(self, phase: Phase) -> Vector:
        """The objective row before the basic columns are cleared from it."""
        hidden = len(self.objective) - len(phase.costs) - 1
        return (*[-cost for cost in phase.costs], *[ZERO] * hidden, phase.constant)

    def priced(self, phase: Phase) -> Vector:
        """The objective row as c_B·y_j − c_j."""
        line = self.unpriced(phase)
        for basic, entries in zip(self.basis, self.lines, strict=True):
            line = less(line, -phase.costs[basic], entries)
        return line

    def cleared(self, line: Vector) -> Vector:
        """The objective row by row operations, which differs if a basic column has a slip."""
        for basic, entries in zip(self.basis, self.lines, strict=True):
            line = less(line, line[basic], entries)
        return line

    def under(self, phase: Phase) -> Self:
        if phase is self.phase:
            return self
        return replace(self, phase=phase, objective=self.priced(phase))

    def gain(self, column: int) -> Number:
        return -self.objective[column] if self.phase.sense == "max" else self.objective[column]

    def ratios(self, column: int) -> dict[int, Number]:
        return {i: line[-1] / line[column] for i, line in enumerate(self.lines) if line[column] > 0}

    def is_unit(self, row: int, column: int) -> bool:
        entries = (line[column] == (ONE if i == row else ZERO) for i, line in enumerate(self.lines))
        return not self.objective[column] and all(entries)


def less(line: Vector, factor: Number, other: Vector) -> Vector:
    if not factor:
        return line
    return tuple([a - factor * b if b else a for a, b in zip(line, other, strict=True)])


def divided(line: Vector, divisor: Number) -> Vector:
    return tuple([value / divisor for value in line])


def negated(line: Vector) -> Vector:
    return tuple([-value for value in line])
