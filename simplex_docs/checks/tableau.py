"""The eight checks of a tableau, each from the phase's data and the basis."""

from collections.abc import Iterable, Iterator, Sequence

from sympy.polys.domains import QQ
from sympy.polys.matrices import DomainMatrix

from simplex_docs.exact import ONE, ZERO, Number, Vector, dot
from simplex_docs.trace import Check, Phase, Step


class TableauChecker:
    def __init__(self, phase: Phase) -> None:
        self.phase = phase
        self._height, self._width = len(phase.rhs), len(phase.costs)
        self._matrix = _sparse(phase.matrix, self._width)
        self._identity = DomainMatrix({i: {i: ONE} for i in range(self._height)}, self._square, QQ)

    @property
    def _square(self) -> tuple[int, int]:
        return self._height, self._height

    def checks(self, step: Step, previous: Step | None) -> Iterator[Check]:
        """`previous` is the tableau before, if that belongs to the same phase."""
        phase, width = self.phase, self._width
        basic_costs = tuple(phase.costs[j] for j in step.basis)
        basis = self._matrix.extract(range(self._height), list(step.basis))

        priced = _combination(basic_costs, step.rows, width)
        reduced = tuple(z - c for z, c in zip(priced, phase.costs, strict=True))
        yield Check("reduced-costs", reduced == step.objective_row, reduced)

        value = dot(basic_costs, step.rhs) + phase.constant
        yield Check("objective", value == step.objective, (value,))

        yield Check("inverse", basis * _sparse(step.inverse, self._height) == self._identity)
        yield Check("columns", basis * _sparse(step.rows, width) == self._matrix)

        reached = tuple(dot([row[j] for j in step.basis], step.rhs) for row in phase.matrix)
        point = dict(zip(step.basis, step.rhs, strict=True))
        whole = _sparse([(point.get(j, ZERO),) for j in range(width)], 1)
        solves = self._matrix * whole == _sparse([(b,) for b in phase.rhs], 1)
        # The dual method claims X ≥ 0 only of an optimal tableau.
        excused = phase.kind == "dual" and bool(step.pivot or step.infeasible_row is not None)
        feasible = excused or all(value >= 0 for value in step.rhs)
        yield Check("basic-solution", reached == phase.rhs and solves and feasible, reached)

        bound = dot(phase.rhs, step.dual)
        is_dual = _combination(basic_costs, step.inverse, self._height) == step.dual
        yield Check(
            "dual-objective", is_dual and bound + phase.constant == step.objective, (bound,)
        )

        worth = _combination(step.dual, phase.matrix, width)
        due = tuple(c + entry for c, entry in zip(phase.costs, step.objective_row, strict=True))
        yield Check("dual-constraints", worth == due, worth)

        if previous is not None and (pivot := previous.pivot):
            ratio = previous.rhs[pivot.row] / previous.rows[pivot.row][pivot.column]
            value = previous.objective - ratio * previous.objective_row[pivot.column]
            yield Check("improvement", value == step.objective, (value,))


def _sparse(rows: Sequence[Vector], width: int) -> DomainMatrix:
    entries = ({j: value for j, value in enumerate(row) if value} for row in rows)
    return DomainMatrix({i: row for i, row in enumerate(entries) if row}, (len(rows), width), QQ)


def _combination(weights: Iterable[Number], rows: Sequence[Vector], width: int) -> Vector:
    total = [ZERO] * width
    for weight, row in zip(weights, rows, strict=True):
        if weight:
            for j, value in enumerate(row):
                if value:
                    total[j] += weight * value
    return tuple(total)
