"""The ranges of costs and right-hand sides, as JSON."""

from collections.abc import Iterable
from typing import Any

from simplex_docs.records.sensitivity import Range
from simplex_docs.render.json_trace import check_fields, strings, strings_or_nulls
from simplex_docs.trace import Trace


def add_fields(fields: dict[str, Any], trace: Trace) -> None:
    record = trace.sensitivity
    fields["result"]["sensitivity"] = record and {
        "costs": _intervals(record.costs),
        "rhs": _intervals(record.rhs),
        "reduced_costs": strings(record.reduced_costs),
        "checks": check_fields(record.checks),
    }


def _intervals(ranges: Iterable[Range]) -> list[list[str | None]]:
    return [strings_or_nulls(found.ends) for found in ranges]
