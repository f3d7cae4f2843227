"""Each sample shows what its name promises."""

from collections.abc import Callable
from fractions import Fraction

import pytest
from tools import ROOT

from simplex_docs.options import Options
from simplex_docs.problem import FREE
from simplex_docs.readers import load_source, read_problem
from simplex_docs.solving import solve
from simplex_docs.trace import Optimal, Trace


def optimum(trace: Trace) -> Optimal:
    assert isinstance(trace.outcome, Optimal)
    return trace.outcome


def has_phase_one(trace: Trace) -> bool:
    return trace.steps[0].phase.number == 1 and isinstance(trace.outcome, Optimal)


PHENOMENA: dict[str, Callable[[Trace], object]] = {
    "carpenter": lambda t: optimum(t).objective == 110,
    "four-products": lambda t: optimum(t).objective == Fraction(13, 2),
    "three-equations": lambda t: optimum(t).objective == Fraction(312, 27),
    "two-phase": has_phase_one,
    "equality": has_phase_one,
    "negative-rhs": lambda t: has_phase_one(t) and t.problem.constraints[1].rhs < 0,
    "free-variable": lambda t: t.problem.bounds[1] == FREE and optimum(t).x[1] < 0,
    "bounded-variables": lambda t: t.problem.constant and optimum(t).x == (4, -3),
    "degenerate": lambda t: any(s.pivot and len(s.pivot.tied_rows) > 1 for s in t.steps),
    "cycling": lambda t: t.steps[6].repeats == 0,
    "alternative-optima": lambda t: (other := optimum(t).alternative) and not other.ray,
    "ray-of-optima": lambda t: (other := optimum(t).alternative) and other.ray,
    "unbounded": lambda t: t.outcome.status == "unbounded",
    "infeasible": lambda t: t.outcome.status == "infeasible",
    "dependent-row": lambda t: len(t.dependent_rows) == 1,
}


@pytest.mark.parametrize("name", PHENOMENA)
def test_sample_shows_its_phenomenon(name: str) -> None:
    path = ROOT / "samples" / f"{name}.txt"
    problem = read_problem(load_source(path.read_bytes(), path.name))
    assert PHENOMENA[name](solve(problem, Options()))
