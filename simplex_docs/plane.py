"""Exact geometry in two variables, shared by the graphical method and the figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from simplex_docs.exact import ONE, ZERO, Number, Vector, exact, exact_vector
from simplex_docs.problem import Problem, Relation
from simplex_docs.records.graphical import Condition, Region, Shape

ORIGIN: Vector = (ZERO, ZERO)
AXES: tuple[Vector, Vector] = ((ONE, ZERO), (ZERO, ONE))
EMPTY = Region("empty")
# The multiples of a condition that read as "at most".
SIGNS: dict[Relation, tuple[int, ...]] = {"<=": (1,), ">=": (-1,), "=": (1, -1)}


def conditions_of(problem: Problem) -> tuple[Condition, ...]:
    """The constraints, then the finite bounds."""
    found = [
        Condition(exact_vector(row.coefficients), row.relation, exact(row.rhs), constraint=i)
        for i, row in enumerate(problem.constraints)
    ]
    for j, (low, high) in enumerate(problem.bounds):
        if low is not None:
            found.append(Condition(AXES[j], ">=", exact(low), variable=j))
        if high is not None:
            found.append(Condition(AXES[j], "<=", exact(high), variable=j))
    return tuple(found)


def inner(u: Vector, v: Vector) -> Number:
    return u[0] * v[0] + u[1] * v[1]


def cross(u: Vector, v: Vector) -> Number:
    return u[0] * v[1] - u[1] * v[0]


def moved(point: Vector, direction: Vector, times: Number) -> Vector:
    return (point[0] + times * direction[0], point[1] + times * direction[1])


def opposite(direction: Vector) -> Vector:
    return (-direction[0], -direction[1])


def excess(condition: Condition, point: Vector) -> Number:
    return inner(condition.normal, point) - condition.rhs


def holds(condition: Condition, point: Vector) -> bool:
    gap = excess(condition, point)
    return all(sign * gap <= 0 for sign in SIGNS[condition.relation])


def intercepts(line: Condition) -> list[Vector]:
    """Where the line cuts the axes."""
    pairs = zip(AXES, line.normal, strict=True)
    return list(dict.fromkeys(moved(ORIGIN, axis, line.rhs / a) for axis, a in pairs if a))


def heading(line: Condition) -> Vector:
    """The smallest whole step along the line, rightwards or else upwards."""
    a, b = line.normal
    return (ONE * (a / b).denominator, -ONE * (a / b).numerator) if b else AXES[1]


def coincident(conditions: Iterable[Condition]) -> list[list[Condition]]:
    """The conditions that have a line, gathered by that line."""
    groups: dict[tuple[Vector, Vector], list[Condition]] = {}
    for condition in conditions:
        if any(condition.normal):
            groups.setdefault((intercepts(condition)[0], heading(condition)), []).append(condition)
    return list(groups.values())


def part_of_line(line: Condition, conditions: Iterable[Condition]) -> Region:
    """The points of a line that meet all the conditions."""
    start, step = intercepts(line)[0], heading(line)
    low = high = None
    for condition in conditions:
        gap, rate = excess(condition, start), inner(condition.normal, step)
        for sign in SIGNS[condition.relation]:
            if sign * rate > 0:
                high = -gap / rate if high is None else min(high, -gap / rate)
            elif rate:
                low = -gap / rate if low is None else max(low, -gap / rate)
            elif sign * gap > 0:
                return EMPTY
        if low is not None and high is not None and low > high:
            return EMPTY
    ends = tuple(dict.fromkeys(moved(start, step, t) for t in (low, high) if t is not None))
    if not ends:
        return Region("line", (start,), (step, opposite(step)))
    if low is None or high is None:
        return Region("ray", ends, (step if high is None else opposite(step),))
    return Region("segment" if len(ends) == 2 else "point", ends)


def region_of(conditions: Sequence[Condition]) -> Region:
    if not all(holds(row, ORIGIN) for row in conditions if not any(row.normal)):
        return EMPTY
    groups = coincident(conditions)
    if not groups:
        return Region("plane", (ORIGIN,), (*AXES, *map(opposite, AXES)))
    edges, touched = [], EMPTY
    for group in groups:
        part = part_of_line(group[0], conditions)
        if len(sides := allowed_sides(group)) != 1:
            return part
        if part.shape == "point":
            touched = part
        elif part.points:
            edges.append((part, sides[0]))
    return _enclosed(edges) if edges else touched


def allowed_sides(group: Sequence[Condition]) -> list[Vector]:
    """For conditions with one line, a normal that points into each side that one of them keeps."""
    x, y = heading(group[0])
    sides = (
        (-y, x) if sign * inner(condition.normal, (-y, x)) < 0 else (y, -x)
        for condition in group
        for sign in SIGNS[condition.relation]
    )
    return list(dict.fromkeys(sides))


def _enclosed(edges: Sequence[tuple[Region, Vector]]) -> Region:
    """The region that has these edges, each given with its inner side."""
    points = sorted({point for edge, _ in edges for point in edge.points})
    directions = tuple(dict.fromkeys(step for edge, _ in edges for step in edge.directions))
    first, inward = edges[0]
    if first.shape == "line":
        shape: Shape = "strip" if len(edges) == 2 else "half-plane"
        return Region(shape, tuple(points), directions + (inward,) * (len(edges) == 1))
    if directions:
        points.sort(key=lambda point: cross(directions[0], point))
        return Region("unbounded", tuple(min(points, points[::-1])), directions)
    chord = moved(points[-1], points[0], -1)
    above = {point for point in points if cross(chord, moved(point, points[0], -1)) > 0}
    return Region("polygon", (*(p for p in points if p not in above), *sorted(above)[::-1]))


def optimal_part(problem: Problem, conditions: Sequence[Condition], region: Region) -> Region:
    """Where the last level line meets the region; empty if there is no last one."""
    gain = improving_direction(problem)
    if not any(gain) or not region.points:
        return region
    if any(inner(gain, step) > 0 for step in region.directions):
        return EMPTY
    best = max(inner(gain, point) for point in region.points)
    return part_of_line(Condition(gain, "=", best), conditions)


def improving_direction(problem: Problem) -> Vector:
    costs = exact_vector(problem.objective)
    return costs if problem.sense == "max" else opposite(costs)


def objective_at(problem: Problem, point: Vector) -> Number:
    return inner(exact_vector(problem.objective), point) + exact(problem.constant)


@dataclass(frozen=True)
class Rectangle:
    low: Vector
    high: Vector

    @property
    def walls(self) -> list[Condition]:
        return [
            wall
            for axis, low, high in zip(AXES, self.low, self.high, strict=True)
            for wall in (Condition(axis, ">=", low), Condition(axis, "<=", high))
        ]

    def __contains__(self, point: Vector) -> bool:
        return all(self.low[j] <= point[j] <= self.high[j] for j in range(2))

    def chord(self, line: Condition) -> tuple[Vector, ...]:
        """The two ends of the part of a line inside; nothing if it misses or only touches."""
        part = part_of_line(line, self.walls)
        return part.points if part.shape == "segment" else ()

    def clipped(self, start: Vector, step: Vector, reach: Number = None) -> tuple[Vector, ...]:
        """The same for start + t·step, with t from zero up to any reach."""
        normal = (-step[1], step[0])
        ends = self.chord(Condition(normal, "=", inner(normal, start)))
        times = sorted(inner(moved(end, start, -1), step) / inner(step, step) for end in ends)
        if not times:
            return ()
        first, last = max(times[0], ZERO), times[1] if reach is None else min(times[1], reach)
        return (moved(start, step, first), moved(start, step, last)) if first < last else ()

    def polygon(self, conditions: Iterable[Condition]) -> list[Vector]:
        """The corners of what the conditions leave of the rectangle."""
        (left, bottom), (right, top) = self.low, self.high
        ring: list[Vector] = [(left, bottom), (right, bottom), (right, top), (left, top)]
        for condition in conditions:
            for sign in SIGNS[condition.relation]:
                ring = _cut(ring, [sign * excess(condition, point) for point in ring])
        return ring


def _cut(ring: list[Vector], gaps: list[Number]) -> list[Vector]:
    kept = []
    marked = list(zip(ring, gaps, strict=True))
    for (point, gap), (following, next_gap) in pairwise(marked + marked[:1]):
        if gap <= 0:
            kept.append(point)
        if gap < 0 < next_gap or next_gap < 0 < gap:
            kept.append(moved(point, moved(following, point, -1), gap / (gap - next_gap)))
    return list(dict.fromkeys(kept))
