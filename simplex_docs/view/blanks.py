"""Labelled tables to fill in by hand. Their shape comes from the problem, not its answer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from simplex_docs.trace import Trace
from simplex_docs.view import revised
from simplex_docs.view.drawing.shapes import Box, Figure, Label, Stroke
from simplex_docs.view.grid import Cell, Grid
from simplex_docs.view.notation import Notation, Objective
from simplex_docs.view.tableau import Band, banded_grid

# With a spare table and this many at least, their number does not tell how the run ends.
_FEWEST_TABLES = 3
# Squared paper, in tenths of a point.
_SQUARE, _ACROSS, _DOWN, _MARGIN = 170, 20, 16, 300


def build(trace: Trace, notation: Notation, detail: str) -> "Blanks":
    if trace.options.method == "revised":
        revised.require_tableaux(notation)
    return Blanks(trace, notation)


@dataclass(frozen=True)
class BlankPhase:
    number: int
    table: Grid
    # The numbers of its copies.
    copies: range


class Blanks:
    def __init__(self, trace: Trace, notation: Notation) -> None:
        self._trace, self._notation, self._method = trace, notation, trace.options.method
        self._height = len(trace.form.rows)

    @property
    def phases(self) -> list[BlankPhase]:
        """Phase 2 is there even if the problem is infeasible, and so is a dependent row."""
        form, steps = self._trace.form, self._trace.steps
        artificial = len(form.columns) > form.real_width
        first = [step.phase for step in steps if step.phase.number == 1]
        second = len(steps) - len(first)
        count = max(second + 1, _FEWEST_TABLES)
        objective = self._notation.objective_of(2, form.sense)
        if self._method == "big-m" or not artificial or (steps and not first):
            width = len(form.columns) if self._method == "big-m" else form.real_width
            return [BlankPhase(2, self._table(objective, width), range(1, count + 1))]
        auxiliary = self._notation.objective_of(1, first[0].sense if first else "min")
        turn = max(len(first), _FEWEST_TABLES) + 1
        return [
            BlankPhase(1, self._table(auxiliary, len(form.columns)), range(1, turn)),
            BlankPhase(2, self._table(objective, form.real_width), range(turn, turn + count)),
        ]

    def table(self, headings: Sequence[Cell], height: int) -> Grid:
        rows = [headings, *[[""] * len(headings)] * height]
        return Grid(rows, "blank", stub=0, row_rules=frozenset({1}))

    @property
    def most_corners(self) -> int:
        """A region has no more corners than there are conditions."""
        problem = self._trace.problem
        bounds = sum(bound is not None for pair in problem.bounds for bound in pair)
        return max(len(problem.constraints) + bounds, 1)

    @property
    def squared_paper(self) -> Figure:
        """With axes but no scale."""
        signed = [low is None or low < 0 for low, _ in self._trace.problem.bounds]
        right, bottom = _ACROSS * _SQUARE, _DOWN * _SQUARE
        x, y = right // 2 if signed[0] else _SQUARE, bottom // 2 if signed[1] else bottom - _SQUARE
        strokes = (
            *(Stroke("zero", ((at, 0), (at, bottom))) for at in range(0, right + 1, _SQUARE)),
            *(Stroke("zero", ((0, at), (right, at))) for at in range(0, bottom + 1, _SQUARE)),
            Stroke("outline", ((0, y), (right, y))),
            Stroke("outline", ((x, 0), (x, bottom))),
        )
        across, up = self._notation.variables
        labels = (
            Label(across, Box(right + 40, y - 60, right + 2 * _MARGIN, y + 60), "l"),
            Label(up, Box(x - _MARGIN, -160, x + _MARGIN, -40)),
        )
        return Figure(Box(-_MARGIN, -180, right + 2 * _MARGIN, bottom + 20), strokes, (), labels)

    def _table(self, objective: Objective, width: int) -> Grid:
        if self._notation.dictionary:
            return self._dictionary(objective, width)
        notation, table, height = self._notation, self._notation.style.table, self._height
        names, kinds = table["columns"], list(table["rows"])
        headings: dict[str, Sequence[Cell]] = {
            "objective": [notation.objective_variable(objective)],
            "variables": notation.headings[:width],
            "inverse": [notation.vector("e", i + 1) for i in range(height)],
        }
        if self._method == "revised":
            names = [name for name in names if name in ("basic-costs", "basis")]
            names += ["inverse", "rhs", "variables", "ratio"]
            kinds = ["heading", "constraints"]
            headings = {
                "inverse": [r"\mathbf B^{-1}" * (i == (height - 1) // 2) for i in range(height)],
                "rhs": [r"\mathbf x_B"],
                "variables": [notation.column("j")],
            }
        elif self._method == "dual" and "ratio" in names:
            names, kinds = [name for name in names if name != "ratio"], [*kinds, "ratios"]
        labels: dict[str, Sequence[Cell]] = {
            "ratios": [notation.label("ratio-row")],
            "costs": [notation.label("costs")],
            "prices": [notation.label("prices")],
            "objective": [notation.objective_label(objective)],
        }
        bands = {}
        for name in names:
            heading = headings[name] if name in headings else [notation.label(name)]
            empty = [[""] * len(heading)] * height
            bands[name] = Band(heading, empty, labels if name == "basis" else {})
        return replace(banded_grid(bands, kinds), role="blank")

    def _dictionary(self, objective: Objective, width: int) -> Grid:
        """Each line has a cell for its constant, and one for each non-basic variable."""
        room = [""] * (1 + max(width - self._height, 1))
        lines = [[r"\qquad =", *room]] * self._height
        last = [[f"{objective.symbol} =", *room]]
        on_top = self._notation.objective_on_top
        return Grid(
            last + lines if on_top else lines + last,
            "blank",
            head=0,
            row_rules=frozenset({1 if on_top else self._height} - {0}),
            column_rules=frozenset({1}),
        )
