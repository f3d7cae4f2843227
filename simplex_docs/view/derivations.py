"""The dual vector and the reduced costs of a tableau, each reached by two routes."""

from simplex_docs.exact import Vector, column_of
from simplex_docs.trace import Step
from simplex_docs.view.checks import ChecksView
from simplex_docs.view.numbers import chain, listed


class Derivations:
    def __init__(self, checks: ChecksView, previous: Step | None) -> None:
        self._checks, self._previous, self._writer = checks, previous, checks.writer

    @property
    def dual_by_inverse(self) -> str:
        checks, inverse = self._checks, self._checks.step.inverse
        columns = [column_of(inverse, i) for i in range(len(inverse))]
        products = [self._writer.products(checks.basic_costs, column) for column in columns]
        return chain(listed(products), self._writer.vector(checks.dual))

    @property
    def dual_by_pivot(self) -> str:
        """The old dual vector less a multiple of the new pivot row; empty if no pivot led here."""
        before, checks, writer = self._previous, self._checks, self._writer
        if before is None or before.pivot is None:
            return ""
        factor = checks.objective.value(before.pivot.operations.objective_factor)
        change = writer.continued([-factor], [writer.vector(checks.step.inverse[before.pivot.row])])
        old = writer.vector(checks.objective.values(before.dual))
        return chain(old + change, writer.vector(checks.dual))

    @property
    def dual_by_equations(self) -> list[str]:
        """The equations that make the basic columns tight."""
        checks, writer = self._checks, self._writer
        unknowns = checks.notation.dual_names(checks.step.phase.kept_rows)
        return [
            f"{writer.linear(column_of(checks.basis, i), unknowns)} = {writer.number(cost)}"
            for i, cost in enumerate(checks.basic_costs)
        ]

    @property
    def dual(self) -> str:
        return self._writer.vector(self._checks.dual)

    @property
    def reduced_by_tableau(self) -> str:
        checks = self._checks
        entries = checks.objective.values(checks.found["reduced-costs"])
        return self._less(tuple(e + c for e, c in zip(entries, checks.costs, strict=True)))

    @property
    def reduced_by_dual(self) -> str:
        return self._less(self._checks.objective.values(self._checks.found["dual-constraints"]))

    def _less(self, prices: Vector) -> str:
        costs, vector = self._checks.costs, self._writer.vector
        rest = [cost - price for cost, price in zip(costs, prices, strict=True)]
        return f"{vector(costs)} - {vector(prices)} = {vector(rest)}"
