"""The dual and the ranges, against values found by hand and against solving again."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest
from support import numbers, printed, random_problem, sample, sample_path, trace_of

from simplex_docs import problem_from_matrices, render_solution, solve
from simplex_docs.checks import duality, sensitivity
from simplex_docs.errors import VerificationError
from simplex_docs.exact import ONE, as_fraction
from simplex_docs.options import ChoiceError

BOUNDED = problem_from_matrices(
    [2, -1], [[1, 1]], [1], sense="min", relations=[">="], bounds=[(-2, None), (0, 4)], constant=3
)
NEITHER = "max 2x1 - x2\nst\nx1 - x2 <= 1\n-x1 + x2 <= -2\nx1, x2 >= 0"
FREE = "max x1 + 2x2\nst\nx1 + x2 <= 4\n-x1 + x2 <= 2\nx1 free\nx2 >= 0"


def crossed(low, high, other):
    """A problem whose first variable has no room between its bounds."""
    return replace(BOUNDED, bounds=((Fraction(low), Fraction(high)), other))


def ranges(text):
    output = printed("solve", "-", "-f", "json", "--sensitivity", stdin=text)
    return json.loads(output)["result"]["sensitivity"]


def test_the_sample_switches_both_on():
    output = json.loads(printed("solve", sample_path("dual-and-ranges"), "-f", "json"))
    found = output["result"]["sensitivity"]
    assert found["costs"] == [["4", "8"], ["20/3", "12"], [None, "6"]]
    assert found["rhs"] == [["30", "55"], ["45", "80"], [None, "20"]]
    assert found["reduced_costs"] == ["0", "0", "-2"]
    assert output["duality"]["result"]["x"] == ["2", "2", "0"]


def test_a_free_variable_crossing_zero_ends_no_range():
    # x1 = (b1 − b2)/2 may turn negative; only x2 = (b1 + b2)/2 must not.
    assert ranges(FREE)["rhs"] == [["-2", None], ["-4", None]]


def test_a_dependent_equation_cannot_move_alone():
    found = ranges("max x1\nst\nx1 + x2 = 2\n2x1 + 2x2 = 4\nx1 - x2 <= 1\nx1, x2 >= 0")
    assert found["rhs"] == [["2", "2"], ["4", "4"], ["-2", "2"]]


@pytest.mark.parametrize("name", ["unbounded", "infeasible"])
def test_without_an_optimum_there_is_nothing_to_analyse(name):
    text = sample_path(name).read_text("utf-8")
    assert ranges(text) is None
    assert "nothing to analyse" in printed("solve", "-", "--sensitivity", stdin=text)


def test_bounds_and_the_constant_enter_the_dual():
    found = json.loads(render_solution(solve(BOUNDED, dual=True), "json"))["duality"]
    assert found["bound_rows"] == [
        {"variable": "x2", "relation": "<=", "rhs": "4"},
        {"variable": "x1", "relation": ">=", "rhs": "-2"},
    ]
    assert found["problem"] == {
        "sense": "max",
        "variables": ["y1", "y2", "y3"],
        "objective": ["1", "4", "-2"],
        "constant": "3",
        "constraints": [
            {"name": "x1", "coefficients": ["1", "0", "1"], "relation": "=", "rhs": "2"},
            {"name": "x2", "coefficients": ["1", "1", "0"], "relation": "<=", "rhs": "-1"},
        ],
        "bounds": [["0", None], [None, "0"], ["0", None]],
    }
    assert (found["result"]["objective"], found["result"]["x"]) == ("-5", ["0", "-1", "2"])


def test_the_dual_of_the_dual_is_the_problem():
    problem = sample("four-products")
    dual = trace_of(problem, duality=True).duality
    assert dual.outcome.x == numbers("11/10 9/20 1/4")
    again = trace_of(dual.problem, duality=True).duality.problem
    unnamed = tuple(replace(row, name=None) for row in again.constraints)
    assert (again.objective, again.bounds) == (problem.objective, problem.bounds)
    assert unnamed == tuple(replace(row, name=None) for row in problem.constraints)


@pytest.mark.parametrize(
    ("problem", "status"),
    [
        (NEITHER, "infeasible"),
        ("max x1\nst\nx1 + x2 <= -1\nx1, x2 >= 0", "unbounded"),
        (crossed(3, 2, BOUNDED.bounds[1]), "unbounded"),
        (crossed(3, 0, BOUNDED.bounds[1]), "unbounded"),
        (crossed(0, -2, BOUNDED.bounds[1]), "unbounded"),
        (crossed(3, 2, (None, None)), "infeasible"),
    ],
)
def test_the_dual_of_an_infeasible_problem_is_settled(problem, status):
    trace = trace_of(problem, duality=True)
    assert (trace.outcome.status, trace.duality.outcome.status) == ("infeasible", status)


def test_solving_the_dual_afresh_gives_the_same_outcome():
    pairs = set()
    for seed in range(300):
        trace = trace_of(random_problem(seed), duality=True, keep_steps=False)
        if (dual := trace.duality).problem.variables:
            afresh = trace_of(dual.problem, keep_steps=False).outcome
            assert afresh.status == dual.outcome.status, seed
            assert getattr(afresh, "objective", None) == getattr(trace.outcome, "objective", None)
            pairs.add((trace.outcome.status, afresh.status))
    assert len(pairs) == 4


def with_cost(problem, j, change):
    costs = (c + change * (k == j) for k, c in enumerate(problem.objective))
    return replace(problem, objective=tuple(costs))


def with_rhs(problem, i, change):
    rows = (replace(r, rhs=r.rhs + change * (k == i)) for k, r in enumerate(problem.constraints))
    return replace(problem, constraints=tuple(rows))


def trials(trace):
    """Each changed problem, the value that the analysis predicts, and whether it is in range."""
    record, optimum = trace.sensitivity, trace.outcome
    kinds = ((with_cost, record.costs, optimum.x), (with_rhs, record.rhs, optimum.dual))
    for changed, found, rates in kinds:
        for index, (interval, rate) in enumerate(zip(found, rates, strict=True)):
            for end, outwards in ((interval.low, -1), (interval.high, 1)):
                inside = Fraction(1000 * outwards) if end is None else as_fraction(end)
                for change in [inside] + [inside + Fraction(outwards, 1000)] * (end is not None):
                    value = as_fraction(optimum.objective) + as_fraction(rate) * change
                    yield changed(trace.problem, index, change), value, change == inside, changed


def test_ranges_hold_to_their_ends_and_no_further():
    inside_count = outside_count = 0
    for seed in range(250):
        trace = trace_of(random_problem(seed), sensitivity=True)
        if not trace.sensitivity:
            continue
        final, form = trace.final, trace.form
        # With a tie, another basis may carry on with the same point or the same prices.
        values = zip(final.basis, final.rhs, strict=True)
        degenerate = any(not value and form.twin(j) is None for j, value in values)
        idle = [j for j, entry in enumerate(final.objective_row) if not entry]
        tied = any(j not in final.basis and form.twin(j) not in final.basis for j in idle)
        for problem, value, inside, changed in trials(trace):
            if inside or not (degenerate if changed is with_cost else tied):
                outcome = trace_of(problem, keep_steps=False).outcome
                agrees = outcome.status == "optimal" and as_fraction(outcome.objective) == value
                assert agrees == inside, (seed, problem)
                inside_count += inside
                outside_count += not inside
    assert inside_count > 400
    assert outside_count > 100


@pytest.mark.parametrize("method", ["big-m", "dual", "revised", "algebraic"])
def test_every_method_passes_the_checks_of_both(method):
    optima = 0
    for seed in range(80):
        problem = random_problem(seed)
        try:
            trace = trace_of(problem, method=method, duality=True, sensitivity=True)
        except ChoiceError:
            continue
        assert (trace.sensitivity is not None) == (trace.duality.outcome.status == "optimal")
        optima += trace.sensitivity is not None
    assert optima >= 5


def first_changed(items, **changes):
    return (replace(items[0], **changes), *items[1:])


def wrong_analyses(record):
    yield None
    yield replace(record, reduced_costs=(ONE, *record.reduced_costs[1:]))
    for field in ("costs", "rhs"):
        found = getattr(record, field)
        first = found[0]
        for changes in (
            {"low": None},
            {"low": first.low - 1},
            {"high": first.high - 1},
            {"current": first.current + 1},
            {"dependent": True, "conditions": (), "low": 0, "high": 0},
            {"conditions": first.conditions[1:]},
            {"conditions": first_changed(first.conditions, rate=ONE * 7)},
            {"conditions": first_changed(first.conditions, limit=ONE * 7)},
            {"conditions": first_changed(first.conditions, limit=None)},
        ):
            yield replace(record, **{field: first_changed(found, **changes)})


def test_a_corrupted_analysis_fails_a_check():
    trace = trace_of(sample("carpenter"), sensitivity=True)
    for record in wrong_analyses(trace.sensitivity):
        with pytest.raises(VerificationError):
            sensitivity.audit(trace, record)


def wrong_duals(record):
    dual, outcome = record.problem, record.outcome
    for changes in (
        {"sense": "min"},
        {"constant": Fraction(0)},
        {"bounds": ((None, None), *dual.bounds[1:])},
        {"constraints": first_changed(dual.constraints, relation="<=")},
        {"constraints": first_changed(dual.constraints, coefficients=numbers("2 0 1"))},
    ):
        yield replace(record, problem=replace(dual, **changes))
    yield replace(record, outcome=replace(outcome, x=(ONE, *outcome.x[1:])))
    yield replace(record, bound_rows=first_changed(record.bound_rows, column=0))
    yield replace(record, outcome=trace_of(NEITHER).outcome)


def test_a_corrupted_dual_fails_a_check():
    trace = trace_of(BOUNDED, duality=True)
    for record in wrong_duals(trace.duality):
        with pytest.raises(VerificationError):
            duality.audit(trace, record)
