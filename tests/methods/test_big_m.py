"""The Big-M method: its numbers, its hard endings, and its checks."""

import json
import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import pytest
from support import printed, random_problem, run, sample, sample_path, trace_of

from simplex_docs.checks.auditor import Auditor
from simplex_docs.errors import VerificationError
from simplex_docs.exact import ONE, exact
from simplex_docs.penalty import M, holds_m, parts
from simplex_docs.view.numbers import Writer

MIXED = "min 4x1 + x2 st 3x1 + x2 = 3, 4x1 + 3x2 >= 6, x1 + 2x2 <= 4"
AT_ZERO = "max 2x1 + x2 st x1 + x2 <= 2, x1 + x2 >= 2, x1 - x2 <= 2"
DEPENDENT = "max x + 2y st x + y = 2, 2x + 2y = 4"
FALSE_RAY = "max x1 + x2 st x2 <= 1, 2x2 >= 4"
TRUE_RAY = "max x1 + 3x2 st 2x2 >= 2, x2 <= 4"


def page(text, *options):
    options = ("--method", "big-m", "-f", "text", "--detail", "normal", "--no-figure", *options)
    return " ".join(printed("solve", "-", *options, stdin=text).split())


def audit(trace):
    auditor = Auditor(trace.problem, trace.form)
    auditor.conclude(replace(trace, steps=tuple(map(auditor.inspect, trace.steps))))


def test_m_is_larger_than_any_number_and_cancels_exactly():
    huge = exact(10**60)
    ordered = [-M, -M + huge, -huge, huge, M / huge - huge, M - 1, M]
    assert all(low < high and high > low for low, high in pairwise(ordered))
    assert type((7 * M - 4) - 7 * M) is type(ONE)


@pytest.mark.parametrize(
    ("value", "plain", "tex", "term"),
    [
        (M, "M", "M", "Mx"),
        (7 * M - 4, "7M - 4", "7M - 4", "(7M - 4)x"),
        (1 - M, "-M + 1", "-M + 1", "-(M - 1)x"),
        (M * exact(Fraction(-5, 3)), "-(5/3)M", r"-\frac{5}{3}M", r"-\frac{5}{3}Mx"),
    ],
)
def test_spelling(value, plain, tex, term):
    writer = Writer()
    assert (str(value), writer.number(value), writer.linear([value], ["x"])) == (plain, tex, term)


def test_a_known_run():
    found = json.loads(printed("solve", "-", "--method", "big-m", "-f", "json", stdin=MIXED))
    first, second = found["steps"][:2]
    assert first["objective_row"] == ["7M - 4", "4M - 1", "-M", "0", "0", "0"]
    assert (first["objective"], first["dual"]) == ("9M", ["M", "M", "0"])
    assert (second["objective_row"][1], second["objective"]) == ("(5/3)M + 1/3", "2M + 4")
    assert len(second["checks"]) == 8
    assert (found["result"]["objective"], found["result"]["dual"]) == ("17/5", ["7/5", "0", "-1/5"])


@pytest.mark.parametrize("rule", ["dantzig", "bland", "lexicographic", "greatest"])
def test_random_problems_agree_with_two_phases(rule):
    seen = Counter()
    for seed in range(300):
        problem = random_problem(seed)
        trace, due = trace_of(problem, method="big-m", rule=rule), trace_of(problem).outcome
        outcome, last = trace.outcome, trace.steps[-1]
        assert outcome.status == due.status, seed
        assert "WithM" not in repr((outcome, trace.final)), seed
        seen["deferred"] += any(step.deferred_column is not None for step in trace.steps)
        seen["drive-out"] += any(
            step.pivot and step.pivot.column_ratios != () for step in trace.steps[:-1]
        )
        if outcome.status == "optimal":
            width = trace.form.real_width
            assert outcome.objective == due.objective, seed
            assert (outcome.alternative is None) == (due.alternative is None), seed
            assert trace.final.basis == tuple(j for j in last.basis if j < width), seed
            assert trace.final.objective_row == last.objective_row[:width], seed
            assert trace.final.checks, seed
            prices = [parts(last.dual[i])[1] for i in trace.final.phase.kept_rows]
            assert list(trace.final.dual) == prices, seed
            seen["dependent"] += bool(trace.dependent_rows)
    assert all(seen[case] for case in ("deferred", "drive-out", "dependent"))


