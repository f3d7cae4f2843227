"""Divides a question's points among the steps of its solution."""

from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from itertools import count, groupby

from simplex_docs.trace import Trace

_WEIGHTS = {
    **{"form": 2, "start": 2, "phase-two": 2, "pivots": 3, "verdict": 3},
    **{"lines": 4, "region": 3, "corners": 4, "basic-solutions": 8, "feasible": 3},
    **{"dual": 5, "sensitivity": 5},
}
# A phase with more pivots than this is marked in stretches.
_MOST_PIVOT_LINES = 6


@dataclass(frozen=True)
class Mark:
    kind: str
    # The indices of the tableaux that it concerns.
    steps: tuple[int, ...] = ()
    points: Fraction = Fraction(0)


def mark_scheme(trace: Trace, points: Fraction) -> list[Mark]:
    """Every step earns something, and together they earn exactly `points`."""
    marks = _steps(trace)
    shares = _divide(points, [(m.kind, max(1, len(m.steps))) for m in marks])
    return [replace(mark, points=share) for mark, share in zip(marks, shares, strict=True)]


def decimal(points: Fraction) -> str:
    return f"{Decimal(points.numerator) / points.denominator:f}"


def _steps(trace: Trace) -> list[Mark]:
    if trace.graphical:
        corners = [Mark("corners")] * bool(trace.graphical.region.corners)
        marks = [Mark("lines"), Mark("region"), *corners]
    elif trace.algebraic and trace.algebraic.choices:
        marks = [Mark("form"), Mark("basic-solutions"), Mark("feasible")]
    else:
        marks = [Mark("form")]
    for _, group in groupby(range(len(trace.steps)), key=lambda i: trace.steps[i].phase):
        indices = list(group)
        marks.append(Mark("phase-two" if indices[0] else "start", (indices[0],)))
        pivots = [i for i in indices if trace.steps[i].pivot]
        size = max(1, -(-len(pivots) // _MOST_PIVOT_LINES))
        marks += [Mark("pivots", tuple(pivots[i : i + size])) for i in range(0, len(pivots), size)]
    marks.append(Mark("verdict"))
    ranged = trace.sensitivity and trace.outcome.status == "optimal"
    return marks + [Mark("dual")] * bool(trace.duality) + [Mark("sensitivity")] * bool(ranged)


def _divide(points: Fraction, steps: list[tuple[str, int]]) -> list[Fraction]:
    """Like steps earn alike. The verdict is one of a kind, so it can take what is left."""
    unit = _coarsest_unit(points, len(steps))
    sizes = Counter(steps)
    weights = {step: _WEIGHTS[step[0]] * step[1] for step in sizes}
    left, total = int(points / unit) - len(steps), sum(weights[step] for step in steps)
    units = {step: 1 + left * weight // total for step, weight in weights.items()}
    left += len(steps) - sum(units[step] for step in steps)
    while left:
        affordable = (step for step in sizes if sizes[step] <= left)
        neediest = max(affordable, key=lambda step: Fraction(weights[step], 2 * units[step] + 1))
        units[neediest] += 1
        left -= sizes[neediest]
    return [units[step] * unit for step in steps]


def _coarsest_unit(points: Fraction, steps: int) -> Fraction:
    units = (Fraction(1, parts * 10**power) for power in count() for parts in (1, 2, 4))
    return next(unit for unit in units if points % unit == 0 and points >= unit * steps)
