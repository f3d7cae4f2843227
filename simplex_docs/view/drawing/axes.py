"""The axes of a figure, and where a point of the plane falls on the page."""

from collections.abc import Sequence

from simplex_docs.exact import ONE, Vector
from simplex_docs.plane import Rectangle
from simplex_docs.view.drawing.lettering import label_size
from simplex_docs.view.drawing.placing import Option, Sheet, beside
from simplex_docs.view.drawing.scales import floor, scale
from simplex_docs.view.drawing.shapes import PLOT, Box, Label, Spot, Stroke, arrow

_OVERSHOOT, _TICK, _TICK_GAP, _MARGIN = 110, 25, 62, 330
# A longer name goes under its axis, and not at the end of it.
_SHORT_NAME = 450


class Axes:
    """They run along the left and the foot, so that their numbers stay clear of the picture."""

    def __init__(self, window: Rectangle, names: Sequence[str]) -> None:
        self.window = window
        self.scales = [scale(*ends) for ends in zip(window.low, window.high, strict=True)]
        self.names = [
            rf"\Delta {name}" if ruler.offset else name
            for name, ruler in zip(names, self.scales, strict=True)
        ]
        self._sizes = [high - low for low, high in zip(window.low, window.high, strict=True)]

    def spot(self, point: Vector) -> Spot:
        """The only place where a point is rounded."""
        x, y = ((point[j] - self.window.low[j]) / self._sizes[j] for j in range(2))
        return floor(x * PLOT.width + ONE / 2), floor((1 - y) * PLOT.height + ONE / 2)

    def spots(self, points: Sequence[Vector]) -> tuple[Spot, ...]:
        return tuple(map(self.spot, points))

    def across(self, normal: Vector) -> Spot:
        """The direction on the page that is square to a line, on the side of its normal."""
        x, y = normal[0] * self._sizes[0] / PLOT.width, -normal[1] * self._sizes[1] / PLOT.height
        largest = max(abs(x), abs(y))
        return floor(1000 * x / largest + ONE / 2), floor(1000 * y / largest + ONE / 2)

    def sheet(self) -> Sheet:
        """A sheet with the axes drawn and lettered."""
        names, ticks = self._titles(), list(self._ticks())
        room = PLOT.grown(_MARGIN)._replace(right=PLOT.right + 2 * _MARGIN)
        boxes = [room, *(label.box for label in names + [x for _, x in ticks])]
        sheet = Sheet(Box.around(*(spot for box in boxes for spot in (box[:2], box[2:]))))
        corner = (PLOT.left, PLOT.bottom)
        sheet.draw(*arrow("axis", corner, (PLOT.right + _OVERSHOOT, PLOT.bottom), 55))
        sheet.draw(*arrow("axis", corner, (PLOT.left, PLOT.top - _OVERSHOOT), 55))
        (left, bottom), (right, top) = self.window.low, self.window.high
        if left < 0 < right:
            sheet.draw(Stroke("zero", self.spots([(0, bottom), (0, top)])))
        if bottom < 0 < top:
            sheet.draw(Stroke("zero", self.spots([(left, 0), (right, 0)])))
        sheet.draw(*(mark for mark, _ in ticks))
        for label in names + [label for _, label in ticks]:
            sheet.place([Option(0, (label,))])
        for _, label in ticks:
            # A label that follows a number on its line would read as one with it.
            box = label.box
            if box.top > PLOT.bottom:
                sheet.reserve(box._replace(left=box.left - _TICK_GAP, right=box.right + _TICK_GAP))
        return sheet

    def _titles(self) -> list[Label]:
        first, second = self.names
        size = label_size(first)
        if size[0] <= _SHORT_NAME:
            across = Label(first, beside(PLOT[2:], (1, 0), _OVERSHOOT + 25, size), "l")
        else:
            across = Label(first, beside((PLOT.width // 2, PLOT.bottom), (0, 1), 220, size))
        size = label_size(second)
        centre = (PLOT.left + max(0, size[0] // 2 - _MARGIN), PLOT.top)
        return [across, Label(second, beside(centre, (0, -1), _OVERSHOOT + 20, size))]

    def _ticks(self) -> list[tuple[Stroke, Label]]:
        (left, bottom), found = self.window.low, []
        widest = max(label_size(tex)[0] for _, tex in self.scales[0].ticks)
        crowded = (widest + 60) * len(self.scales[0].ticks) > PLOT.width
        for value, tex in self.scales[0].ticks[:: 1 + crowded]:
            x, y = self.spot((value, bottom))
            label = Label(tex, beside((x, y), (0, 1), _TICK_GAP, label_size(tex)))
            found.append((Stroke("axis", ((x, y), (x, y + _TICK))), label))
        for value, tex in self.scales[1].ticks:
            x, y = self.spot((left, value))
            label = Label(tex, beside((x, y), (-1, 0), _TICK_GAP, label_size(tex)), "r")
            found.append((Stroke("axis", ((x, y), (x - _TICK, y))), label))
        return found
