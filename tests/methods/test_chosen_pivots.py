"""The rules, a given basis and forced pivots: other paths to the same answer."""

import random
import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product
from typing import Any

import pytest
from support import basis_names, numbers, random_problem, sample, trace_of
from sympy import Matrix
from test_against_highs import highs_outcome

from simplex_docs import problem_from_matrices
from simplex_docs.checks.auditor import Auditor
from simplex_docs.checks.pivots import moves_strictly
from simplex_docs.errors import VerificationError
from simplex_docs.exact import ONE, as_fraction
from simplex_docs.options import ChoiceError, Naming
from simplex_docs.problem import Problem
from simplex_docs.settings import CHOICES, checked
from simplex_docs.trace import Step, Trace

R2 = (
    "min 2x1 + 4x2 + 3x3 + x4 + 4x5 st x1 + 2x2 + 3x3 + 3x4 + 5x5 = 13, "
    "2x1 + 3x2 + x3 + 2x4 + 3x5 = 13, 4x1 + 2x2 + 5x3 + x4 + 4x5 = 20"
)
R3 = "max 5x1 + 3x2 st 2x1 + x2 <= 40, x1 + 2x2 <= 50"
TRANSPORT = (
    "min 20x1 + 30x2 + 10x3 + 40x4 st x1 + x2 = 200, x3 + x4 = 100, x1 + x3 = 150, x2 + x4 = 150"
)
FREE = "min x + 2y st x + y >= -4, y - x <= 2, 2x + y <= 9, y >= -9; x free"
AT_ZERO = "max x + y st -2x + 2y = 0, 2x - 3y = 0, x + y <= 4"
# Once x1 and s3 have changed places, x2 ties in the rows of s1, s2 and x1, with entries 1, 4 and 2.
TIED = "max x1 + 3x2 st x2 <= 2, 4x2 <= 8, x1 + 2x2 <= 4"


def chosen(problem: Problem | str, **settings: Any) -> Trace:
    return trace_of(problem, **checked(settings))


def path(trace: Trace) -> list[str]:
    names = [column.name for column in trace.form.columns]
    return [
        f"{names[s.pivot.column]}:{names[s.basis[s.pivot.row]]}" for s in trace.steps if s.pivot
    ]


def verdict(trace: Trace) -> tuple[str, Any]:
    return trace.outcome.status, getattr(trace.outcome, "objective", None)


def degenerate_problem(seed: int) -> Problem:
    pick = random.Random(seed)
    matrix = [pick.choices([-2, -1, 0, 1, 1, 2, 3], k=5) for _ in range(4)]
    return problem_from_matrices(
        pick.choices([-1, 0, 1, 2, 3], k=5),
        [*matrix, [1] * 5],
        [*pick.choices([0, 0, 0, 1], k=4), 2],
        sense=pick.choice(["max", "min"]),
        relations=[*pick.choices(["<=", "<=", "<=", "="], k=4), "<="],
    )


def problems(count: int) -> list[Problem]:
    return [make(seed) for seed in range(count) for make in (random_problem, degenerate_problem)]


def test_every_rule_and_tie_rule_gives_the_answer_of_highs() -> None:
    ways = [*product(["dantzig", "greatest"], CHOICES["ties"])]
    for problem in problems(40):
        status, value = highs_outcome(problem)
        for rule, ties in [*ways, ("bland", "top"), ("lexicographic", "top")]:
            found, objective = verdict(trace_of(problem, rule=rule, ties=ties))
            assert found == status, problem
            assert value is None or float(objective) == pytest.approx(value), problem


@pytest.mark.parametrize(
    ("rule", "first"),
    [("bland", "x1:s1"), ("dantzig", "x2:s2"), ("lexicographic", "x2:s2"), ("greatest", "x3:s3")],
)
def test_each_rule_takes_its_own_column(rule: str, first: str) -> None:
    text = "max x1 + 3x2 + 2x3 st x1 <= 1, x2 <= 1, x3 <= 5"
    assert path(chosen(text, rule=rule))[0] == first


