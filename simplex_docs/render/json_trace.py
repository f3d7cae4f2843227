"""The trace as JSON, as schema.json describes it. Values are strings, and positions integers."""

import json
from collections.abc import Iterable, Sequence
from importlib import import_module
from typing import Any

from simplex_docs.exact import Number, exact
from simplex_docs.problem import Problem
from simplex_docs.trace import Check, Optimal, Outcome, Step, Trace, Unbounded

FORMAT_VERSION = 1


def json_document(traces: Sequence[Trace], handout: dict[str, str] | None = None) -> str:
    """`handout` is the title, author and date of the whole, as far as they are given."""
    solutions = [_solution(trace) for trace in traces]
    fields = solutions[0] if len(solutions) == 1 else {"solutions": solutions}
    return json_text({"handout": handout, **fields} if handout else fields)


def json_text(fields: dict[str, Any]) -> str:
    return _laid_out({"format_version": FORMAT_VERSION, **fields}, "") + "\n"


def strings(values: Iterable[Number]) -> list[str]:
    return list(map(str, values))


def strings_or_nulls(values: Iterable[Number | None]) -> list[str | None]:
    return [None if value is None else str(value) for value in values]


def _solution(trace: Trace) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "problem": problem_fields(trace.problem),
        "method": trace.options.method,
    }
    if trace.options.keep_steps:
        names = [column.name for column in trace.form.columns]
        fields["steps"] = [_step(step, names) for step in trace.steps]
    fields["result"] = result_fields(trace.outcome, trace.certificate)
    for name in trace.options.studies:
        import_module(f"simplex_docs.render.json_{name}").add_fields(fields, trace)
    return fields


def problem_fields(problem: Problem) -> dict[str, Any]:
    # Through `exact`, since Python itself refuses to print very long integers.
    return {
        "title": problem.title,
        "story": problem.story,
        "tags": list(problem.tags),
        "sense": problem.sense,
        "variables": list(problem.variables),
        "objective": strings(map(exact, problem.objective)),
        "constant": str(exact(problem.constant)),
        "constraints": [
            {
                "name": row.name,
                "coefficients": strings(map(exact, row.coefficients)),
                "relation": row.relation,
                "rhs": str(exact(row.rhs)),
            }
            for row in problem.constraints
        ],
        "bounds": [[None if v is None else str(exact(v)) for v in pair] for pair in problem.bounds],
        "assumed": list(problem.assumed),
        "relaxed": list(problem.relaxed),
    }


def _step(step: Step, names: Sequence[str]) -> dict[str, Any]:
    pivot = step.pivot and {
        "entering": names[step.pivot.column],
        "leaving": names[step.basis[step.pivot.row]],
        "rule": step.pivot.column_rule,
        "ratios": strings_or_nulls(step.pivot.ratios),
        "column_ratios": strings_or_nulls(step.pivot.column_ratios),
    }
    return {
        "phase": step.phase.number,
        "columns": list(names[: len(step.objective_row)]),
        "basis": [names[j] for j in step.basis],
        "rows": list(map(strings, step.rows)),
        "rhs": strings(step.rhs),
        "objective_row": strings(step.objective_row),
        "objective": str(step.objective),
        "dual": strings(step.dual),
        "inverse": list(map(strings, step.inverse)),
        "pivot": pivot,
        "checks": check_fields(step.checks),
    }


def result_fields(outcome: Outcome, proof: Iterable[Check]) -> dict[str, Any]:
    return {**_outcome(outcome), "checks": check_fields(proof)}


def _outcome(outcome: Outcome) -> dict[str, Any]:
    if isinstance(outcome, Optimal):
        other = outcome.alternative
        return {
            "status": outcome.status,
            "objective": str(outcome.objective),
            "x": strings(outcome.x),
            "dual": strings(outcome.dual),
            "alternative": other
            and {"x": strings(other.x), "ray": other.ray and strings(other.ray)},
        }
    if isinstance(outcome, Unbounded):
        return {"status": outcome.status, "x": strings(outcome.x), "ray": strings(outcome.ray)}
    return {"status": outcome.status, "farkas": strings(outcome.farkas)}


def check_fields(checks: Iterable[Check]) -> list[dict[str, Any]]:
    return [{"id": check.id, "ok": check.ok} for check in checks]


def _laid_out(value: Any, indent: str) -> str:
    """Indented JSON in which a vector, or an object of plain values, keeps to one line."""
    members = value.values() if isinstance(value, dict) else value
    if not isinstance(value, dict | list) or not any(isinstance(m, dict | list) for m in members):
        return json.dumps(value, ensure_ascii=False)
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _laid_out(m, inner) for m in value) + f"\n{indent}]"
    lines = (f"{inner}{json.dumps(key)}: {_laid_out(m, inner)}" for key, m in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
