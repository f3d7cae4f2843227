"""Chooses the part of the plane that a figure shows."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from simplex_docs import plane
from simplex_docs.exact import ONE, ZERO, Number, Vector
from simplex_docs.plane import Rectangle
from simplex_docs.records.graphical import Condition, Region

# How many times wider the window may grow to take in the path or the origin; an intercept, which
# matters less beside a path; and a line that would otherwise be missed.
_FOR_PATH, _FOR_LINE = 12, 2
_FOR_INTERCEPT, _FOR_INTERCEPT_BESIDE_PATH = 5 * ONE / 2, 3 * ONE / 2


def choose_window(
    lines: Sequence[Condition],
    region: Region,
    path: Sequence[Vector],
    conflict: Sequence[Condition],
) -> Rectangle:
    """All the corners, and as much else as leaves them apart.

    An empty region has none, so the crossings of the lines in `conflict` stand in for them.
    """
    signs = [line for line in lines if line.variable is not None and not line.rhs]

    def well_signed(points: Iterable[Vector]) -> list[Vector]:
        return [point for point in points if all(plane.holds(sign, point) for sign in signs)]

    crossings = _crossings(conflict)
    if len(set(well_signed(crossings))) > 1:
        crossings = well_signed(crossings)
    core = _around(region.points or crossings or [plane.ORIGIN])
    window = _with_origin(_widened(core, path, _FOR_PATH), core)
    cuts = well_signed(point for line in lines for point in plane.intercepts(line))
    window = _widened(window, cuts, _FOR_INTERCEPT_BESIDE_PATH if path else _FOR_INTERCEPT)
    window = _with_area(window, lines)
    padded = _padded(window, lines, region)
    missed = [p for line in lines if not padded.chord(line) for p in plane.intercepts(line)]
    return _padded(_widened(window, missed, _FOR_LINE), lines, region)


def _around(points: Sequence[Vector]) -> Rectangle:
    xs, ys = zip(*points, strict=True)
    return Rectangle((min(xs), min(ys)), (max(xs), max(ys)))


def _sizes(window: Rectangle) -> Vector:
    return plane.moved(window.high, window.low, -1)


def _crossings(lines: Sequence[Condition]) -> list[Vector]:
    parts = (plane.part_of_line(one, [_as_line(two)]) for one, two in combinations(lines, 2))
    crossings = [point for part in parts for point in part.corners]
    return crossings or [point for line in lines for point in plane.intercepts(line)]


def _as_line(condition: Condition) -> Condition:
    return Condition(condition.normal, "=", condition.rhs)


def _widened(window: Rectangle, points: Sequence[Vector], factor: Number) -> Rectangle:
    """With those points that do not stretch it by more than the factor, the nearest first."""
    sizes = _sizes(window)
    for point in sorted(points, key=lambda p: sum(_sizes(_around([window.low, window.high, p])))):
        wider = _around([window.low, window.high, point])
        pairs = list(zip(sizes, _sizes(wider), strict=True))
        if all(not old or new <= factor * old for old, new in pairs):
            window, sizes = wider, tuple(old or new for old, new in pairs)
    return window


def _with_origin(window: Rectangle, core: Rectangle) -> Rectangle:
    wider = _around([window.low, window.high, plane.ORIGIN])
    sizes = zip(_sizes(core), _sizes(wider), strict=True)
    chosen = [wider if not old or new <= _FOR_PATH * old else window for old, new in sizes]
    return Rectangle((chosen[0].low[0], chosen[1].low[1]), (chosen[0].high[0], chosen[1].high[1]))


def _with_area(window: Rectangle, lines: Sequence[Condition]) -> Rectangle:
    """A side of no length gets one at which a typical line is neither flat nor upright."""
    slopes = sorted(abs(line.normal[0] / line.normal[1]) for line in lines if all(line.normal))
    width, height = _sizes(window)
    slope = slopes[len(slopes) // 2] if slopes else ONE
    width = width or height / slope or 4 * ONE
    return Rectangle(window.low, plane.moved(window.low, (width, height or width * slope), 1))


def _padded(window: Rectangle, lines: Sequence[Condition], region: Region) -> Rectangle:
    # Such a line, or its allowed side, would not be seen in the first quadrant alone.
    grazing = any(
        max(side) <= 0 or min(side) > 0
        for line in lines
        if not line.rhs
        for side in plane.allowed_sides([line])
    )

    def margin(axis: int, sign: int) -> Number:
        size, edge = _sizes(window)[axis], (window.high if sign > 0 else window.low)[axis]
        if any(sign * step[axis] > 0 for step in region.directions):
            return size / 3 if len(region.corners) != 1 else size
        signed = Condition(plane.AXES[axis], ">=", ZERO, variable=axis) in lines
        if sign < 0 and not edge and signed and not grazing:
            return ZERO
        return size / 8 if region.points else size / 3

    low = tuple(window.low[j] - margin(j, -1) for j in range(2))
    return Rectangle(low, tuple(window.high[j] + margin(j, 1) for j in range(2)))
