"""Why a pivot was chosen, and the row operations that carry it out."""

from simplex_docs.exact import ONE, Number
from simplex_docs.trace import Pivot, Step
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import Writer
from simplex_docs.view.symbols import subscripted


class PivotView:
    def __init__(self, step: Step, pivot: Pivot, notation: Notation) -> None:
        self._step, self._pivot, self._notation = step, pivot, notation
        self._objective, writer = notation.objective(step.phase), notation.writer
        self.column_rule, self.row_rule = pivot.column_rule, pivot.row_rule
        self.entering = notation.columns[pivot.column]
        self.leaving = notation.columns[step.basis[pivot.row]]
        self.value = writer.number(pivot.operations.divisor)
        self.entry = writer.number(self._objective.entry(step.objective_row[pivot.column]))
        self.tied_columns = notation.names(pivot.tied_columns)
        self.tied_rows = notation.names(step.basis[i] for i in pivot.tied_rows)
        self.candidates = sum(ratio is not None for ratio in pivot.ratios)
        self.degenerate = not step.rhs[pivot.row]
        self.row = row_name(pivot.row)
        self.scaled = pivot.operations.divisor != 1

    @property
    def ratio(self) -> str:
        """The winning ratio, as a division and its result."""
        writer, pivot = self._notation.writer, self._pivot
        top, bottom = self._step.rhs[pivot.row], pivot.operations.divisor
        division = rf"{writer.number(top)} \div {writer.factor(bottom)}"
        return f"{division} = {writer.number(top / bottom)}"

    @property
    def scaling(self) -> str:
        return scaling(self._notation.writer, self.row, self._pivot.operations.divisor)

    @property
    def eliminations(self) -> list[str]:
        operations, objective = self._pivot.operations, self._objective
        rows = [(row_name(i), factor) for i, factor in enumerate(operations.factors)]
        rows.append(
            (objective_row_name(objective.symbol), objective.entry(operations.objective_factor))
        )
        writer = self._notation.writer
        return [elimination(writer, name, factor, self.row) for name, factor in rows if factor]


def row_name(row: int) -> str:
    return subscripted("R", row + 1)


def objective_row_name(symbol: str) -> str:
    return subscripted("R", symbol)


def scaling(writer: Writer, row: str, divisor: Number) -> str:
    return rf"{row} \leftarrow {writer.linear([ONE / divisor], [row])}"


def elimination(writer: Writer, row: str, factor: Number, pivot_row: str) -> str:
    return rf"{row} \leftarrow {row}{writer.continued([-factor], [pivot_row])}"
