"""A run as the revised method shows it: B⁻¹, the multipliers, and only the columns it needs."""

from collections.abc import Iterator
from functools import cached_property

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import Vector, column_of
from simplex_docs.trace import Trace
from simplex_docs.view.checks import ChecksView, ColumnCheck
from simplex_docs.view.grid import Grid
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain, listed
from simplex_docs.view.revised_table import InverseLayout, entering_column
from simplex_docs.view.step import StepView

# Up to this many rows, a product with B⁻¹ is written out at normal detail.
_SPELLED_ROWS = 4


def build(trace: Trace, notation: Notation, detail: str) -> "Iterations":
    require_tableaux(notation)
    return Iterations(trace, notation, detail == "full")


def require_tableaux(notation: Notation) -> None:
    if notation.dictionary:
        raise SimplexDocsError(
            "the revised method keeps only the inverse of the basis, so it has no dictionary to "
            "print. Choose a style with tableaux, such as 'standard', or the method 'two-phase'."
        )


class Iterations:
    def __init__(self, trace: Trace, notation: Notation, full: bool) -> None:
        self._trace, self._notation, self._full = trace, notation, full

    def of_phase(self, number: int) -> Iterator["IterationView"]:
        for index, step in enumerate(self._trace.steps):
            if step.phase.number == number:
                yield IterationView(self._trace, index, self._notation, self._full)


class _Checks(ChecksView):
    @property
    def worked(self) -> list[ColumnCheck]:
        """The entering column is the one that the reader has seen."""
        column = entering_column(self.step)
        return super().worked if self.full or column is None else [self.columns[column]]


class IterationView(StepView):
    @cached_property
    def checks(self) -> ChecksView:
        return _Checks(self._step, self._previous, self._notation, self._full)

    @property
    def table(self) -> Grid:
        return InverseLayout(self._step, self._notation).grid()

    @property
    def multipliers(self) -> str:
        """The costs of the basis times each column of B⁻¹."""
        checks, inverse = self.checks, self._step.inverse
        pairs = [(checks.basic_costs, column) for column in zip(*inverse, strict=True)]
        return self._product(pairs if any(checks.basic_costs) else [], checks.dual)

    @property
    def pricing(self) -> list[dict[str, str]]:
        """Each non-basic column, priced from the original data."""
        step, checks, notation = self._step, self.checks, self._notation
        writer, lines = notation.writer, []
        worth = self.objective.values(checks.found["dual-constraints"])
        for j in range(len(checks.costs)):
            if j in step.basis:
                continue
            cost = checks.costs[j]
            dot = checks.dot_stages(checks.dual, column_of(step.phase.matrix, j))
            if self.objective.reversed_row:
                prices = [dot[0], *(f"[{stage}]" for stage in dot[1:]), writer.factor(worth[j])]
                stages = [f"{writer.number(cost)} - {price}" for price in prices]
            else:
                stages = [f"{s} - {writer.factor(cost)}" for s in (*dot, writer.number(worth[j]))]
            name = notation.reduced_cost(j + 1)
            value = writer.number(self.objective.entry(step.objective_row[j]))
            worked = chain(name, *(stages if step.basis else stages[-1:]), value)
            lines.append({"variable": notation.columns[j], "value": value, "worked": worked})
        return lines

    @property
    def entering(self) -> dict[str, str] | None:
        step, notation = self._step, self._notation
        if (j := entering_column(step)) is None or not step.basis:
            return None
        original = column_of(step.phase.matrix, j)
        product = self._product([(row, original) for row in step.inverse], column_of(step.rows, j))
        return {
            "variable": notation.columns[j],
            "original": f"{notation.original_column(j + 1)} = {notation.writer.vector(original)}",
            "worked": f"{self._column_name(j)} = {product}",
            "result": self._column(j),
        }

    @property
    def rival_columns(self) -> list[str]:
        """The columns whose gains the greatest-gain rule compares."""
        reaches = self._step.pivot.reaches if self._step.pivot else ()
        return [self._column(j) for j, _ in reaches] if len(reaches) > 1 else []

    @property
    def tie_columns(self) -> list[str]:
        """The columns that the lexicographic rule reads."""
        pivot = self._step.pivot
        return [self._column(j) for j in pivot.compared_columns] if pivot else []

    @property
    def row_entries(self) -> list[tuple[str, str]]:
        """The non-basic entries of the pivot row, up to that of the variable that enters."""
        step, notation, writer = self._step, self._notation, self._notation.writer
        assert step.pivot, "only the driving out of an artificial variable reads a row"
        row, end = step.pivot.row, step.pivot.column + 1
        return [
            (
                notation.columns[j],
                chain(
                    writer.dot(step.inverse[row], column_of(step.phase.matrix, j)),
                    writer.number(step.rows[row][j]),
                ),
            )
            for j in range(end)
            if j not in step.basis
        ]

    @property
    def eliminations(self) -> list[str]:
        """The operations on the other rows. There is no objective row to clear."""
        position, pivot = self._step.pivot, self.pivot
        assert position and pivot, "only an iteration with a pivot has an update"
        return [line for i, line in enumerate(pivot.by_row[:-1]) if line and i != position.row]

    def _column_name(self, j: int) -> str:
        notation = self._notation
        return rf"{notation.column(j + 1)} = \mathbf B^{{-1}} {notation.original_column(j + 1)}"

    def _column(self, j: int) -> str:
        entries = self._notation.writer.vector(column_of(self._step.rows, j))
        return f"{self._column_name(j)} = {entries}"

    def _product(self, pairs: list[tuple[Vector, Vector]], result: Vector) -> str:
        writer = self._notation.writer
        if not pairs or (len(pairs) > _SPELLED_ROWS and not self._full):
            return writer.vector(result)
        return chain(listed([writer.products(*pair) for pair in pairs]), writer.vector(result))
