"""The graphical solution as JSON."""

from typing import Any

from simplex_docs.records.graphical import Region
from simplex_docs.render.json_trace import check_fields, strings
from simplex_docs.trace import Trace


def add_fields(fields: dict[str, Any], trace: Trace) -> None:
    record = trace.graphical
    assert record
    corners = []
    for point, value, met in zip(
        record.region.corners, record.values, record.meetings, strict=False
    ):
        rows = (record.conditions[i].constraint for i in met)
        constraints = [row + 1 for row in rows if row is not None]
        corners.append({"x": strings(point), "objective": str(value), "constraints": constraints})
    fields["graphical"] = {
        "region": _region(record.region),
        "corners": corners,
        "optimum": _region(record.optimum),
        "checks": check_fields(record.checks),
    }


def _region(region: Region) -> dict[str, Any]:
    return {
        "shape": region.shape,
        "points": list(map(strings, region.points)),
        "directions": list(map(strings, region.directions)),
    }
