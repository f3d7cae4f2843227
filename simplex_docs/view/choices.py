"""One choice of the algebraic method: its row of the table, and its system being solved."""

from copy import copy
from functools import cached_property
from typing import Any

from simplex_docs.exact import ONE, ZERO, Number, Vector
from simplex_docs.form import StandardForm
from simplex_docs.records.algebraic import Enumeration
from simplex_docs.view.notation import Notation
from simplex_docs.view.numbers import Writer, bracketed, chain, listed
from simplex_docs.view.symbols import symbols
from simplex_docs.view.system import System, constraint_line


class ChoiceView:
    def __init__(self, record: Enumeration, index: int, notation: Notation) -> None:
        self._record, self._notation, self._writer = record, notation, notation.writer
        self._choice = choice = record.choices[index]
        self.number, self.zero = index + 1, notation.names(choice.zero)
        self.singular = choice.solution is None
        if found := choice.solution:
            objective = notation.objective_of(2, record.form.sense)
            self.feasible, self.degenerate = found.feasible, found.degenerate
            self.negative = notation.names(found.negative)
            self.values = self._writer.numbers(found.values)
            self.value = self._writer.number(objective.value(found.objective))
            self.point = point(self._writer.numbers(found.x))
            self.repeats = None if found.repeats is None else found.repeats + 1

    @property
    def unknowns(self) -> str:
        return point(self._notation.names(self._unknowns))

    @property
    def solved(self) -> str:
        return point([self.values[j] for j in self._unknowns])

    @property
    def system(self) -> System:
        form, names = self._record.form, self._notation.names(self._unknowns)
        rows = ((i, [form.matrix[i][j] for j in self._unknowns]) for i in self._record.kept_rows)
        return System(
            tuple(
                constraint_line(self._writer, row, names, "=", form.rhs[i], f"({i + 1})")
                for i, row in rows
            )
        )

    @property
    def working(self) -> dict[str, Any]:
        form, working = self._record.form, self._choice.working
        assert working
        lines = [(*row, right) for row, right in zip(form.matrix, form.rhs, strict=True)]
        eliminations = []
        for step in working.eliminations:
            lines.append(step.line)
            weights = {step.target: ONE, step.source: -step.factor}
            eliminations.append(
                {
                    "number": len(lines),
                    "combination": equation_sum(self._writer, weights),
                    "equation": self._equation(step.line),
                }
            )
        void = working.void
        return {
            "eliminations": eliminations,
            "evaluations": [(i + 1, self._evaluated(lines[i], j)) for i, j in working.evaluations],
            "void": None if void is None else void + 1,
            "impossible": void is not None and bool(lines[void][-1]),
        }

    @cached_property
    def _unknowns(self) -> list[int]:
        zero = set(self._choice.zero)
        return [j for j in range(len(self._notation.columns)) if j not in zero]

    def _equation(self, line: Vector) -> str:
        left = self._writer.linear(line[:-1], self._notation.columns)
        return f"{left} = {self._writer.number(line[-1])}"

    def _evaluated(self, line: Vector, column: int) -> str:
        """One unknown from an equation in which all the others are known by now."""
        assert self._choice.solution
        writer, values = self._writer, self._choice.solution.values
        moved = [ZERO if j == column else -line[j] for j in self._unknowns]
        name, divisor = self._notation.columns[column], line[column]
        if divisor == -1:
            moved, line, divisor = [-entry for entry in moved], (-line[-1],), ONE
        known = [values[j] for j in self._unknowns]
        right = writer.substituted(moved, known, writer.number(line[-1]) if line[-1] else "")
        if divisor != 1:
            right = rf"{bracketed(right) if any(moved) else right} \div {writer.factor(divisor)}"
        return chain(name, right, self.values[column])


def renamed(notation: Notation, form: StandardForm) -> Notation:
    """The notation with this form's columns, in place of the tableau's."""
    own = copy(notation)
    own.columns = symbols([column.name for column in form.columns])
    return own


def point(entries: list[str]) -> str:
    return entries[0] if len(entries) == 1 else listed(entries)


def equation_sum(writer: Writer, weights: dict[int, Number]) -> str:
    """Equations by their numbers, as in (1) − 2·(3); empty if every weight is zero."""
    tags = [f"({i + 1})" if abs(w) == 1 else rf" \cdot ({i + 1})" for i, w in weights.items()]
    return writer.linear(weights.values(), tags) if any(weights.values()) else ""
