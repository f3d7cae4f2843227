"""Textbook examples, tableau by tableau."""

import pytest
from support import basis_names, numbers, sample, trace_of

# Basis, objective row, objective, dual vector and pivot entry of each tableau.
RUNS = {
    "four-products": [
        ("s1 s2 s3", "-2 -4 -1 -1 0 0 0", "0", "0 0 0", "3"),
        ("x2 s2 s3", "-2/3 0 -1 1/3 4/3 0 0", "16/3", "4/3 0 0", "4"),
        ("x2 s2 x3", "-3/4 0 0 1/2 5/4 0 1/4", "23/4", "5/4 0 1/4", "5/3"),
        ("x2 x1 x3", "0 0 0 7/20 11/10 9/20 1/4", "13/2", "11/10 9/20 1/4", None),
    ],
    "carpenter": [
        ("s1 s2", "-5 -3 0 0", "0", "0 0", "2"),
        ("x1 s2", "0 -1/2 5/2 0", "100", "5/2 0", "3/2"),
        ("x1 x2", "0 0 7/3 1/3", "110", "7/3 1/3", None),
    ],
}


@pytest.mark.parametrize("name", RUNS)
def test_every_tableau(name: str) -> None:
    trace = trace_of(sample(name))
    found = [
        (
            basis_names(trace, step),
            " ".join(map(str, step.objective_row)),
            str(step.objective),
            " ".join(map(str, step.dual)),
            step.pivot and str(step.rows[step.pivot.row][step.pivot.column]),
        )
        for step in trace.steps
    ]
    assert found == RUNS[name]


def test_four_products_optimum_and_dual_constraints() -> None:
    trace = trace_of(sample("four-products"))
    assert trace.outcome.x == numbers("1 1 1/2 0")
    second = trace.steps[1]
    (worth,) = (check.found for check in second.checks if check.id == "dual-constraints")
    spare = tuple(value - cost for value, cost in zip(worth, second.phase.costs, strict=True))
    assert spare[:4] == numbers("-2/3 0 -1 1/3")


def test_the_carpenters_path() -> None:
    steps = trace_of(sample("carpenter")).steps
    points = [dict(zip(step.basis, step.rhs, strict=True)) for step in steps]
    assert [(p.get(0, 0), p.get(1, 0)) for p in points] == [(0, 0), (20, 0), (10, 20)]


def test_three_equations_last_tableau() -> None:
    last = trace_of(sample("three-equations")).steps[-1]
    assert last.objective_row == numbers("0 -76/27 0 0 -32/27")
    assert (last.objective, *last.dual) == numbers("312/27 6/27 -2/27 13/27")
