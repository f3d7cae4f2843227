"""The dual problem: how it is formed, and its solution or the proof that it has none."""

from copy import copy
from dataclasses import replace
from typing import Any

from simplex_docs.exact import exact, exact_vector
from simplex_docs.problem import FREE, NONNEGATIVE, Bounds
from simplex_docs.prose import Run
from simplex_docs.records.duality import BoundRow, Duality
from simplex_docs.trace import Infeasible, Optimal, Trace, Unbounded
from simplex_docs.view.answer import Answer
from simplex_docs.view.final_tableau import FinalTableau, Reading
from simplex_docs.view.grid import Runs
from simplex_docs.view.no_optimum import InfeasibleAnswer, UnboundedAnswer
from simplex_docs.view.notation import Notation
from simplex_docs.view.statement import Statement, bounded, tag
from simplex_docs.view.system import RELATIONS, System


def build(trace: Trace, notation: Notation, detail: str) -> "DualityView":
    assert trace.duality, "the study was made"
    return DualityView(trace, trace.duality, notation, detail)


class DualOptimum(Answer):
    """The optimal point of the dual, put into the dual."""

    def __init__(self, trace: Trace, outcome: Optimal, notation: Notation) -> None:
        super().__init__(trace, notation)
        values = self._writer.numbers(outcome.x)
        self.point = self._tuple(values)
        self.constraints = self._feasibility(outcome.x, "feasible")
        self.bounds = self._within_bounds(values)
        self.objective = self._objective_at(outcome.x, self._found["equal-objectives"][0])


class DualityView:
    def __init__(self, trace: Trace, record: Duality, notation: Notation, detail: str) -> None:
        self._trace, self._record, self._notation = trace, record, notation
        dual = record.problem
        self.sense, self.status = dual.sense, record.outcome.status
        self.names = notation.dual_names(range(len(dual.variables)))
        self.symbol = f"{notation.z}_D" if len(notation.z) == 1 else f"{{{notation.z}}}_D"
        self.tags = [f"(D{j + 1})" for j in range(len(dual.constraints))]
        self.bounds = [self._bound(row) for row in record.bound_rows]
        self.constant = notation.writer.number(exact(dual.constant))
        self.has_constant = bool(dual.constant)
        self.final = trace.final and FinalTableau(trace, trace.final, notation, detail)
        self._labels: list[Runs] = [
            *((Run(tag(trace.problem, i)),) for i in range(len(trace.problem.constraints))),
            *((Run(formula, math=True),) for formula in self.bounds),
        ]
        # With this notation, the views of any problem and its proof serve for the dual.
        self._dual_notation = copy(notation)
        self._dual_notation.variables, self._dual_notation.z = self.names, self.symbol

    @property
    def variables(self) -> list[dict[str, Any]]:
        """Each constraint or bound, with the sign that its relation gives its dual variable."""
        relations = [row.relation for row in self._trace.problem.constraints]
        relations += [row.relation for row in self._record.bound_rows]
        rows = zip(self._labels, relations, self.names, self._record.problem.bounds, strict=True)
        return [
            {"label": label, "relation": RELATIONS[relation], **self._signed(name, pair)}
            for label, relation, name, pair in rows
        ]

    @property
    def constraints(self) -> list[dict[str, Any]]:
        """Each of the user's variables, with the relation that its sign gives its constraint."""
        dual, writer = self._record.problem, self._notation.writer
        signs = {">=": NONNEGATIVE, "<=": (None, NONNEGATIVE[0])}
        if dual.sense == "max":
            signs = {">=": signs["<="], "<=": signs[">="]}
        return [
            {
                **self._signed(name, signs.get(row.relation, FREE)),
                "tag": label,
                "relation": RELATIONS[row.relation],
                "left": writer.linear(exact_vector(row.coefficients), self.names),
                "right": writer.number(exact(row.rhs)),
            }
            for name, label, row in zip(
                self._notation.variables, self.tags, dual.constraints, strict=True
            )
        ]

    def system(self, free: str) -> System:
        system = Statement(self._record.problem, self._dual_notation).system(free)
        tagged = zip(system.lines, ["", *self.tags], strict=True)
        return replace(system, lines=tuple(replace(line, tag=label) for line, label in tagged))

    @property
    def answer(self) -> Answer:
        record, notation, outcome = self._record, self._dual_notation, self._record.outcome
        trace = replace(
            self._trace, problem=record.problem, outcome=outcome, certificate=record.checks
        )
        if isinstance(outcome, Optimal):
            return DualOptimum(trace, outcome, notation)
        if isinstance(outcome, Unbounded):
            return UnboundedAnswer(trace, outcome, notation)
        return InfeasibleAnswer(trace, outcome, notation)

    @property
    def weights(self) -> list[tuple[str, str]]:
        """The dual constraints that add up to a contradiction, each with its weight."""
        outcome = self._record.outcome
        assert isinstance(outcome, Infeasible)
        pairs = zip(self.tags, outcome.farkas, strict=True)
        return [(label, self._notation.writer.number(weight)) for label, weight in pairs if weight]

    @property
    def bound_prices(self) -> list[tuple[Runs, Reading]]:
        assert self.final, "only an optimum has prices"
        first, y = len(self._trace.problem.constraints), self._optimum.x
        return [
            (self._labels[i], self.final.read(self.names[i], y[i], row.relation, row.column))
            for i, row in enumerate(self._record.bound_rows, first)
        ]

    @property
    def slackness(self) -> dict[str, list[dict[str, Any]]]:
        """Each constraint of either problem: its slack, the variable it pairs with, the product."""
        dual, y, x = self._record.problem, self._optimum.x, self._optimum.dual
        found = {check.id: check.found for check in self._record.checks}
        limits = [*(row.rhs for row in dual.constraints), *dual.objective]
        used = (*found["feasible"], *found["dual-feasible"])
        number = self._notation.writer.number
        rows = [
            {
                "label": label,
                "slack": number(abs(exact(limit) - left)),
                "partner": f"{name} = {number(value)}",
                "product": number(product),
            }
            for label, limit, left, name, value, product in zip(
                [*self.tags, *self._labels],
                limits,
                used,
                [*self._notation.variables, *self.names],
                (*x, *y),
                found["complementary-slackness"],
                strict=True,
            )
        ]
        return {"dual": rows[: len(x)], "primal": rows[len(x) :]}

    @property
    def _optimum(self) -> Optimal:
        assert isinstance(self._record.outcome, Optimal)
        return self._record.outcome

    def _bound(self, row: BoundRow) -> str:
        pair = (None, row.rhs) if row.relation == "<=" else (row.rhs, None)
        return bounded(self._notation, self._notation.variables[row.variable], pair)

    def _signed(self, name: str, sign: Bounds) -> dict[str, str]:
        """`sign` is empty for a free variable."""
        return {"name": name, "sign": "" if sign == FREE else bounded(self._notation, name, sign)}
