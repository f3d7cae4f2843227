"""The optimal tableau as duality and sensitivity use it, and the prices read off it."""

from dataclasses import dataclass, replace

from simplex_docs.exact import ONE, Number, column_of
from simplex_docs.prose import Run
from simplex_docs.trace import Optimal, Step, Trace
from simplex_docs.view.dictionary import dictionary_grid
from simplex_docs.view.grid import Cell, Grid
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain
from simplex_docs.view.standard_form import FormView
from simplex_docs.view.statement import tag
from simplex_docs.view.system import System, constraint_line, objective_line
from simplex_docs.view.tableau import TableauLayout

_PRINT_TABLEAUX = ("two-phase", "big-m", "dual")


@dataclass(frozen=True)
class Reading:
    """Where a price comes from: a "column" of the tableau, the "inverse", or a "dropped" row."""

    source: str
    formula: str
    column: str = ""
    # Whether the price is the negative of what stands there.
    turned: bool = False


class FinalTableau:
    def __init__(self, trace: Trace, step: Step, notation: Notation, detail: str) -> None:
        self._trace, self._step, self._notation = trace, step, notation
        # Numbers quoted from the tableau are written as they stand in it.
        self._local = notation.at(step)
        self.writer, self.objective = self._local.writer, notation.objective(step.phase)
        self.columns = notation.columns[: len(step.objective_row)]
        self.gaps = {
            column.origin: j
            for j, column in enumerate(trace.form.columns)
            if column.kind in ("slack", "surplus")
        }
        method = trace.options.method
        self.form_is_printed = detail != "answer" and method in (*_PRINT_TABLEAUX, "revised")
        printed = detail != "answer" and method in _PRINT_TABLEAUX and self._is_last()
        # Its number in the working, if it is there.
        self.number = len(trace.steps) if printed else None
        # Whether the objective row holds the negative of the user's own z_j − c_j.
        self.turned = self.objective.entry(ONE) < 0
        self.relations = {row.relation for row in trace.problem.constraints}
        self.shows_inverse = (
            "inverse" in notation.style.table["columns"] and not notation.dictionary
        )

    @property
    def table(self) -> Grid:
        step = replace(self._step, pivot=None)
        if self._notation.dictionary:
            return dictionary_grid(step, self._local)
        return TableauLayout(step, self._local).grid()

    @property
    def substitutions(self) -> list[str]:
        return [change.formula for change in FormView(self._trace, self._notation).changes]

    @property
    def equations(self) -> System:
        """What the tableau solves, without artificial variables or dropped rows."""
        phase, objective, writer = self._step.phase, self.objective, self._notation.writer
        costs, constant = objective.values(phase.costs), objective.value(phase.constant)
        lines = [objective_line(writer, objective.symbol, costs, self.columns, constant)]
        lines += [
            constraint_line(writer, row, self.columns, "=", rhs, f"({i + 1})")
            for i, row, rhs in zip(phase.kept_rows, phase.matrix, phase.rhs, strict=True)
        ]
        return System(tuple(lines), ", ".join(self.columns) + r" \ge 0")

    @property
    def needs_inverse(self) -> bool:
        return any(i not in self.gaps for i in self._step.phase.kept_rows)

    @property
    def inverse(self) -> Grid:
        step = self._step
        rows: list[list[Cell]] = [
            [r"\mathbf B^{-1}", *((Run(f"({i + 1})"),) for i in step.phase.kept_rows)]
        ]
        rows += [
            [self.columns[j], *self.writer.numbers(row)]
            for j, row in zip(step.basis, step.inverse, strict=True)
        ]
        return Grid(rows, "matrix", row_rules=frozenset({1}), column_rules=frozenset({1}))

    @property
    def prices(self) -> list[tuple[str, Reading]]:
        """For each of the user's constraints, its tag and how its price is read."""
        problem, outcome = self._trace.problem, self._trace.outcome
        assert isinstance(outcome, Optimal)
        names = self._notation.dual_names(range(len(outcome.dual)))
        return [
            (tag(problem, i), self._price(i, names[i], price))
            for i, price in enumerate(outcome.dual)
        ]

    def read(self, name: str, price: Number, relation: str, column: int) -> Reading:
        """The price of an inequality, from the column of its slack."""
        formula = chain(name, self.writer.number(price), self._notation.writer.number(price))
        turned = bool(price) and (relation == ">=") != self.turned
        return Reading("column", formula, self.columns[column], turned)

    def _price(self, row: int, name: str, price: Number) -> Reading:
        step, value = self._step, self._notation.writer.number(price)
        if row in self.gaps:
            relation = self._trace.problem.constraints[row].relation
            return self.read(name, price, relation, self.gaps[row])
        if row not in step.phase.kept_rows:
            return Reading("dropped", chain(name, value))
        turned = self._trace.form.rows[row].negated
        column = column_of(step.inverse, step.phase.kept_rows.index(row))
        product = self.writer.dot([step.phase.costs[j] for j in step.basis], column)
        return Reading("inverse", chain(name, "-" * turned + product, value), turned=turned)

    def _is_last(self) -> bool:
        """Whether the working ends with this tableau, artificial columns aside."""
        if not self._trace.steps:
            return False
        last, step = self._trace.steps[-1], self._step
        entries = last.objective_row[: len(self.columns)]
        return (last.basis, entries) == (step.basis, step.objective_row)
