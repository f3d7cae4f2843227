"""The dual problem and its outcome, as JSON in the shapes that the user's own problem has."""

from typing import Any

from simplex_docs.exact import exact
from simplex_docs.render.json_trace import problem_fields, result_fields
from simplex_docs.trace import Trace

_MATHEMATICS = ("sense", "variables", "objective", "constant", "constraints", "bounds")


def add_fields(fields: dict[str, Any], trace: Trace) -> None:
    record, names = trace.duality, trace.problem.variables
    assert record, "the study was made"
    problem, result = problem_fields(record.problem), result_fields(record.outcome, record.checks)
    # No second optimum of the dual is looked for, and null would say that there is none.
    result.pop("alternative", None)
    fields["duality"] = {
        "problem": {key: problem[key] for key in _MATHEMATICS},
        "bound_rows": [
            {"variable": names[row.variable], "relation": row.relation, "rhs": str(exact(row.rhs))}
            for row in record.bound_rows
        ],
        "result": result,
    }
