"""Problems in two variables, for the tests of the graphical method and the figure."""

import random
from fractions import Fraction

from simplex_docs import problem_from_matrices
from simplex_docs.problem import Problem

_BOUNDS = [(0, None)] * 5 + [(None, None)] * 3 + [(None, 0), (-3, None), (1, 6), (2, 2)]


def planar_problem(seed: int) -> Problem:
    """Often degenerate, and now and then stretched along one axis."""
    pick = random.Random(seed)
    stretch = pick.choice([1, 1, 1, 1, 1000, Fraction(1, 10**12)])
    entries, height = [0, 0, 1, 1, 1, 2, 3, 5, -1, -1, -2], pick.randint(0, 5)

    def row() -> list[Fraction]:
        return [Fraction(pick.choice(entries)), Fraction(pick.choice(entries)) * stretch]

    return problem_from_matrices(
        row(),
        [row() for _ in range(height)],
        pick.choices([0, 2, 4, 6, 12, 15, -2], k=height),
        sense=pick.choice(["max", "min"]),
        relations=pick.choices(["<="] * 6 + [">=", ">=", "="], k=height),
        bounds=pick.choices(_BOUNDS, k=2),
        constant=pick.choice([0, 0, 7]),
    )
