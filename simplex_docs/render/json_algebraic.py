"""The JSON fields of the algebraic method."""

from typing import Any

from simplex_docs.render.json_trace import strings
from simplex_docs.trace import Trace


def add_fields(fields: dict[str, Any], trace: Trace) -> None:
    record = trace.algebraic
    assert record
    names = [column.name for column in record.form.columns]
    fields["basic_solutions"] = [
        {
            "zero": [names[j] for j in choice.zero],
            "x": strings(found.x),
            "feasible": found.feasible,
            "objective": str(found.objective),
        }
        for choice in record.choices
        if (found := choice.solution)
    ]
    fields["singular_choices"] = [
        [names[j] for j in choice.zero] for choice in record.choices if choice.solution is None
    ]
