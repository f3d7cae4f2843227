"""Confirms a graphical solution by crossing every pair of lines, where the method clips them."""

import operator
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from simplex_docs.checks.verdict import passed, require
from simplex_docs.exact import ONE, ZERO, Number, Vector, dot, exact, exact_vector
from simplex_docs.problem import Problem
from simplex_docs.records.graphical import Condition, CornerPoints, Line, Region
from simplex_docs.trace import Check, Optimal, Trace

_COMPARE = {"<=": operator.le, ">=": operator.ge, "=": operator.eq}
_UNITS = ((ONE, ZERO), (ZERO, ONE))
_PLACE = "the graphical solution"
# By dimension, and by the number of directions in which the set runs on.
_SHAPES = {
    **{(0, 0): "point", (1, 0): "segment", (1, 1): "ray", (1, 2): "line", (2, 0): "polygon"},
    **{(2, 1): "unbounded", (2, 2): "unbounded", (2, 3): "half-plane", (2, 4): "plane"},
}


def audit(trace: Trace, record: CornerPoints) -> CornerPoints:
    problem, rows, region = trace.problem, record.conditions, record.region
    require(list(rows) == _conditions(problem), "conditions", _PLACE)
    lines = {i: row for i, row in enumerate(rows) if any(row.normal)}
    costs = exact_vector(problem.objective)
    values = tuple(dot(costs, point) + exact(problem.constant) for point in region.points)
    slopes = tuple(dot(costs, step) for step in region.directions)
    meetings = tuple(
        tuple(i for i, row in lines.items() if dot(row.normal, point) == row.rhs)
        for point in region.points
    )
    drawn = [line.condition for line in record.lines] == list(lines)
    checks = [
        Check("lines", drawn and all(_is_drawn(x, lines[x.condition]) for x in record.lines)),
        Check("corners", sorted(region.points) == sorted(_points(rows))),
        Check("meetings", record.meetings == meetings),
        Check("region", _runs_on_as_stated(region, rows) and region.shape == _shape(region)),
        Check("values", (record.values, record.slopes) == (values, slopes), values),
        Check("optimum", _is_optimum(trace, record, values, slopes)),
    ]
    return replace(record, checks=passed(checks, _PLACE))


def _conditions(problem: Problem) -> list[Condition]:
    rows = [
        Condition(exact_vector(row.coefficients), row.relation, exact(row.rhs), i, None)
        for i, row in enumerate(problem.constraints)
    ]
    return rows + [
        Condition(_UNITS[j], "<=" if upper else ">=", exact(end), None, j)
        for j, ends in enumerate(problem.bounds)
        for upper, end in enumerate(ends)
        if end is not None
    ]


def _meets(row: Condition, point: Vector) -> bool:
    return bool(_COMPARE[row.relation](dot(row.normal, point), row.rhs))


def _determinant(u: Vector, v: Vector) -> Number:
    return u[0] * v[1] - v[0] * u[1]


def _is_drawn(line: Line, row: Condition) -> bool:
    return (
        len(set(line.through)) == 2
        and all(dot(row.normal, point) == row.rhs for point in line.through)
        and dot(row.normal, line.test) == line.test_value != row.rhs
        and line.test_holds == _meets(row, line.test)
    )


def _spans_plane(vectors: Iterable[Vector]) -> bool:
    proper = [vector for vector in vectors if any(vector)]
    return any(_determinant(proper[0], vector) for vector in proper)


def _points(rows: Sequence[Condition]) -> set[Vector]:
    """The feasible crossings. Lines that are all parallel are crossed with an axis."""
    lines = [(row.normal, row.rhs) for row in rows if any(row.normal)]
    if not lines:
        lines = [(unit, ZERO) for unit in _UNITS]
    elif not _spans_plane(normal for normal, _ in lines):
        lines.append((_UNITS[1 if lines[0][0][0] else 0], ZERO))
    found, suspects = set(), list(rows)
    for (u, p), (v, q) in combinations(lines, 2):
        if size := _determinant(u, v):
            point = ((p * v[1] - q * u[1]) / size, (u[0] * q - v[0] * p) / size)
            if point in found:
                continue
            broken = next((i for i, row in enumerate(suspects) if not _meets(row, point)), None)
            if broken is None:
                found.add(point)
            else:
                # A row that rules out one crossing tends to rule out the next.
                suspects.insert(0, suspects.pop(broken))
    return found


def _scaled(steps: Iterable[Vector]) -> list[Vector]:
    return sorted(tuple(entry / (max(map(abs, step)) or 1) for entry in step) for step in steps)


def _runs_on_as_stated(region: Region, rows: Sequence[Condition]) -> bool:
    normals = [row.normal for row in rows if any(row.normal)] or list(_UNITS)
    steps: list[Vector] = [(-b, a) for a, b in normals]
    if not _spans_plane(normals):
        steps.append(normals[0])
    steps += [(-x, -y) for x, y in steps]
    endless = [
        step
        for step in set(_scaled(steps if region.points else []))
        if all(_COMPARE[row.relation](dot(row.normal, step), 0) for row in rows)
    ]
    return sorted(endless) == _scaled(region.directions)


def _shape(region: Region) -> str | None:
    if not region.points:
        return "empty"
    (x, y), *others = region.points
    spread = [*((a - x, b - y) for a, b in others), *region.directions]
    dimension = bool(spread) + _spans_plane(spread)
    if dimension == len(region.directions) == 2 and not _spans_plane(region.directions):
        return "strip"
    return _SHAPES.get((dimension, len(region.directions)))


def _is_optimum(trace: Trace, record: CornerPoints, values: Vector, slopes: Vector) -> bool:
    """Whether the corners give the verdict that the simplex method has proved."""
    region, optimum, outcome = record.region, record.optimum, trace.outcome
    sign = 1 if trace.problem.sense == "max" else -1
    if not values or any(sign * slope > 0 for slope in slopes):
        status = "unbounded" if values else "infeasible"
        return outcome.status == status and optimum == Region("empty")
    best = sign * max(sign * value for value in values)
    points = [point for point, value in zip(region.points, values, strict=True) if value == best]
    level = [step for step, slope in zip(region.directions, slopes, strict=True) if not slope]
    return (
        isinstance(outcome, Optimal)
        and outcome.objective == best
        and sorted(optimum.points) == sorted(points)
        and _scaled(optimum.directions) == _scaled(level)
        and optimum.shape == _shape(optimum)
    )
