"""The dual simplex method: its start, its pivots, its refusals and its checks."""

import json
from collections import Counter
from dataclasses import replace

import pytest
from support import basis_names, numbers, printed, random_problem, run, sample, trace_of

from simplex_docs import problem_from_matrices
from simplex_docs.checks.auditor import Auditor
from simplex_docs.errors import VerificationError
from simplex_docs.problem import NONNEGATIVE

DIET = "min 3x1 + 2x2 st 3x1 + x2 >= 3, 4x1 + 3x2 >= 6, x1 + x2 <= 3"
TIED = "min x + 2y st x + 2y >= 4"
CARPENTER = "max 5x1 + 3x2 st 2x1 + x2 <= 40, x1 + 2x2 <= 14"


def path(text, **options):
    trace = trace_of(text, method="dual", **options)
    return [basis_names(trace, step) for step in trace.steps]


def test_a_known_run():
    trace = trace_of(DIET, method="dual")
    assert [step.rhs for step in trace.steps] == list(
        map(numbers, ["-3 -6 3", "-1 2 1", "3/5 6/5 6/5"])
    )
    assert trace.steps[0].pivot.column_ratios == (*numbers("3/4 2/3"), None, None, None)
    assert trace.outcome.dual == numbers("1/5 3/5 0")


def test_only_a_feasible_tableau_is_called_non_negative():
    page = printed("solve", "-", "--method", "dual", "-f", "text", "--detail", "full", stdin=DIET)
    claims = [line for line in page.splitlines() if " X = (" in line]
    assert ["≥ 0" in line for line in claims] == [False, False, True]


@pytest.mark.parametrize("rule", ["dantzig", "bland"])
def test_costs_of_one_sign_always_start_and_agree_with_two_phases(rule):
    seen = Counter()
    for seed in range(300):
        drawn = random_problem(seed)
        costs = tuple(abs(c) if drawn.sense == "min" else -abs(c) for c in drawn.objective)
        problem = replace(drawn, objective=costs, bounds=(NONNEGATIVE,) * len(costs))
        trace, due = trace_of(problem, method="dual", rule=rule), trace_of(problem).outcome
        assert trace.outcome.status == due.status, seed
        if due.status == "optimal":
            assert trace.outcome.objective == trace.final.objective == due.objective, seed
        seen[due.status, bool(trace.steps)] += 1
        seen["dependent"] += bool(trace.dependent_rows)
    assert len(+seen) == 4


def test_a_cycle_is_shown_and_left():
    primal = sample("cycling")
    columns = list(zip(*(row.coefficients for row in primal.constraints), strict=True))
    sign = 1 if primal.sense == "max" else -1
    dual = problem_from_matrices(
        [row.rhs for row in primal.constraints],
        columns,
        [sign * cost for cost in primal.objective],
        sense="min",
        relations=[">="] * len(columns),
    )
    trace = trace_of(dual, method="dual")
    assert (trace.steps[6].repeats, trace.steps[6].pivot.column_rule) == (0, "bland")
    assert trace.outcome.objective == sign * trace_of(primal).outcome.objective


def test_the_users_choices_are_followed():
    assert path(DIET, rule="bland")[1] == path(DIET, pivots=(("x1", "s1"),))[1] == "x1 s2 s3"
    assert path(TIED)[1] == "x"
    assert path(TIED, ties="largest-pivot")[1] == path(TIED, pivots=(("y", None),))[1] == "y"
    assert path(CARPENTER, basis=("x1", "x2")) == ["x1 x2", "x1 s1"]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (CARPENTER, (), "x1 and x2 would improve the objective from the first basis (s1,s2)"),
        (CARPENTER, ("--basis", "s1,x2"), "not dual feasible, as x1 would improve"),
        (DIET, ("--rule", "greatest"), "has no rule 'greatest'"),
        (DIET, ("--pivots", "x1"), "its ratio is 3/4 and the smallest is 2/3"),
        (DIET, ("--pivots", "x1:s3"), "The legal pivots there are x1:s1 and x2:s2."),
        (DIET, ("--pivots", "s3:s1"), "must be negative"),
        (DIET, ("--pivots", "x9"), "there is no column 'x9'"),
        (DIET, ("--pivots", "x2,x1,s1"), "tableau 3 is optimal"),
    ],
)
def test_refusals(text, options, message):
    result = run("solve", "-", "--method", "dual", *options, stdin=text)
    assert (result.exit_code, message in result.stderr) == (2, True)


@pytest.mark.parametrize("choice", [("--method", "dual"), ("--ties", "lowest-index")])
def test_a_styles_rule_gives_way_silently(choice):
    result = run("solve", "-", "--style", "row-zero", "-f", "json", *choice, stdin=DIET)
    assert (json.loads(result.stdout)["steps"][0]["pivot"]["rule"], result.stderr) == (
        "dantzig",
        "",
    )


def test_a_wrong_choice_or_ending_fails_a_check():
    trace = trace_of(DIET, method="dual")
    first, pivot = trace.steps[0], trace.steps[0].pivot
    assert Auditor(trace.problem, trace.form).inspect(first) == first
    for wrong in (
        replace(first, pivot=None),
        replace(first, pivot=None, infeasible_row=0),
        replace(first, pivot=replace(pivot, column_ratios=(1, *pivot.column_ratios[1:]))),
        replace(first, pivot=replace(pivot, tied_rows=(0, 1))),
        replace(first, pivot=replace(pivot, column_rule="bland", row_rule="bland", tied_rows=())),
    ):
        with pytest.raises(VerificationError):
            Auditor(trace.problem, trace.form).inspect(wrong)