@pytest.mark.parametrize(
    ("text", "options", "verdict"),
    [
        (FALSE_RAY, (), "The problem is infeasible"),
        (FALSE_RAY, ("--rule", "bland"), "The problem is infeasible"),
        (TRUE_RAY, ("--rule", "bland"), "The problem is unbounded"),
        (TRUE_RAY, ("--pivots", "x1"), "The problem is unbounded"),
    ],
)
def test_an_unlimited_column_is_no_verdict_while_an_artificial_is_positive(text, options, verdict):
    assert verdict in page(text, *options).split("No verdict yet.")[1]


def test_an_artificial_at_zero_is_pivoted_out_and_may_be_forced_out():
    trace = trace_of(AT_ZERO, method="big-m")
    assert any(map(holds_m, trace.steps[-2].dual))
    assert trace.steps[-1].dual == trace.outcome.dual == (2, 0, 0)
    assert "by our choice" not in page(AT_ZERO)
    assert "Tableau 3" in page(AT_ZERO, "--pivots", "x1:s1,s2:a2")


def test_a_dependent_row_is_explained():
    assert "Equation (2) is dependent" in page(DEPENDENT).replace("\xa0", " ")


def test_the_penalty_gives_way_to_a_variable_named_m():
    assert "z = x + 2M − Ka1" in page("max x + 2M st 2x + 2M = 4")


def test_a_basis_is_refused_but_overrides_a_styles_method():
    def method(*options):
        return json.loads(printed("solve", path, "-f", "json", *options))["method"]

    path, basis = sample_path("three-equations"), ("--basis", "x1,x2,x3")
    assert method("--style", "cj-zj") == "big-m"
    assert method("--style", "cj-zj", *basis) == "two-phase"
    refused = run("solve", path, "--method", "big-m", *basis)
    assert (refused.exit_code, "'two-phase'" in refused.stderr) == (2, True)


def test_a_wrong_multiple_of_m_fails_a_check():
    trace = trace_of(sample("big-m"), method="big-m")
    audit(trace)
    first, second, last = trace.steps
    for name in ("objective_row", "dual"):
        values = getattr(second, name)
        for at, value in enumerate(values):
            wrong = replace(second, **{name: (*values[:at], value + M, *values[at + 1 :])})
            with pytest.raises(VerificationError):
                audit(replace(trace, steps=(first, wrong, last)))
    with pytest.raises(VerificationError, match="final tableau"):
        audit(replace(trace, final=replace(trace.final, dual=last.dual[::-1])))


def test_a_hasty_ending_fails_a_check():
    ray = trace_of(TRUE_RAY, method="big-m", rule="bland")
    hasty = replace(ray.steps[0], pivot=None, deferred_column=None, unbounded_column=0)
    zero = trace_of(AT_ZERO, method="big-m")
    early = (zero.steps[0], replace(zero.steps[1], pivot=None))
    for wrong in (replace(ray, steps=(hasty,)), replace(zero, steps=early)):
        with pytest.raises(VerificationError, match="'ending'"):
            audit(wrong)


@pytest.mark.parametrize("form", ["common", "mixed", "decimal"])
def test_every_form_of_number_takes_m(form, tmp_path):
    (tmp_path / "own.toml").write_text(f'[numbers]\nform = "{form}"', "utf-8")
    entry = r"1\.667\*M \+ 0\.333\*" if form == "decimal" else r"\(5/3\)M \+ 1/3"
    assert re.search(entry, page(MIXED, "--style", tmp_path / "own.toml"))
