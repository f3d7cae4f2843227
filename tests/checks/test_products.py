"""The packed comparison of products, against plain fractions."""

import random

import pytest
from sympy.polys.domains import QQ

from simplex_docs.checks.products import WholeMatrix, product_is


@pytest.mark.parametrize("seed", range(60))
def test_only_the_true_product_is_accepted(seed):
    pick = random.Random(seed)
    size, width, reach = pick.randint(1, 4), pick.randint(2, 5), pick.choice([2, 9, 10**30])

    def matrix(height, length):
        entries = (QQ(pick.randint(-reach, reach), pick.randint(1, reach)) for _ in range(99))
        return [[next(entries) for _ in range(length)] for _ in range(height)]

    left, right = matrix(size, size + 1), matrix(size, width)
    columns = pick.sample(range(size + 1), size)
    due = [
        [sum(row[c] * right[k][j] for k, c in enumerate(columns)) for j in range(width)]
        for row in left
    ]
    assert product_is(WholeMatrix(left), columns, WholeMatrix(right), WholeMatrix(due))
    weights = tuple(left[0][c] for c in columns)
    assert WholeMatrix(right).combination(weights, width) == tuple(due[0])
    due[pick.randrange(size)][pick.randrange(width)] += QQ(1, pick.randint(1, reach))
    assert not product_is(WholeMatrix(left), columns, WholeMatrix(right), WholeMatrix(due))


@pytest.mark.parametrize("bits", range(1, 12))
def test_a_carry_cannot_hide_a_difference(bits):
    one, right = WholeMatrix([[QQ(1)]]), WholeMatrix([[QQ(0), QQ(1)]])
    assert not product_is(one, [0], right, WholeMatrix([[QQ(2**bits), QQ(0)]]))
