"""What makes a problem look made by a machine."""

from collections.abc import Sequence
from itertools import combinations
from math import gcd

from simplex_docs.problem import Relation
from simplex_docs.teaching.generating.blueprint import Table


def blemishes(table: Table, relations: Sequence[Relation], degenerate: bool) -> int:
    """For a table of whole numbers with positive right-hand sides."""
    rows = [line[:-1] for line in table[:-1]]
    width, height = len(rows[0]), len(rows)
    columns = list(zip(*rows, strict=True))
    count = sum(width - row.count(0) < max(2, (width + 1) // 2) for row in rows)
    count += sum(height - column.count(0) < min(2, height) for column in columns)
    count += sum(max(row) <= 0 for row in rows)
    count += sum(gcd(*line) > 1 for line in table[:-1])
    count += height - len({_direction(row) for row in rows})
    count += width - len(set(columns)) if height > 1 else 0
    # With many more rows than variables, small numbers cannot make every row matter. In the
    # plane, a vertex is degenerate only where some row does not.
    if height <= width + 1 and not (degenerate and width == 2):
        count += needless_rows(table, relations)
    return count


def needless_rows(table: Table, relations: Sequence[Relation]) -> int:
    """The pairs of rows that are parallel, or of which one plainly implies the other."""
    count = 0
    for i, k in combinations(range(len(relations)), 2):
        line, other = table[i], table[k]
        size, other_size = sum(map(abs, line[:-1])), sum(map(abs, other[:-1]))
        parallel = all(a * other_size == b * size for a, b in zip(line[:-1], other, strict=False))
        count += parallel or (relations[i] == relations[k] != "=" and _nested(line, other))
    return count


def _direction(row: list[int]) -> tuple[int, ...]:
    divisor = gcd(*row) or 1
    return max(tuple([a // divisor for a in row]), tuple([-a // divisor for a in row]))


def _nested(line: list[int], other: list[int]) -> bool:
    """Whether one of two like inequalities makes the other needless at a glance."""
    gaps = [a * other[-1] - b * line[-1] for a, b in zip(line, other, strict=True)]
    return min(gaps) >= 0 or max(gaps) <= 0
