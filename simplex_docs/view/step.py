"""One tableau with all that is said about it."""

from dataclasses import replace
from functools import cached_property

from simplex_docs.exact import ZERO, dot
from simplex_docs.penalty import holds_m
from simplex_docs.trace import Step, Trace
from simplex_docs.view.checks import ChecksView
from simplex_docs.view.derivations import Derivations
from simplex_docs.view.dictionary import dictionary_grid, dictionary_places
from simplex_docs.view.grid import Grid
from simplex_docs.view.notation import Notation
from simplex_docs.view.pivot import PivotView
from simplex_docs.view.standard_form import substitute
from simplex_docs.view.tableau import Places, TableauLayout


class StepView:
    def __init__(self, trace: Trace, index: int, notation: Notation, full: bool) -> None:
        self._trace, self._index, self._full = trace, index, full
        self._step = step = trace.steps[index]
        self._notation = notation = notation.at(step)
        before = trace.steps[index - 1] if index else None
        self._previous = before if before and before.phase is step.phase else None
        self.number, self.phase = index + 1, step.phase.number
        self.kind = step.phase.kind
        self.objective = notation.objective(step.phase)
        self.value = notation.cell_writer.number(self.objective.value(step.objective))
        self.own_value = notation.cell_writer.number(step.objective)
        self.basis = notation.names(step.basis)
        self.has_nonbasic = len(step.basis) < len(step.objective_row)
        self.zero_basics = [n for n, value in zip(self.basis, step.rhs, strict=True) if not value]
        self.pivot = step.pivot and PivotView(step, step.pivot, notation)
        self.repeats = None if step.repeats is None else step.repeats + 1

    @property
    def table(self) -> Grid:
        if self._notation.dictionary:
            return dictionary_grid(self._step, self._notation)
        return self._layout(self._step).grid()

    def unmarked_table(self) -> tuple[Grid, Places]:
        """The table with no sign of what is done next, and where its entries stand."""
        step = replace(self._step, pivot=None, unbounded_column=None, infeasible_row=None)
        if self._notation.dictionary:
            return dictionary_grid(step, self._notation), dictionary_places(step, self._notation)
        layout = self._layout(step)
        return layout.grid(), layout.places()

    def _layout(self, step: Step) -> TableauLayout:
        before = self._previous
        arrival = (
            PivotView(before, before.pivot, self._notation) if before and before.pivot else None
        )
        return TableauLayout(step, self._notation, arrival)

    @property
    def derivations(self) -> Derivations:
        return Derivations(self.checks, self._previous)

    @property
    def identity(self) -> str:
        """The objective in terms of the non-basic variables, the artificial ones being zero."""
        step, objective, notation = self._step, self.objective, self._notation
        entries = step.objective_row[: self._trace.form.real_width]
        rates = [-entry for entry in objective.values(entries)]
        names = notation.columns[: len(rates)]
        return notation.writer.affine(objective.value(step.objective), rates, names)

    @cached_property
    def checks(self) -> ChecksView:
        return ChecksView(self._step, self._previous, self._notation, self._full)

    @property
    def solution(self) -> list[str]:
        values = self._notation.cell_writer.numbers(self._step.rhs)
        return [f"{name} = {value}" for name, value in zip(self.basis, values, strict=True)]

    @property
    def dual(self) -> str:
        return self._notation.cell_writer.vector(self.objective.values(self._step.dual))

    @property
    def cycle(self) -> str:
        """The bases from the first visit to this one."""
        visited = self._trace.steps[self._step.repeats : self._index + 1]
        return r" \to ".join(f"({', '.join(self._notation.names(s.basis))})" for s in visited)

    @property
    def unbounded(self) -> dict[str, object] | None:
        """The column that no row limits, and the solution as its variable grows."""
        step, notation = self._step, self._notation
        if (column := step.unbounded_column) is None:
            return None
        writer, t = notation.writer, notation.parameter
        rows = zip(self.basis, step.rhs, step.rows, strict=True)
        return {
            "name": notation.columns[column],
            "forced": step.forced_column,
            "entry": notation.cell_writer.number(self.objective.entry(step.objective_row[column])),
            "family": [f"{n} = {writer.affine(b, [-row[column]], [t])}" for n, b, row in rows],
        }

    @property
    def deferred(self) -> dict[str, object] | None:
        """A column that no row limits, met while an artificial variable is still positive."""
        step, notation = self._step, self._notation
        if (column := step.deferred_column) is None:
            return None
        entry = notation.cell_writer.number(self.objective.entry(step.objective_row[column]))
        return {"name": notation.columns[column], "forced": step.forced_column, "entry": entry}

    @property
    def penalty_ends(self) -> bool:
        """Whether this is the first tableau of a Big-M run with every artificial variable zero."""
        before = self._previous
        return bool(before and holds_m(before.objective) and not holds_m(self._step.objective))

    @property
    def improving_artificials(self) -> list[str]:
        step, width = self._step, self._trace.form.real_width
        sign = -1 if step.phase.sense == "max" else 1
        entries = enumerate(step.objective_row[width:], width)
        return self._notation.names(j for j, entry in entries if sign * entry > 0)

    @property
    def negatives(self) -> list[str]:
        return [name for name, value in zip(self.basis, self._step.rhs, strict=True) if value < 0]

    @property
    def impossible_row(self) -> dict[str, str] | None:
        """The row that no non-negative values can satisfy, as an equation in both layouts."""
        step, writer, names = self._step, self._notation.writer, self._notation.columns
        if (row := step.infeasible_row) is None:
            return None
        entries, value = step.rows[row], step.rhs[row]
        moved = [ZERO if j == step.basis[row] else -entry for j, entry in enumerate(entries)]
        return {
            "name": self.basis[row],
            "equation": f"{writer.linear(entries, names)} = {writer.number(value)}",
            "solved": f"{self.basis[row]} = {writer.affine(value, moved, names)}",
            "inverse": writer.vector(step.inverse[row]),
        }

    @property
    def artificials(self) -> list[str]:
        """The artificial variables in the basis."""
        width = self._trace.form.real_width
        return self._notation.names(j for j in self._step.basis if j >= width)

    @property
    def positive_artificials(self) -> list[str]:
        step, width = self._step, self._trace.form.real_width
        rows = zip(step.basis, step.rhs, self.solution, strict=True)
        return [tex for j, value, tex in rows if j >= width and value]

    @property
    def idle_columns(self) -> list[str]:
        """Non-basic columns with a zero reduced cost, other than mirrors of a basic one."""
        step, form = self._step, self._trace.form
        return self._notation.names(
            j
            for j, entry in enumerate(step.objective_row[: form.real_width])
            if not entry and j not in step.basis and form.twin(j) not in step.basis
        )

    @property
    def restored(self) -> list[str]:
        """Each substituted variable, worked back from the values of its columns."""
        notation, writer = self._notation, self._notation.writer
        values = dict(zip(self._step.basis, self._step.rhs, strict=True))
        lines = []
        for name, change in zip(notation.variables, self._trace.form.substitutions, strict=True):
            if change.kind != "kept":
                parts = [values.get(j, ZERO) for j in change.columns]
                total = change.offset + dot(change.signs, parts)
                lines.append(f"{name} = {substitute(notation, change)} = {writer.number(total)}")
        return lines
