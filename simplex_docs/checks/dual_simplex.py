"""Confirms the choices of the dual simplex method, and that no column ever improves."""

from collections.abc import Sequence

from simplex_docs.checks.pivots import gains, operations_fit, wins_along_row
from simplex_docs.trace import Pivot, Step


def pivot_is_sound(step: Step, pivot: Pivot, _reference: Sequence[int]) -> bool:
    negative = {j for j, entry in enumerate(step.rows[pivot.row]) if entry < 0}
    return (
        _is_dual_feasible(step)
        and operations_fit(step, pivot)
        and _row_follows_rule(step, pivot)
        and wins_along_row(step, pivot, negative)
        and _tie_follows_rule(step, pivot)
    )


def ending_is_sound(step: Step) -> bool:
    if not _is_dual_feasible(step) or step.unbounded_column is not None:
        return False
    if (row := step.infeasible_row) is None:
        return all(value >= 0 for value in step.rhs)
    return step.rhs[row] < 0 and all(entry >= 0 for entry in step.rows[row])


def _is_dual_feasible(step: Step) -> bool:
    return all(gain <= 0 for gain in gains(step))


def _row_follows_rule(step: Step, pivot: Pivot) -> bool:
    negative = [i for i, value in enumerate(step.rhs) if value < 0]
    if pivot.row not in negative:
        return False
    if pivot.column_rule == "dantzig":
        lowest = min(step.rhs)
        tied = tuple(i for i in negative if step.rhs[i] == lowest)
        return pivot.tied_rows == tied and pivot.row == tied[0]
    if pivot.column_rule == "bland":
        return step.basis[pivot.row] == min(step.basis[i] for i in negative) and not pivot.tied_rows
    return pivot.column_rule == "forced" and not pivot.tied_rows


def _tie_follows_rule(step: Step, pivot: Pivot) -> bool:
    if pivot.column_rule in ("bland", "forced") and pivot.row_rule != pivot.column_rule:
        return False
    if pivot.row_rule == "forced":
        return pivot.column_rule == "forced"
    if pivot.row_rule == "largest-pivot":
        return pivot.column == min((step.rows[pivot.row][j], j) for j in pivot.tied_columns)[1]
    return pivot.column == pivot.tied_columns[0]
