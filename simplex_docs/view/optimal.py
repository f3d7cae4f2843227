"""An optimum in the user's own terms, and the lines that prove it."""

from typing import Any

from simplex_docs.exact import Number, Vector, column_of, dot, exact
from simplex_docs.problem import FREE, NONNEGATIVE
from simplex_docs.trace import Optimal, Trace
from simplex_docs.view.answer import Answer
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import bracketed, chain
from simplex_docs.view.statement import tag
from simplex_docs.view.system import RELATIONS


class OptimalAnswer(Answer):
    def __init__(self, trace: Trace, outcome: Optimal, notation: Notation) -> None:
        super().__init__(trace, notation)
        self._outcome, writer = outcome, notation.writer
        self._worth = self._found["dual-feasible"]
        self._margins = tuple(c - w for c, w in zip(self._costs, self._worth, strict=True))
        values = writer.numbers(outcome.x)
        self.value, self.prices = writer.number(outcome.objective), writer.vector(outcome.dual)
        self.point = self._tuple(values)
        self.headline = self._approximated(outcome.objective)
        rounded = map(self._approximated, outcome.x)
        self.solution = [f"{n} = {v}" for n, v in zip(notation.variables, rounded, strict=True)]
        self.negated_objective = notation.objective_of(2, self.sense).negated
        self.constraints = self._feasibility(outcome.x, "feasible")
        self.bounds = self._within_bounds(values)
        self.objective = self._objective_at(outcome.x, self._found["equal-objectives"][0])
        self.degenerate = outcome.degenerate
        self.all_nonnegative = all(pair in (NONNEGATIVE, FREE) for pair in trace.problem.bounds)
        self.has_free = FREE in trace.problem.bounds
        self.constant_objective = not any(self._costs)
        self.negated_rows = [
            i + 1 for i, price in enumerate(outcome.dual) if price and trace.form.rows[i].negated
        ]

    @property
    def rows(self) -> list[dict[str, Any]]:
        """For each constraint: its two sides, its slack and its shadow price."""
        number, dual = self._writer.number, self._outcome.dual
        sides = zip(self._problem.constraints, self._found["feasible"], self._rhs, strict=True)
        return [
            {
                "tag": tag(self._problem, i),
                "left": number(used),
                "relation": RELATIONS[row.relation],
                "right": number(limit),
                "slack": number(abs(limit - used)),
                "binding": used == limit,
                "price": number(dual[i]),
            }
            for i, (row, used, limit) in enumerate(sides)
        ]

    @property
    def dual_constraints(self) -> list[tuple[str, str]]:
        """For each variable, its weighted column against its cost."""
        writer, dual, lines = self._writer, self._outcome.dual, []
        for j, margin in enumerate(self._margins):
            worked = writer.dot(column_of(self._matrix, j), dual)
            formula = f"{worked} = {writer.number(self._worth[j])}"
            cost = self._notation.cost(j + 1)
            if margin:
                sign = r"\le" if margin > 0 else r"\ge"
                formula += f" {sign} {writer.number(self._costs[j])}"
            lines.append((self._notation.variables[j], f"{formula} = {cost}"))
        return lines

    @property
    def weighted_sum(self) -> str:
        """The constraints, weighted by their shadow prices and added."""
        writer, total = self._writer, self._weighted_rhs
        left = writer.linear(self._worth, self._notation.variables)
        right = chain(writer.dot(self._rhs, self._outcome.dual), writer.number(total))
        return f"{left} {self.relation} {right}"

    @property
    def relation(self) -> str:
        return RELATIONS["<=" if self.sense == "max" else ">="]

    @property
    def limits(self) -> list[str]:
        return self._limits(tuple(m if self.sense == "max" else -m for m in self._margins))

    @property
    def bound(self) -> str:
        """The objective split into the weighted sum and a rest, each at its limit."""
        writer, names, x = self._writer, self._notation.variables, self._outcome.x
        constant = writer.plus(self._constant)
        rest = any(self._margins)
        left = writer.linear(self._costs, names, self._constant)
        if any(self._worth) and (rest or constant):
            tail = writer.continued(self._margins, names) + constant
            head = writer.linear(self._worth, names)
            left = (bracketed(head) if sum(map(bool, self._worth)) > 1 else head) + tail
        stages = [writer.number(self._found["equal-objectives"][1])]
        if rest or constant:
            weighted = any(self._worth) or self._weighted_rhs
            start = writer.number(self._weighted_rhs) if weighted else ""
            moved = writer.substituted(self._margins, x, start) if rest else start
            stages.insert(0, moved + constant)
        return f"{self._notation.z} = {left} {self.relation} {chain(*stages)}"

    @property
    def slackness(self) -> dict[str, str]:
        """Each price times its slack, and each margin times its variable's room."""
        writer, outcome, count = self._writer, self._outcome, len(self._rhs)
        slacks = [abs(b - used) for b, used in zip(self._rhs, self._found["feasible"], strict=True)]
        rooms = [
            min((abs(x - exact(end)) for end in pair if end is not None), default=None)
            for x, pair in zip(outcome.x, self._problem.bounds, strict=True)
        ]
        products = self._found["complementary-slackness"]

        def multiplied(lefts: Vector, rights: list[Number], results: Vector) -> str:
            rows = [row for row in zip(lefts, rights, results, strict=True) if row[1] is not None]
            pairs = [rf"{writer.number(a)} \cdot {writer.factor(b)}" for a, b, _ in rows]
            zeros = writer.numbers(result for _, _, result in rows)
            return f"{self._tuple(pairs)} = {self._tuple(zeros)}" if rows else ""

        return {
            "constraints": multiplied(outcome.dual, slacks, products[:count]),
            "variables": multiplied(tuple(map(abs, self._margins)), rooms, products[count:]),
        }

    @property
    def alternative(self) -> dict[str, Any] | None:
        if (other := self._outcome.alternative) is None:
            return None
        columns = self._notation.columns
        pivot = {
            "entering": None if other.entering is None else columns[other.entering],
            "leaving": None if other.leaving is None else columns[other.leaving],
        }
        if other.ray is not None:
            family = self._family(other.x, other.ray, "other-feasible")
            value = self._writer.number(self._found["level"][0])
            objective = chain(self._notation.z, family["objective"], value)
            return {**family, **pivot, "ray": True, "objective": objective}
        values = self._writer.numbers(other.x)
        return {
            **pivot,
            "ray": False,
            "point": self._tuple(values),
            "constraints": self._feasibility(other.x, "other-feasible"),
            "bounds": self._within_bounds(values),
            "objective": self._objective_at(other.x, self._found["other-objective"][0]),
        }

    def _approximated(self, value: Number) -> str:
        """The exact value, and beside it the decimal that the tableaux show."""
        tex, rounding = self._writer.number(value), self._notation.rounding
        if rounding and rounding.rounds(value) and "." not in tex:
            return rf"{tex} \approx {rounding.rounded(value)}"
        return tex

    @property
    def _weighted_rhs(self) -> Number:
        return dot(self._rhs, self._outcome.dual)
