"""The benchmark's problems, the same on every run."""

import random
from dataclasses import dataclass


@dataclass(frozen=True)
class Model:
    """Maximize costs·x subject to the rows, with x ≥ 0."""

    costs: list[int]
    rows: list[list[int]]
    rhs: list[int]

    def text(self) -> str:
        rows = [f"{_sum(row)} <= {b}" for row, b in zip(self.rows, self.rhs, strict=True)]
        return "\n".join([f"max {_sum(self.costs)}", "subject to", *rows, ""])

    def sage_program(self) -> str:
        return (
            "import passagemath_polyhedra\n"
            "from sage.numerical.interactive_simplex_method import *\n"
            f"problem = InteractiveLPProblemStandardForm({self.rows}, {self.rhs}, {self.costs})\n"
            "open('sage.tex', 'w').write(str(problem.run_simplex_method()))\n"
        )


FOUR_PRODUCTS = Model([2, 4, 1, 1], [[1, 3, 0, 1], [2, 1, 0, 0], [0, 1, 4, 1]], [4, 3, 3])


def dense(size: int, seed: int) -> Model:
    pick = random.Random(seed)

    def digits() -> list[int]:
        return [pick.randint(1, 9) for _ in range(size)]

    return Model(digits(), [digits() for _ in range(size)], [10 * b for b in digits()])


def sparse(size: int, seed: int, reach: int) -> str:
    """Like Netlib's: about five entries a column, many of them ±1, decimals, and mixed rows.

    A column's entries lie within `reach` rows of the diagonal. Real models are banded like that;
    entries scattered at random fill the tableau in, and make its fractions far longer.
    It has an optimum, as its right-hand sides come from a point and its costs are positive.
    """
    pick = random.Random(seed)
    point = [pick.choice([0, pick.randint(1, 20)]) for _ in range(size)]
    hundredths = [[0] * size for _ in range(size)]
    for j in range(size):
        for i in {j, *pick.sample(range(max(j - reach, 0), min(j + reach + 1, size)), 4)}:
            hundredths[i][j] = pick.choice([100, 100, -100, pick.randint(5, 400)])

    def decimals(row: list[int]) -> str:
        return " ".join(f"{_hundredths(a)} x{j + 1}" for j, a in enumerate(row) if a)

    lines = ["min " + decimals([pick.randint(10, 900) for _ in range(size)]), "subject to"]
    for row in hundredths:
        relation, room = pick.choice([("<=", 500), ("<=", 0), (">=", -200), ("=", 0)])
        total = sum(a * x for a, x in zip(row, point, strict=True)) + room
        lines.append(f"{decimals(row)} {relation} {_hundredths(total)}")
    return "\n".join([*lines, "x_j >= 0 for all j", ""])


def _hundredths(value: int) -> str:
    return f"{'-' if value < 0 else '+'}{abs(value) // 100}.{abs(value) % 100:02}"


def _sum(coefficients: list[int]) -> str:
    return " + ".join(f"{a} x{j + 1}" for j, a in enumerate(coefficients) if a)
