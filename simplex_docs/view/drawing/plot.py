"""Draws a scene."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from simplex_docs import plane
from simplex_docs.exact import ONE, Number, exact, exact_vector
from simplex_docs.records.graphical import Condition, Region
from simplex_docs.view.drawing import shapes
from simplex_docs.view.drawing.axes import Axes
from simplex_docs.view.drawing.lettering import label_size
from simplex_docs.view.drawing.placing import (
    STATIONS,
    along_line,
    at_point,
    named_arrow,
    side_arrows,
)
from simplex_docs.view.drawing.scales import round_values, short_number
from simplex_docs.view.drawing.scene import Mark, Scene
from simplex_docs.view.drawing.shapes import Box, Dot, Figure, Spot, Stroke
from simplex_docs.view.notation import Notation
from simplex_docs.view.symbols import literal

_LAYERS = ("region", "band", "zero", "level", "axis", "line", "side", "outline", "thin-region")
_FLAT = ("segment", "ray", "line")
_WIDEST_LABEL, _WIDEST_NAME = 1000, 2400
_MOST_WITH_COORDINATES, _MOST_LABELLED, _MOST_WITH_TWO_ARROWS = 9, 30, 7
# The longest that the name of a constraint is written beside its line.
_SHORT_NAME = 14


def draw(scene: Scene, notation: Notation, improves: str) -> "Plot":
    """`improves` is the verb for the objective along its arrow, such as "increases"."""
    if len(scene.marks) <= _MOST_WITH_COORDINATES:
        plot = Plot(scene, notation, improves, terse=False)
        if not plot.crowded:
            return plot
    return Plot(scene, notation, improves, terse=True)


class Plot:
    """The figure, with what its caption must say about it."""

    def __init__(self, scene: Scene, notation: Notation, improves: str, terse: bool) -> None:
        self._scene, self._notation, self._terse = scene, notation, terse
        self._window, self._problem = scene.window, scene.trace.problem
        self._axes = axes = Axes(scene.window, self._axis_names())
        self._sheet = axes.sheet()
        self.crowded = self.has_sides = self.has_improving_arrow = self.has_escape = False

        lines = [(group, axes.spots(self._window.chord(group[0]))) for group in scene.lines]
        lines = [(group, ends) for group, ends in lines if ends and shapes.distance(*ends) > 40]
        levels = list(self._levels())
        self._sheet.draw(*(Stroke("line", ends) for _, ends in lines))
        self._sheet.draw(*(Stroke("level", ends) for _, ends in levels))
        self._draw_region()
        self._draw_path()
        dots = self._dots()
        self._label_points([dot.at for dot in dots])
        for group, ends in lines:
            self._label_line(group, ends)
        for value, ends in levels:
            self._label_level(value, ends)
        for group, ends in lines:
            self._show_sides(group, ends)
        if levels:
            self._show_improvement([ends for _, ends in levels], improves)
        self.figure = self._finished(dots)

        self.level_count = len(levels)
        self.has_outside = any(dot.role == "outside" for dot in dots)
        self.has_ring = any(dot.role == "optimal" for dot in dots)
        self.has_band = any(stroke.role == "band" for stroke in self.figure.strokes)
        self.has_moves = any(start != end for start, end in pairwise(scene.path))
        self.path_leaves = any(point not in self._window for point in scene.path)
        shown = {line.constraint for group, _ in lines for line in group}
        self.missing_lines = [
            line.constraint + 1
            for line in scene.conditions
            if line.constraint is not None and line.constraint not in shown and any(line.normal)
        ]
        self.offsets = [
            rf"\Delta {name} = {name}{notation.writer.plus(-ruler.offset)}"
            for name, ruler in zip(notation.variables, axes.scales, strict=True)
            if ruler.offset
        ]
        self.hides_origin = plane.ORIGIN not in self._window

    def _axis_names(self) -> list[str]:
        return [
            tex if label_size(tex)[0] <= _WIDEST_NAME else literal(f"{name[:16]}…{name[-12:]}")
            for name, tex in zip(self._problem.variables, self._notation.variables, strict=True)
        ]

    def _draw_region(self) -> None:
        scene, sheet, axes = self._scene, self._sheet, self._axes
        if scene.optimum.shape in _FLAT:
            sheet.draw(*self._flat("band", scene.optimum))
        if scene.region.shape in _FLAT:
            sheet.draw(*self._flat("thin-region", scene.region))
        elif scene.region.shape not in ("empty", "point"):
            ring = self._window.polygon(scene.conditions)
            sheet.draw(Stroke("region", axes.spots(ring), filled=True))
            for edge in pairwise(ring + ring[:1]):
                # Where only the window ends the region, it is left open.
                middle = plane.moved(edge[0], plane.moved(edge[1], edge[0], -1), ONE / 2)
                if any(any(x.normal) and not plane.excess(x, middle) for x in scene.conditions):
                    sheet.draw(Stroke("outline", axes.spots(edge)))

    def _flat(self, role: str, part: Region) -> list[Stroke]:
        rays = [self._window.clipped(part.points[0], step) for step in part.directions]
        return [Stroke(role, self._axes.spots(ends)) for ends in rays or [part.points] if ends]

    def _draw_path(self) -> None:
        scene, sheet = self._scene, self._sheet
        for start, end in dict.fromkeys(pairwise(scene.path)):
            if start != end and (
                seen := self._window.clipped(start, plane.moved(end, start, -1), ONE)
            ):
                tail, tip = self._axes.spots(seen)
                sheet.draw(Stroke("path", (tail, tip)))
                if shapes.distance(tail, tip) > 130:
                    # Halfway, where no dot hides it.
                    direction = shapes.difference(tail, tip)
                    head = shapes.stepped(shapes.between(tail, tip, 50), direction, 50)
                    sheet.draw(shapes.arrowhead("path", head, direction, 100))
        if scene.leaves_for_ever and scene.escape and (seen := self._window.clipped(*scene.escape)):
            tail, tip = self._axes.spots(seen)
            sheet.draw(*shapes.arrow("path", tail, tip, 100))
            self.has_escape = True

    def _dots(self) -> list[Dot]:
        scene, dots = self._scene, []
        # When every point is optimal, none is singled out.
        best = scene.optimum.corners if any(self._problem.objective) else ()
        for point in dict.fromkeys([*(mark.point for mark in scene.marks), *best]):
            if point in self._window:
                role = "feasible" if scene.is_feasible(point) else "outside"
                dots.append(Dot("optimal" if point in best else role, self._axes.spot(point)))
                self._sheet.reserve(Box.centred(dots[-1].at, (50, 50)))
        return dots

    def _label_points(self, spots: list[Spot]) -> None:
        marks = [mark for mark in self._scene.marks if mark.point in self._window]
        marks.sort(key=lambda mark: mark.point not in self._scene.optimum.points)
        self.crowded |= len(marks) > _MOST_LABELLED
        for mark in marks[:_MOST_LABELLED]:
            spot = self._axes.spot(mark.point)
            options = [
                replace(option, cost=option.cost + 110 * rank)
                for rank, tex in enumerate(self._point_names(mark))
                for option in at_point(spot, mark.numbers, tex, spots)
            ]
            self.crowded |= not self._sheet.place(options)

    def _point_names(self, mark: Mark) -> list[str]:
        """With its coordinates if they are short, and without."""
        full = mark.letter + self._notation.writer.vector(mark.point)
        return [mark.letter] if self._terse or not _fits(full) else [full, mark.letter]

    def _label_line(self, group: list[Condition], ends: tuple[Spot, ...]) -> None:
        rows = [line.constraint for line in group if line.constraint is not None]
        if rows:
            numbers = [f"({row + 1})" for row in rows]
            names = [", ".join(numbers if len(rows) <= 4 else [*numbers[:3], literal("…")])]
            name = self._problem.constraints[rows[0]].name
            if name and len(rows) == 1 and len(name) <= _SHORT_NAME and not self._terse:
                names.insert(0, names[0] + literal(f" {name}"))
        else:
            bound = group[0]
            variable = self._notation.variables[bound.variable or 0]
            equation = f"{variable} = {self._notation.writer.number(bound.rhs)}"
            if not bound.rhs or not _fits(equation):
                return
            names = [equation]
        x, y = self._axes.across(plane.allowed_sides(group)[0])
        options = [
            option
            for rank, tex in enumerate(names)
            for option in along_line(ends, tex, (-x, -y), 40 * rank)
        ]
        self.crowded |= not self._sheet.place(options)

    def _show_sides(self, group: list[Condition], ends: tuple[Spot, ...]) -> None:
        inequalities = [line for line in group if line.relation != "="]
        is_axis = all(line.constraint is None and not line.rhs for line in group)
        if not inequalities or (is_axis and self._scene.region.points):
            return
        halves = [[p for p in STATIONS if p < 50], [p for p in STATIONS if p > 50]]
        twice = shapes.distance(*ends) > 900 and len(self._scene.lines) <= _MOST_WITH_TWO_ARROWS
        for side in plane.allowed_sides(inequalities):
            for stations in halves if twice else [list(STATIONS)]:
                options = side_arrows(ends, self._axes.across(side), stations)
                self.has_sides |= self._sheet.place(options)

    def _levels(self) -> Iterator[tuple[Number, tuple[Spot, ...]]]:
        """The level line of the optimum; without a path, also some that lead up to it."""
        scene, problem = self._scene, self._problem
        costs = exact_vector(problem.objective)
        if not any(costs) or not scene.region.points:
            return
        best = [plane.objective_at(problem, point) for point in scene.optimum.points[:1]]
        for value in best + ([] if scene.path and best else self._round_levels(best)):
            line = Condition(costs, "=", value - exact(problem.constant))
            ends = self._axes.spots(self._window.chord(line))
            if ends and (value in best or shapes.distance(*ends) > 300):
                yield value, ends

    def _round_levels(self, best: list[Number]) -> list[Number]:
        problem, window = self._problem, self._window
        whole = [plane.objective_at(problem, point) for point in window.polygon([])]
        seen = [plane.objective_at(problem, p) for p in window.polygon(self._scene.conditions)]
        apart = (max(whole) - min(whole)) / 14
        if max(seen) - min(seen) < 3 * apart:
            seen = whole
        sign = 1 if problem.sense == "max" else -1
        values = [
            value
            for value in round_values(min(seen), max(seen), 5)
            if min(seen) < value < max(seen) and all(sign * (b - value) > apart for b in best)
        ]
        return sorted(values, key=lambda value: -sign * value)[:2]

    def _label_level(self, value: Number, ends: tuple[Spot, ...]) -> None:
        notation = self._notation
        for number in (notation.writer.number(value), short_number(value)):
            if number and _fits(tex := f"{notation.z} = {number}"):
                self.crowded |= not self._sheet.place(along_line(ends, tex))
                return

    def _show_improvement(self, levels: list[tuple[Spot, ...]], verb: str) -> None:
        direction = self._axes.across(plane.improving_direction(self._problem))
        tex = self._notation.z + literal(f" {verb}")
        tex = tex if _fits(tex) else literal(verb)
        self.has_improving_arrow = self._sheet.place(named_arrow(levels, direction, tex))

    def _finished(self, dots: list[Dot]) -> Figure:
        """Painted in layers, and cropped to what is there."""
        sheet = self._sheet
        depth = {role: at for at, role in enumerate(_LAYERS)}
        strokes = sorted(sheet.strokes, key=lambda stroke: depth.get(stroke.role, len(depth)))
        spots = [spot for stroke in strokes for spot in stroke.spots]
        spots += [spot for label in sheet.labels for spot in (label.box[:2], label.box[2:])]
        return Figure(
            Box.around(*spots).grown(55), tuple(strokes), tuple(dots), tuple(sheet.labels)
        )


def _fits(tex: str) -> bool:
    return r"\allowbreak" not in tex and label_size(tex)[0] <= _WIDEST_LABEL
