"""Proves an outcome against the problem as its author wrote it. No tableau is consulted."""

from collections.abc import Iterator

from simplex_docs.exact import ONE, ZERO, Number, Vector, column_of, dot, exact, exact_vector
from simplex_docs.problem import Problem
from simplex_docs.trace import Alternative, Check, Infeasible, Optimal, Outcome, Unbounded


def certify(problem: Problem, outcome: Outcome) -> Iterator[Check]:
    prover = _Prover(problem)
    if isinstance(outcome, Optimal):
        yield from prover.optimal(outcome)
        if outcome.alternative:
            yield from prover.alternative(outcome, outcome.alternative)
    elif isinstance(outcome, Unbounded):
        yield from prover.unbounded(outcome)
    else:
        yield from prover.infeasible(outcome)


def holds(left: Number, relation: str, right: Number) -> bool:
    return bool({"<=": left <= right, ">=": left >= right, "=": left == right}[relation])


class _Prover:
    def __init__(self, problem: Problem) -> None:
        self.sign = 1 if problem.sense == "max" else -1
        self.costs, self.constant = exact_vector(problem.objective), exact(problem.constant)
        self.matrix = [exact_vector(row.coefficients) for row in problem.constraints]
        self.rhs = exact_vector(row.rhs for row in problem.constraints)
        self.relations = [row.relation for row in problem.constraints]
        self.lows = [None if low is None else exact(low) for low, _ in problem.bounds]
        self.highs = [None if high is None else exact(high) for _, high in problem.bounds]

    def optimal(self, outcome: Optimal) -> Iterator[Check]:
        feasible = self._admits("feasible", outcome.x)
        yield feasible
        worth = self._weighted(outcome.dual)
        margins = [cost - price for cost, price in zip(self.costs, worth, strict=True)]
        limits = self._extremes([self.sign * margin for margin in margins])
        signed = self._signs_fit([self.sign * price for price in outcome.dual])
        yield Check("dual-feasible", signed and limits is not None, worth)
        if limits is None:
            return
        value = dot(self.costs, outcome.x) + self.constant
        bound = dot(outcome.dual, self.rhs) + dot(margins, limits) + self.constant
        yield Check("equal-objectives", value == bound == outcome.objective, (value, bound))
        slacks = [b - used for b, used in zip(self.rhs, feasible.found, strict=True)]
        gaps = [x - limit for x, limit in zip(outcome.x, limits, strict=True)]
        pairs = zip([*outcome.dual, *margins], [*slacks, *gaps], strict=True)
        products = tuple(price * gap for price, gap in pairs)
        yield Check("complementary-slackness", not any(products), products)

    def alternative(self, outcome: Optimal, other: Alternative) -> Iterator[Check]:
        yield self._admits("other-feasible", other.x)
        value = dot(self.costs, other.x) + self.constant
        distinct = other.x != outcome.x if other.ray is None else any(other.ray)
        yield Check("other-objective", value == outcome.objective and distinct, (value,))
        if other.ray is not None:
            yield self._admits("ray", other.ray, scale=ZERO)
            slope = dot(self.costs, other.ray)
            yield Check("level", slope == 0, (value, slope))

    def unbounded(self, outcome: Unbounded) -> Iterator[Check]:
        yield self._admits("feasible", outcome.x)
        yield self._admits("ray", outcome.ray, scale=ZERO)
        value, slope = dot(self.costs, outcome.x) + self.constant, dot(self.costs, outcome.ray)
        yield Check("improves", self.sign * slope > 0, (value, slope))

    def infeasible(self, outcome: Infeasible) -> Iterator[Check]:
        for low, high in zip(self.lows, self.highs, strict=True):
            if low is not None and high is not None and low > high:
                yield Check("crossed-bounds", low > high, (low, high))
                return
        combined = self._weighted(outcome.farkas)
        yield Check("multipliers", self._signs_fit(list(outcome.farkas)), combined)
        limits = self._extremes([-entry for entry in combined])
        if limits is None:
            yield Check("contradiction", False)
            return
        smallest, allowed = dot(combined, limits), dot(outcome.farkas, self.rhs)
        yield Check("contradiction", smallest > allowed, (smallest, allowed))

    def _admits(self, name: str, x: Vector, scale: Number = ONE) -> Check:
        """Whether x is feasible; at scale 0, whether it is a feasible direction."""
        used = tuple(dot(row, x) for row in self.matrix)
        rows = zip(used, self.relations, self.rhs, strict=True)
        within = all(
            (low is None or value >= low * scale) and (high is None or value <= high * scale)
            for value, low, high in zip(x, self.lows, self.highs, strict=True)
        )
        return Check(name, within and all(holds(a, r, b * scale) for a, r, b in rows), used)

    def _weighted(self, weights: Vector) -> Vector:
        return tuple(dot(weights, column_of(self.matrix, j)) for j in range(len(self.costs)))

    def _signs_fit(self, weights: list[Number]) -> bool:
        """Whether every constraint, so weighted, is a valid "≤"."""
        pairs = zip(weights, self.relations, strict=True)
        return all(relation == "=" or holds(ZERO, relation, weight) for weight, relation in pairs)

    def _extremes(self, slopes: list[Number]) -> Vector | None:
        """The point within the bounds that makes slopes·x largest, or None if there is none."""
        point = tuple(
            high if slope > 0 else low if slope < 0 else ZERO
            for slope, low, high in zip(slopes, self.lows, self.highs, strict=True)
        )
        return None if any(value is None for value in point) else point
