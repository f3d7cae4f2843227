"""Confirms an enumeration by substitution and determinants, without solving any system."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from sympy.polys.domains import QQ
from sympy.polys.matrices import DomainMatrix

from simplex_docs.checks.form import form_restates, row_is_dependent
from simplex_docs.checks.verdict import passed
from simplex_docs.exact import ZERO, Number, Vector, column_of, dot, exact, exact_vector
from simplex_docs.problem import FREE
from simplex_docs.records.algebraic import Choice, Enumeration, Expansion, Weighting
from simplex_docs.trace import Check, DependentRow, Optimal, Trace


def audit(trace: Trace, record: Enumeration) -> Enumeration:
    checks: list[Check] = []
    # One at a time, since each check takes for granted what the earlier ones confirm.
    for check in _Audit(trace, record).checks():
        checks += passed([check], "the algebraic method")
    return replace(record, checks=tuple(checks))


class _Audit:
    def __init__(self, trace: Trace, record: Enumeration) -> None:
        self.problem, self.outcome, self.record = trace.problem, trace.outcome, record
        self.form, self.restricted = record.form, record.restricted
        self.sign = 1 if self.problem.sense == "max" else -1
        self.width, self.costs = len(self.form.columns), exact_vector(self.problem.objective)
        self.terms = [[(j, a) for j, a in enumerate(row) if a] for row in self.form.matrix]

    def checks(self) -> Iterator[Check]:
        record = self.record
        yield Check("equations", form_restates(self.form, self.problem) and self._keeps_bounds())
        if record.contradiction:
            yield Check("inconsistent", self._contradicts(record.contradiction))
            yield Check("outcome", self.outcome.status == "infeasible" and not record.choices)
            return
        kept = [self.form.matrix[i] for i in record.kept_rows]
        moves, size = _null_space(kept, self.width), self.width - len(kept)
        dropped = all(map(self._follows_from_kept, record.dependent_rows))
        yield Check("independent-equations", dropped and len(moves) == size)
        every = list(combinations(self.restricted, size))
        yield Check("complete", [choice.zero for choice in record.choices] == every)
        minors = _Minors(moves, self.restricted)
        singular = (minors.vanish(c.zero) == (c.solution is None) for c in record.choices)
        yield Check("singular-choices", all(singular))
        firsts: dict[Vector, int] = {}
        sound = (self._solves(choice, index, firsts) for index, choice in enumerate(record.choices))
        yield Check("basic-solutions", all(sound))
        yield Check("working", all(map(self._is_worked, record.choices)))
        yield Check("line", minors.full_rank if record.line is None else self._is_line(record.line))
        if record.expansion:
            yield Check("boundedness", self._expands(record.expansion))
        if record.weighting:
            yield Check("boundedness", self._bounds(record.weighting))
        yield Check("outcome", self._agrees())

    def _keeps_bounds(self) -> bool:
        """Whether the signs of the columns, and the added rows, say just what the bounds say."""
        bounds, form = self.problem.bounds, self.form
        capped = [row.bounded_variable for row in form.rows if row.constraint is None]
        due = [
            ((j,), (-1,), exact(high))
            if low is None and high is not None
            else ((j,), (1,), exact(low or 0))
            for j, (low, high) in enumerate(bounds)
        ]
        return (
            [(change.columns, change.signs, change.offset) for change in form.substitutions] == due
            and list(self.record.free) == [j for j, pair in enumerate(bounds) if pair == FREE]
            and capped == [j for j, pair in enumerate(bounds) if None not in pair]
        )

    def _contradicts(self, row: DependentRow) -> bool:
        vanishes = not any(self._combined(row.weights)) and row.weights[row.row] == 1
        return vanishes and dot(row.weights, self.form.rhs) != 0

    def _follows_from_kept(self, row: DependentRow) -> bool:
        others = (other.row for other in self.record.dependent_rows if other.row != row.row)
        return row_is_dependent(row, self.form) and not any(row.weights[i] for i in others)

    def _solves(self, choice: Choice, index: int, firsts: dict[Vector, int]) -> bool:
        if (found := choice.solution) is None:
            return True
        values, changes = found.values, self.form.substitutions
        x = tuple(change.offset + change.signs[0] * values[j] for j, change in enumerate(changes))
        first = firsts.setdefault(x, index)
        zeros = {j for j in self.restricted if not values[j]}
        return (
            self._left_sides(values) == self.form.rhs
            and zeros >= set(choice.zero)
            and found.x == x
            and found.objective == dot(self.costs, x) + exact(self.problem.constant)
            and list(found.negative) == [j for j in self.restricted if values[j] < 0]
            and found.degenerate == (zeros != set(choice.zero))
            and found.repeats == (None if first == index else first)
        )

    def _is_worked(self, choice: Choice) -> bool:
        """Whether each line follows from earlier ones, and each value from those before it."""
        if (working := choice.working) is None:
            return True
        known = set(choice.zero)
        lines = [
            (*(ZERO if j in known else a for j, a in enumerate(row)), right)
            for row, right in zip(self.form.matrix, self.form.rhs, strict=True)
        ]
        for step in working.eliminations:
            parts = zip(step.line, lines[step.source], strict=True)
            if tuple([a + step.factor * b for a, b in parts]) != lines[step.target]:
                return False
            lines.append(step.line)
        if working.void is not None:
            return choice.solution is None and not any(lines[working.void][:-1])
        for equation, column in working.evaluations:
            if {j for j, a in enumerate(lines[equation][:-1]) if a} - known != {column}:
                return False
            known.add(column)
        return choice.solution is not None and len(known) == self.width

    def _is_line(self, line: Vector) -> bool:
        moves_restricted = any(line[j] for j in self.restricted)
        return any(line) and not moves_restricted and not any(self._left_sides(line))

    def _expands(self, expansion: Expansion) -> bool:
        zero, edges = self.record.choices[expansion.choice].zero, expansion.edges
        units = [[int(j == k) for j in zero] for k in zero]
        if (
            [[edge[j] for j in zero] for edge in edges] != units
            or any(any(self._left_sides(edge)) for edge in edges)
            or expansion.slopes != tuple(dot(self.form.costs, edge) for edge in edges)
        ):
            return False
        if (k := expansion.endless) is None:
            return all(self.sign * slope <= 0 for slope in expansion.slopes)
        return self.sign * expansion.slopes[k] > 0 and all(
            edges[k][j] >= 0 for j in self.restricted
        )

    def _bounds(self, weighting: Weighting) -> bool:
        combined, slopes = self._combined(weighting.weights), weighting.slopes
        return (
            (weighting.combined, weighting.total)
            == (combined, dot(weighting.weights, self.form.rhs))
            and tuple(a + b for a, b in zip(combined, slopes, strict=True)) == self.form.costs
            and not any(slopes[j] for j in self.record.free)
            and all(self.sign * slope <= 0 for slope in slopes)
        )

    def _agrees(self) -> bool:
        """Whether the table leads to the verdict that the simplex method proved."""
        record, outcome = self.record, self.outcome
        optimum = outcome.objective if isinstance(outcome, Optimal) else None
        if record.line:
            bound = record.weighting and record.weighting.total + self.form.constant
            return record.expansion is None and bound == optimum
        values = {
            index: choice.solution.objective
            for index, choice in enumerate(record.choices)
            if choice.solution and choice.solution.feasible
        }
        if record.expansion is None:
            return not values and outcome.status == "infeasible"
        best = max(values.values(), key=lambda value: self.sign * value, default=None)
        if best is None or values.get(record.expansion.choice) != best:
            return False
        if record.expansion.endless is None:
            return bool(best == optimum)
        return outcome.status == "unbounded"

    def _left_sides(self, values: Vector) -> Vector:
        return tuple([sum([a * values[j] for j, a in row], ZERO) for row in self.terms])

    def _combined(self, weights: Vector) -> Vector:
        return tuple(dot(weights, column_of(self.form.matrix, j)) for j in range(self.width))


class _Minors:
    """Tells singular choices: those that leave some move that keeps the equations and the zeros."""

    def __init__(self, moves: Sequence[Vector], restricted: Sequence[int]) -> None:
        self._restricted = restricted
        seen = [tuple([move[j] for j in restricted]) for move in moves]
        complement = _null_space(seen, len(restricted))
        self.full_rank = len(seen) + len(complement) == len(restricted)
        # A minor vanishes just when the complementary minor of the null space does, so the
        # smaller of the two will serve.
        self._complementary = len(complement) < len(seen)
        self._rows = complement if self._complementary else seen

    def vanish(self, zero: Sequence[int]) -> bool:
        if not self.full_rank:
            return True
        chosen = set(zero)
        places = [k for k, j in enumerate(self._restricted) if (j in chosen) != self._complementary]
        minor: list[list[Number]] = [[row[k] for k in places] for row in self._rows]
        return bool(minor) and not DomainMatrix(minor, (len(minor), len(minor)), QQ).det()


def _null_space(rows: Sequence[Vector], width: int) -> list[Vector]:
    """Columns are taken from the right, where the slacks make the elimination trivial."""
    matrix = DomainMatrix([list(row[::-1]) for row in rows], (len(rows), width), QQ)
    return [tuple(row[::-1]) for row in matrix.to_sparse().nullspace().to_list()]
