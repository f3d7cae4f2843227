"""No single wrong number in a trace gets past the checks."""

import re
from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from typing import Any

import pytest
from support import run, sample, sample_path, trace_of

from simplex_docs.checks.auditor import Auditor
from simplex_docs.checks.tableau import TableauChecker
from simplex_docs.errors import VerificationError
from simplex_docs.exact import ONE
from simplex_docs.methods import two_phase
from simplex_docs.trace import Trace

# In each, a certificate with one entry changed is no longer a certificate.
PROBLEMS = {
    "one phase": sample_path("four-products").read_text(encoding="utf-8"),
    "two phases": sample_path("two-phase").read_text(encoding="utf-8"),
    "bounds": sample_path("bounded-variables").read_text(encoding="utf-8"),
    "second optimum": sample_path("alternative-optima").read_text(encoding="utf-8"),
    "ray of optima": sample_path("ray-of-optima").read_text(encoding="utf-8"),
    "dependent row": "max x + 2y st x + y = 2, 2x + 2y = 4",
    "drive-out": "max x + y st -2x + 2y = 0, 2x - 3y = 0, x + y <= 4",
    "unbounded": "max x + y st 2x - 3y = 6",
    "infeasible": "max x st x + y <= 1, 2x + 2y >= 5; x, y free",
}
# The problem is the authority, and the rest is what the checks themselves write.
_NOT_THE_SOLVERS = {"problem", "checks", "certificate"}


def corruptions(value: Any, place: str = "") -> Iterator[tuple[str, Any]]:
    """Every copy of a value with one of its exact numbers changed, and the place of that number."""
    if isinstance(value, type(ONE)):
        yield place, value + 1
    elif value is None and re.search(r"ratios\[\d+]$", place):
        yield place, ONE
    elif isinstance(value, tuple):
        for i, entry in enumerate(value):
            for where, wrong in corruptions(entry, f"{place}[{i}]"):
                yield where, (*value[:i], wrong, *value[i + 1 :])
    elif is_dataclass(value):
        for name in (field.name for field in fields(value) if field.name not in _NOT_THE_SOLVERS):
            for where, wrong in corruptions(getattr(value, name), f"{place}.{name}"):
                yield where, replace(value, **{name: wrong})


def passes(trace: Trace) -> bool:
    try:
        auditor = Auditor(trace.problem, trace.form)
        auditor.conclude(replace(trace, steps=tuple(map(auditor.inspect, trace.steps))))
    except VerificationError:
        return False
    return True


@pytest.mark.parametrize("name", PROBLEMS)
def test_any_one_wrong_number_fails_a_check(name: str) -> None:
    trace = trace_of(PROBLEMS[name])
    assert passes(trace)
    verdicts = {place: passes(wrong) for place, wrong in corruptions(trace)}
    assert len(verdicts) > 30
    assert [place for place, passed in verdicts.items() if passed] == []


@pytest.mark.parametrize(
    ("place", "failing"),
    [
        (".rows[1][0]", {"columns"}),
        (".rows[0][0]", {"reduced-costs", "columns"}),
        (".rhs[1]", {"basic-solution"}),
        (".objective_row[0]", {"reduced-costs", "dual-constraints"}),
        (".objective", {"objective", "dual-objective", "improvement"}),
        (".inverse[0][0]", {"inverse", "dual-objective"}),
        (".dual[0]", {"dual-objective", "dual-constraints"}),
    ],
)
def test_each_of_the_eight_checks_sees_its_own_fault(place: str, failing: set[str]) -> None:
    first, second = trace_of(sample("four-products")).steps[:2]
    checks = list(TableauChecker(second.phase).checks(dict(corruptions(second))[place], first))
    assert len(checks) == 8
    assert {check.id for check in checks if not check.ok} == failing


def test_a_run_that_skips_a_tableau_or_stops_early_fails() -> None:
    trace = trace_of(sample("four-products"))
    first, second, *rest = trace.steps
    assert not passes(replace(trace, steps=(first, *rest)))
    assert not passes(replace(trace, steps=(first, replace(second, pivot=None))))


@pytest.mark.parametrize("detail", ["normal", "answer"])
@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("one phase", ".steps[1].rows[2][3]"),
        ("one phase", ".steps[1].rhs[0]"),
        ("one phase", ".steps[2].objective_row[0]"),
        ("one phase", ".steps[2].inverse[1][0]"),
        ("one phase", ".steps[3].dual[1]"),
        ("one phase", ".steps[0].pivot.ratios[1]"),
        ("one phase", ".steps[0].pivot.operations.factors[1]"),
        ("one phase", ".outcome.dual[0]"),
        ("unbounded", ".outcome.ray[0]"),
        ("infeasible", ".outcome.farkas[1]"),
    ],
)
def test_the_command_exits_3_and_writes_nothing(
    name: str, place: str, detail: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    wrong = dict(corruptions(trace_of(PROBLEMS[name])))[place]

    def faulty_solver(problem: Any, form: Any, options: Any, inspect: Any) -> Trace:
        return replace(wrong, steps=tuple(map(inspect, wrong.steps)))

    monkeypatch.setattr(two_phase, "solve", faulty_solver)
    for output in ("-", tmp_path / "key.md"):
        result = run("solve", "-", "--detail", detail, "-o", output, stdin=PROBLEMS[name])
        assert (result.exit_code, result.stdout) == (3, "")
        assert re.search(r"the check '[a-z-]+' failed", result.stderr)
    assert list(tmp_path.iterdir()) == []
