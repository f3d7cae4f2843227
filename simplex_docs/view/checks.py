"""The verification lines of a tableau, with their numbers substituted.

Where a line ends in a recomputed value, that value is the one the check found.
"""

from collections.abc import Sequence
from functools import cached_property

from simplex_docs.exact import ONE, ZERO, Matrix, Number, Vector, column_of
from simplex_docs.trace import Step
from simplex_docs.view.grid import Grid
from simplex_docs.view.measure import em_width
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain, joined, listed

# Up to these sizes a matrix fits inside a line, and a sum of columns is worth writing out.
_INLINE_ROWS, _INLINE_WIDTH, _SUMMED_ROWS = 6, 26, 4


class ChecksView:
    def __init__(self, step: Step, previous: Step | None, notation: Notation, full: bool) -> None:
        self.step, self.notation, self.full, self._previous = step, notation, full, previous
        self.objective, self.writer = notation.objective(step.phase), notation.writer
        self.ok = {check.id: check.ok for check in step.checks}
        self.found = {check.id: check.found for check in step.checks}
        self.costs = self.objective.values(step.phase.costs)
        self.basic_costs = tuple(self.costs[j] for j in step.basis)
        self.dual = self.objective.values(step.dual)
        self.basis: Matrix = tuple(tuple(row[j] for j in step.basis) for row in step.phase.matrix)
        self.plus_constant = self.writer.plus(self.objective.value(step.phase.constant))
        self.nonnegative = all(value >= 0 for value in step.rhs)
        self.columns = [ColumnCheck(self, j) for j in range(len(self.costs))]

    @property
    def worked(self) -> list["ColumnCheck"]:
        """The columns to work through: all, or the first that is not basic."""
        if self.full:
            return self.columns
        return [next((c for c in self.columns if not c.basic), self.columns[0])]

    def standing(self, kind: str) -> list["ColumnCheck"]:
        return [column for column in self.columns if column.standing == kind]

    def dot_stages(self, left: Vector, right: Vector) -> list[str]:
        spelled = [self.writer.products(left, right)] if self.full else []
        return [self.writer.dot(left, right), *spelled]

    def combination(self, weights: Vector) -> list[str]:
        """The stages of B times a vector, as a sum of the columns of B."""
        writer = self.writer
        if not self.full and len(weights) > _SUMMED_ROWS:
            return [rf"\mathbf B {writer.vector(weights)}"]
        used = [(w, column_of(self.basis, i)) for i, w in enumerate(weights) if w]
        terms = [writer.signed_term(w, writer.vector(column)) for w, column in used]
        stages = [joined(terms)] if terms else []
        if self.full and terms:
            stages.append(" + ".join(writer.vector(w * a for a in column) for w, column in used))
        return stages

    @property
    def basic_cost_vector(self) -> str:
        return self.writer.vector(self.basic_costs)

    @property
    def basic_values(self) -> str:
        return self.writer.vector(self.step.rhs)

    @property
    def basic_vectors(self) -> str:
        return listed([self.notation.original_column(j + 1) for j in self.step.basis])

    @property
    def reduced_costs(self) -> str:
        return self.writer.vector(self.objective.entries(self.found["reduced-costs"]))

    @property
    def objective_value(self) -> str:
        return self._valued(self.basic_costs, self.step.rhs, self.found["objective"][0])

    @property
    def dual_objective(self) -> str:
        total = self.found["dual-objective"][0] + self.step.phase.constant
        return self._valued(self.step.phase.rhs, self.dual, total)

    @property
    def basic_solution(self) -> str:
        reached = self.writer.vector(self.found["basic-solution"])
        return chain(*self.combination(self.step.rhs), reached)

    @cached_property
    def _point(self) -> Vector:
        values = dict(zip(self.step.basis, self.step.rhs, strict=True))
        return tuple(values.get(j, ZERO) for j in range(len(self.costs)))

    @property
    def point(self) -> str:
        return self.writer.vector(self._point)

    @property
    def equations(self) -> list[str]:
        """Each row of A X = b."""
        rows = zip(self.step.phase.matrix, self.found["basic-solution"], strict=True)
        writer = self.writer
        return [f"{writer.products(row, self._point)} = {writer.number(b)}" for row, b in rows]

    @property
    def worth(self) -> str:
        return self.writer.vector(self.objective.values(self.found["dual-constraints"]))

    @cached_property
    def inline_matrices(self) -> bool:
        return len(self.basis) <= _INLINE_ROWS and all(
            sum(max(map(em_width, self.writer.numbers(c))) + 1 for c in zip(*m, strict=True))
            <= _INLINE_WIDTH
            for m in (self.basis, self.step.inverse)
        )

    @property
    def basis_matrix(self) -> str | Grid:
        return self._shown(self.basis)

    @property
    def inverse_matrix(self) -> str | Grid:
        return self._shown(self.step.inverse)

    @property
    def identity_matrix(self) -> str:
        size = range(len(self.basis))
        return self.writer.matrix([[ONE if i == j else ZERO for j in size] for i in size])

    @property
    def inverse_rows(self) -> list[str]:
        """Each row of B B⁻¹, multiplied out."""
        size, lines = range(len(self.basis)), []
        for i, row in enumerate(self.basis):
            products = [self.writer.products(row, column_of(self.step.inverse, j)) for j in size]
            lines.append(f"{listed(products)} = {listed([str(int(i == j)) for j in size])}")
        return lines

    @property
    def inverse_corner(self) -> str:
        return f"{self.writer.products(self.basis[0], column_of(self.step.inverse, 0))} = 1"

    @property
    def improvement(self) -> dict[str, str]:
        before, objective, writer = self._previous, self.objective, self.writer
        assert before and before.pivot, "only a tableau that follows a pivot has this check"
        row, column = before.pivot.row, before.pivot.column
        ratio = before.rhs[row] / before.rows[row][column]
        sign = "+" if objective.reversed_row else "-"
        entry = writer.factor(objective.entry(before.objective_row[column]))
        old = writer.number(objective.value(before.objective))
        new = writer.number(objective.value(self.found["improvement"][0]))
        return {
            "change": rf"{sign} \theta ({self.notation.reduced_cost(column + 1)})",
            "numbers": rf"{old} {sign} {writer.factor(ratio)} \cdot {entry} = {new}",
        }

    def _valued(self, left: Vector, right: Vector, total: Number) -> str:
        stages = [stage + self.plus_constant for stage in self.dot_stages(left, right)]
        return chain(*stages, self.writer.number(self.objective.value(total)))

    def _shown(self, matrix: Sequence[Vector]) -> str | Grid:
        if self.inline_matrices:
            return self.writer.matrix(matrix)
        numbers = [str(at + 1) for at in range(len(matrix))]
        rows = [[n, *self.writer.numbers(row)] for n, row in zip(numbers, matrix, strict=True)]
        rule = frozenset({1})
        return Grid([["", *numbers], *rows], "matrix", row_rules=rule, column_rules=rule)


