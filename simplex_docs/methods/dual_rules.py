"""Which pivots the dual simplex method may take, and which of them a rule or the user takes."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_docs.exact import Number
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.forced import refusal
from simplex_docs.methods.rules import column_ratios, least
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import ChoiceError, ForcedPivot
from simplex_docs.trace import Pivot


def leaving_rows(tableau: Tableau, rule: str) -> list[int]:
    """The rows that the rule likes best, from the top; none if the tableau is feasible."""
    ranks = tableau.basis if rule == "bland" else [line[-1] for line in tableau.lines]
    return least([ranks[i] if line[-1] < 0 else None for i, line in enumerate(tableau.lines)])


def choose_pivot(tableau: Tableau, rows: Sequence[int], rule: str, ties: str) -> Pivot | None:
    """The pivot in the first of these rows, or None if that has no negative entry."""
    row = rows[0]
    tested = _ratios(tableau, row)
    if not (tied := least(tested)):
        return None
    column = min(tied, key=lambda j: tableau.lines[row][j]) if ties == "largest-pivot" else tied[0]
    return Pivot(
        row=row,
        column=column,
        operations=tableau.operations(row, column),
        column_rule=rule,
        row_rule=ties,
        tied_columns=tuple(tied),
        tied_rows=tuple(rows) if rule == "dantzig" else (),
        column_ratios=tested,
    )


def forced_pivot(
    tableau: Tableau, wanted: ForcedPivot, rule: str, number: int, names: ColumnNames
) -> Pivot:
    """The user's pivot from the tableau of that number. The rule supplies a missing row."""

    def refused(reason: str) -> ChoiceError:
        return refusal(wanted, number, reason, _legal_pivots(tableau, names))

    entering, leaving = wanted
    for name in wanted:
        if name and not names.columns(name):
            raise refused(
                f"there is no column '{name}', only {names.listed(range(tableau.width))}."
            )
    if leaving is None:
        row = leaving_rows(tableau, rule)[0]
    elif basic := [j for j in names.columns(leaving) if j in tableau.basis]:
        row = tableau.basis.index(basic[0])
    else:
        raise refused(f"{leaving} cannot leave, as it is not in the basis.")
    line, name = tableau.lines[row], names.printed[tableau.basis[row]]
    if line[-1] >= 0:
        raise refused(f"{name} cannot leave, as its value {line[-1]} is not negative.")
    # Of the halves of a free variable, only one can have a negative entry.
    column = min(names.columns(entering), key=lambda j: line[j])
    pivot = choose_pivot(tableau, [row], "forced", "forced")
    if pivot is None or line[column] >= 0:
        raise refused(
            f"the entry of {entering} in the row of {name} is {line[column]}, and a pivot of the "
            "dual simplex method must be negative."
        )
    if column not in pivot.tied_columns:
        tested = pivot.column_ratios
        raise refused(
            f"{entering} fails the ratio test in the row of {name}, as its ratio is "
            f"{tested[column]} and the smallest is {tested[pivot.column]}."
        )
    return replace(pivot, column=column, operations=tableau.operations(row, column))


def _ratios(tableau: Tableau, row: int) -> tuple[Number | None, ...]:
    line = tableau.lines[row]
    return column_ratios(tableau, row, (j for j in range(tableau.width) if line[j] < 0))


def _legal_pivots(tableau: Tableau, names: ColumnNames) -> list[str]:
    return [
        f"{names.printed[j]}:{names.printed[basic]}"
        for row, basic in enumerate(tableau.basis)
        if tableau.lines[row][-1] < 0
        for j in least(_ratios(tableau, row))
    ]
