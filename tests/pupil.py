"""A pupil who works the simplex method along any legal path, and may slip once."""

import random
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_docs.exact import ONE, ZERO, exact
from simplex_docs.penalty import M, holds_m, parts, with_m
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.style import Style
from simplex_docs.trace import Trace


def written(lines, places=None, **details) -> WrittenTableau:
    """The objective row comes last, and so does the right-hand side."""
    *rows, last = [
        [Entry(value, str(value), i, j, places) for j, value in enumerate(line, 1)]
        for i, line in enumerate(lines, 1)
    ]
    return WrittenTableau(
        columns=tuple(range(len(last) - 1)),
        rows=tuple(tuple(row[:-1]) for row in rows),
        rhs=tuple(row[-1] for row in rows),
        objective_row=tuple(last[:-1]),
        corner=last[-1],
        **{"basis": (None,) * len(rows), **details},
    )


def typed(text: str) -> list[WrittenTableau]:
    """Tableaux apart by blank lines, and their rows by new lines or semicolons."""
    blocks = [block.replace(";", "\n").splitlines() for block in text.strip().split("\n\n")]
    return [
        written([[exact(Fraction(word)) for word in line.split()] for line in block])
        for block in blocks
    ]


def rounded(value, places):
    return with_m(*(exact(round(Fraction(str(part)), places)) for part in parts(value)))


@dataclass
class Pupil:
    trace: Trace
    style: Style
    seed: int
    # The tableau, row and column of the slip, from 1.
    slip: tuple[int, int, int] | None = None
    shuffles: bool = False
    places: int | None = None
    # Whether each tableau is computed from the rounded one before it.
    compounds: bool = False
    # Whether the other rows are computed from a pivot row that has the slip.
    spreads: bool = False
    work: list[WrittenTableau] = field(default_factory=list)

    def solve(self) -> list[WrittenTableau]:
        form, self._pick = self.trace.form, random.Random(self.seed)
        real, width = form.real_width, len(form.columns)
        self._lines = [[*row, b] for row, b in zip(form.matrix, form.rhs, strict=True)]
        self._basis = list(form.units)
        if real < width and self.trace.options.method == "big-m":
            penalty = -M if form.sense == "max" else M
            self._begin(
                [*form.costs[:real], *[penalty] * (width - real)], form.sense, form.constant
            )
            self._optimise()
            return self.work
        if real < width:
            self._begin([ZERO] * real + [ONE] * (width - real), "min", ZERO)
            self._optimise()
            if not self._end_phase_one():
                return self.work
        self._begin(form.costs[:real], form.sense, form.constant)
        self._optimise()
        return self.work

    def _begin(self, costs, sense, constant):
        line = [*(-cost for cost in costs), constant]
        for basic, row in zip(self._basis, self._lines, strict=True):
            line = [z + costs[basic] * entry for z, entry in zip(line, row, strict=True)]
        self._lines.append(line)
        self._sense = sense
        self._write()

    def _optimise(self):
        while len(self.work) < 30:
            *rows, last = self._lines
            gains = {
                j: -entry if self._sense == "max" else entry
                for j, entry in enumerate(last[: self.trace.form.real_width])
                if j not in self._basis
            }
            better = [j for j, gain in gains.items() if gain > 0]
            if holds_m(last[-1]):
                better = [j for j in better if holds_m(gains[j])]
            if not better:
                return
            column = self._pick.choice(better)
            ratios = {i: row[-1] / row[column] for i, row in enumerate(rows) if row[column] > 0}
            if not ratios:
                return
            least = min(ratios.values())
            self._pivot(self._pick.choice([i for i in ratios if ratios[i] == least]), column)
        raise AssertionError("the pupil is cycling")

    def _end_phase_one(self) -> bool:
        real = self.trace.form.real_width

        def artificial():
            return [i for i, basic in enumerate(self._basis) if basic >= real]

        if self._lines[-1][-1] or any(self._lines[i][-1] for i in artificial()):
            return False
        while outs := [
            (i, j)
            for i in artificial()
            for j in range(real)
            if self._lines[i][j] and j not in self._basis
        ]:
            self._pivot(*self._pick.choice(outs))
        if any(any(self._lines[i][:real]) for i in artificial()):
            return False
        kept = [i for i, basic in enumerate(self._basis) if basic < real]
        self._lines = [[*self._lines[i][:real], self._lines[i][-1]] for i in kept]
        self._basis = [self._basis[i] for i in kept]
        return True

    def _pivot(self, row, column):
        unit = [value / self._lines[row][column] for value in self._lines[row]]
        used = list(unit)
        if self.spreads and self.slip and self.slip[:2] == (len(self.work) + 1, row + 1):
            used[self.slip[2] - 1] += self._error()
        self._lines = [
            unit if i == row else [a - line[column] * b for a, b in zip(line, used, strict=True)]
            for i, line in enumerate(self._lines)
        ]
        self._basis[row] = column
        if self.shuffles:
            order = self._pick.sample(range(len(self._basis)), len(self._basis))
            self._basis = [self._basis[i] for i in order]
            self._lines[:-1] = [self._lines[i] for i in order]
        self._write()

    def _error(self):
        return exact(random.Random(self.seed).choice([1, -1, 2, Fraction(1, 2), Fraction(-4, 3)]))

    def _write(self):
        if self.slip and self.slip[0] == len(self.work) + 1:
            self._lines[self.slip[1] - 1][self.slip[2] - 1] += self._error()
        lines = self._lines
        if self.places:
            lines = [[rounded(value, self.places) for value in line] for line in lines]
            self._lines = lines if self.compounds else self._lines
        objective = self.style.objective
        if (objective["sense"] not in ("own", self._sense)) != (objective["row"] == "c-z"):
            lines = [*lines[:-1], [-value for value in lines[-1]]]
        self.work.append(written(lines, self.places))
