"""Random small problems, compared with a solver that shares nothing with ours."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import pytest
from scipy.optimize import linprog
from support import random_problem, trace_of

from simplex_docs.exact import as_fraction
from simplex_docs.problem import Constraint, Problem

SEEDS = range(400)
BATCHES = 4
_SIGNS = {"<=": [1], ">=": [-1], "=": [1, -1]}


def highs_minimum(problem: Problem, costs: Sequence[Fraction | int]) -> float | None:
    """The least value of costs·x, or None where HiGHS finds it infeasible or unbounded."""
    rows = [(sign, row) for row in problem.constraints for sign in _SIGNS[row.relation]]
    result = linprog(
        costs,
        [[sign * entry for entry in row.coefficients] for sign, row in rows] or None,
        [sign * row.rhs for sign, row in rows] or None,
        bounds=problem.bounds,
    )
    assert result.status == 0 or "infeasible" in result.message or "unbounded" in result.message
    return result.fun if result.status == 0 else None


def highs_outcome(problem: Problem) -> tuple[str, float | None]:
    sign = -1 if problem.sense == "max" else 1
    if (least := highs_minimum(problem, [sign * cost for cost in problem.objective])) is not None:
        return "optimal", sign * least + problem.constant
    # Presolve may call an unbounded problem infeasible, which it cannot without an objective.
    feasible = highs_minimum(problem, [0] * len(problem.variables)) is not None
    return "unbounded" if feasible else "infeasible", None


def highs_finds_many_optima(problem: Problem, value: Fraction) -> bool:
    """Whether some variable has a range over the optimal face."""
    level = Constraint(problem.objective, "=", value - problem.constant)
    face, width = replace(problem, constraints=(*problem.constraints, level)), len(problem.bounds)
    for j in range(width):
        low, high = (highs_minimum(face, [s * (k == j) for k in range(width)]) for s in (1, -1))
        if low is None or high is None or -high - low > 1e-6:
            return True
    return False


@pytest.mark.parametrize("batch", range(BATCHES))
def test_status_value_and_uniqueness_agree(batch: int) -> None:
    for seed in SEEDS[batch::BATCHES]:
        problem = random_problem(seed)
        outcome = trace_of(problem).outcome
        status, value = highs_outcome(problem)
        assert outcome.status == status, seed
        if outcome.status == "optimal":
            assert float(outcome.objective) == pytest.approx(value), seed
            many = highs_finds_many_optima(problem, as_fraction(outcome.objective))
            assert (outcome.alternative is not None) == many, seed


def test_the_random_problems_reach_every_case() -> None:
    seen: Counter[str] = Counter()
    for trace in (trace_of(random_problem(seed)) for seed in SEEDS):
        seen[trace.outcome.status] += 1
        seen.update(change.kind for change in trace.form.substitutions)
        seen.update(step.pivot.column_rule for step in trace.steps if step.pivot)
        seen["dependent"] += bool(trace.dependent_rows)
        seen["no rows"] += not trace.form.rows
        if trace.outcome.status == "optimal":
            other = trace.outcome.alternative
            seen["degenerate"] += trace.outcome.degenerate
            seen["unique" if not other else "ray" if other.ray else "segment"] += 1
    cases = [
        *("optimal", "unbounded", "infeasible", "unique", "segment", "ray", "degenerate"),
        *("shifted", "reflected", "split", "drive-out", "dependent", "no rows"),
    ]
    assert [case for case in cases if seen[case] < 10] == []
