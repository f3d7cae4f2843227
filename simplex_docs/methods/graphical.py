"""Solves a problem in two variables by its lines, its region and its corner points."""

from simplex_docs import plane
from simplex_docs.exact import exact_vector
from simplex_docs.options import ChoiceError, Options
from simplex_docs.problem import Problem
from simplex_docs.records.graphical import Condition, CornerPoints, Line
from simplex_docs.trace import Trace


def admit(problem: Problem, options: Options) -> None:
    if (count := len(problem.variables)) != 2:
        raise ChoiceError(
            "method",
            f"the graphical method needs exactly two variables, and this problem has {count}. "
            "The method 'two-phase' takes any number.",
        )
    if options.basis is not None:
        raise ChoiceError("basis", "the graphical method has no basis to start from.")
    if options.pivots:
        raise ChoiceError("pivots", "the graphical method makes no pivots, so none can be forced.")


def study(trace: Trace) -> CornerPoints:
    problem = trace.problem
    conditions = plane.conditions_of(problem)
    drawn = [(i, condition) for i, condition in enumerate(conditions) if any(condition.normal)]
    region = plane.region_of(conditions)
    costs = exact_vector(problem.objective)
    return CornerPoints(
        conditions,
        tuple(_line(i, condition) for i, condition in drawn),
        region,
        meetings=tuple(
            tuple(i for i, line in drawn if not plane.excess(line, point))
            for point in region.points
        ),
        values=tuple(plane.objective_at(problem, point) for point in region.points),
        slopes=tuple(plane.inner(costs, step) for step in region.directions),
        optimum=plane.optimal_part(problem, conditions, region),
    )


def _line(index: int, condition: Condition) -> Line:
    first, *others = plane.intercepts(condition)
    second = others[0] if others else plane.moved(first, plane.heading(condition), 1)
    test = next(point for point in (plane.ORIGIN, *plane.AXES) if plane.excess(condition, point))
    value = plane.inner(condition.normal, test)
    return Line(index, (first, second), test, value, plane.holds(condition, test))
