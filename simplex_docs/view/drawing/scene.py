"""What a figure shows, still in the exact numbers of the problem."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from simplex_docs import plane
from simplex_docs.exact import ZERO, Vector, exact_vector
from simplex_docs.records.graphical import Condition, Region
from simplex_docs.trace import Infeasible, Trace, Unbounded
from simplex_docs.view.drawing.window import choose_window

# With more lines than this, only those that shape the region are drawn; with more of those, none.
_MOST_LINES = 16
# In the plane, three conditions are enough for any contradiction, though a proof may use more.
_MOST_IN_CONFLICT = 8


@dataclass(frozen=True)
class Mark:
    """A point, known by a letter or by the numbers of its tableaux."""

    point: Vector
    letter: str = ""
    numbers: str = ""


@dataclass(frozen=True)
class Scene:
    trace: Trace
    conditions: Sequence[Condition]
    region: Region
    optimum: Region
    marks: Sequence[Mark]
    path: Sequence[Vector] = ()

    @cached_property
    def window(self) -> plane.Rectangle:
        lines = [line for group in self.lines for line in group]
        if plane.ORIGIN in self.optimum.corners and any(costs := self.trace.problem.objective):
            # The last level line needs room too.
            lines.append(Condition(exact_vector(costs), "=", ZERO))
        return choose_window(lines, self.region, self.path, self.conflict[:_MOST_IN_CONFLICT])

    @cached_property
    def lines(self) -> list[list[Condition]]:
        """The lines to draw, each with all its conditions."""
        groups = plane.coincident(self.conditions)
        if len(groups) > _MOST_LINES:
            groups = [group for group in groups if self._matters(group)]
        if len(groups) > _MOST_LINES:
            groups = [group for group in groups if any(x.constraint is None for x in group)]
        return groups

    def _matters(self, group: list[Condition]) -> bool:
        if any(line.constraint is None or line in self.conflict for line in group):
            return True
        touches = sum(not plane.excess(group[0], point) for point in self.region.points)
        return touches > (self.region.shape == "polygon")

    @cached_property
    def conflict(self) -> list[Condition]:
        """The lines of the constraints and bounds that prove the region empty."""
        outcome = self.trace.outcome
        if not isinstance(outcome, Infeasible):
            return []
        used = [x for x, weight in zip(self.conditions, outcome.farkas, strict=False) if weight]
        bounds = [x for x in self.conditions if x.constraint is None]
        return [line for line in used + bounds if any(line.normal)]

    @property
    def escape(self) -> tuple[Vector, Vector] | None:
        """A feasible point, and a direction in which the objective improves for ever."""
        outcome = self.trace.outcome
        return (outcome.x, outcome.ray) if isinstance(outcome, Unbounded) else None

    @property
    def leaves_for_ever(self) -> bool:
        """Whether the path ends where the escape begins."""
        return bool(self.path and self.escape and self.escape[0] == self.path[-1])

    def is_feasible(self, point: Vector) -> bool:
        return all(plane.holds(condition, point) for condition in self.conditions)
