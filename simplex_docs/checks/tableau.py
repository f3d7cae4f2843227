"""The eight checks of a tableau, each from the phase's data and the basis."""

from collections.abc import Iterator

from simplex_docs.checks.products import WholeMatrix, product_is
from simplex_docs.exact import ONE, ZERO, dot
from simplex_docs.trace import Check, Phase, Step


class TableauChecker:
    def __init__(self, phase: Phase) -> None:
        self.phase = phase
        self._height, self._width = len(phase.rhs), len(phase.costs)
        self._rows = [{j: a for j, a in enumerate(row) if a} for row in phase.matrix]
        self._matrix = WholeMatrix(phase.matrix)
        self._identity = WholeMatrix([(*[ZERO] * i, ONE) for i in range(self._height)])

    def checks(self, step: Step, previous: Step | None) -> Iterator[Check]:
        """`previous` is the tableau before, if that belongs to the same phase."""
        phase, width, matrix = self.phase, self._width, self._matrix
        basic_costs = tuple(phase.costs[j] for j in step.basis)
        rows, inverse = WholeMatrix(step.rows), WholeMatrix(step.inverse)

        priced = rows.combination(basic_costs, width)
        reduced = tuple(z - c for z, c in zip(priced, phase.costs, strict=True))
        yield Check("reduced-costs", reduced == step.objective_row, reduced)

        value = dot(basic_costs, step.rhs) + phase.constant
        yield Check("objective", value == step.objective, (value,))

        yield Check("inverse", product_is(matrix, step.basis, inverse, self._identity))
        yield Check("columns", product_is(matrix, step.basis, rows, matrix))

        # X is x_B in the basic places and zero elsewhere, so A X and B x_B are the same sums.
        point = dict(zip(step.basis, step.rhs, strict=True))
        reached = tuple(
            sum([a * point[j] for j, a in row.items() if j in point], ZERO) for row in self._rows
        )
        # The dual method claims X ≥ 0 only of an optimal tableau.
        excused = phase.kind == "dual" and bool(step.pivot or step.infeasible_row is not None)
        feasible = excused or all(value >= 0 for value in step.rhs)
        yield Check("basic-solution", reached == phase.rhs and feasible, reached)

        bound = dot(phase.rhs, step.dual)
        is_dual = inverse.combination(basic_costs, self._height) == step.dual
        yield Check(
            "dual-objective", is_dual and bound + phase.constant == step.objective, (bound,)
        )

        worth = matrix.combination(step.dual, width)
        due = tuple(c + entry for c, entry in zip(phase.costs, step.objective_row, strict=True))
        yield Check("dual-constraints", worth == due, worth)

        if previous is not None and (pivot := previous.pivot):
            ratio = previous.rhs[pivot.row] / previous.rows[pivot.row][pivot.column]
            value = previous.objective - ratio * previous.objective_row[pivot.column]
            yield Check("improvement", value == step.objective, (value,))
