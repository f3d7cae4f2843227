"""The path of a simplex run through the plane of its two variables."""

from collections.abc import Sequence
from itertools import groupby

from simplex_docs import plane
from simplex_docs.exact import ZERO, Vector, dot
from simplex_docs.trace import Step, Trace
from simplex_docs.view.drawing.plot import Plot, draw
from simplex_docs.view.drawing.scene import Mark, Scene
from simplex_docs.view.notation import Notation
from simplex_docs.view.region import RegionView
from simplex_docs.view.symbols import literal

_MOST_RUNS_IN_A_LABEL = 4


def build(trace: Trace, notation: Notation, detail: str) -> "PathView":
    return PathView(trace, notation)


class PathView:
    def __init__(self, trace: Trace, notation: Notation) -> None:
        problem, writer, self._notation = trace.problem, notation.writer, notation
        conditions = plane.conditions_of(problem)
        region = plane.region_of(conditions)
        optimum = plane.optimal_part(problem, conditions, region)
        path = [_point(trace, step) for step in trace.steps]
        visits: dict[Vector, list[int]] = {}
        for number, point in enumerate(path, 1):
            visits.setdefault(point, []).append(number)
        marks = [Mark(point, numbers=_label(numbers)) for point, numbers in visits.items()]
        self._scene = scene = Scene(trace, conditions, region, optimum, marks, path)

        self.status = trace.outcome.status
        self.region = RegionView(region, writer, {})
        self.optimum = RegionView(optimum, writer, {})
        self.escape = scene.escape and list(map(writer.vector, scene.escape))
        self.stops: list[dict[str, object]] = []
        for point, stay in groupby(enumerate(path, 1), key=lambda visit: visit[1]):
            feasible = scene.is_feasible(point)
            place = "corner" if point in region.corners else "feasible" if feasible else "outside"
            self.stops.append(
                {
                    "numbers": ", ".join(_runs([number for number, _ in stay])),
                    "point": writer.vector(point),
                    "value": writer.number(plane.objective_at(problem, point)),
                    "place": place,
                    "optimal": feasible and point == path[-1] and self.status == "optimal",
                }
            )
        self.places = {stop["place"] for stop in self.stops}
        self.has_split = any(change.kind == "split" for change in trace.form.substitutions)
        self.stalls = any(
            path[at] == path[at + 1] and step.pivot for at, step in enumerate(trace.steps[:-1])
        )
        self.changes_phase = len({step.phase.number for step in trace.steps}) > 1
        self.cycles = [
            (step.repeats + 1, number, len(set(path[step.repeats : number])) == 1)
            for number, step in enumerate(trace.steps, 1)
            if step.repeats is not None
        ]

    def plot(self, improves: str) -> Plot:
        return draw(self._scene, self._notation, improves)


def _point(trace: Trace, step: Step) -> Vector:
    """The basic solution in the user's own variables."""
    values = dict(zip(step.basis, step.rhs, strict=True))
    return tuple(
        change.offset + dot(change.signs, [values.get(j, ZERO) for j in change.columns])
        for change in trace.form.substitutions
    )


def _runs(numbers: Sequence[int]) -> list[str]:
    """Rising numbers, with three or more in a row written as a range."""
    pieces = []
    for _, group in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in group]
        pieces += run if len(run) < 3 else [f"{run[0]}–{run[-1]}"]
    return pieces


def _label(numbers: Sequence[int]) -> str:
    runs = _runs(numbers)
    if len(runs) > _MOST_RUNS_IN_A_LABEL:
        runs = [*runs[:2], "…", runs[-1]]
    return literal(", ".join(runs))
