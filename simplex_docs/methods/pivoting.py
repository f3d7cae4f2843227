"""The row operations of one pivot."""

from collections.abc import Sequence

from simplex_docs.exact import Matrix, Vector


def pivoted(rows: Sequence[Vector], row: int, column: int) -> Matrix:
    """The rows after making `column` a unit vector, with its 1 in `row`."""
    divisor = rows[row][column]
    unit = tuple([value / divisor if value else value for value in rows[row]])
    support = [(j, value) for j, value in enumerate(unit) if value]

    def cleared(entries: Vector) -> Vector:
        if not (factor := entries[column]):
            return entries
        changed = list(entries)
        for j, value in support:
            changed[j] -= factor * value
        return tuple(changed)

    return tuple([unit if i == row else cleared(entries) for i, entries in enumerate(rows)])
