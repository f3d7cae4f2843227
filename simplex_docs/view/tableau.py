"""Lays a step out as a table, with the rows and columns that the style asks for."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from simplex_docs.prose import Run
from simplex_docs.trace import Step
from simplex_docs.view.grid import Cell, Grid, Marked
from simplex_docs.view.notation import Notation

_NO_RATIO = (Run("–"),)


@dataclass(frozen=True)
class _Band:
    """Adjacent columns: their cells in each constraint row, and in each other kind of row."""

    heading: Sequence[Cell]
    constraints: Sequence[Sequence[Cell]]
    others: dict[str, Sequence[Cell]] = field(default_factory=dict)

    def rows(self, kind: str) -> Sequence[Sequence[Cell]]:
        if kind == "constraints":
            return self.constraints
        blank = [""] * len(self.heading)
        return [self.heading if kind == "heading" else self.others.get(kind, blank)]


class TableauLayout:
    def __init__(self, step: Step, notation: Notation) -> None:
        self._step, self._notation = step, notation
        self._objective, self._writer = notation.objective(step.phase), notation.writer

    def grid(self) -> Grid:
        table = self._notation.style.table
        builders = {
            "basis": self._basis,
            "variables": self._variables,
            "rhs": self._rhs,
            "ratio": self._ratio,
        }
        bands = [band for name in table["columns"] if (band := builders[name]())]
        rows: list[list[Cell]] = []
        row_rules = set()
        for kind in table["rows"]:
            row_rules.add(len(rows))
            parts = zip(*(band.rows(kind) for band in bands), strict=True)
            rows += [[cell for cells in part for cell in cells] for part in parts]
        starts = [sum(len(band.heading) for band in bands[:at]) for at in range(1, len(bands))]
        return Grid(
            rows, "tableau", row_rules=frozenset(row_rules - {0}), column_rules=frozenset(starts)
        )

    def _basis(self) -> _Band:
        step, notation = self._step, self._notation
        labels = notation.names(step.basis)
        cells = _marked(labels, "leaving", step.pivot.row if step.pivot else None)
        others: dict[str, Sequence[Cell]] = {"objective": [notation.label("objective")]}
        return _Band([notation.label("basis")], [[cell] for cell in cells], others)

    def _variables(self) -> _Band:
        step, numbers = self._step, self._writer.numbers
        entering = step.pivot.column if step.pivot else step.unbounded_column
        heading = _marked(self._notation.columns[: len(step.objective_row)], "entering", entering)
        rows: list[Sequence[Cell]] = [numbers(row) for row in step.rows]
        if pivot := step.pivot:
            rows[pivot.row] = _marked(numbers(step.rows[pivot.row]), "pivot", pivot.column)
        return _Band(
            heading, rows, {"objective": numbers(self._objective.entries(step.objective_row))}
        )

    def _rhs(self) -> _Band:
        step, writer = self._step, self._writer
        corner = writer.number(self._objective.entry(step.objective))
        rows = [[tex] for tex in writer.numbers(step.rhs)]
        return _Band([self._notation.label("rhs")], rows, {"objective": [corner]})

    def _ratio(self) -> _Band | None:
        pivot = self._step.pivot
        if pivot is None or not pivot.ratios:
            return None
        cells: list[Cell] = [
            _NO_RATIO if ratio is None else self._writer.number(ratio) for ratio in pivot.ratios
        ]
        return _Band([self._notation.label("ratio")], [[cell] for cell in cells])


def _marked(cells: Sequence[str], mark: str, position: int | None) -> list[Cell]:
    return [Marked(mark, tex) if at == position else tex for at, tex in enumerate(cells)]
