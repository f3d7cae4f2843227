import pytest
from support import basis_names, numbers, sample, trace_of

from simplex_docs import SimplexDocsError, problem_from_matrices
from simplex_docs.methods import run
from simplex_docs.trace import Trace


def column_names(trace: Trace) -> list[str]:
    return [column.name for column in trace.form.columns]


def test_a_cycle_is_shown_once_and_left_by_blands_rule() -> None:
    trace = trace_of(sample("cycling"))
    assert [(i, s.repeats) for i, s in enumerate(trace.steps) if s.repeats is not None] == [(6, 0)]
    rules = [step.pivot.column_rule for step in trace.steps if step.pivot]
    assert rules[:6] == ["dantzig"] * 6
    assert set(rules[6:]) == {"bland"}
    assert (trace.outcome.objective, *trace.outcome.x) == numbers("-5/4 1 0 1 0")


def test_ties_go_to_the_leftmost_column_and_the_top_row() -> None:
    pivot = trace_of("max x + y st 2x + 3y <= 4, 3x + 2y <= 6").steps[0].pivot
    assert (pivot.column, pivot.tied_columns, pivot.row, pivot.tied_rows) == (0, (0, 1), 0, (0, 1))


def test_a_zero_ratio_wins_and_a_negative_entry_sets_no_limit() -> None:
    pivot = trace_of("max x st x + y <= 4, -x + y <= 0, x - y <= 0").steps[0].pivot
    assert (pivot.ratios, pivot.row) == ((4, None, 0), 2)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("min x + 2y + 7", "optimal"),
        ("max x", "unbounded"),
        ("min x; x free", "unbounded"),
        ("max 0x", "optimal"),
        ("max x st x <= 1, 0x <= 0", "optimal"),
        ("max x st x <= 1, 0x = 0", "optimal"),
        ("max x st x <= 1, 0x >= -1", "optimal"),
        ("max x st 0x = 0", "unbounded"),
        ("max x st 0x = 1", "infeasible"),
        ("max x st 0x <= -1", "infeasible"),
        ("max x st x + y = 1, 2x + 2y = 3", "infeasible"),
    ],
)
def test_empty_rows_and_no_rows(text: str, status: str) -> None:
    assert trace_of(text).outcome.status == status


def test_crossed_bounds_are_infeasible() -> None:
    trace = trace_of(problem_from_matrices([1], sense="max", bounds=[(2, 1)]))
    assert [(check.id, check.found) for check in trace.certificate] == [("crossed-bounds", (2, 1))]


def test_dependent_rows_are_dropped_but_keep_their_place_in_the_answer() -> None:
    trace = trace_of("max x + 2y st x + y = 2, 2x + 2y = 4, 3x + 3y = 6")
    assert len(trace.dependent_rows) == 2
    assert len(trace.steps[-1].rows) == 1
    assert trace.outcome.x == (0, 2)
    assert sum(y * b for y, b in zip(trace.outcome.dual, (2, 4, 6), strict=True)) == 4


def test_an_artificial_left_at_zero_is_driven_out() -> None:
    trace = trace_of("max x + y st -x - 2y = 0, x + y <= 4")
    first, second = trace.steps[:2]
    assert (first.pivot.column_rule, first.pivot.operations.divisor) == ("drive-out", -1)
    assert (basis_names(trace, first), basis_names(trace, second)) == ("a1 s2", "x s2")
    assert (trace.dependent_rows, trace.outcome.x) == ((), (0, 0))


@pytest.mark.parametrize("text", ["min x st 2x + y = 4", "max x st x - y >= 0, x + y <= 2"])
def test_no_first_phase_where_a_basis_is_at_hand(text: str) -> None:
    assert {step.phase.number for step in trace_of(text).steps} == {2}


def test_a_zero_reduced_cost_at_a_degenerate_vertex_is_no_second_optimum() -> None:
    trace = trace_of("max x st 2x + 0y <= 2, x + 2y <= 1")
    last = trace.steps[-1]
    assert last.objective_row.count(0) > len(last.basis)
    assert trace.outcome.alternative is None


def test_a_second_optimum_behind_a_degenerate_pivot_is_found() -> None:
    other = trace_of("min 0x + 0y st 2x - 3y <= 0, -3x + 2y <= 0, x + y <= 5").outcome.alternative
    assert other.entering is None
    assert any(other.x)


def test_added_variables_are_numbered_by_their_constraint() -> None:
    trace = trace_of("max x + y st x + y = 3, x - y <= 2, x + 2y >= 1")
    assert column_names(trace) == ["x", "y", "s2", "s3", "a1", "a3"]


@pytest.mark.parametrize(
    "variables",
    [
        ["s1", "s2", "a1", "a2"],
        ["x", "x+", "x-", "x+'"],
        [f"{letter}{row}" for letter in "suvqhkarRgdp" for row in (1, 2)],
    ],
)
def test_added_variables_never_take_a_name_in_use(variables: list[str]) -> None:
    twos = [2] * len(variables)
    problem = problem_from_matrices(
        twos,
        [twos, twos],
        [4, 1],
        sense="max",
        relations=["<=", ">="],
        bounds=[(None, None)] + [(0, None)] * (len(variables) - 1),
        variables=variables,
    )
    names = [variables[0], *column_names(trace_of(problem))]
    assert len(set(names)) == len(names) == len(variables) + 5


def test_a_run_stops_at_the_pivot_limit(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(run, "MAX_PIVOTS", 2)
    assert len(trace_of(sample("carpenter")).steps) == 3
    with pytest.raises(SimplexDocsError, match="limit of 2 pivots"):
        trace_of(sample("four-products"))
