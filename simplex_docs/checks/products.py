"""Compares matrix products exactly, in whole numbers.

Adding two fractions costs a greatest common divisor, and adding two integers does not. So a
matrix is put over one denominator, and each of its rows is packed into one long integer, with a
slot for each entry. The slots are so wide that none can run into the next, and so two packed rows
are equal only if all their entries are.
"""

from collections.abc import Sequence
from itertools import compress
from math import lcm
from typing import TypeAlias

from sympy.polys.domains import QQ, ZZ
from sympy.polys.matrices import DomainMatrix

from simplex_docs.exact import Number, Vector

# The non-zero entries of each row, by column.
Sparse: TypeAlias = list[dict[int, Number]]


class WholeMatrix:
    """A rational matrix as integers over one denominator."""

    def __init__(self, rows: Sequence[Vector]) -> None:
        parts = [
            [(j, v.numerator, v.denominator) for j, v in compress(enumerate(row), row)]
            for row in rows
        ]
        denominators = {bottom for row in parts for _, _, bottom in row}
        self.denominator = ZZ(lcm(*map(int, denominators)))
        factor = {bottom: self.denominator // bottom for bottom in denominators}
        self.rows = [{j: top * factor[bottom] for j, top, bottom in row} for row in parts]
        self.largest = max((max(map(abs, row.values())) for row in self.rows if row), default=0)

    def combination(self, weights: Vector, width: int) -> Vector:
        """The sum of the rows, each times its weight."""
        plain = all(isinstance(weight, QQ.dtype) for weight in weights)
        # Weights that hold M have no denominator to clear.
        scale = lcm(*(int(weight.denominator) for weight in weights)) if plain else 1
        totals = [0] * width
        for weight, row in zip(weights, self.rows, strict=True):
            if weight:
                whole = (weight * scale).numerator if plain else weight
                for j, value in row.items():
                    totals[j] += whole * value
        unit = QQ(1, self.denominator * scale)
        return tuple([total * unit for total in totals])

    def packed(self, slot: int) -> list[Number]:
        return [sum([v << (j * slot) for j, v in row.items()], ZZ.zero) for row in self.rows]


def product_is(
    left: WholeMatrix, columns: Sequence[int], right: WholeMatrix, due: WholeMatrix
) -> bool:
    """Whether these columns of `left`, times `right`, make `due`."""
    if len(set(columns)) != len(columns) or len(columns) != len(right.rows):
        return False
    scale = left.denominator * right.denominator
    # No entry of the difference of the two sides is larger than this.
    bound = len(columns) * left.largest * right.largest * due.denominator + due.largest * scale
    slot = int(bound).bit_length() + 1
    place = {column: at for at, column in enumerate(columns)}
    chosen = [{place[j]: v for j, v in row.items() if j in place} for row in left.rows]
    packed = [{0: row} if row else {} for row in right.packed(slot)]
    product = _domain(chosen, len(columns)).matmul(_domain(packed, 1)).rep
    return all(
        product.get(i, {}).get(0, 0) * due.denominator == row * scale
        for i, row in enumerate(due.packed(slot))
    )


def _domain(rows: Sparse, width: int) -> DomainMatrix:
    return DomainMatrix({i: row for i, row in enumerate(rows) if row}, (len(rows), width), ZZ)
