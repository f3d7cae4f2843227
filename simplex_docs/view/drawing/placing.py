"""Finds room for labels and arrows, by trying places in order of preference."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from simplex_docs.view.drawing.lettering import label_size
from simplex_docs.view.drawing.shapes import (
    FRAME_PADDING,
    PLOT,
    Box,
    Label,
    Spot,
    Stroke,
    arrow,
    between,
    difference,
    distance,
    stepped,
)

# What it costs to cover a line of each role. A step further from one's point costs about 10.
_COVERING = {"path": 150, "leader": 150, "axis": 90, "outline": 70, "band": 70, "level": 35}
_COVERING_OTHERS = 55
_CLEARANCE = 10
# An arrow that ends this near a label seems to point at it.
_POINTING, _POINTING_COST = 70, 80
_REACHES = (20, 32, 55)
_COMPASS = (
    *((1, -1), (1, 0), (0, -1), (-1, -1), (1, 1), (-1, 0), (0, 1), (-1, 1)),
    *((2, -1), (1, -2), (-1, -2), (-2, -1), (2, 1), (1, 2), (-1, 2), (-2, 1)),
)
# From a point to its label. Past the first two, a thin line leads from one to the other.
_GAPS = (52, 85, 150, 230, 340, 480)
# Along a line, in hundredths, from the ends inwards.
STATIONS = tuple(sorted(range(4, 100, 4), key=lambda percent: -abs(percent - 51)))


@dataclass(frozen=True)
class Option:
    cost: int
    labels: tuple[Label, ...] = ()
    strokes: tuple[Stroke, ...] = ()
    # How far off other lines should be, lest the label be taken for theirs.
    berth: int = 0
    # The line that it belongs to.
    owner: tuple[Spot, ...] = ()
    # The point of that line which it stands beside, or is led to.
    foot: Spot | None = None


class Sheet:
    """A figure in the making. A label stays in the frame, and off labels, dots and arrowheads."""

    def __init__(self, frame: Box) -> None:
        self.frame = frame
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self._taken: list[Box] = []
        self._segments: list[tuple[Spot, Spot, int]] = []

    def reserve(self, box: Box) -> None:
        self._taken.append(box)

    def draw(self, *strokes: Stroke) -> None:
        self.strokes += strokes
        for stroke in strokes:
            if not stroke.filled:
                cost = _COVERING.get(stroke.role, _COVERING_OTHERS)
                self._segments += [(*ends, cost) for ends in pairwise(stroke.spots)]
            elif stroke.role != "region":
                self.reserve(Box.around(*stroke.spots))

    def place(self, options: Iterable[Option]) -> bool:
        """Take the cheapest option that is allowed, if any is."""
        best: tuple[int, Option] | None = None
        for option in sorted(options, key=lambda option: option.cost):
            if best and option.cost >= best[0]:
                break
            if self._allows(option):
                cost = option.cost + self._clutter(option)
                best = (cost, option) if not best or cost < best[0] else best
        if best:
            for label in best[1].labels:
                self.labels.append(replace(label, backed=self._covers(label.box.grown(-4)) > 0))
                self.reserve(label.box)
            self.draw(*best[1].strokes)
        return best is not None

    def _allows(self, option: Option) -> bool:
        boxes = [label.box for label in option.labels] + _heads(option)
        for box in boxes:
            if not box.within(self.frame) or any(map(box.grown(_CLEARANCE).overlaps, self._taken)):
                return False
        shafts = [stroke.spots for stroke in option.strokes if not stroke.filled]
        return not any(label.box.is_crossed(*ends) for ends in shafts for label in self.labels)

    def _clutter(self, option: Option) -> int:
        boxes = [label.box for label in option.labels] + _heads(option)
        cost = sum(self._covers(box.grown(_CLEARANCE), option.owner) for box in boxes)
        if option.berth:
            cost += sum(self._covers(box.grown(option.berth), option.owner) for box in boxes) // 2
        for stroke in option.strokes:
            if not stroke.filled:
                middle = between(stroke.spots[0], stroke.spots[1], 50)
                cost += self._covers(Box.centred(middle, (50, 50)), option.owner) // 3
        for head in _heads(option):
            near = head.grown(_POINTING)
            cost += _POINTING_COST * any(near.overlaps(label.box) for label in self.labels)
        if option.foot:
            # Where lines run close together, a label could name any of them.
            around = Box.around(option.foot)
            cost += sum(self._covers(around.grown(reach), option.owner) for reach in _REACHES)
        # Among the ticks, a label could be read as one.
        astray = any(box.left < PLOT.left or box.bottom > PLOT.bottom for box in boxes)
        straddles = any(box.overlaps(PLOT) and not box.within(PLOT) for box in boxes)
        return cost + (110 if option.owner else 60) * astray + 8 * straddles

    def _covers(self, box: Box, owner: tuple[Spot, ...] = ()) -> int:
        return sum(c for p, q, c in self._segments if box.is_crossed(p, q) and (p, q) != owner)


def _heads(option: Option) -> list[Box]:
    return [Box.around(*stroke.spots) for stroke in option.strokes if stroke.filled]


def beside(spot: Spot, direction: Spot, gap: int, size: Spot) -> Box:
    """A box whose nearest corner or side is that far from the spot."""
    x, y = stepped(spot, direction, gap)
    across, down = ((part > 0) - (part < 0) for part in direction)
    return Box.centred((x + across * size[0] // 2, y + down * size[1] // 2), size)


def at_point(spot: Spot, number: str, tex: str, others: Sequence[Spot]) -> Iterator[Option]:
    """Places for a point's label: a framed number, a formula, or the two side by side."""
    size = label_size(tex)
    first = (label_size(number)[0] + FRAME_PADDING, 108) if number else size
    rivals = [other for other in others if 0 < distance(spot, other) < 2 * _GAPS[-1]]
    for ring, gap in enumerate(_GAPS):
        for rank, direction in enumerate(_COMPASS):
            box = beside(spot, direction, gap, first)
            end = box.nearest(spot)
            doubtful = any(distance(box.nearest(other), other) < gap + 35 for other in rivals)
            if doubtful and not ring:
                continue
            led = ring > 1 or doubtful
            leader = (Stroke("leader", (spot, end)),) * led
            cost = rank // 2 + gap // 8 + 18 * led + 25 * doubtful
            if not number:
                yield Option(cost, (_label_beside(spot, direction, gap, tex),), leader)
            elif not tex:
                yield Option(cost, (Label(number, box, framed=True),), leader)
            else:
                middle = (box.top + box.bottom) // 2
                for side, edge, align in ((1, box.right, "l"), (-1, box.left, "r")):
                    if side * direction[0] >= 0:
                        rest = Label(tex, beside((edge, middle), (side, 0), 22, size), align)
                        yield Option(cost, (Label(number, box, framed=True), rest), leader)


