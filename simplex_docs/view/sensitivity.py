"""Reduced costs, and each range with the inequalities that give it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from simplex_docs.exact import ONE, Number, column_of, exact, exact_vector
from simplex_docs.records.sensitivity import Condition, Range, Sensitivity
from simplex_docs.trace import Optimal, Step, Trace
from simplex_docs.view.final_tableau import FinalTableau
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain
from simplex_docs.view.statement import tag
from simplex_docs.view.symbols import subscripted, symbol


def build(trace: Trace, notation: Notation, detail: str) -> "SensitivityView | None":
    """None where there is no optimum."""
    if trace.sensitivity and trace.final and isinstance(trace.outcome, Optimal):
        return SensitivityView(
            trace, trace.sensitivity, trace.final, trace.outcome, notation, detail
        )
    return None


@dataclass(frozen=True)
class Inequality:
    column: str
    formula: str
    # What it says of Δ; empty if the column is half of the free variable `free`.
    limit: str
    free: str = ""


@dataclass(frozen=True)
class RangeView:
    symbol: str
    current: str
    changed: str
    inequalities: list[Inequality]
    # "point" if it cannot move, "everything" if nothing limits it, else "interval".
    extent: str
    # Whether the present value is an end of the range.
    at_end: bool
    # The interval for Δ, then for the number itself, and the ends of that.
    changes: str
    values: str
    low: str
    high: str
    # The optimal value within the range, and the sign and size of its slope.
    objective: str
    trend: int
    rate: str


class SensitivityView:
    def __init__(
        self,
        trace: Trace,
        record: Sensitivity,
        step: Step,
        optimum: Optimal,
        notation: Notation,
        detail: str,
    ) -> None:
        self._trace, self._record, self._step, self._optimum = trace, record, step, optimum
        self._notation, self._writer = notation, notation.writer
        self.final = FinalTableau(trace, step, notation, detail)
        self.ok = {check.id: check.ok for check in record.checks}
        taken = {*notation.variables, notation.z, notation.dual_letter, notation.parameter}
        self.delta = next((s for s in map(symbol, "Δδεη") if s not in taken), r"{\Delta}'")
        self.has_other_optima = optimum.alternative is not None
        # A free variable that happens to be zero is at no bound, and ends no range.
        self.zero_basics = notation.names(
            j
            for j, value in zip(step.basis, step.rhs, strict=True)
            if not value and trace.form.twin(j) is None
        )

    @cached_property
    def variables(self) -> list[dict[str, Any]]:
        problem, notation, writer = self._trace.problem, self._notation, self._writer
        matrix = [exact_vector(row.coefficients) for row in problem.constraints]
        rows = []
        for j, reduced in enumerate(self._record.reduced_costs):
            x, value = self._optimum.x[j], writer.number(reduced)
            worked = writer.number(exact(problem.objective[j]))
            if matrix:
                worked += f" - {writer.dot(self._optimum.dual, column_of(matrix, j))}"
            held = "lower" if (reduced < 0) == (problem.sense == "max") else "upper"
            found = self._record.costs[j]
            rows.append(
                {
                    "name": notation.variables[j],
                    "value": writer.number(x),
                    "reduced": value,
                    "worked": chain(worked, value),
                    "held": held if reduced else "",
                    "gap": self._distance(j, held),
                    "loss": writer.number(abs(reduced)),
                    "range": self._range(notation.cost(j + 1), found, x, self._entries(found)),
                    **self._cost_source(j),
                }
            )
        return rows

    @cached_property
    def constraints(self) -> list[dict[str, Any]]:
        trace, rows = self._trace, []
        for i, (found, price) in enumerate(zip(self._record.rhs, self._optimum.dual, strict=True)):
            gap, relation = self.final.gaps.get(i), trace.problem.constraints[i].relation
            turned = trace.form.rows[i].negated if gap is None else relation == ">="
            rows.append(
                {
                    "number": i + 1,
                    "tag": tag(trace.problem, i),
                    "price": self._writer.number(price),
                    "range": self._range(
                        subscripted("b", i + 1), found, price, self._values(found)
                    ),
                    "dependent": found.dependent,
                    "partners": self._partners(i),
                    "gap": "" if gap is None else self._notation.columns[gap],
                    "basic": gap in self._step.basis,
                    "turned": turned,
                }
            )
        return rows

    def _distance(self, variable: int, bound: str) -> str:
        """The column that measures how far a variable is from its "lower" or "upper" bound."""
        form = self._trace.form
        rows = [i for i, row in enumerate(form.rows) if row.bounded_variable == variable]
        own = form.substitutions[variable].columns[0]
        return self._notation.columns[
            self.final.gaps[rows[0]] if rows and bound == "upper" else own
        ]

    def _partners(self, constraint: int) -> list[int]:
        """The numbers of the other equations in a dependence that this one has a part in."""
        sets = (row.weights for row in self._trace.dependent_rows if row.weights[constraint])
        return [i + 1 for i, weight in enumerate(next(sets, ())) if weight and i != constraint]

    def _cost_source(self, variable: int) -> dict[str, Any]:
        """The columns through which a cost acts on the objective row, and with which sign."""
        change, notation = self._trace.form.substitutions[variable], self._notation
        halves = list(zip(change.columns, change.signs, strict=True))
        basic = [half for half in halves if half[0] in self._step.basis]
        return {
            "basic": bool(basic),
            "columns": notation.names(j for j, _ in basic or halves),
            "added": (basic or halves)[0][1] * self.final.objective.entry(ONE) > 0,
        }

    def _entries(self, found: Range) -> list[Inequality]:
        """The conditions of optimality, with the signs that the objective row is printed with."""
        entry, relation = self.final.objective.entry, r"\ge"
        if self.final.objective.improving == "positive":
            relation = r"\le"
        return [
            self._inequality(c, entry(c.value), entry(c.rate), relation) for c in found.conditions
        ]

    def _values(self, found: Range) -> list[Inequality]:
        return [self._inequality(c, c.value, c.rate, r"\ge") for c in found.conditions]

    def _inequality(self, at: Condition, value: Number, rate: Number, relation: str) -> Inequality:
        notation = self._notation
        column = notation.columns[at.column]
        moved = self.final.writer.affine(value, [rate], [self.delta])
        if at.limit is None:
            owner = self._trace.form.columns[at.column].origin
            return Inequality(column, moved, "", notation.variables[owner])
        solved = r"\ge" if (rate > 0) == (relation == r"\ge") else r"\le"
        limit = f"{self.delta} {solved} {self._writer.number(at.limit)}"
        return Inequality(column, f"{moved} {relation} 0", limit)

    def _range(self, name: str, found: Range, rate: Number, lines: list[Inequality]) -> RangeView:
        writer, (low, high) = self._writer, found.ends
        extent = "interval" if low != high else "everything" if low is None else "point"
        optimum = writer.affine(self._optimum.objective, [rate], [self.delta])
        return RangeView(
            symbol=name,
            current=writer.number(found.current),
            changed=f"{name} = {writer.affine(found.current, [ONE], [self.delta])}",
            inequalities=lines,
            extent=extent,
            at_end=found.current in found.ends and not found.dependent,
            changes=self._interval(self.delta, found.low, found.high),
            values=self._interval(name, low, high),
            low=r"-\infty" if low is None else writer.number(low),
            high=r"\infty" if high is None else writer.number(high),
            objective=f"{self._notation.z} = {optimum}",
            trend=(rate > 0) - (rate < 0),
            rate=writer.number(abs(rate)),
        )

    def _interval(self, name: str, low: Number | None, high: Number | None) -> str:
        number = self._writer.number
        if low is None:
            return "" if high is None else rf"{name} \le {number(high)}"
        if high is None:
            return rf"{name} \ge {number(low)}"
        if low == high:
            return f"{name} = {number(low)}"
        return rf"{number(low)} \le {name} \le {number(high)}"
