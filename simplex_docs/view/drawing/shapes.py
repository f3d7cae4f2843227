"""A finished figure. Lengths are whole tenths of a point, measured rightwards and downwards."""

from dataclasses import dataclass, replace
from math import isqrt
from typing import ClassVar, NamedTuple, Self, TypeAlias

from simplex_docs.view.grid import Runs

Spot: TypeAlias = tuple[int, int]
FRAME_PADDING = 40


class Box(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    @classmethod
    def around(cls, *spots: Spot) -> "Box":
        xs, ys = zip(*spots, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def centred(cls, centre: Spot, size: Spot) -> "Box":
        left, top = centre[0] - size[0] // 2, centre[1] - size[1] // 2
        return cls(left, top, left + size[0], top + size[1])

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def grown(self, by: int) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def within(self, other: "Box") -> bool:
        across = other.left <= self.left and self.right <= other.right
        return across and other.top <= self.top and self.bottom <= other.bottom

    def nearest(self, spot: Spot) -> Spot:
        return min(max(spot[0], self.left), self.right), min(max(spot[1], self.top), self.bottom)

    def is_crossed(self, start: Spot, end: Spot) -> bool:
        (x, y), (u, v), (left, top, right, bottom) = start, end, self
        if (x < left > u) or (x > right < u) or (y < top > v) or (y > bottom < v):
            return False
        sides = [
            (u - x) * (b - y) - (v - y) * (a - x) for a in (left, right) for b in (top, bottom)
        ]
        return min(sides) <= 0 <= max(sides)


# Where the window is drawn; axes and labels may stand around it.
PLOT = Box(0, 0, 2700, 2000)


@dataclass(frozen=True)
class Stroke:
    """A line through its spots, or with `filled` the area inside them. Its role sets its look."""

    role: str
    spots: tuple[Spot, ...]
    filled: bool = False


@dataclass(frozen=True)
class Dot:
    # "feasible", "outside" or "optimal".
    role: str
    at: Spot


@dataclass(frozen=True)
class Label:
    tex: str
    box: Box
    # The side of its box that it keeps to, should it be narrower: l, c or r.
    align: str = "c"
    framed: bool = False
    # Whether it must blank out a line that runs behind it.
    backed: bool = False

    @property
    def text_width(self) -> int:
        return self.box.width - FRAME_PADDING * self.framed

    @property
    def anchor(self) -> Spot:
        """Where its baseline meets the side that it keeps to."""
        left, top, right, bottom = self.box
        x = {"l": left, "c": (left + right) // 2, "r": right}[self.align]
        return x, (top + bottom) // 2 + (29 if self.framed else 24)


@dataclass(frozen=True)
class Figure:
    kind: ClassVar[str] = "figure"
    frame: Box
    # In the order of painting.
    strokes: tuple[Stroke, ...]
    dots: tuple[Dot, ...]
    labels: tuple[Label, ...]
    title: str = ""
    description: Runs = ()

    def described(self, title: str, description: Runs) -> Self:
        """With words for a reader who cannot see it."""
        return replace(self, title=title, description=description)


def distance(start: Spot, end: Spot) -> int:
    return isqrt((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2)


def difference(start: Spot, end: Spot) -> Spot:
    return end[0] - start[0], end[1] - start[1]


def between(start: Spot, end: Spot, percent: int) -> Spot:
    x, y = difference(start, end)
    return start[0] + x * percent // 100, start[1] + y * percent // 100


def stepped(start: Spot, direction: Spot, length: int) -> Spot:
    size = distance((0, 0), (100 * direction[0], 100 * direction[1])) or 1
    x, y = ((200 * length * part + size) // (2 * size) for part in direction)
    return start[0] + x, start[1] + y


def arrowhead(role: str, tip: Spot, direction: Spot, length: int) -> Stroke:
    base, across = stepped(tip, direction, -length), (-direction[1], direction[0])
    wings = (stepped(base, across, side * (length * 2 // 5)) for side in (1, -1))
    return Stroke(role, (tip, *wings), filled=True)


def arrow(role: str, start: Spot, tip: Spot, head: int) -> tuple[Stroke, Stroke]:
    direction = difference(start, tip)
    shaft = Stroke(role, (start, stepped(tip, direction, -head // 2)))
    return shaft, arrowhead(role, tip, direction, head)
