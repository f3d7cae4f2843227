"""The graphical solution of a problem in two variables."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from simplex_docs.exact import Number, Vector
from simplex_docs.problem import Relation
from simplex_docs.trace import Check

Shape: TypeAlias = Literal[
    "empty",
    "point",
    "segment",
    "ray",
    "polygon",
    "unbounded",
    "line",
    "strip",
    "half-plane",
    "plane",
]
_CORNERLESS = ("line", "strip", "half-plane", "plane")


@dataclass(frozen=True)
class Condition:
    """A constraint, or one bound of a variable. With a zero normal it has no line."""

    normal: Vector
    relation: Relation
    rhs: Number
    # Exactly one is set.
    constraint: int | None = None
    variable: int | None = None


@dataclass(frozen=True)
class Region:
    """Every average of the points, plus any non-negative multiples of the directions."""

    shape: Shape
    # The corners, in order along the boundary; where there are none, a point of each boundary line.
    points: tuple[Vector, ...] = ()
    directions: tuple[Vector, ...] = ()

    @property
    def corners(self) -> tuple[Vector, ...]:
        return () if self.shape in _CORNERLESS else self.points


@dataclass(frozen=True)
class Line:
    """How to draw a condition: two points of its line, and a point off it that tells the side."""

    condition: int
    through: tuple[Vector, Vector]
    test: Vector
    test_value: Number
    test_holds: bool


@dataclass(frozen=True)
class CornerPoints:
    conditions: tuple[Condition, ...]
    lines: tuple[Line, ...]
    region: Region
    # For each point of the region: the conditions whose lines pass through it, and the objective.
    meetings: tuple[tuple[int, ...], ...]
    values: Vector
    # For each direction of the region: the change of the objective.
    slopes: Vector
    # All the optimal points.
    optimum: Region
    checks: tuple[Check, ...] = ()
