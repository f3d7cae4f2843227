"""What to tell a student who chooses a cell of a tableau as the pivot, or says there is none."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from simplex_docs.exact import Number
from simplex_docs.options import OWN_TIE_RULES
from simplex_docs.penalty import holds_m
from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation

# "right" is as good as the solution's own choice; "legal" is sound, but against the rule in force.
Grade: TypeAlias = Literal["right", "legal", "wrong"]


@dataclass(frozen=True)
class Verdict:
    grade: Grade
    # The name of its sentence, and the formulas that fill that sentence's gaps.
    reason: str
    formulas: dict[str, str] = field(default_factory=dict)


class Verdicts:
    def __init__(self, trace: Trace, index: int, notation: Notation) -> None:
        self._step = step = trace.steps[index]
        self._pivot, self._real = step.pivot, trace.form.real_width
        notation = notation.at(step)
        self._names, self._objective = notation.columns, notation.objective(step.phase)
        # Rounded, two different ratios could look alike.
        self._writer = notation.writer
        cycled = any(earlier.repeats is not None for earlier in trace.steps[: index + 1])
        self.rule = "bland" if cycled else trace.options.rule
        entries = step.objective_row
        self._gains = [-entry for entry in entries] if step.phase.sense == "max" else list(entries)
        self._artificial_rows = [i for i, j in enumerate(step.basis) if j >= self._real]
        self._feasible = not any(step.rhs[i] for i in self._artificial_rows)
        self._drives_out = bool(step.pivot and step.pivot.column_rule == "drive-out")
        self._row_tests: dict[int, dict[int, Number]] = {}
        self._column_tests: dict[int, dict[int, Number]] = {}

    def cell(self, row: int, column: int) -> Verdict:
        step, pivot = self._step, self._pivot
        if column in step.basis:
            return Verdict("wrong", "basic", {"entering": self._names[column]})
        if pivot and (row, column) == (pivot.row, pivot.column):
            return Verdict("right", "taken", self._exchange(row, column))
        if step.phase.kind == "dual":
            return self._dual(row, column)
        if column >= self._real and self._feasible and (self._drives_out or not pivot):
            return Verdict("wrong", "artificial", {"entering": self._names[column]})
        if self._drives_out:
            return self._drive_out(row, column)
        verdict = self._primal(row, column)
        if verdict.grade == "wrong" and self._could_drive_out(row, column):
            return self._sound(row, column, tied=False)
        return verdict

    def no_pivot(self) -> Verdict:
        step, pivot = self._step, self._pivot
        if not pivot:
            return self._ending()
        if self._drives_out:
            return Verdict("wrong", "artificial_remains")
        if step.phase.kind == "dual":
            for row, value in enumerate(step.rhs):
                if value < 0 and not self._row_test(row):
                    return self._shortcut("infeasible_early", leaving=step.basis[row])
            return Verdict("wrong", "negative_remains")
        if not (improving := [j for j, gain in enumerate(self._gains) if gain > 0]):
            return Verdict("right", "optimal_early")
        if not self._gains[pivot.column] and min(improving) >= self._real:
            return Verdict("right", "optimal_early")
        if (column := next((j for j in improving if not self._column_test(j)), None)) is None:
            return Verdict("wrong", "improvement_remains")
        if self._feasible:
            return self._shortcut("unbounded_early", entering=column)
        return Verdict("wrong", "feasibility_open", {"entering": self._names[column]})

    def _ending(self) -> Verdict:
        step = self._step
        if step.unbounded_column is not None:
            return Verdict("right", "unbounded", {"entering": self._names[step.unbounded_column]})
        if step.infeasible_row is not None:
            leaving = self._names[step.basis[step.infeasible_row]]
            return Verdict("right", "impossible_row", {"leaving": leaving})
        if not self._feasible:
            return Verdict("right", "infeasible")
        return Verdict("right", "phase_ends" if step.phase.number == 1 else "optimal")

    def _shortcut(self, reason: str, **columns: int) -> Verdict:
        """The outcome can be read off already, though the solution pivots on."""
        return Verdict("right", reason, {gap: self._names[j] for gap, j in columns.items()})

    def _primal(self, row: int, column: int) -> Verdict:
        step, pivot, gain = self._step, self._pivot, self._gains[column]
        entering = {"entering": self._names[column]}
        # An author may choose a column that leads to another optimum.
        if gain <= 0 and not (pivot and column == pivot.column):
            if not gain:
                return Verdict("wrong", "no_gain", entering)
            return Verdict("wrong", "loss", entering | {"entry": self._entry(-gain)})
        if not (entry := step.rows[row][column]) > 0:
            return Verdict("wrong", "wrong_sign" if entry else "zero", entering)
        ratios = self._column_test(column)
        tightest = min(ratios, key=ratios.__getitem__)
        if ratios[row] > ratios[tightest]:
            value = step.rhs[tightest] - ratios[row] * step.rows[tightest][column]
            formulas = entering | {
                "ratio": self._ratio(step.rhs[row], entry),
                "negative": self._equation(step.basis[tightest], value),
            }
            return Verdict("wrong", "overshoots", formulas)
        settling = pivot.penalty_only if pivot else not self._feasible
        if settling and not holds_m(gain):
            return Verdict("legal", "no_penalty", entering)
        if pivot and column == pivot.column and self.rule in OWN_TIE_RULES and not self._forced:
            return Verdict("legal", "tie_broken")
        tied = bool(pivot and column in (pivot.column, *pivot.tied_columns))
        return self._sound(row, column, tied)

    def _dual(self, row: int, column: int) -> Verdict:
        step, pivot = self._step, self._pivot
        if step.rhs[row] >= 0:
            value = self._equation(step.basis[row], step.rhs[row])
            return Verdict("wrong", "not_negative", {"value": value})
        if (entry := step.rows[row][column]) >= 0:
            leaving = {"leaving": self._names[step.basis[row]]}
            return Verdict("wrong", "dual_wrong_sign" if entry else "dual_zero", leaving)
        if spoilt := self._spoils_optimality(row, column):
            return spoilt
        if pivot and row == pivot.row and self.rule == "bland" and not self._forced:
            return Verdict("legal", "tie_broken")
        return self._sound(row, column, bool(pivot and row in (pivot.row, *pivot.tied_rows)))

    def _drive_out(self, row: int, column: int) -> Verdict:
        step = self._step
        if row not in self._artificial_rows:
            leaving = {"leaving": self._names[step.basis[row]]}
            return Verdict("wrong", "not_artificial", leaving)
        if not step.rows[row][column]:
            return Verdict("wrong", "drive_out_zero")
        if step.phase.kind == "big-m" and (spoilt := self._spoils_optimality(row, column)):
            return spoilt
        return Verdict("right", "also_drives_out", self._exchange(row, column) | self._taken)

    def _could_drive_out(self, row: int, column: int) -> bool:
        """Once phase 1 has reached zero, some books drive the artificial variables out at once."""
        return bool(
            self._step.phase.number == 1
            and self._feasible
            and row in self._artificial_rows
            and column < self._real
            and self._step.rows[row][column]
        )

    def _spoils_optimality(self, row: int, column: int) -> Verdict | None:
        """The verdict on a cell that fails the ratio test along its row."""
        ratios, entries, gains = self._row_test(row), self._step.rows[row], self._gains
        least = min(ratios, key=ratios.__getitem__)
        if ratios[column] == ratios[least]:
            return None
        factor = gains[column] / entries[column]
        after = {j: gains[j] - factor * entries[j] for j in ratios}
        # Entries of opposite signs do not limit each other, and only a drive-out may use both.
        if (spoilt := next((j for j in ratios if after[j] > 0), None)) is None:
            return None
        formulas = {
            "ratio": self._ratio(abs(gains[column]), abs(entries[column])),
            "other": self._names[spoilt],
            "entry": self._entry(-after[spoilt]),
        }
        return Verdict("wrong", "spoils", formulas)

    def _sound(self, row: int, column: int, tied: bool) -> Verdict:
        exchange = self._exchange(row, column)
        if not self._pivot and self._step.forced_column:
            return Verdict("right", "chosen_to_stop", exchange)
        if self._forced:
            return Verdict("right", "chosen_otherwise", exchange | self._taken)
        if tied:
            return Verdict("right", "tie", exchange | self._taken)
        return Verdict("legal", "against_rule", exchange)

    def _column_test(self, column: int) -> dict[int, Number]:
        """The ratio of each row that limits this column."""
        if column not in self._column_tests:
            rows = enumerate(zip(self._step.rows, self._step.rhs, strict=True))
            self._column_tests[column] = {i: b / a[column] for i, (a, b) in rows if a[column] > 0}
        return self._column_tests[column]

    def _row_test(self, row: int) -> dict[int, Number]:
        """The ratio of each column that could enter in this row."""
        if row not in self._row_tests:
            entries = self._step.rows[row][: self._real]
            usable: Iterable[int] = (
                j for j, entry in enumerate(entries) if entry < 0 or (entry and self._drives_out)
            )
            self._row_tests[row] = {j: abs(self._gains[j] / entries[j]) for j in usable}
        return self._row_tests[row]

    @property
    def _forced(self) -> bool:
        return bool(self._pivot and self._pivot.column_rule == "forced")

    @property
    def _taken(self) -> dict[str, str]:
        assert self._pivot
        exchange = self._exchange(self._pivot.row, self._pivot.column)
        return {f"own_{gap}": name for gap, name in exchange.items()}

    def _exchange(self, row: int, column: int) -> dict[str, str]:
        return {"entering": self._names[column], "leaving": self._names[self._step.basis[row]]}

    def _entry(self, loss: Number) -> str:
        """The printed entry of the objective row for a column that loses so much a unit."""
        return self._writer.number(loss if self._objective.improving == "negative" else -loss)

    def _ratio(self, top: Number, bottom: Number) -> str:
        division = self._writer.division(top, bottom, slash=False)
        return f"{division} = {self._writer.number(top / bottom)}"

    def _equation(self, column: int, value: Number) -> str:
        return f"{self._names[column]} = {self._writer.number(value)}"
