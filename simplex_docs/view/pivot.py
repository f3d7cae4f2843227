"""Why a pivot was chosen, and the row operations that carry it out."""

from simplex_docs.exact import ONE, ZERO, Number
from simplex_docs.prose import Run
from simplex_docs.trace import Pivot, Step
from simplex_docs.view.grid import Cell
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import Writer, listed
from simplex_docs.view.symbols import subscripted

NO_RATIO = (Run("–"),)


class PivotView:
    def __init__(self, step: Step, pivot: Pivot, notation: Notation) -> None:
        self._step, self._pivot, self._notation = step, pivot, notation
        self._objective, writer = notation.objective(step.phase), notation.cell_writer
        leaving = step.basis[pivot.row]
        self.column_rule, self.row_rule = pivot.column_rule, pivot.row_rule
        self.entering, self.leaving = notation.names([pivot.column, leaving])
        self.entering_vector = notation.headings[pivot.column]
        self.leaving_vector = notation.headings[leaving]
        self.value = writer.number(pivot.operations.divisor)
        self.entry = writer.number(self._objective.entry(step.objective_row[pivot.column]))
        self.improves = bool(step.objective_row[pivot.column])
        self.tied_columns = notation.names(pivot.tied_columns)
        self.tied_rows = notation.names(step.basis[i] for i in pivot.tied_rows)
        self.candidates = sum(ratio is not None for ratio in pivot.ratios)
        self.degenerate = not step.rhs[pivot.row]
        self.kind, self.penalty_only = step.phase.kind, pivot.penalty_only
        self.leaving_value = writer.number(step.rhs[pivot.row])
        self.column_candidates = sum(ratio is not None for ratio in pivot.column_ratios)
        self.row = row_name(pivot.row)
        self.scaled = pivot.operations.divisor != 1

    @property
    def ratio(self) -> str:
        """The winning ratio, as a division and its result."""
        writer, pivot = self._notation.cell_writer, self._pivot
        top, bottom = self._step.rhs[pivot.row], pivot.operations.divisor
        as_table = self._notation.style.table["ratios"] == "divisions"
        division = writer.division(top, bottom, slash=as_table)
        return f"{division} = {writer.number(top / bottom)}"

    @property
    def column_ratio(self) -> str:
        """The winning ratio of a test along the pivot row, as a division and its result."""
        return self._divided(self._pivot.column)

    @property
    def column_ratios(self) -> list[Cell]:
        """The cells of that test, one for each column."""
        writer = self._notation.cell_writer
        as_divisions = self._notation.style.table["ratios"] == "divisions"
        cells: list[Cell] = []
        for j, ratio in enumerate(self._pivot.column_ratios):
            if ratio is None:
                cells.append(NO_RATIO)
            else:
                cells.append(self._divided(j) if as_divisions else writer.number(ratio))
        return cells

    def _divided(self, column: int) -> str:
        step, pivot, writer = self._step, self._pivot, self._notation.cell_writer
        top, bottom = abs(step.objective_row[column]), abs(step.rows[pivot.row][column])
        as_table = self._notation.style.table["ratios"] == "divisions"
        division = writer.division(top, bottom, slash=as_table)
        return f"{division} = {writer.number(pivot.column_ratios[column])}"

    @property
    def gains(self) -> list[tuple[str, str]]:
        """For each improving column, its winning ratio times the size of its entry."""
        writer, lines = self._notation.writer, []
        for column, ratio in self._pivot.reaches:
            entry = self._step.objective_row[column]
            rate = -entry if entry < 0 else entry
            product = rf"{writer.factor(ratio)} \cdot {writer.factor(rate)}"
            lines.append(
                (self._notation.columns[column], f"{product} = {writer.number(rate * ratio)}")
            )
        return lines

    @property
    def comparison(self) -> dict[str, object]:
        """The lexicographic test: the tied rows, and the objective row before and after."""
        step, pivot, writer = self._step, self._pivot, self._notation.writer
        columns, objective = pivot.compared_columns, self._objective
        before = objective.entries((step.objective, *(step.objective_row[j] for j in columns)))
        row = (step.rhs[pivot.row], *(step.rows[pivot.row][j] for j in columns))
        factor = objective.entry(pivot.operations.objective_factor) / pivot.operations.divisor
        rows = []
        for i, vector in zip(pivot.tied_rows, pivot.compared_vectors, strict=False):
            entries = writer.vector([step.rhs[i], *(step.rows[i][j] for j in columns)])
            divided = rf"{entries} \div {writer.factor(step.rows[i][pivot.column])}"
            rows.append(
                (self._notation.columns[step.basis[i]], f"{divided} = {writer.vector(vector)}")
            )
        return {
            "columns": listed(["b", *(self._notation.headings[j] for j in columns)]),
            "rows": rows,
            "before": writer.vector(before),
            "after": writer.vector(old - factor * a for old, a in zip(before, row, strict=True)),
            "rises": factor < 0,
        }

    @property
    def scaling(self) -> str:
        return scaling(self._notation.writer, self.row, self._pivot.operations.divisor)

    @property
    def by_row(self) -> list[str]:
        """The operation on each row, the objective row last; empty where a row stays as it is."""
        operations, objective, notation = self._pivot.operations, self._objective, self._notation
        rows = [(row_name(i), factor) for i, factor in enumerate(operations.factors)]
        last = objective.entry(operations.objective_factor)
        rows.append((notation.objective_row(objective), ZERO if notation.reprices else last))
        lines = [elimination(notation.writer, n, f, self.row) if f else "" for n, f in rows]
        lines[self._pivot.row] = self.scaling if self.scaled else ""
        return lines

    @property
    def eliminations(self) -> list[str]:
        return [line for i, line in enumerate(self.by_row) if line and i != self._pivot.row]

    @property
    def solved(self) -> str:
        """The pivot equation, solved for the entering variable."""
        step, pivot, notation = self._step, self._pivot, self._notation
        row, divisor = step.rows[pivot.row], pivot.operations.divisor
        others = [j for j in range(len(row)) if j != pivot.column]
        right = notation.writer.affine(
            step.rhs[pivot.row] / divisor,
            [-row[j] / divisor for j in others],
            notation.names(others),
        )
        return f"{self.entering} = {right}"


def row_name(row: int) -> str:
    return subscripted("R", row + 1)


def scaling(writer: Writer, row: str, divisor: Number) -> str:
    return rf"{row} \leftarrow {writer.linear([ONE / divisor], [row])}"


def elimination(writer: Writer, row: str, factor: Number, pivot_row: str) -> str:
    return rf"{row} \leftarrow {row}{writer.continued([-factor], [pivot_row])}"