def along_line(
    ends: tuple[Spot, ...], tex: str, side: Spot | None = None, cost: int = 0
) -> Iterator[Option]:
    """Places for a line's label: next to it, best on the given side, past an end, or on it."""
    size, (x, y) = label_size(tex), difference(*ends)
    for rank, percent in enumerate(STATIONS):
        spot = between(ends[0], ends[1], percent)
        for normal in ((y, -x), (-y, x)):
            wrong_side = side is not None and normal[0] * side[0] + normal[1] * side[1] < 0
            price = cost + rank + 8 * wrong_side
            near, far = (_label_beside(spot, normal, gap, tex) for gap in (20, 190))
            yield Option(price, (near,), berth=60, owner=ends, foot=spot)
            leader = Stroke("leader", (spot, far.box.nearest(spot)))
            yield Option(price + 50, (far,), (leader,), berth=30, owner=ends, foot=spot)
        on_line = Label(tex, Box.centred(spot, size))
        yield Option(cost + rank + 45, (on_line,), berth=20, owner=ends, foot=spot)
    for end in ends:
        if end[0] == PLOT.right or end[1] == PLOT.top:
            label = _label_beside(end, (1, 0) if end[0] == PLOT.right else (0, -1), 20, tex)
            yield Option(cost + 6, (label,), berth=45, owner=ends)


def side_arrows(ends: tuple[Spot, ...], direction: Spot, stations: list[int]) -> Iterator[Option]:
    for rank, percent in enumerate(stations):
        start = between(ends[0], ends[1], percent)
        tip = stepped(start, direction, 90)
        if Box.around(start, tip).within(PLOT):
            yield Option(2 * rank, (), arrow("side", start, tip, 42), 50, ends)


def named_arrow(levels: Sequence[tuple[Spot, ...]], direction: Spot, tex: str) -> Iterator[Option]:
    """Places for an arrow with a label: starting on a level line, or else wherever is free."""
    starts: list[tuple[int, Spot, tuple[Spot, ...]]] = [
        (2 * rank + 5 * order, between(ends[0], ends[1], percent), ends)
        for order, ends in enumerate(levels)
        for rank, percent in enumerate(STATIONS[::-2])
    ]
    across, down = range(PLOT.right - 300, 0, -350), range(300, PLOT.bottom, 350)
    starts += [(55, (x, y), ()) for x in across for y in down]
    for cost, start, owner in starts:
        tip = stepped(start, direction, 230)
        if Box.around(start, tip).within(PLOT):
            strokes = arrow("gain", start, tip, 70)
            level = (1 if direction[0] >= 0 else -1, 0)
            for extra, way in enumerate((direction, level, (0, 1 if direction[1] > 0 else -1))):
                label = _label_beside(tip, way, 45, tex)
                yield Option(cost + 4 * extra, (label,), strokes, 40, owner)


def _label_beside(spot: Spot, direction: Spot, gap: int, tex: str) -> Label:
    align = "l" if direction[0] > 0 else "r" if direction[0] else "c"
    return Label(tex, beside(spot, direction, gap, label_size(tex)), align)
