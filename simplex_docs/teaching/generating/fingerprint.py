"""Tells problems apart by more than order and scale."""

from collections.abc import Hashable
from fractions import Fraction

from simplex_docs.problem import MIRRORED, Problem


def fingerprint(problem: Problem) -> Hashable:
    """The same after any reordering, or any scaling of rows or the objective.

    Where no cost or right-hand side is zero, a change of a variable's unit is seen through too.
    Two different problems may share a fingerprint, which only costs the search a candidate.
    """
    largest = max(map(abs, problem.objective))
    units = [abs(cost) / largest if cost else Fraction(1) for cost in problem.objective]
    rows, relations = [], []
    for row in problem.constraints:
        line = [entry / unit for entry, unit in zip(row.coefficients, units, strict=True)]
        divisor = row.rhs or max(map(abs, line)) or 1
        rows.append([entry / divisor for entry in line])
        relations.append(MIRRORED[row.relation] if divisor < 0 else row.relation)
    size = max((abs(entry) for line in rows for entry in line), default=0) or 1
    rows = [[entry / size for entry in line] for line in rows]
    by_row = sorted(zip(relations, (tuple(sorted(line)) for line in rows), strict=True))
    by_column = sorted(tuple(sorted(column)) for column in zip(*rows, strict=True))
    # Without rows, only the proportions of the costs are left to differ.
    return tuple(by_row), tuple(by_column) if rows else tuple(sorted(units))