@pytest.mark.parametrize(
    ("ties", "second"), [("top", "x2:s1"), ("lowest-index", "x2:x1"), ("largest-pivot", "x2:s2")]
)
def test_each_tie_rule_takes_its_own_row(ties: str, second: str) -> None:
    assert path(chosen(TIED, pivots="x1", ties=ties))[1] == second


def test_the_lexicographic_rule_escapes_beales_cycle() -> None:
    trace = chosen(sample("cycling"), rule="lexicographic")
    pivot = trace.steps[0].pivot
    assert pivot
    assert pivot.compared_vectors == (numbers("0 4 0 0"), numbers("0 0 2 0"))
    assert path(trace) == ["x1:s2", "x3:s3"]
    first, second = trace.steps[:2]
    assert first.objective == second.objective
    assert moves_strictly(second, first, first.basis)
    assert not moves_strictly(first, second, first.basis)
    assert not moves_strictly(first, first, first.basis)


@pytest.mark.parametrize(
    ("settings", "lie"),
    [
        ({"ties": "top"}, {"row_rule": "largest-pivot"}),
        ({"ties": "largest-pivot"}, {"row_rule": "top"}),
        ({"ties": "largest-pivot"}, {"row_rule": "lowest-index"}),
        ({"ties": "top"}, {"row_rule": "forced"}),
        ({"ties": "top"}, {"column_rule": "drive-out"}),
        ({"rule": "bland"}, {"row_rule": "top"}),
        ({"rule": "greatest"}, {"reaches": ((0, ONE), (1, ONE))}),
        ({"rule": "greatest"}, {"reaches": ()}),
        ({"rule": "greatest"}, {"tied_columns": (0, 1)}),
        ({"rule": "lexicographic"}, {"compared_columns": (0, 1, 2)}),
        ({"rule": "lexicographic"}, {"compared_vectors": ((ONE,), (ONE,), (ONE,))}),
        ({"pivots": "x1"}, {"column_rule": "dantzig", "tied_columns": (0,)}),
    ],
)
def test_a_pivot_that_is_not_what_it_claims_fails(settings: Any, lie: Any) -> None:
    trace = chosen(TIED, **settings)
    step = trace.steps[0]
    assert step.pivot
    with pytest.raises(VerificationError, match="'pivot'"):
        Auditor(trace.problem, trace.form).inspect(replace(step, pivot=replace(step.pivot, **lie)))


def test_the_reference_tableaux_from_a_given_basis() -> None:
    trace = chosen(R2, basis="x1,x_2,x_{3}")
    assert [(s.objective_row, s.objective, s.dual) for s in trace.steps] == [
        (numbers("0 0 0 76/23 60/23"), 20, numbers("22/23 18/23 -3/23")),
        (numbers("0 -76/27 0 0 -32/27"), Fraction(312, 27), numbers("6/27 -2/27 13/27")),
    ]
    assert path(trace) == ["x4:x2"]


def test_a_transport_problem_takes_its_three_cells_in_their_order() -> None:
    trace = chosen(TRANSPORT, basis="x4,x1,x2")
    assert basis_names(trace, trace.steps[0]) == "x4 x1 x2"
    assert trace.steps[0].rhs == numbers("100 150 50")
    assert [entry.row for entry in trace.dependent_rows] == [3]
    assert verdict(trace) == ("optimal", 6500)


def test_a_plain_name_means_the_one_column_that_fits() -> None:
    trace = chosen(FREE, basis="x,y,s3")
    assert basis_names(trace, trace.steps[0]) == "x- y' s3"
    assert trace.steps[0].rhs == numbers("3 8 16")
    assert path(chosen("min x st x + y >= -3, y <= 2; x free, y >= 0", pivots="x"))[0] == "x-:s1"


