"""Whether a pivot was legal, and whether it was the rule's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from simplex_docs.exact import Number
from simplex_docs.penalty import holds_m
from simplex_docs.records.marking import Cause, Kind, Mistake, Remark
from simplex_docs.teaching.marking.comparing import Reading
from simplex_docs.teaching.marking.page import objective_signs
from simplex_docs.teaching.marking.sheet import Sheet
from simplex_docs.teaching.marking.task import Task


def judge_pivot(task: Task, reading: Reading, row: int, column: int) -> Mistake | Remark | None:
    """The mildest finding under any view of the tableau, the writer's own coming first."""
    findings = [_Choice(task, reading, sheet, row, column).finding() for sheet in reading.views]
    if None in findings:
        return None
    return next((found for found in findings if isinstance(found, Remark)), findings[0])


def improving(task: Task, sheet: Sheet, columns: Sequence[int]) -> list[int]:
    """An artificial variable that has left need never return, and a basic one cannot enter."""
    return [
        j for j in columns if j < task.real_width and j not in sheet.basis and sheet.gain(j) > 0
    ]


def _least(values: Mapping[int, Number]) -> tuple[int, ...]:
    smallest = min(values.values(), default=None)
    return tuple(key for key, value in values.items() if value == smallest)


class _Choice:
    def __init__(self, task: Task, reading: Reading, sheet: Sheet, row: int, column: int) -> None:
        self.task, self.page, self.sheet = task, reading.page, sheet
        self.row, self.column = row, column
        self.entry, self.value = sheet.lines[row][column], sheet.lines[row][-1]
        self.columns = self.page.written.columns
        self.rule = task.trace.options.rule
        self.sign = objective_signs(task.style, sheet.phase)[1]

    def finding(self) -> Mistake | Remark | None:
        sheet, real = self.sheet, self.task.real_width
        if sheet.basis[self.row] == self.column:
            # Clearing a column that is basic already changes no basis.
            return None
        if self.task.dual and any(line[-1] < 0 for line in sheet.lines):
            return self._dual()
        if self.value < 0 and self.entry < 0:
            # Only an earlier mistake makes a value negative, and this pivot repairs it.
            return None
        found = self._primal()
        drives_out = sheet.basis[self.row] >= real > self.column and self.entry and not self.value
        return self._remark("drive-out") if found and drives_out else found

    def _primal(self) -> Mistake | Remark | None:
        sheet, column = self.sheet, self.column
        better = improving(self.task, sheet, self.columns)
        barred = column >= self.task.real_width and not sheet.phase.costs[column]
        if sheet.gain(column) > 0 and not barred:
            return self._ratio_test() or self._against_rule(better)
        if not better and not sheet.gain(column) and not barred:
            return self._ratio_test() or self._remark("other-optimum")
        best = self._rules_columns(better)
        return self._mistake(
            "entering",
            "not-improving" if better else "already-optimal",
            due_columns=tuple(better),
            found=self.sign * sheet.objective[column],
            expected=self.sign * sheet.objective[best[0]] if best else None,
        )

    def _ratio_test(self) -> Mistake | None:
        ratios = self.sheet.ratios(self.column)
        due = _least({i: ratio for i, ratio in ratios.items() if ratio >= 0}) or _least(ratios)
        if self.row in (*due, *_least(ratios)):
            return None
        best = ratios[due[0]] if due else None
        if self.entry <= 0:
            cause: Cause = "pivot-sign" if self.entry else "zero-pivot"
            return self._mistake("leaving", cause, due_rows=due, found=self.entry, expected=best)
        written = {i: cell.value for i, cell in self.page.ratios().items() if i in ratios}
        # A ratio that is miscalculated is the mistake, and following it is none.
        if self.row in _least(written) and all(i in written for i in due):
            return None
        return self._mistake(
            "leaving", "not-least-ratio", due_rows=due, found=ratios[self.row], expected=best
        )

    def _against_rule(self, better: list[int]) -> Remark | None:
        sheet = self.sheet
        offers = [better, [j for j in self.columns if sheet.gain(j) > 0]]
        if any(not sheet.ratios(j) for j in better):
            # Under Big-M, a column without a limit must wait until the artificial variables are 0.
            offers.append([j for j in better if holds_m(sheet.gain(j))])
        if self._is_ours() or any(self.column in self._rules_columns(offer) for offer in offers):
            return None
        due = self._rules_columns(better) or self._rules_columns(offers[1])
        return self._remark("other-column", due_columns=due)

    def _rules_columns(self, columns: Sequence[int]) -> tuple[int, ...]:
        sheet = self.sheet
        if self.rule == "bland":
            return tuple(columns[:1])
        if self.rule != "greatest":
            return _least({j: -sheet.gain(j) for j in columns})
        return tuple(j for j in columns if not sheet.ratios(j)) or _least(
            {j: -sheet.gain(j) * min(sheet.ratios(j).values()) for j in columns}
        )

    def _is_ours(self) -> bool:
        """Our own run leaves the rule for forced pivots, and to escape from a cycle."""
        basis = set(self.sheet.basis)
        return any(
            step.pivot
            and step.phase.number == self.sheet.phase.number
            and step.phase.kind == self.sheet.phase.kind
            and set(step.basis) == basis
            and step.pivot.column == self.column
            and (not self.task.dual or step.basis[step.pivot.row] == self.sheet.basis[self.row])
            for step in self.task.trace.steps
        )

    def _dual(self) -> Mistake | Remark | None:
        sheet, line = self.sheet, self.sheet.lines[self.row]
        negative = {i: other[-1] for i, other in enumerate(sheet.lines) if other[-1] < 0}
        if self.row not in negative:
            return self._mistake(
                "leaving",
                "not-negative",
                due_rows=tuple(negative),
                found=self.value,
                expected=min(negative.values()),
            )
        ratios = {j: abs(sheet.objective[j] / line[j]) for j in self.columns if line[j] < 0}
        if self.column not in (due := _least(ratios)):
            mistake = self._mistake(
                "entering",
                "pivot-sign" if self.entry else "zero-pivot",
                due_columns=due,
                found=self.entry,
                expected=ratios[due[0]] if due else None,
            )
            if self.column in ratios:
                return replace(mistake, cause="not-least-ratio", found=ratios[self.column])
            return mistake
        rows = _least({i: sheet.basis[i] for i in negative} if self.rule == "bland" else negative)
        if self.row in rows or self._is_ours():
            return None
        return self._remark("other-row", due_rows=rows)

    def _mistake(self, kind: Kind, cause: Cause, **details: Any) -> Mistake:
        return Mistake(self.page.number, kind, cause, row=self.row, column=self.column, **details)

    def _remark(self, kind: Any, **details: Any) -> Remark:
        return Remark(self.page.number, kind, self.row, self.column, **details)
