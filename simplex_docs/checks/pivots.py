"""Confirms what a step says about its pivot, since that is printed too."""

from collections.abc import Collection, Sequence

from simplex_docs.exact import ZERO, Number, Vector, column_of
from simplex_docs.penalty import holds_m
from simplex_docs.trace import Pivot, RowOperations, Step


def gains(step: Step) -> list[Number]:
    return [-entry if step.phase.sense == "max" else entry for entry in step.objective_row]


def pivot_is_sound(step: Step, pivot: Pivot, reference: Sequence[int]) -> bool:
    """`reference` is the basis whose columns the lexicographic rule must compare."""
    if not operations_fit(step, pivot) or pivot.column_ratios:
        return False
    if pivot.column_rule == "drive-out":
        return _drives_out(step, pivot)
    return _column_follows_rule(step, pivot) and _row_follows_rule(step, pivot, reference)


def operations_fit(step: Step, pivot: Pivot) -> bool:
    entries = column_of(step.rows, pivot.column)
    factors = tuple(ZERO if i == pivot.row else entry for i, entry in enumerate(entries))
    due = RowOperations(entries[pivot.row], factors, step.objective_row[pivot.column])
    return pivot.operations == due and bool(due.divisor) and pivot.column not in step.basis


def wins_along_row(step: Step, pivot: Pivot, columns: Collection[int]) -> bool:
    """Whether the pivot has the least ratio among these columns, with the ratios and ties given."""
    rates, row = gains(step), step.rows[pivot.row]
    due = tuple(-rates[j] / abs(a) if j in columns and a else None for j, a in enumerate(row))
    least = _smallest(due)
    tied = tuple(j for j, ratio in enumerate(due) if ratio is not None and ratio == least)
    recorded = (pivot.column_ratios, pivot.tied_columns, pivot.ratios)
    return recorded == (due, tied, ()) and pivot.column in tied


def _drives_out(step: Step, pivot: Pivot) -> bool:
    """At the end of phase 1, where only the artificial variables have a cost."""
    costs = step.phase.costs
    untested = Pivot(pivot.row, pivot.column, pivot.operations, "drive-out", pivot.row_rule)
    exchanges = bool(costs[step.basis[pivot.row]]) and not costs[pivot.column]
    return step.phase.number == 1 and not step.objective and exchanges and pivot == untested


def _ratios(step: Step, column: int) -> tuple[Number | None, ...]:
    pairs = zip(column_of(step.rows, column), step.rhs, strict=True)
    return tuple(b / a if a > 0 else None for a, b in pairs)


def _smallest(ratios: Sequence[Number | None]) -> Number | None:
    return min((ratio for ratio in ratios if ratio is not None), default=None)


def _column_follows_rule(step: Step, pivot: Pivot) -> bool:
    rates, rule = gains(step), pivot.column_rule
    scores = {j: rate for j, rate in enumerate(rates) if rate > 0}
    if pivot.penalty_only:
        scores = {j: rate for j, rate in scores.items() if holds_m(rate)}
    reaches = {j: _smallest(_ratios(step, j)) for j in scores} if rule == "greatest" else {}
    if pivot.reaches != tuple(reaches.items()) or any(r is None for r in reaches.values()):
        return False
    if rule == "forced":
        keeps_optimum = step.phase.number == 2 and not scores and not rates[pivot.column]
        return (pivot.column in scores or keeps_optimum) and not pivot.tied_columns
    if pivot.column not in scores:
        return False
    if rule == "bland":
        return pivot.column == min(scores) and not pivot.tied_columns
    if rule == "greatest":
        scores = {j: rate * reaches[j] for j, rate in scores.items()}
    elif rule not in ("dantzig", "lexicographic"):
        return False
    best = max(scores.values())
    tied = tuple(j for j, score in scores.items() if score == best)
    return pivot.tied_columns == tied and pivot.column == tied[0]


def _row_follows_rule(step: Step, pivot: Pivot, reference: Sequence[int]) -> bool:
    ratios, rule = _ratios(step, pivot.column), pivot.row_rule
    winning = _smallest(ratios)
    tied = tuple(i for i, ratio in enumerate(ratios) if ratio is not None and ratio == winning)
    if pivot.ratios != ratios or pivot.tied_rows != tied or pivot.row not in tied:
        return False
    # These two keep their guarantee only with their own choice of row.
    if pivot.column_rule in ("bland", "lexicographic") and rule != pivot.column_rule:
        return False
    entries = column_of(step.rows, pivot.column)
    compared: tuple[object, ...] = ((), ())
    if rule == "lexicographic":
        ranks = [tuple(v / entries[i] for v in _leading(step, i, reference)) for i in tied]
        compared = (tuple(reference), tuple(ranks) if len(tied) > 1 else ())
    elif rule in ("bland", "lowest-index"):
        ranks = [(step.basis[i],) for i in tied]
    elif rule == "largest-pivot":
        ranks = [(-entries[i], i) for i in tied]
    elif rule == "top":
        ranks = [(i,) for i in tied]
    elif rule == "forced" and pivot.column_rule == "forced":
        ranks = [(i != pivot.row,) for i in tied]
    else:
        return False
    wins = ranks[tied.index(pivot.row)] == min(ranks)
    return wins and (pivot.compared_columns, pivot.compared_vectors) == compared


def _leading(step: Step, row: int, reference: Sequence[int]) -> Vector:
    return (step.rhs[row], *(step.rows[row][j] for j in reference))


def restarts_reference(step: Step, previous: Step) -> bool:
    """Whether the lexicographic rule starts afresh here, as the user's choices may upset it."""
    if (before := previous.pivot) is None:
        return False
    if step.deferred_column is not None:
        return True
    still_forced = step.pivot is not None and step.pivot.column_rule == "forced"
    return before.row_rule == "forced" or (before.column_rule == "forced" and not still_forced)


def moves_strictly(step: Step, previous: Step, reference: Sequence[int]) -> bool:
    """Whether the objective row has improved lexicographically, so that no basis can return."""
    before, after = (
        (entry.objective, *(entry.objective_row[j] for j in reference))
        for entry in (previous, step)
    )
    return after > before if step.phase.sense == "max" else after < before


def follows(step: Step, previous: Step) -> bool:
    """Whether this basis is the one before with its pivot's exchange made."""
    if previous.pivot is None:
        return False
    basis = list(previous.basis)
    basis[previous.pivot.row] = previous.pivot.column
    return step.basis == tuple(basis)


def is_unlimited(step: Step, column: int) -> bool:
    return gains(step)[column] > 0 and all(row[column] <= 0 for row in step.rows)


def ending_is_sound(step: Step) -> bool:
    """Whether a tableau without a pivot really allows none."""
    if (column := step.unbounded_column) is not None:
        return is_unlimited(step, column)
    # A first phase that has reached zero is over, whatever its objective row says.
    finished = step.phase.number == 1 and not step.objective
    return finished or all(gain <= 0 for gain in gains(step))
