"""The working tableau, which no operation changes in place."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Self

from simplex_docs.exact import ONE, ZERO, Matrix, Number, Vector, column_of
from simplex_docs.form import StandardForm
from simplex_docs.methods.pivoting import pivoted
from simplex_docs.trace import Phase, RowOperations, Step


@dataclass(frozen=True)
class Tableau:
    """Each line is the phase's columns, any hidden ones, and the right-hand side.

    A column that started as part of the identity is never dropped, only hidden, so that the
    inverse of the basis and the dual vector come out of the pivoting itself.
    """

    phase: Phase
    basis: tuple[int, ...]
    lines: Matrix
    objective_line: Vector
    # For each row of the phase, the column that started as its unit vector.
    units: tuple[int, ...]

    @classmethod
    def first(cls, form: StandardForm, phase: Phase) -> Self:
        """The tableau of the unit columns, with a hidden one for each row that has none."""
        lacking = [i for i, unit in enumerate(form.units) if unit is None]
        units = tuple(
            len(form.columns) + lacking.index(i) if unit is None else unit
            for i, unit in enumerate(form.units)
        )
        lines = tuple(
            (*row, *[ONE if i == k else ZERO for k in lacking], form.rhs[i])
            for i, row in enumerate(form.matrix)
        )
        blank = (ZERO,) * (len(form.columns) + len(lacking) + 1)
        return cls(phase, units, lines, blank, units).priced(phase)

    @property
    def width(self) -> int:
        return len(self.phase.costs)

    def priced(self, phase: Phase) -> Self:
        """The same rows under another phase's objective."""
        hidden = len(self.objective_line) - 1 - len(phase.costs)
        line = (*[-cost for cost in phase.costs], *[ZERO] * hidden, phase.constant)
        for basic, entries in zip(self.basis, self.lines, strict=True):
            if factor := line[basic]:
                line = tuple(z - factor * entry for z, entry in zip(line, entries, strict=True))
        return replace(self, phase=phase, objective_line=line)

    def pivot(self, row: int, column: int) -> Self:
        *lines, objective_line = pivoted([*self.lines, self.objective_line], row, column)
        basis = (*self.basis[:row], column, *self.basis[row + 1 :])
        return replace(self, basis=basis, lines=tuple(lines), objective_line=objective_line)

    def operations(self, row: int, column: int) -> RowOperations:
        factors = tuple(ZERO if i == row else line[column] for i, line in enumerate(self.lines))
        return RowOperations(self.lines[row][column], factors, self.objective_line[column])

    def with_rows(self, order: Sequence[int], dropped_units: Collection[int]) -> Self:
        """Only these rows, in this order, forgetting the unit columns of dropped equations."""
        return replace(
            self,
            basis=tuple(self.basis[i] for i in order),
            lines=tuple(self.lines[i] for i in order),
            units=tuple(unit for unit in self.units if unit not in dropped_units),
        )

    def gain(self, column: int) -> Number:
        """How much the objective improves for each unit of this column's variable."""
        entry = self.objective_line[column]
        return -entry if self.phase.sense == "max" else entry

    def point(self) -> list[Number]:
        values = [ZERO] * self.width
        for basic, line in zip(self.basis, self.lines, strict=True):
            values[basic] = line[-1]
        return values

    def edge(self, column: int) -> list[Number]:
        """The change of every variable when this column's variable grows by one."""
        direction = [ZERO] * self.width
        direction[column] = ONE
        for basic, line in zip(self.basis, self.lines, strict=True):
            direction[basic] = -line[column]
        return direction

    def dual(self) -> Vector:
        costs, line = self.phase.costs, self.objective_line
        return tuple(line[j] + costs[j] if j < len(costs) else line[j] for j in self.units)

    def inverse_row(self, row: int) -> Vector:
        line = self.lines[row]
        return tuple([line[j] for j in self.units])

    def step(self) -> Step:
        width = self.width
        return Step(
            phase=self.phase,
            basis=self.basis,
            rows=tuple([line[:width] for line in self.lines]),
            rhs=column_of(self.lines, -1),
            objective_row=self.objective_line[:width],
            objective=self.objective_line[-1],
            inverse=tuple(map(self.inverse_row, range(len(self.lines)))),
            dual=self.dual(),
        )
