"""The proofs that a problem is unbounded or infeasible."""

from simplex_docs.trace import Infeasible, Trace, Unbounded
from simplex_docs.view.answer import Answer
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import chain
from simplex_docs.view.statement import bounded, tag
from simplex_docs.view.system import RELATIONS


class UnboundedAnswer(Answer):
    def __init__(self, trace: Trace, outcome: Unbounded, notation: Notation) -> None:
        super().__init__(trace, notation)
        value, slope = self._found["improves"]
        self.family = self._family(outcome.x, outcome.ray, "feasible")
        self.value = notation.writer.affine(value, [slope], [notation.parameter])
        self.objective = chain(notation.z, self.family["objective"], self.value)


class InfeasibleAnswer(Answer):
    def __init__(self, trace: Trace, outcome: Infeasible, notation: Notation) -> None:
        super().__init__(trace, notation)
        self._farkas, writer = outcome.farkas, notation.writer
        pairs = zip(notation.variables, trace.problem.bounds, strict=True)
        self.crossed = [
            bounded(notation, name, (low, high))
            for name, (low, high) in pairs
            if low is not None and high is not None and low > high
        ]
        if not self.crossed:
            combined = self._found["multipliers"]
            self.weights = writer.vector(outcome.farkas)
            self.used_rows = [i + 1 for i, weight in enumerate(outcome.farkas) if weight]
            rows = zip(outcome.farkas, trace.problem.constraints, strict=True)
            self.reverses = any(weight < 0 and row.relation != "=" for weight, row in rows)
            self.smallest, self.allowed = writer.numbers(self._found["contradiction"])
            self.left = writer.linear(combined, notation.variables)
            self.limits = self._limits(tuple(-entry for entry in combined))

    @property
    def rows(self) -> list[dict[str, str]]:
        """Each constraint that takes part, with its weight and the result."""
        writer, names = self._writer, self._notation.variables
        rows = zip(self._farkas, self._matrix, self._problem.constraints, self._rhs, strict=True)
        return [
            {
                "tag": tag(self._problem, i),
                "weight": writer.number(weight),
                "left": writer.linear([weight * a for a in entries], names),
                "relation": RELATIONS["=" if row.relation == "=" else "<="],
                "right": writer.number(weight * rhs),
            }
            for i, (weight, entries, row, rhs) in enumerate(rows)
            if weight
        ]
