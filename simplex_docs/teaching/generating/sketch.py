"""A quick forecast of the primal simplex method, in whole numbers. It proves nothing.

It takes problems with whole coefficients, non-negative variables and right-hand sides, and no
slack of their own. Ratio ties go to the top row.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd

from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.teaching.generating.blueprint import Table
from simplex_docs.teaching.generating.promises import Course, Promises

_COSTS, _PENALTIES = -2, -1
# So far past the promised number of pivots, the rest of a run no longer matters.
_OVERRUN = 2


def sketch(table: Table, model: Problem, options: Options, promises: Promises) -> Course:
    tableau, course = _Tableau(table, model), Course()
    big_m = options.method == "big-m"
    while course.pivots <= promises.pivots + _OVERRUN:
        early = max(tableau.basis) >= tableau.real_width
        columns = tableau.entering(options.rule, early, big_m)
        if not columns:
            if not early:
                course.least_loss = tableau.least_loss()
                course.outcome = "optimal" if course.least_loss else "alternative"
            elif tableau.lines[_PENALTIES][-1]:
                course.outcome = "infeasible"
            break
        rows = tableau.leaving(columns[0])
        course.forks += len(columns) > 1 or tableau.labels[columns[0]] >= tableau.real_width
        if not rows:
            course.outcome = "unfinished" if early else "unbounded"
            break
        course.limiting_rows = sum(line[columns[0]] > 0 for line in tableau.lines[:_COSTS])
        tableau.pivot(rows[0], columns[0])
        course.pivots += 1
        course.early_pivots += early
        if len(rows) > 1:
            course.ratio_ties += 1
            course.degenerate |= any(tableau.basis[i] < tableau.real_width for i in rows[1:])
        if tableau.scale > promises.max_denominator:
            course.denominators.append(tableau.largest_denominator())
    return course


class _Tableau:
    """Only the non-basic columns, times `scale`. In the last two lines a gain is negative."""

    def __init__(self, table: Table, model: Problem) -> None:
        width, relations = len(model.variables), [row.relation for row in model.constraints]
        surplus = [i for i, relation in enumerate(relations) if relation == ">="]
        self.real_width = width + len(relations)
        self.labels = [*range(width), *(width + i for i in surplus)]
        self.basis = [
            i + (width if relation == "<=" else self.real_width)
            for i, relation in enumerate(relations)
        ]
        self.scale = 1
        self.lines: list[list[int]] = [
            [*line[:-1], *[-(i == k) for k in surplus], line[-1]] for i, line in enumerate(table)
        ]
        if model.sense == "max":
            self.lines[-1] = [-cost for cost in self.lines[-1]]
        lacking = [self.lines[i] for i, relation in enumerate(relations) if relation != "<="]
        penalties = [-sum(column) for column in zip(*lacking, strict=True)]
        self.lines.append(penalties or [0] * len(self.lines[0]))

    def entering(self, rule: str, early: bool, big_m: bool) -> list[int]:
        """The columns that the rule finds equally good, the one it takes first."""
        line = self.lines[_PENALTIES if early else _COSTS]
        width = self.real_width
        columns = [j for j, at in enumerate(self.labels) if line[j] < 0 and (early or at < width)]
        if len(columns) < 2:
            return columns
        columns.sort(key=self.labels.__getitem__)
        if rule == "bland":
            return columns[:1]
        if rule == "greatest":
            if endless := [j for j in columns if not self.leaving(j)]:
                return endless[:1]
            gains = [(j, self.lines[self.leaving(j)[0]]) for j in columns]
            return _least(columns, {j: Fraction(line[j] * row[-1], row[j]) for j, row in gains})
        columns = _least(columns, line)
        return _least(columns, self.lines[_COSTS]) if big_m else columns

    def leaving(self, column: int) -> list[int]:
        rows: list[int] = []
        value, entry = 1, 0
        for i, line in enumerate(self.lines[:_COSTS]):
            if line[column] > 0:
                excess = line[-1] * entry - value * line[column]
                if excess < 0:
                    rows, value, entry = [i], line[-1], line[column]
                elif excess == 0:
                    rows.append(i)
        return rows

    def pivot(self, row: int, column: int) -> None:
        """Bareiss's step: every division is exact."""
        top, scale = self.lines[row], self.scale
        entry = top[column]
        for i, line in enumerate(self.lines):
            if i != row and any(line):
                factor = line[column]
                line[:] = [(entry * a - factor * b) // scale for a, b in zip(line, top)]  # noqa: B905
                line[column] = -factor
        top[column], self.scale = scale, entry
        self.basis[row], self.labels[column] = self.labels[column], self.basis[row]

    def largest_denominator(self) -> int:
        scale = self.scale
        if any(gcd(scale, line[-1]) == 1 for line in self.lines[:_COSTS]):
            return scale
        return scale // min([gcd(scale, cell) for line in self.lines for cell in line])

    def least_loss(self) -> int:
        costs = zip(self.labels, self.lines[_COSTS], strict=False)
        least = min((cost for label, cost in costs if label < self.real_width), default=1)
        return -(-least // self.scale)


def _least(columns: list[int], scores: Sequence[int] | dict[int, Fraction]) -> list[int]:
    best = min([scores[j] for j in columns])
    return [j for j in columns if scores[j] == best]
