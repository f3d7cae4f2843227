"""The data of each phase, and the passage from the first to the second."""

from collections.abc import Iterator, Sequence

from simplex_docs.exact import ONE, ZERO
from simplex_docs.form import StandardForm
from simplex_docs.methods.rules import column_ratios, least
from simplex_docs.methods.tableau import Tableau
from simplex_docs.penalty import holds_m
from simplex_docs.trace import DependentRow, Phase, Pivot


def first_phase(form: StandardForm) -> Phase:
    costs = tuple(ONE if column.kind == "artificial" else ZERO for column in form.columns)
    return Phase(1, "min", tuple(range(len(form.rows))), form.matrix, form.rhs, costs, ZERO)


def second_phase(form: StandardForm, dependent: Sequence[DependentRow] = ()) -> Phase:
    dropped, width = {entry.row for entry in dependent}, form.real_width
    kept = tuple(i for i in range(len(form.rows)) if i not in dropped)
    matrix = tuple(form.matrix[i][:width] for i in kept)
    rhs = tuple(form.rhs[i] for i in kept)
    return Phase(2, form.sense, kept, matrix, rhs, form.costs[:width], form.constant)


def drive_outs(form: StandardForm, tableau: Tableau) -> Iterator[tuple[int, int]]:
    """Each row and column where a pivot would put a real variable in an artificial one's place."""
    width = form.real_width
    for row, (basic, line) in enumerate(zip(tableau.basis, tableau.lines, strict=True)):
        if basic >= width:
            yield from ((row, j) for j in range(width) if line[j])


def optimal_drive_outs(form: StandardForm, tableau: Tableau) -> Iterator[Pivot]:
    """At an optimum of the Big-M method, those that keep the real columns from improving."""
    real = range(form.real_width)
    if holds_m(tableau.objective_line[-1]) or any(tableau.gain(j) > 0 for j in real):
        return
    for row in (i for i, basic in enumerate(tableau.basis) if basic not in real):
        tested = column_ratios(tableau, row, real)
        tied = tuple(least(tested))
        for j in tied:
            operations = tableau.operations(row, j)
            yield Pivot(row, j, operations, "drive-out", tied_columns=tied, column_ratios=tested)


def enter_second_phase(
    form: StandardForm, tableau: Tableau
) -> tuple[Tableau, tuple[DependentRow, ...]]:
    """Drop the rows that still lack a real basic variable, and restore the true objective."""
    width = form.real_width
    stuck = {basic: row for row, basic in enumerate(tableau.basis) if basic >= width}
    dependent = tuple(
        DependentRow(tableau.units.index(basic), tableau.inverse_row(row))
        for basic, row in sorted(stuck.items())
    )
    kept = [row for row, basic in enumerate(tableau.basis) if basic < width]
    return tableau.with_rows(kept, stuck).priced(second_phase(form, dependent)), dependent
