"""Whether the writer could stop where they did, and whether the answer there is right."""

from typing import Literal

from simplex_docs.exact import ZERO, Number, dot
from simplex_docs.methods.standard_form import user_point
from simplex_docs.penalty import holds_m
from simplex_docs.records.marking import Mistake, Verdict
from simplex_docs.teaching.marking.choices import improving
from simplex_docs.teaching.marking.comparing import Reading
from simplex_docs.teaching.marking.page import objective_signs
from simplex_docs.teaching.marking.sheet import Sheet
from simplex_docs.teaching.marking.task import Task
from simplex_docs.trace import Optimal

_Claim = Literal["optimal", "unbounded", "infeasible", "unfinished"]


def verdict(task: Task, last: Reading) -> Verdict:
    claims = (_claim(task, last, sheet) for sheet in last.views)
    claimed: _Claim = next((claim for claim in claims if claim != "unfinished"), "unfinished")
    if claimed != "optimal":
        return Verdict(claimed, claimed == task.trace.outcome.status)
    # Rounding can hide whether a slip was carried along, so the writer's own numbers decide.
    own, shown, true = last.views.own, last.views.shown, last.views.true
    sheets = [own, *([true] if true and _shows_answer(last, true) else []), shown]
    verdicts = [_optimum(task, last, sheet) for sheet in sheets]
    return next((each for each in verdicts if each.right), verdicts[-1])


def _shows_answer(last: Reading, sheet: Sheet) -> bool:
    """Whether the right-hand sides and the corner are the sheet's, to the places written."""
    written = [*last.page.rows, last.page.objective(sheet.phase)]
    return all(
        cell.shows(line[j])
        for cells, line in zip(written, [*sheet.lines, sheet.objective], strict=True)
        for j, cell in cells.items()
        if cell.part in ("rhs", "corner")
    )


def _optimum(task: Task, last: Reading, sheet: Sheet) -> Verdict:
    outcome, form = task.trace.outcome, task.form
    values = {basic: line[-1] for basic, line in zip(sheet.basis, sheet.lines, strict=True)}
    real = task.real_width
    point: list[Number] = [values.get(j, ZERO) for j in range(real)]
    worth = dot(form.costs[:real], point) + form.constant
    objective = sheet.objective[-1] if last.page.written.corner else worth
    right = (
        isinstance(outcome, Optimal)
        and objective == worth == outcome.objective
        and all(value >= 0 for value in point)
        and tuple(dot(row[:real], point) for row in form.matrix) == form.rhs
    )
    return Verdict("optimal", right, objective, user_point(form, point))


def early_stop(task: Task, last: Reading) -> Mistake:
    """Why the last tableau is not the end."""
    own, number = last.views.own, last.page.number
    if task.dual:
        rows = tuple(i for i, line in enumerate(own.lines) if line[-1] < 0)
        lowest = min(own.lines[i][-1] for i in rows)
        return Mistake(number, "stopped-early", "still-negative", due_rows=rows, found=lowest)
    if own.phase.number == 1 and not _infeasible(task, own):
        return Mistake(number, "stopped-early", "no-phase-two")
    return _can_improve(task, last)


def early_second_phase(task: Task, before: Reading, after: Reading) -> Mistake | None:
    """Phase 2 may begin as soon as the artificial variables are 0."""
    ended = after if after.move.pivot else before
    if any(not _artificial_rows(task, sheet) for sheet in ended.views):
        return None
    own, number = before.views.own, before.page.number
    if not own.objective[-1]:
        return None
    if improving(task, own, before.page.written.columns):
        return _can_improve(task, before)
    rows = _artificial_rows(task, own)
    found = own.lines[rows[0]][-1] if rows else None
    return Mistake(number, "stopped-early", "artificial-positive", due_rows=rows, found=found)


def _can_improve(task: Task, reading: Reading) -> Mistake:
    own = reading.views.own
    columns = improving(task, own, reading.page.written.columns)
    found = objective_signs(task.style, own.phase)[1] * own.objective[max(columns, key=own.gain)]
    return Mistake(
        reading.page.number, "stopped-early", "can-improve", due_columns=tuple(columns), found=found
    )


def _claim(task: Task, reading: Reading, sheet: Sheet) -> _Claim:
    columns = reading.page.written.columns
    if task.dual:
        negative = [line for line in sheet.lines if line[-1] < 0]
        if any(all(line[j] >= 0 for j in columns) for line in negative):
            return "infeasible"
        return "unfinished" if negative else "optimal"
    better = improving(task, sheet, columns)
    if _infeasible(task, sheet):
        if sheet.phase.kind == "big-m":
            better = [j for j in better if holds_m(sheet.gain(j))]
        if not better:
            return "infeasible"
    elif sheet.phase.number == 1:
        return "unfinished"
    if any(not sheet.ratios(j) for j in better):
        return "unbounded"
    return "unfinished" if better else "optimal"


def _infeasible(task: Task, sheet: Sheet) -> bool:
    """Whether the tableau says that an artificial variable is not yet 0."""
    if sheet.phase.number == 1:
        return bool(sheet.objective[-1] or _artificial_rows(task, sheet))
    penalised = sheet.phase.kind == "big-m"
    return penalised and bool(holds_m(sheet.objective[-1]) or _artificial_rows(task, sheet))


def _artificial_rows(task: Task, sheet: Sheet) -> tuple[int, ...]:
    rows = enumerate(zip(sheet.basis, sheet.lines, strict=True))
    return tuple(i for i, (basic, line) in rows if basic >= task.real_width and line[-1])
