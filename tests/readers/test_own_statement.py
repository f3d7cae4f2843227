"""The statement at the top of a solution reads back as the problem that it states."""

import random
import re
from dataclasses import replace
from fractions import Fraction

import pytest
from support import random_problem

from simplex_docs import read_problem, render_solution, solve
from simplex_docs.problem import Problem

STATEMENT = {
    "latex": r"(?s)\\begin\{(sdfit|sdlines)\}.*?\\end\{\1\}(\s*\\sddisplay[^\n]*)?",
    "markdown": r"(?s)(\$\$.*?\$\$\s*)+",
}
VARIABLES = [
    ("x1", "x2", "x3", "x10"),
    ("a", "b", "c", "d"),
    ("chairs", "garden_benches", "desks", "tables"),
]
LABELS = [None, "labour", "wood_2", "kiln hours"]
SIGNS = [(Fraction(0), None), (Fraction(-2), None), (None, Fraction(0)), (None, None)]


def stated(problem: Problem) -> tuple[object, ...]:
    """The mathematics and the names, whatever the order of the columns."""
    rows = [(row.name, row.relation, row.rhs) for row in problem.constraints]
    columns = {
        name: (
            problem.objective[j],
            problem.bounds[j],
            *(row.coefficients[j] for row in problem.constraints),
        )
        for j, name in enumerate(problem.variables)
    }
    return problem.sense, problem.constant, rows, columns


@pytest.mark.parametrize("format_name", STATEMENT)
@pytest.mark.parametrize("seed", range(40))
def test_it_reads_back(seed: int, format_name: str) -> None:
    pick, problem = random.Random(seed), random_problem(seed)
    rows = zip(problem.constraints, pick.sample(LABELS, len(LABELS)), strict=False)
    problem = replace(
        problem,
        variables=pick.choice(VARIABLES)[: len(problem.variables)],
        # As in a typed problem: each variable is used, and other bounds are constraints.
        objective=tuple(cost or Fraction(3) for cost in problem.objective),
        bounds=tuple(pick.choice(SIGNS) for _ in problem.variables),
        constraints=tuple(replace(row, name=label) for row, label in rows),
    )
    found = re.search(STATEMENT[format_name], render_solution(solve(problem), format=format_name))
    assert found
    assert stated(read_problem(found[0])) == stated(problem), found[0]
