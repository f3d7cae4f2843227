"""A phase: its objective, its first objective row, and its steps."""

from collections.abc import Iterator, Sequence

from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation
from simplex_docs.view.pivot import row_name
from simplex_docs.view.step import StepView


class PhaseView:
    def __init__(
        self, trace: Trace, indices: Sequence[int], notation: Notation, full: bool
    ) -> None:
        self._trace, self._indices, self._notation, self._full = trace, indices, notation, full
        self._first = first = trace.steps[indices[0]]
        self.number, self.kind = first.phase.number, first.phase.kind
        self.objective = notation.objective(first.phase)
        self.basis = notation.names(first.basis)
        self._costs = self.objective.values(first.phase.costs)

    @property
    def steps(self) -> Iterator[StepView]:
        # One at a time, so that a long run's formulas need not all be held at once.
        return (StepView(self._trace, i, self._notation, self._full) for i in self._indices)

    @property
    def formula(self) -> str:
        notation, constant = self._notation, self.objective.value(self._first.phase.constant)
        value = notation.writer.linear(self._costs, notation.columns[: len(self._costs)], constant)
        return f"{self.objective.symbol} = {value}"

    @property
    def objective_row(self) -> str:
        return self._notation.objective_row(self.objective)

    @property
    def pricing(self) -> str:
        """The row operation that clears the basic columns of the objective row, if one is due."""
        costs = [self.objective.entry(self._first.phase.costs[j]) for j in self._first.basis]
        terms = self._notation.writer.continued(costs, map(row_name, range(len(costs))))
        return terms and rf"{self.objective_row} \leftarrow {self.objective_row}{terms}"

    @property
    def raw_row(self) -> str:
        """The objective row before that operation."""
        costs = self._first.phase.costs
        return self._notation.writer.vector(self.objective.entries(tuple(-c for c in costs)))

    @property
    def solved_equations(self) -> list[tuple[int, str]]:
        """The number of each equation that had no unit column, and its first basic variable."""
        rows = zip(self._first.phase.kept_rows, self.basis, strict=True)
        return [(i + 1, name) for i, name in rows if self._trace.form.units[i] is None]

    @property
    def unit_columns(self) -> list[str]:
        """The columns that hold the inverse of the basis; none if some are not in the tableau."""
        units = [self._trace.form.units[i] for i in self._first.phase.kept_rows]
        shown = [j for j in units if j is not None and j < len(self._costs)]
        headings = [self._notation.headings[j] for j in shown]
        return headings if len(shown) == len(units) else []
