"""Confirms the choices that only the Big-M method makes."""

from collections.abc import Sequence

from simplex_docs.checks import pivots
from simplex_docs.penalty import holds_m
from simplex_docs.trace import Pivot, Step


def pivot_is_sound(step: Step, pivot: Pivot, reference: Sequence[int]) -> bool:
    if not _deferral_is_sound(step) or (pivot.penalty_only and _is_feasible(step)):
        return False
    if pivot.column_rule != "drive-out":
        return pivots.pivot_is_sound(step, pivot, reference)
    real = _real_columns(step)
    return (
        _is_optimal(step)
        and step.basis[pivot.row] not in real
        and pivots.operations_fit(step, pivot)
        and pivots.wins_along_row(step, pivot, real)
        and (pivot.row_rule == "forced" or pivot.column == pivot.tied_columns[0])
    )


def ending_is_sound(step: Step) -> bool:
    if not _deferral_is_sound(step):
        return False
    if step.unbounded_column is not None:
        return _is_feasible(step) and pivots.is_unlimited(step, step.unbounded_column)
    if not _is_feasible(step):
        return not any(gain > 0 and holds_m(gain) for gain in pivots.gains(step))
    real = _real_columns(step)
    stuck = [row for basic, row in zip(step.basis, step.rows, strict=True) if basic not in real]
    return _is_optimal(step) and not any(row[j] for row in stuck for j in real)


def _real_columns(step: Step) -> set[int]:
    return {j for j, cost in enumerate(step.phase.costs) if not holds_m(cost)}


def _is_feasible(step: Step) -> bool:
    """Whether every artificial variable is zero."""
    values = zip(step.basis, step.rhs, strict=True)
    return not any(value and holds_m(step.phase.costs[j]) for j, value in values)


def _is_optimal(step: Step) -> bool:
    gains = pivots.gains(step)
    return _is_feasible(step) and all(gains[j] <= 0 for j in _real_columns(step))


def _deferral_is_sound(step: Step) -> bool:
    column = step.deferred_column
    return column is None or (pivots.is_unlimited(step, column) and not _is_feasible(step))
