"""An elimination as JSON."""

from collections.abc import Sequence
from typing import Any

from simplex_docs.records.elimination import Contradiction, Elimination, Stage
from simplex_docs.render.json_trace import check_fields, json_text, problem_fields, strings

_PROBLEM_FIELDS = ("title", "story", "tags", "variables", "constraints")


def elimination_json(record: Elimination, with_steps: bool) -> str:
    problem = problem_fields(record.system)
    fields: dict[str, Any] = {"problem": {key: problem[key] for key in _PROBLEM_FIELDS}}
    if with_steps:
        fields["steps"] = [_stage(stage, record.system.variables) for stage in record.stages]
    return json_text({**fields, "result": _result(record)})


def _stage(stage: Stage, names: Sequence[str]) -> dict[str, Any]:
    pivot, swap = None, None
    if (move := stage.move) and move.swap is not None:
        swap = [move.row + 1, move.swap + 1]
    elif move:
        pivot = {"row": move.row + 1, "column": names[move.column]}
    return {
        "rows": [strings(row[:-1]) for row in stage.rows],
        "rhs": strings(row[-1] for row in stage.rows),
        "pivot": pivot,
        "swap": swap,
        "checks": check_fields(stage.checks),
    }


def _result(record: Elimination) -> dict[str, Any]:
    outcome = record.outcome
    fields: dict[str, Any] = {"status": outcome.status}
    if isinstance(outcome, Contradiction):
        fields |= {"x": None, "multipliers": strings(outcome.multipliers)}
    else:
        fields["x"] = strings(outcome.x)
        fields["free"] = [record.system.variables[j] for j in outcome.free]
        fields["directions"] = list(map(strings, outcome.directions))
    rank = len(record.pivot_columns)
    return {**fields, "rank": rank, "checks": check_fields(record.certificate)}
