"""The algebraic method: its equations, its table of choices and its argument for boundedness."""

from dataclasses import replace
from typing import Any

from simplex_docs.exact import ZERO, Number, Vector, dot
from simplex_docs.problem import FREE, NONNEGATIVE
from simplex_docs.records.algebraic import Enumeration
from simplex_docs.trace import DependentRow, Optimal, Trace
from simplex_docs.view.choices import ChoiceView, equation_sum, point, renamed
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import bracketed, chain
from simplex_docs.view.standard_form import FormView
from simplex_docs.view.statement import sign_line
from simplex_docs.view.system import RELATIONS, System

# With more zeros than this, a table is narrower for naming the variables that are solved for.
_MOST_LISTED = 6


class EnumerationView:
    def __init__(self, trace: Trace, record: Enumeration, notation: Notation) -> None:
        self._record, self._outcome, self._writer = record, trace.outcome, notation.writer
        self._notation = notation = renamed(notation, record.form)
        self.ok = {check.id: check.ok for check in record.checks}
        self.status, self.columns = trace.outcome.status, notation.columns
        self.form = FormView(replace(trace, form=record.form), notation)
        self.objective = self.form.objective
        self.relation = RELATIONS["<=" if self.objective.sense == "max" else ">="]
        self.variables, self.free = point(notation.variables), notation.names(record.free)
        self.restricted, self.equations = len(record.restricted), len(record.kept_rows)
        self.zeros = len(self.columns) - self.equations
        self.lists_unknowns = 0 < self.equations <= _MOST_LISTED < self.zeros
        self.choices = [ChoiceView(record, k, notation) for k in range(len(record.choices))]
        self.solutions = [choice for choice in self.choices if not choice.singular]
        self.feasible = [choice for choice in self.solutions if choice.feasible]
        self.vertices = [choice for choice in self.feasible if not choice.repeats]
        self.best = self.choices[record.expansion.choice] if record.expansion else None
        self.tied = [v for v in self.vertices if self.best and v.value == self.best.value]
        self.worked = all(choice.working for choice in record.choices)

    def system(self, free: str) -> System:
        """`free` is the word for a variable of either sign."""
        signs = [FREE if name in self.free else NONNEGATIVE for name in self.columns]
        return self.form.system.with_footer(sign_line(self._notation, self.columns, signs, free))

    @property
    def dependent_rows(self) -> list[dict[str, Any]]:
        return [self._implied(row) for row in self._record.dependent_rows]

    @property
    def contradiction(self) -> dict[str, Any] | None:
        return self._implied(row) if (row := self._record.contradiction) else None

    @property
    def line(self) -> dict[str, Any] | None:
        if (line := self._record.line) is None:
            return None
        return {
            "moved": self._notation.names(j for j, change in enumerate(line) if change),
            "direction": point(self._writer.numbers(line[: len(self._notation.variables)])),
        }

    @property
    def expansion(self) -> dict[str, Any] | None:
        """The variables and the objective in terms of the zeros of the best choice."""
        if (expansion := self._record.expansion) is None:
            return None
        writer, objective, form = self._writer, self.objective, self._record.form
        choice = self._record.choices[expansion.choice]
        assert choice.solution
        zeros, slopes = self._notation.names(choice.zero), objective.values(expansion.slopes)
        values, value = choice.solution.values, objective.value(choice.solution.objective)
        solved = {
            j: writer.affine(values[j], [edge[j] for edge in expansion.edges], zeros)
            for j in range(len(values))
            if j not in choice.zero
        }
        factors = [bracketed(solved[j]) if j in solved else n for j, n in enumerate(self.columns)]
        put_in = writer.linear(
            objective.values(form.costs), factors, objective.value(form.constant)
        )
        shown = {
            "equations": [f"{self.columns[j]} = {formula}" for j, formula in solved.items()],
            "worked": chain(objective.symbol, put_in, writer.affine(value, slopes, zeros)),
            **self._bound(value, slopes, zeros),
        }
        if (k := expansion.endless) is None:
            return {**shown, "ray": None}
        t, rates = self._notation.parameter, expansion.edges[k]
        ray = {
            "variable": zeros[k],
            "starts_answer": getattr(self._outcome, "x", None) == choice.solution.x,
            "others": zeros[:k] + zeros[k + 1 :],
            "moving": [
                f"{self.columns[j]} = {writer.affine(values[j], [rates[j]], [t])}" for j in solved
            ],
            "objective": f"{objective.symbol} = {writer.affine(value, [slopes[k]], [t])}",
        }
        return {**shown, "ray": ray}

    @property
    def weighting(self) -> dict[str, Any] | None:
        if (weighting := self._record.weighting) is None:
            return None
        writer, signed = self._writer, self.objective
        value = signed.value(weighting.total + self._record.form.constant)
        left = writer.linear(signed.values(weighting.combined), self.columns)
        return {
            "combination": equation_sum(writer, dict(enumerate(signed.values(weighting.weights)))),
            "equation": f"{left} = {writer.number(signed.value(weighting.total))}",
            **self._bound(value, signed.values(weighting.slopes), self.columns),
        }

    @property
    def answer(self) -> dict[str, Any] | None:
        """The optimum as the answer gives it, which need not be at the vertex examined."""
        if not isinstance(outcome := self._outcome, Optimal):
            return None
        return {
            "value": self._writer.number(outcome.objective),
            "point": point(self._writer.numbers(outcome.x)),
        }

    def _bound(self, value: Number, slopes: Vector, names: list[str]) -> dict[str, Any]:
        return {
            "formula": f"{self.objective.symbol} = {self._writer.affine(value, slopes, names)}",
            "value": self._writer.number(value),
            "limiting": [name for name, slope in zip(names, slopes, strict=True) if slope],
        }

    def _implied(self, row: DependentRow) -> dict[str, Any]:
        """An equation beside what the others make of its left side."""
        writer, form = self._writer, self._record.form
        weights = [ZERO if i == row.row else -weight for i, weight in enumerate(row.weights)]
        return {
            "number": row.row + 1,
            "combination": equation_sum(writer, dict(enumerate(weights))),
            "left": writer.linear(form.matrix[row.row], self.columns),
            "right": writer.number(form.rhs[row.row]),
            "implied": writer.number(dot(weights, form.rhs)),
        }


def build(trace: Trace, notation: Notation, detail: str) -> EnumerationView:
    assert trace.algebraic
    return EnumerationView(trace, trace.algebraic, notation)
