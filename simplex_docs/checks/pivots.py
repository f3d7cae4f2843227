"""Confirms what a step says about its pivot, since that is printed too."""

from simplex_docs.exact import ZERO, Number, column_of
from simplex_docs.trace import Pivot, RowOperations, Step


def gains(step: Step) -> list[Number]:
    return [-entry if step.phase.sense == "max" else entry for entry in step.objective_row]


def pivot_is_sound(step: Step, pivot: Pivot) -> bool:
    entries = column_of(step.rows, pivot.column)
    factors = tuple(ZERO if i == pivot.row else entry for i, entry in enumerate(entries))
    due = RowOperations(entries[pivot.row], factors, step.objective_row[pivot.column])
    if pivot.operations != due or not due.divisor:
        return False
    if pivot.column_rule == "drive-out":
        return not step.rhs[pivot.row]
    ratios = tuple(b / a if a > 0 else None for a, b in zip(entries, step.rhs, strict=True))
    winning = min((ratio for ratio in ratios if ratio is not None), default=None)
    tied = tuple(i for i, ratio in enumerate(ratios) if ratio is not None and ratio == winning)
    tested = pivot.ratios == ratios and pivot.tied_rows == tied and pivot.row in tied
    return tested and _column_follows_rule(step, pivot)


def _column_follows_rule(step: Step, pivot: Pivot) -> bool:
    rates = gains(step)
    improving = [j for j, rate in enumerate(rates) if rate > 0]
    if pivot.column not in improving:
        return False
    if pivot.column_rule == "bland":
        return pivot.column == improving[0]
    if pivot.column_rule in ("dantzig", "lexicographic"):
        best = max(rates)
        return pivot.tied_columns == tuple(j for j in improving if rates[j] == best) and (
            pivot.column == pivot.tied_columns[0]
        )
    return True


def follows(step: Step, previous: Step) -> bool:
    """Whether this basis is the one before with its pivot's exchange made."""
    if previous.pivot is None:
        return False
    basis = list(previous.basis)
    basis[previous.pivot.row] = previous.pivot.column
    return step.basis == tuple(basis)


def ending_is_sound(step: Step) -> bool:
    """Whether a tableau without a pivot really allows none."""
    if (column := step.unbounded_column) is not None:
        return gains(step)[column] > 0 and all(row[column] <= 0 for row in step.rows)
    # A first phase that has reached zero is over, whatever its objective row says.
    finished = step.phase.number == 1 and not step.objective
    return finished or all(gain <= 0 for gain in gains(step))
