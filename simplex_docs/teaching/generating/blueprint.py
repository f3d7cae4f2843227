"""The shape of a problem, with the numbers that each of its places may take."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, TypeAlias

from simplex_docs.problem import Problem

# A line for each constraint, ending in its right-hand side, then the objective and its constant.
# The numbers are exact: int where they are whole, for speed, and else Fraction.
Table: TypeAlias = list[list[Any]]
# Rows whose right-hand side is a weighted sum of the others', as supply must meet demand.
Balances: TypeAlias = tuple[tuple[int, tuple[Fraction, ...]], ...]


@dataclass(frozen=True)
class Blueprint:
    # Gives everything but the numbers.
    model: Problem
    # Laid out as a table. A number listed twice is twice as likely.
    choices: Sequence[Sequence[Sequence[int | Fraction]]]
    # Counts what is wrong with the look of a table.
    blemishes: Callable[[Table], int]
    # Where the search starts, if not at random.
    start: Table | None = None
    balances: Balances = ()

    def balance(self, table: Table) -> None:
        for row, weights in self.balances:
            terms = (weight * line[-1] for weight, line in zip(weights, table, strict=False))
            table[row][-1] = plain(sum(terms, Fraction(0)))

    def problem(self, table: Table) -> Problem:
        *rows, costs = [tuple(map(Fraction, line)) for line in table]
        constraints = tuple(
            replace(constraint, coefficients=row[:-1], rhs=row[-1])
            for constraint, row in zip(self.model.constraints, rows, strict=True)
        )
        return replace(
            self.model, constraints=constraints, objective=costs[:-1], constant=costs[-1]
        )


def table_of(problem: Problem) -> Table:
    lines = [(*row.coefficients, row.rhs) for row in problem.constraints]
    lines.append((*problem.objective, problem.constant))
    return [[plain(number) for number in line] for line in lines]


def plain(number: Fraction) -> int | Fraction:
    return number.numerator if number.denominator == 1 else number
