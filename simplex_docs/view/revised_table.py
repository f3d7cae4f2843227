"""The small table of the revised method: B⁻¹, x_B and the entering column."""

from simplex_docs.exact import column_of
from simplex_docs.trace import Step
from simplex_docs.view.notation import Notation
from simplex_docs.view.tableau import Band, TableauLayout, single_column, with_mark


def entering_column(step: Step) -> int | None:
    return step.pivot.column if step.pivot else step.unbounded_column


class InverseLayout(TableauLayout):
    def __init__(self, step: Step, notation: Notation) -> None:
        super().__init__(step, notation)
        labels = [name for name in self._table["columns"] if name in ("basic-costs", "basis")]
        columns = [*labels, "inverse", "rhs", "variables", "ratio"]
        self._table = {**self._table, "columns": columns, "rows": ["heading", "constraints"]}

    def _inverse(self) -> Band:
        inverse = self._step.inverse
        middle = (len(inverse) - 1) // 2
        heading = [r"\mathbf B^{-1}" if i == middle else "" for i in range(len(inverse))]
        return Band(heading, [self._writer.numbers(row) for row in inverse])

    def _rhs(self) -> Band:
        return single_column(r"\mathbf x_B", self._writer.numbers(self._step.rhs))

    def _variables(self) -> Band:
        step = self._step
        if (column := entering_column(step)) is None:
            return Band([], [])
        cells = self._writer.numbers(column_of(step.rows, column))
        heading = self._notation.column(column + 1)
        return single_column(
            heading, with_mark(cells, "pivot", step.pivot.row if step.pivot else None)
        )
