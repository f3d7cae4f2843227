"""Gauss-Jordan elimination: the columns from the left, each on its topmost non-zero entry."""

from simplex_docs.exact import ONE, ZERO, Matrix, Number, Vector, exact_vector
from simplex_docs.methods.pivoting import pivoted
from simplex_docs.problem import Problem
from simplex_docs.records.elimination import Contradiction, Elimination, Move, Solutions, Stage


def eliminate(system: Problem) -> Elimination:
    width, height = len(system.variables), len(system.constraints)
    # The identity rides along unprinted, to tell how each row comes from the given equations.
    lines = [
        exact_vector([*row.coefficients, row.rhs, *(int(i == k) for k in range(height))])
        for i, row in enumerate(system.constraints)
    ]
    stages: list[Stage] = []
    pivot_columns: list[int] = []
    passed: list[tuple[int, int | None]] = []

    def record(move: Move | None) -> None:
        stages.append(Stage(tuple(line[: width + 1] for line in lines), tuple(passed), move))
        passed.clear()

    for column in range(width):
        row = len(pivot_columns)
        found = next((i for i in range(row, height) if lines[i][column]), None)
        if found is None:
            passed.append((column, None))
            continue
        pivot_columns.append(column)
        if found != row:
            record(Move(row, column, swap=found))
            lines[row], lines[found] = lines[found], lines[row]
        if all(line[column] == int(i == row) for i, line in enumerate(lines)):
            passed.append((column, row))
        else:
            record(Move(row, column))
            lines = list(pivoted(lines, row, column))
    record(None)
    outcome = _outcome(tuple(lines), pivot_columns, width)
    return Elimination(system, tuple(stages), tuple(pivot_columns), outcome)


def _outcome(lines: Matrix, pivot_columns: list[int], width: int) -> Solutions | Contradiction:
    for row in range(len(pivot_columns), len(lines)):
        if lines[row][width]:
            return Contradiction(row, lines[row][width + 1 :])

    def spread(values: dict[int, Number]) -> Vector:
        return tuple(values.get(j, ZERO) for j in range(width))

    leading = dict(zip(pivot_columns, lines, strict=False))
    free = tuple(j for j in range(width) if j not in leading)
    directions = [spread({k: ONE} | {j: -line[k] for j, line in leading.items()}) for k in free]
    x = spread({j: line[width] for j, line in leading.items()})
    return Solutions(x, free, tuple(directions))
