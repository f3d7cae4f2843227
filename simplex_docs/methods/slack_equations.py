"""A problem as equations, with free variables left whole, and those equations solved once."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_docs.exact import ONE, ZERO, Matrix, Number, Vector, dot
from simplex_docs.form import Column, StandardForm
from simplex_docs.methods.naming import Namer
from simplex_docs.methods.pivoting import pivoted
from simplex_docs.methods.standard_form import standardise
from simplex_docs.options import Naming
from simplex_docs.problem import FREE, MIRRORED, NONNEGATIVE, Problem
from simplex_docs.trace import DependentRow


def slack_form(problem: Problem, naming: Naming) -> StandardForm:
    """The standard form, but with no variable split and every row the way it was written."""
    bounds = tuple(NONNEGATIVE if pair == FREE else pair for pair in problem.bounds)
    form = standardise(replace(problem, bounds=bounds), naming, artificials=False)
    columns = list(form.columns[: len(bounds)])
    namer = Namer(problem.variables, naming)
    for name, column in zip(problem.variables, columns, strict=True):
        if column.name != name:
            namer.derived(name, "'")
    rows, lines = [], []
    for i, row in enumerate(form.rows):
        sign, relation = (-1, MIRRORED[row.relation]) if row.negated else (1, row.relation)
        rows.append(replace(row, negated=False, relation=relation))
        lines.append(tuple([sign * entry for entry in (*form.matrix[i], form.rhs[i])]))
        if relation == "<=":
            columns.append(Column(namer.added("slack", i), "slack", i))
        elif relation == ">=":
            columns.append(Column(namer.added("surplus", i), "surplus", i))
    return replace(
        form,
        columns=tuple(columns),
        rows=tuple(rows),
        matrix=tuple(line[:-1] for line in lines),
        rhs=tuple(line[-1] for line in lines),
        units=(None,) * len(rows),
    )


class Reduced:
    """The equations solved for some basis, from which any other is a few exchanges away."""

    def __init__(self, form: StandardForm, free: Sequence[int]) -> None:
        self._width = width = len(form.columns)
        height = len(form.rows)
        lines: Matrix = tuple(
            (*row, form.rhs[i], *(ONE if k == i else ZERO for k in range(height)))
            for i, row in enumerate(form.matrix)
        )
        # Free columns never leave, so they go in first. Slacks are next, as they cost no work.
        preferred = [*free, *reversed(range(width))]
        row_of: dict[int, int] = {}
        self.dependent_rows: list[DependentRow] = []
        self.contradiction: DependentRow | None = None
        for i in range(height):
            if (column := next((j for j in preferred if lines[i][j]), None)) is not None:
                lines, row_of[column] = pivoted(lines, i, column), i
            elif not lines[i][width]:
                self.dependent_rows.append(DependentRow(i, lines[i][width + 1 :]))
            elif self.contradiction is None:
                self.contradiction = DependentRow(i, lines[i][width + 1 :])
        self._lines = {column: lines[i][: width + 1] for column, i in row_of.items()}
        self.nonbasic = [j for j in range(width) if j not in row_of]
        idle = next((j for j in free if j not in row_of), None)
        # A change of the free columns alone that keeps every equation.
        self.line: Vector | None = None
        if idle is not None:
            self.line = self.edge(self.nonbasic, idle)

    def point(self, zero: Sequence[int]) -> Vector | None:
        """The one solution in which these columns are zero, or None if they are singular."""
        return None if self.line else self._solution(zero, self._width)

    def edge(self, zero: Sequence[int], column: int) -> Vector:
        """How every column changes for a unit of this one, while the rest of `zero` stay zero."""
        against = self._solution(zero, column)
        assert against is not None, "only a choice that has a point has edges"
        return tuple([ONE if j == column else -value for j, value in enumerate(against)])

    def _solution(self, zero: Sequence[int], right: int) -> Vector | None:
        """With column `right` as the right-hand side. Only the rows that leave need solving."""
        chosen = set(zero)
        entering = [j for j in self.nonbasic if j not in chosen]
        leaving = [self._lines[j] for j in zero if j in self._lines]
        amounts = _solved([tuple([line[j] for j in (*entering, right)]) for line in leaving])
        if amounts is None:
            return None
        values = dict(zip(entering, amounts, strict=True))
        for column, line in self._lines.items():
            values[column] = line[right] - dot([line[j] for j in entering], amounts)
        return tuple([values.get(j, ZERO) for j in range(self._width)])


def _solved(lines: Sequence[Vector]) -> list[Number] | None:
    """The solution of a square system, or None if it is singular."""
    rows: list[int] = []
    for column in range(len(lines)):
        waiting = (i for i, line in enumerate(lines) if line[column] and i not in rows)
        if (row := next(waiting, None)) is None:
            return None
        lines = pivoted(lines, row, column)
        rows.append(row)
    return [lines[row][-1] for row in rows]
