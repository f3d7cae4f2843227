"""What the proofs of all three outcomes share: points and rays put into the user's problem."""

from dataclasses import dataclass
from typing import Any

from simplex_docs.exact import ZERO, Number, Vector, exact, exact_vector
from simplex_docs.problem import FREE
from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import bracketed, chain, listed
from simplex_docs.view.statement import bounded, tag
from simplex_docs.view.system import RELATIONS


@dataclass(frozen=True)
class Tagged:
    tag: str
    formula: str


class Answer:
    def __init__(self, trace: Trace, notation: Notation) -> None:
        self._problem = problem = trace.problem
        self._notation, self._writer = notation, notation.writer
        self._matrix = [exact_vector(row.coefficients) for row in problem.constraints]
        self._rhs = exact_vector(row.rhs for row in problem.constraints)
        self._costs, self._constant = exact_vector(problem.objective), exact(problem.constant)
        self._found = {check.id: check.found for check in trace.certificate}
        self.ok = {check.id: check.ok for check in trace.certificate}
        self.status, self.sense = trace.outcome.status, problem.sense
        self.has_constraints = bool(problem.constraints)
        self.variables = self._tuple(notation.variables)

    @staticmethod
    def _tuple(items: list[str]) -> str:
        return items[0] if len(items) == 1 else listed(items)

    def _constraint_lines(self, lefts: list[str]) -> list[Tagged]:
        """Each left side against its right, unless it has just been shown equal to it."""
        rows = zip(lefts, self._problem.constraints, self._writer.numbers(self._rhs), strict=True)
        lines = []
        for i, (left, row, right) in enumerate(rows):
            ending = f" {RELATIONS[row.relation]} {right}"
            lines.append(Tagged(tag(self._problem, i), left.removesuffix(ending) + ending))
        return lines

    def _feasibility(self, x: Vector, check: str) -> list[Tagged]:
        """Each constraint with the point substituted."""
        writer, rows = self._writer, zip(self._matrix, self._found[check], strict=True)
        return self._constraint_lines(
            [chain(writer.substituted(row, x), writer.number(used)) for row, used in rows]
        )

    def _within_bounds(self, values: list[str]) -> list[str]:
        notation = self._notation
        rows = zip(notation.variables, values, self._problem.bounds, strict=True)
        return [bounded(notation, f"{n} = {v}", pair) for n, v, pair in rows if pair != FREE]

    def _objective_at(self, x: Vector, value: Number) -> str:
        writer = self._writer
        worked = writer.substituted(self._costs, x) + writer.plus(self._constant)
        stages = [worked] if any(self._costs) else []
        return chain(self._notation.z, *stages, writer.number(value))

    def _family(self, x: Vector, ray: Vector, start: str) -> dict[str, Any]:
        """The points x + t·ray, with each constraint and bound as a function of t."""
        writer, t = self._writer, self._notation.parameter
        values = [writer.affine(a, [b], [t]) for a, b in zip(x, ray, strict=True)]
        totals = zip(self._matrix, self._found[start], self._found["ray"], strict=True)
        moving = [
            tex if tex == t or (a >= 0 and not b) else bracketed(tex)
            for tex, a, b in zip(values, x, ray, strict=True)
        ]
        lefts = [
            chain(self._with_values(row, moving), writer.affine(used, [rate], [t]))
            for row, used, rate in totals
        ]
        return {
            "point": self._tuple(values),
            "start": self._tuple(writer.numbers(x)),
            "direction": self._tuple(writer.numbers(ray)),
            "constraints": self._constraint_lines(lefts),
            "bounds": self._within_bounds(values),
            "objective": self._with_values(self._costs, moving, self._constant),
        }

    def _with_values(self, row: Vector, values: list[str], constant: Number = ZERO) -> str:
        t = self._notation.parameter
        factors = [
            r"1 \cdot 0"
            if (a, tex) == (-1, "0")
            else tex
            if abs(a) == 1 or tex.endswith((")", t))
            else rf" \cdot {tex}"
            for a, tex in zip(row, values, strict=True)
        ]
        return self._writer.linear(row, factors, constant)

    def _limits(self, slopes: Vector) -> list[str]:
        """The bounds that keep slopes·x from growing."""
        rows = zip(self._notation.variables, slopes, self._problem.bounds, strict=True)
        return [
            bounded(self._notation, name, (None, high) if slope > 0 else (low, None))
            for name, slope, (low, high) in rows
            if slope
        ]