class ColumnCheck:
    """The three checks that are made column by column."""

    def __init__(self, checks: ChecksView, column: int) -> None:
        self._checks, self._column, self._writer = checks, column, checks.writer
        self.name, self.number = checks.notation.columns[column], column + 1
        self.basic = column in checks.step.basis
        entry = checks.step.objective_row[column]
        self._spare = entry if checks.step.phase.sense == "max" else -entry
        self.standing = "tight" if not entry else "spare" if self._spare > 0 else "short"

    @property
    def margin(self) -> str:
        return self._writer.number(self._spare if self._spare > 0 else -self._spare)

    @property
    def original(self) -> str:
        return self._checks.notation.original_column(self.number)

    @property
    def reduced_cost(self) -> str:
        checks, j, writer = self._checks, self._column, self._writer
        cost, entries = checks.costs[j], column_of(checks.step.rows, j)
        stages = checks.dot_stages(checks.basic_costs, entries)
        if checks.objective.reversed_row:
            prices = [stages[0], *(f"[{stage}]" for stage in stages[1:])]
            stages = [f"{writer.number(cost)} - {price}" for price in prices]
        else:
            stages = [f"{stage} - {writer.factor(cost)}" for stage in stages]
        result = writer.number(checks.objective.entry(checks.found["reduced-costs"][j]))
        return chain(checks.notation.reduced_cost(self.number), *stages, result)

    @property
    def rebuilt(self) -> str:
        """B times the tableau's column gives the column of A."""
        checks, j = self._checks, self._column
        product = rf"\mathbf B {checks.notation.column(self.number)}"
        original = self._writer.vector(column_of(checks.step.phase.matrix, j))
        stages = checks.combination(column_of(checks.step.rows, j))
        return chain(product, *stages, original, self.original)

    @property
    def dual_constraint(self) -> str:
        checks, j, writer = self._checks, self._column, self._writer
        objective = checks.objective
        stages = checks.dot_stages(column_of(checks.step.phase.matrix, j), checks.dual)
        worth = writer.number(objective.value(checks.found["dual-constraints"][j]))
        entry = writer.factor(objective.entry(checks.step.objective_row[j]))
        due = f"{writer.number(checks.costs[j])} {'-' if objective.reversed_row else '+'} {entry}"
        return chain(rf"{self.original} \cdot {checks.notation.dual}", *stages, worth, due)

    @property
    def dual_inequality(self) -> tuple[str, str]:
        """The column's dual constraint in symbols, and its left side with the numbers put in."""
        checks, j, writer = self._checks, self._column, self._writer
        entries = column_of(checks.step.phase.matrix, j)
        left = writer.linear(entries, checks.notation.dual_names(checks.step.phase.kept_rows))
        relation = r"\ge" if checks.objective.sense == "max" else r"\le"
        worth = writer.number(checks.objective.value(checks.found["dual-constraints"][j]))
        worked = chain(writer.substituted(entries, checks.dual), worth)
        return f"{left} {relation} {writer.number(checks.costs[j])}", worked