def test_a_basis_is_accepted_exactly_when_it_is_regular_and_feasible() -> None:
    seen: Counter[bool] = Counter()
    for problem in map(random_problem, range(60)):
        usual = trace_of(problem)
        form, width = usual.form, usual.form.real_width
        rows = [
            [*map(as_fraction, r[:width]), as_fraction(b)]
            for r, b in zip(form.matrix, form.rhs, strict=True)
        ]
        if not rows or not (rank := Matrix(rows)[:, :width].rank()):
            continue
        for basis in list(combinations(reversed(range(width)), rank))[:6]:
            reduced, leading = Matrix(rows)[:, [*basis, width]].rref()
            usable = leading == tuple(range(rank)) and min(reduced[:, -1]) >= 0
            seen[usable] += 1
            names = [form.columns[j].name for j in basis]
            if usable:
                trace = chosen(problem, basis=names, rule="lexicographic")
                assert (trace.steps[0].basis, verdict(trace)) == (basis, verdict(usual))
                continue
            with pytest.raises(ChoiceError) as refusal:
                chosen(problem, basis=names)
            if advised := re.search(r"One feasible basis is (.*)\.$", str(refusal.value)):
                assert verdict(chosen(problem, basis=advised[1])) == verdict(usual)
            assert bool(advised) == (usual.outcome.status != "infeasible")
    assert min(seen[True], seen[False]) > 30


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (R3, {"basis": "x1,x9"}, "no column 'x9', only x1, x2, s1 and s2"),
        (R3, {"basis": "x1,x_1"}, "x_1 is named twice"),
        (R3, {"basis": "x1"}, "names 1 variable and needs 2"),
        (R3, {"basis": "x1,s1"}, "gives s1 = -60, .* One feasible basis is s1,s2"),
        (TRANSPORT, {"basis": "x1,x2,x3,x4"}, r"needs 3, .* equation \(4\) follows"),
        ("max x st x + 2y <= 4, 2x + 4y <= 9", {"basis": "x,y"}, "y is a multiple of that of x"),
        ("max x + y st x <= 4 - 0y, 2x = 1", {"basis": "x,y"}, "column of y is all zeros"),
        ("max x st x + y = 1, x + y = 2", {"basis": "x,y"}, "contradict .* No basis is feasible"),
        ("max x st x + y = 0; x, y free", {"basis": "x"}, r"whether x\+ or x- is meant"),
        (R3, {"pivots": "x1:s2"}, "tableau 1: .* 50 and the smallest is 20.* s1 = -60.* x2:s2"),
        (R3, {"pivots": "x1,x1"}, "tableau 2: .* already in the basis. The only .* is x2:s2"),
        (R3, {"pivots": "x1,s1"}, "worse by 5/2"),
        (R3, {"pivots": "x1:x2"}, "x2 cannot leave"),
        (R3, {"pivots": "y"}, "no column 'y'"),
        (R3, {"pivots": "x1,x2,s1:x1,s2"}, "tableau 3 is optimal.*: s1:x1,s2"),
        (TIED, {"pivots": "x1:s1"}, "is 0, and a pivot must be positive"),
        ("max x + 0y st x + y <= 1", {"pivots": "y"}, "reduced cost is 0"),
        ("max x + y st x - y <= 1", {"pivots": "y:s1"}, r"y \(alone, as no row limits it\)"),
        ("max x + y st x - y <= 1", {"pivots": "y,x"}, "tableau 1 shows .* unbounded"),
        ("max x st 2x + 2y >= 5, x + y <= 1", {"pivots": "x,y"}, "tableau 2 shows .* infeasible"),
        ("max x st 2x >= 2, 3x <= 9", {"pivots": "x,a1"}, "tableau 3: a1 is artificial"),
        (AT_ZERO, {"pivots": "y:s3"}, "tableau 1: .* driven out.* x:a1, y:a1, x:a2 and y:a2"),
        ("max x + 0y + 0z st x <= 1, y - z <= 2", {"pivots": "x,z"}, "no entry to pivot on"),
    ],
)
def test_a_refusal_gives_the_reason_and_what_is_legal(
    text: str, settings: Any, message: str
) -> None:
    with pytest.raises(ChoiceError, match=message):
        chosen(text, **settings)


