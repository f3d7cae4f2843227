"""Confirms an elimination: each move by undoing it, and the result in the given equations."""

from collections.abc import Iterator
from dataclasses import replace

from sympy.polys.domains import QQ
from sympy.polys.matrices import DomainMatrix

from simplex_docs.checks.verdict import passed, require
from simplex_docs.exact import Matrix, column_of, dot, exact_vector
from simplex_docs.records.elimination import Contradiction, Elimination, Solutions, Stage
from simplex_docs.trace import Check


def audit(record: Elimination) -> Elimination:
    """The record with its checks."""
    given = tuple(exact_vector([*row.coefficients, row.rhs]) for row in record.system.constraints)
    stages: list[Stage] = []
    for number, stage in enumerate(record.stages, 1):
        if stages:
            check = Check("row-operations", _undoes(stage.rows, stages[-1]))
        else:
            check = Check("equations", stage.rows == given)
        stages.append(replace(stage, checks=passed([check], f"matrix {number}")))
    require(_follows_columns(record), "pivot", "the order of the pivots")
    certificate = passed(_certify(record, given), "the result")
    return replace(record, stages=tuple(stages), certificate=certificate)


def _undoes(rows: Matrix, before: Stage) -> bool:
    """Whether reversing the move gives back the matrix before, so that no solution was lost."""
    if (move := before.move) is None or len(rows) != len(before.rows):
        return False
    if move.swap is not None:
        places = {move.row: move.swap, move.swap: move.row}
        return all(rows[places.get(i, i)] == old for i, old in enumerate(before.rows))
    unit = rows[move.row]
    restored = tuple(
        tuple(
            old[move.column] * u + (0 if i == move.row else value)
            for value, u in zip(row, unit, strict=True)
        )
        for i, (row, old) in enumerate(zip(rows, before.rows, strict=True))
    )
    return bool(before.rows[move.row][move.column]) and restored == before.rows


def _follows_columns(record: Elimination) -> bool:
    """Whether each column is dealt with once, in order, and for the reason that is recorded."""
    pivots: list[int] = []
    done: list[int] = []
    for stage in record.stages:
        for column, row in stage.passed:
            entries = column_of(stage.rows, column)
            if row is None and any(entries[len(pivots) :]):
                return False
            if row is not None and (row != len(pivots) or not _is_unit(stage.rows, row, column)):
                return False
            done.append(column)
            pivots += [column] * (row is not None)
        if move := stage.move:
            usable = [i for i, row in enumerate(stage.rows) if i >= move.row and row[move.column]]
            taken = move.row if move.swap is None else move.swap
            if (move.row, move.column, usable[:1]) != (len(pivots), len(done), [taken]):
                return False
            if move.swap is None:
                done.append(move.column)
                pivots.append(move.column)
    return done == list(range(len(record.system.variables))) and (
        tuple(pivots) == record.pivot_columns
    )


def _is_unit(rows: Matrix, row: int, column: int) -> bool:
    return column_of(rows, column) == tuple(int(i == row) for i in range(len(rows)))


def _certify(record: Elimination, given: Matrix) -> Iterator[Check]:
    last, pivots = record.stages[-1].rows, record.pivot_columns
    matrix = [list(row[:-1]) for row in given]
    # SymPy's own reduction shares nothing with ours, and the reduced form is unique.
    reduced, columns = DomainMatrix(matrix, (len(matrix), len(matrix[0])), QQ).rref()
    agrees = reduced.to_list() == [list(row[:-1]) for row in last]
    yield Check("reduced-form", agrees and tuple(columns) == pivots)
    if isinstance(record.outcome, Contradiction):
        yield _contradiction(record.outcome, given, last)
    else:
        yield from _solutions(record.outcome, given, pivots)


def _contradiction(outcome: Contradiction, given: Matrix, last: Matrix) -> Check:
    total = tuple(dot(outcome.multipliers, column) for column in zip(*given, strict=True))
    absurd = not any(total[:-1]) and bool(total[-1])
    return Check("contradiction", absurd and total == last[outcome.row], total)


def _solutions(outcome: Solutions, given: Matrix, pivots: tuple[int, ...]) -> Iterator[Check]:
    reached = tuple(dot(row[:-1], outcome.x) for row in given)
    yield Check("substitution", reached == column_of(given, -1), reached)
    free, directions = outcome.free, outcome.directions
    if directions:
        level = not any(dot(row[:-1], direction) for direction in directions for row in given)
        yield Check("directions", level)
    # Each free variable equals its own parameter, so the directions are independent.
    own = [[direction[j] for j in free] for direction in directions]
    identity = [[int(j == k) for j in free] for k in free]
    counted = sorted([*free, *pivots]) == list(range(len(outcome.x)))
    yield Check("complete", counted and own == identity and not any(outcome.x[j] for j in free))
