"""What a run shows about its problem, for the index to filter by. Templates put it in words."""

from typing import Any

from simplex_docs.records.elimination import Elimination
from simplex_docs.trace import Optimal, Trace


def facts_of_solution(trace: Trace) -> dict[str, Any]:
    """Without tableaux the number of pivots is unknown, and only the last vertex is seen."""
    steps, outcome, method = trace.steps, trace.outcome, trace.options.method
    optimum = outcome if isinstance(outcome, Optimal) else None
    if method in ("two-phase", "big-m") and trace.form.real_width == len(trace.form.columns):
        method = "one-phase"
    features = {
        "two-phase": method == "two-phase" or any(step.phase.number == 1 for step in steps),
        "degenerate": (optimum and optimum.degenerate)
        or any(not all(step.rhs) for step in steps if step.phase.kind != "dual"),
        "cycling": any(step.repeats is not None for step in steps),
        "alternative-optima": optimum and optimum.alternative,
        "dependent-row": trace.dependent_rows,
    }
    return {
        "result": outcome.status,
        "methods": list(dict.fromkeys([method, *["two-phase"] * bool(features.pop("two-phase"))])),
        "features": [name for name, is_shown in features.items() if is_shown],
        "size": [len(trace.problem.constraints), len(trace.problem.variables)],
        "pivots": sum(step.pivot is not None for step in steps) if steps else None,
    }


def facts_of_elimination(record: Elimination) -> dict[str, Any]:
    return {
        "result": record.outcome.status,
        "methods": ["elimination"],
        "features": [],
        "size": [len(record.system.constraints), len(record.system.variables)],
        "pivots": len(record.pivot_columns),
    }