def test_forced_pivots_are_recorded_as_choices() -> None:
    trace = chosen(sample("four-products"), pivots="x1:s2,x3")
    rules = [(step.pivot.column_rule, step.pivot.row_rule) for step in trace.steps if step.pivot]
    assert rules == [("forced", "forced"), ("forced", "top"), ("dantzig", "top")]
    assert path(trace)[:2] == ["x1:s2", "x3:s3"]
    pivot = chosen(AT_ZERO, pivots="x:a1").steps[0].pivot
    assert pivot
    assert (pivot.column_rule, pivot.row_rule, pivot.operations.divisor) == (
        "drive-out",
        "forced",
        -2,
    )
    last = chosen("max 2x + y st x - y <= 1", pivots="y").steps[-1]
    assert (last.unbounded_column, last.forced_column) == (1, True)


def test_a_costless_column_moves_to_the_other_optimum() -> None:
    outcome = chosen(sample("alternative-optima"), pivots="x2,x1").outcome
    assert outcome.status == "optimal"
    assert (outcome.x, outcome.objective) == (numbers("4 3"), 200)


def test_the_standard_names_serve_in_any_notation() -> None:
    trace = trace_of(R3, pivots=(("x2", "s2"), ("x1", "x3")), naming=Naming(continued=True))
    assert path(trace) == ["x2:x4", "x1:x3"]


def test_a_forced_round_of_beales_cycle_is_not_blamed_on_the_rule() -> None:
    cycle = path(trace_of(sample("cycling")))[:6]
    trace = chosen(sample("cycling"), pivots=cycle, rule="lexicographic")
    assert path(trace) == [*cycle, "x1:s2", "x3:s3"]
    assert [step.repeats for step in trace.steps] == [None] * 9


def legal_pivots(step: Step, real_width: int) -> list[tuple[int, int]]:
    """Each row and column that the manual allows, worked out from the printed tableau."""
    sign = -1 if step.phase.sense == "max" else 1
    idle = [j for j in range(len(step.objective_row)) if j not in step.basis]
    columns = [j for j in idle if sign * step.objective_row[j] > 0]
    if step.phase.number == 2 and not columns:
        columns = [j for j in idle if not step.objective_row[j]]
    legal = []
    for j in columns:
        ratios = {i: step.rhs[i] / row[j] for i, row in enumerate(step.rows) if row[j] > 0}
        legal += [(i, j) for i, ratio in ratios.items() if ratio == min(ratios.values())]
    if step.phase.number == 1 and not step.objective:
        rows = [i for i, basic in enumerate(step.basis) if basic >= real_width]
        legal += [(i, j) for i in rows for j in range(real_width) if step.rows[i][j]]
    return legal


def test_any_legal_path_gives_the_same_answer() -> None:
    pick, seen = random.Random(0), Counter[str]()
    for problem in problems(50):
        rule = pick.choice([*CHOICES["rule"], "lexicographic"])
        trace = trace_of(problem, rule=rule)
        answer, names = verdict(trace), [column.name for column in trace.form.columns]
        forced: list[str] = []
        for _ in range(6):
            # The next tableau, or the first of phase 2 if that one only closes phase 1.
            taken = [index for index, step in enumerate(trace.steps) if step.pivot][: len(forced)]
            for step in trace.steps[taken[-1] + 1 if taken else 0 :][:2]:
                if legal := legal_pivots(step, trace.form.real_width):
                    break
            else:
                break
            row, column = pick.choice(legal)
            forced.append(f"{names[column]}:{names[step.basis[row]]}")
            entries = [*forced[:-1], names[column]]
            assert verdict(chosen(problem, rule=rule, pivots=entries)) == answer
            trace = chosen(problem, rule=rule, pivots=forced)
            assert (verdict(trace), path(trace)[: len(forced)]) == (answer, forced)
            assert all(step.repeats is None for step in trace.steps)
        seen.update(f"{s.pivot.column_rule} {s.phase.number}" for s in trace.steps if s.pivot)
    assert min(seen[kind] for kind in ("forced 1", "forced 2", "drive-out 1")) > 20
