"""The marker's judgement, on tableaux that are built directly."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest
from pupil import Pupil, typed, written
from support import random_problem, trace_of

from simplex_docs import problem_from_matrices
from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import exact
from simplex_docs.records.handwork import Entry
from simplex_docs.style_files import load_style
from simplex_docs.teaching.marking.marker import mark

STANDARD = load_style("standard")
STYLES = [load_style(name) for name in ("standard", "indicator", "row-zero", "z-row")]
CARPENTER = "max 5x1 + 3x2\n2x1 + x2 <= 40\nx1 + 2x2 <= 50"
FIRST = "2 1 1 0 40; 1 2 0 1 50; -5 -3 0 0 0"
SECOND = "1 1/2 1/2 0 20; 0 3/2 -1/2 1 30; 0 -1/2 5/2 0 100"
LAST = "1 0 2/3 -1/3 10; 0 1 -1/3 2/3 20; 0 0 7/3 1/3 110"
DETOUR = "3/2 0 1 -1/2 15; 1/2 1 0 1/2 25; -7/2 0 0 3/2 75"
DIET = "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 + 3x2 >= 6"
DUAL_START = "-1 -1 1 0 -4; -1 -3 0 1 -6; -2 -3 0 0 0"
FLOOR = "min 2x1 + 3x2\n2x1 + 2x2 >= 4"
PHASE_ONE = ("2 2 -1 1 4; 2 2 -1 0 4", "1 1 -1/2 1/2 2; 0 0 0 -1 0")


def marked(*tableaux, problem=CARPENTER, rule=None, **options):
    return mark(trace_of(problem, **options), STANDARD, typed("\n\n".join(tableaux)), rule=rule)


def summary(marking):
    return [(m.tableau, m.kind, m.cause) for m in marking.mistakes]


def places(marking):
    return [(m.tableau, c.entry.row, c.entry.column) for m in marking.mistakes for c in m.cells]


def classroom_problem(seed):
    pick = random.Random(seed)
    width, height = pick.randint(2, 4), pick.randint(2, 3)
    return problem_from_matrices(
        pick.choices([1, 2, 3, 5, 7, -2], k=width),
        [pick.choices([0, 1, 2, 3, 4, 5, -1], k=width) for _ in range(height)],
        pick.choices(range(2, 30), k=height),
        sense=pick.choice(["max", "max", "min"]),
        relations=pick.choices(["<=", "<=", "<=", ">=", "="], k=height),
    )


def pupil_for(problem, seed, **habits):
    trace = trace_of(problem, method=["two-phase", "big-m"][seed % 3 == 0])
    return Pupil(trace, STYLES[seed % 4], seed, **habits)


def marking_of(pupil):
    return mark(pupil.trace, pupil.style, pupil.solve(), rule=None)


def assert_right(pupil):
    marking = marking_of(pupil)
    assert not marking.mistakes, pupil.seed
    assert marking.verdict.claimed == pupil.trace.outcome.status, pupil.seed
    assert marking.verdict.right, pupil.seed


def assert_slip_found(seed):
    pupil, pick = pupil_for(classroom_problem(seed), seed), random.Random(-seed)
    pupil.shuffles, pupil.spreads = seed % 5 == 0, seed % 5 in (1, 2)
    number, tableau = pick.choice(list(enumerate(replace(pupil, work=[]).solve(), 1)))
    row, column = pick.randint(0, len(tableau.rows)), pick.randint(0, len(tableau.columns))
    pupil.slip = number, row + 1, column + 1
    marking = marking_of(pupil)
    assert places(marking) == [pupil.slip], seed
    assert len(marking.mistakes) == 1, seed


def test_any_legal_path_gives_no_mistake():
    for seed in range(60):
        assert_right(pupil_for(random_problem(seed), seed, shuffles=seed % 2))
        assert_right(pupil_for(classroom_problem(seed), seed, shuffles=seed % 2))


def test_one_slip_carried_forward_is_exactly_one_mistake():
    for seed in range(150):
        assert_slip_found(seed)


@pytest.mark.parametrize("compounds", [False, True])
def test_decimals_need_only_be_right_to_their_places(compounds):
    for seed in range(25):
        assert_right(pupil_for(classroom_problem(seed), seed, places=3, compounds=compounds))


@pytest.mark.parametrize(
    ("second", "cause", "cells"),
    [
        ("2 1 1 0 40; 0 3/2 -1/2 1 30; 0 -1/2 5/2 0 100", "not-divided", 4),
        ("2 1 1 0 40; -1 1 -1 1 10; 5 2 5 0 200", "not-divided", 4),
        ("1 1/2 1/2 0 20; 1 2 0 1 50; 0 -1/2 5/2 0 100", "unchanged", 4),
        ("1 1/2 1/2 0 20; 0 5/2 1/2 1 70; 0 -1/2 5/2 0 100", "added", 3),
        ("1 1/2 1/2 0 20; 0 1 -1 1 10; 0 -1/2 5/2 0 100", "undivided-pivot-row", 3),
        ("1 1/2 1/2 0 20; 0 3/2 -1/2 1 30; 0 -1 2 0 80", "wrong-multiple", 3),
        ("1 1/2 1/2 0 20; 0 3/2 1/2 1 30; 0 -1/2 5/2 0 100", "sign", 1),
    ],
)
def test_one_cause_is_one_slip(second, cause, cells):
    first = marked(FIRST, second).mistakes[0]
    assert (first.tableau, first.kind, first.cause) == (2, "arithmetic", cause)
    assert len(places(marked(FIRST, second))) == len(first.cells) == cells


@pytest.mark.parametrize(
    ("right", "wrong", "checks"),
    [
        ("100", "90", "objective dual-objective improvement"),
        ("30", "35", "basic-solution"),
        ("3/2", "5/2", "columns"),
        ("5/2", "2", "reduced-costs dual-constraints"),
        ("-1/2 1 30", "1/2 1 30", "inverse columns"),
    ],
)
def test_names_the_checks_that_would_fail(right, wrong, checks):
    marking = marked(FIRST, SECOND.replace(right, wrong), LAST)
    assert [m.caught_by for m in marking.mistakes] == [tuple(checks.split())]
    assert [r.kind for r in marking.remarks] == ["recovered"]
    assert marking.verdict.right


def test_records_the_row_operation():
    (mistake,) = marked(FIRST, SECOND.replace("100", "90"), LAST.replace("110", "100")).mistakes
    (cell,), operation = mistake.cells, mistake.operation
    assert (cell.old, operation.factor, cell.pivot_entry, cell.expected) == (0, -5, 20, 100)
    assert (operation.kind, operation.pivot_row) == ("subtract", 0)


def test_wrong_choices_and_stops():
    wrong_row = marked(FIRST, "0 -3 1 -2 -60; 1 2 0 1 50; 0 7 0 5 250")
    assert summary(wrong_row) == [(1, "leaving", "not-least-ratio")]
    assert wrong_row.mistakes[0].caught_by == ("basic-solution",)
    assert (wrong_row.verdict.claimed, wrong_row.verdict.right) == ("optimal", False)
    assert summary(marked(FIRST, SECOND, FIRST)) == [
        (2, "entering", "not-improving"),
        (3, "stopped-early", "can-improve"),
    ]
    assert summary(marked(*PHASE_ONE, problem=FLOOR)) == [(2, "stopped-early", "no-phase-two")]


def test_another_legal_pivot_is_a_mistake_only_under_a_rule():
    free = marked(FIRST, DETOUR, LAST)
    assert (summary(free), [r.kind for r in free.remarks]) == ([], ["other-column"])
    assert summary(marked(FIRST, DETOUR, LAST, rule="dantzig")) == [(1, "entering", "against-rule")]


def test_following_a_wrong_ratio_is_no_second_mistake():
    first, second = typed(f"{FIRST}\n\n0 -3 1 -2 -60; 1 2 0 1 50; 0 7 0 5 250")
    ratios = Entry(exact(80), "80", 1, 6), Entry(exact(50), "50", 2, 6)
    work = [replace(first, ratios=ratios), second]
    marking = mark(trace_of(CARPENTER), STANDARD, work, rule=None)
    assert (places(marking), len(marking.mistakes)) == ([(1, 1, 6)], 1)


def test_a_decimal_cut_short_is_a_slip_of_rounding():
    text = "1 0 0.67 -0.33 10; 0 1 -0.33 0.66 20; 0 0 2.33 0.33 110"
    last = written([[exact(Fraction(x)) for x in row.split()] for row in text.split(";")], 2)
    marking = mark(trace_of(CARPENTER), STANDARD, [*typed(f"{FIRST}\n\n{SECOND}"), last], rule=None)
    assert summary(marking) == [(3, "arithmetic", "rounding")]


def test_the_costs_may_be_cleared_in_a_tableau_of_their_own():
    raw, priced = "1 1 -1/2 2; -2 -3 0 0", "1 1 -1/2 2; 0 -1 -1 4"
    assert summary(marked(*PHASE_ONE, raw, priced, problem=FLOOR)) == []
    assert summary(marked(*PHASE_ONE, raw, problem=FLOOR)) == [(3, "setup", "not-priced-out")]


def test_an_artificial_variable_that_we_did_not_need():
    work = "1 2 1 4; 1 2 0 4", "1/2 1 1/2 2; 0 0 -1 0", "1/2 1 2; -1/2 0 2"
    marking = marked(*work, problem="min x1 + x2\nx1 + 2x2 = 4")
    assert (summary(marking), marking.verdict.right) == ([], True)
    assert marking.form.columns[-1].name == "a1"


def test_a_given_basis_and_a_skipped_tableau():
    assert marked(SECOND, LAST, basis=("x1", "s2")).remarks == ()
    assert [r.kind for r in marked(SECOND, LAST).remarks] == ["other-start"]
    skipped = marked(FIRST, LAST)
    assert (summary(skipped), [r.kind for r in skipped.remarks]) == ([], ["skipped"])


def test_the_dual_simplex_method():
    second = "-2/3 0 1 -1/3 -2; 1/3 1 0 -1/3 2; -1 0 0 -1 6"
    last = "1 0 -3/2 1/2 3; 0 1 1/2 -1/2 1; 0 0 -3/2 -1/2 9"
    right = marked(DUAL_START, second, last, problem=DIET, method="dual")
    assert (summary(right), right.verdict.right, right.verdict.x) == ([], True, (3, 1))
    early = marked(DUAL_START, second, problem=DIET, method="dual")
    assert summary(early) == [(2, "stopped-early", "still-negative")]
    wrong = marked(DUAL_START, "0 2 1 -1 2; 1 3 0 -1 6; 0 3 0 -2 12", problem=DIET, method="dual")
    assert summary(wrong) == [(1, "entering", "not-least-ratio")]


def test_reversed_signs_give_one_message():
    work = Pupil(trace_of(CARPENTER), load_style("indicator"), 0).solve()
    with pytest.raises(SimplexDocsError, match=r"reversed throughout.*--style indicator"):
        mark(trace_of(CARPENTER), STANDARD, work, rule=None)


@pytest.mark.parametrize("method", ["graphical", "algebraic", "revised"])
def test_refuses_a_method_without_tableaux(method):
    with pytest.raises(SimplexDocsError, match=f"'{method}' has none"):
        marked(FIRST, method=method)
