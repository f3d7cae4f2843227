"""The graphical solution: lines, corner points and the optimum."""

from string import ascii_uppercase

from simplex_docs import plane
from simplex_docs.exact import Vector, exact, exact_vector
from simplex_docs.problem import NONNEGATIVE
from simplex_docs.records.graphical import Condition, CornerPoints, Line
from simplex_docs.trace import Trace
from simplex_docs.view.drawing.plot import Plot, draw
from simplex_docs.view.drawing.scene import Mark, Scene
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain
from simplex_docs.view.region import RegionView
from simplex_docs.view.statement import tag
from simplex_docs.view.symbols import subscripted
from simplex_docs.view.system import RELATIONS


def build(trace: Trace, notation: Notation, detail: str) -> "GraphicalView":
    assert trace.graphical
    return GraphicalView(trace, trace.graphical, notation)


class GraphicalView:
    def __init__(self, trace: Trace, record: CornerPoints, notation: Notation) -> None:
        self._record, self._notation, self._writer = record, notation, notation.writer
        self._problem = problem = trace.problem
        self._letters = self._lettered(record.region.corners)
        marks = [Mark(point, letter) for point, letter in self._letters.items()]
        self._scene = Scene(trace, record.conditions, record.region, record.optimum, marks)
        self._costs, self._constant = exact_vector(problem.objective), exact(problem.constant)

        self.status = trace.outcome.status
        self.ok = {check.id: check.ok for check in record.checks}
        self.region = RegionView(record.region, self._writer, self._letters)
        self.optimum = RegionView(record.optimum, self._writer, self._letters)
        self.first_quadrant = all(bounds == NONNEGATIVE for bounds in problem.bounds)
        self.constant_objective = not any(self._costs)
        self.objective = self._writer.linear(self._costs, notation.variables, self._constant)
        self.gain = self._writer.vector(plane.improving_direction(problem))
        best = [plane.objective_at(problem, point) for point in record.optimum.points]
        self.value = self._writer.number(best[0]) if best else ""
        self.escape = self._scene.escape and self._escape(*self._scene.escape)

    def plot(self, improves: str) -> Plot:
        return draw(self._scene, self._notation, improves)

    @property
    def lines(self) -> list[dict[str, object]]:
        """How to draw each line, except the axes of the first quadrant."""
        pairs = [(self._record.conditions[line.condition], line) for line in self._record.lines]
        return [
            self._line(*pair)
            for pair in pairs
            if pair[0].variable is None or not self.first_quadrant
        ]

    @property
    def empty_rows(self) -> list[dict[str, object]]:
        return [
            {
                "number": row.constraint + 1,
                "formula": self._compared("0", row),
                "holds": plane.holds(row, plane.ORIGIN),
            }
            for row in self._record.conditions
            if row.constraint is not None and not any(row.normal)
        ]

    @property
    def shared_lines(self) -> list[list[int]]:
        """The numbers of the constraints that have one line between them."""
        rows = [row for row in self._record.conditions if row.constraint is not None]
        groups = [group for group in plane.coincident(rows) if len(group) > 1]
        return [[rows.index(row) + 1 for row in group] for group in groups]

    @property
    def idle_rows(self) -> list[int]:
        """The constraints whose lines do not touch the region."""
        record = self._record
        met = {index for meeting in record.meetings for index in meeting}
        missing = [line.condition for line in record.lines if line.condition not in met]
        rows = [record.conditions[index].constraint for index in missing if record.region.points]
        return [row + 1 for row in rows if row is not None]

    @property
    def corners(self) -> list[dict[str, object]]:
        """The corners; where there are none, a point of each boundary line."""
        record, writer, rows = self._record, self._writer, []
        for point, met, value in zip(
            record.region.points, record.meetings, record.values, strict=True
        ):
            lines = [record.conditions[index] for index in met]
            worked = writer.substituted(self._costs, point) + writer.plus(self._constant)
            number = writer.number(value)
            rows.append(
                {
                    "letter": self._letters.get(point, ""),
                    "point": writer.vector(point),
                    "lines": r", \; ".join(dict.fromkeys(map(self._line_name, lines))),
                    "value": number,
                    "worked": chain(worked, number) if any(self._costs) else number,
                    "optimal": point in record.optimum.points and any(self._costs),
                    "equations": list(dict.fromkeys(map(self._equation, lines))),
                    "substituted": [self._substituted(x, point) for x in lines if all(x.normal)],
                }
            )
        return rows

    @property
    def slopes(self) -> list[dict[str, str]]:
        """The change of the objective along each direction in which the region runs on."""
        return [self._slope(step) for step in self._record.region.directions]

    def _slope(self, step: Vector) -> dict[str, str]:
        writer = self._writer
        change = writer.number(plane.inner(self._costs, step))
        worked = chain(writer.substituted(self._costs, step), change)
        return {"direction": writer.vector(step), "change": change, "worked": worked}

    def _escape(self, start: Vector, step: Vector) -> dict[str, str]:
        return {
            "start": self._letters.get(start, "") + self._writer.vector(start),
            **self._slope(step),
        }

    def _lettered(self, corners: tuple[Vector, ...]) -> dict[Vector, str]:
        taken = {*self._problem.variables, self._notation.z, "I", "O"}
        free = [rf"\mathrm{{{letter}}}" for letter in ascii_uppercase if letter not in taken]
        if len(corners) > len(free):
            free = [subscripted(free[0], number + 1) for number in range(len(corners))]
        return dict(zip(corners, free, strict=False))

    def _line(self, condition: Condition, line: Line) -> dict[str, object]:
        writer, row = self._writer, condition.constraint
        x, y = plane.allowed_sides([condition])[0]
        side = ("above" if y > 0 else "below") if y else "right" if x > 0 else "left"
        return {
            "tag": "" if row is None else tag(self._problem, row),
            "bound": self._compared(self._left(condition), condition),
            "equation": self._equation(condition),
            "through": r", \; ".join(map(writer.vector, line.through)),
            "test": writer.vector(line.test),
            "tested": self._compared(writer.number(line.test_value), condition),
            "holds": line.test_holds,
            "side": "on" if condition.relation == "=" else side,
        }

    def _left(self, condition: Condition) -> str:
        return self._writer.linear(condition.normal, self._notation.variables)

    def _compared(self, left: str, condition: Condition) -> str:
        return f"{left} {RELATIONS[condition.relation]} {self._writer.number(condition.rhs)}"

    def _equation(self, condition: Condition) -> str:
        return f"{self._left(condition)} = {self._writer.number(condition.rhs)}"

    def _line_name(self, line: Condition) -> str:
        return self._equation(line) if line.constraint is None else f"({line.constraint + 1})"

    def _substituted(self, line: Condition, point: Vector) -> str:
        return f"{self._writer.substituted(line.normal, point)} = {self._writer.number(line.rhs)}"
