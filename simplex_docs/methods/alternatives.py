"""Looks for a second optimal point, and finds one whenever there is one."""

from dataclasses import replace

from simplex_docs.exact import ONE, ZERO
from simplex_docs.form import StandardForm
from simplex_docs.methods.rules import Entering, choose_row
from simplex_docs.methods.standard_form import user_direction, user_point
from simplex_docs.methods.tableau import Tableau
from simplex_docs.trace import Alternative


def find_alternative(form: StandardForm, tableau: Tableau) -> Alternative | None:
    # The optimal points are those that use only the columns whose reduced cost is zero.
    costless = [j for j in range(tableau.width) if not tableau.objective_line[j]]
    basic = set(tableau.basis)
    idle = [j for j in costless if j not in basic]
    for column in idle:
        if found := _move(form, tableau, column):
            return found
    for column in idle:
        # The idle half of a split variable only mirrors its basic half.
        if form.twin(column) not in basic and (found := _search(form, tableau, column, costless)):
            return replace(found, entering=None, leaving=None)
    return None


def _move(form: StandardForm, tableau: Tableau, column: int) -> Alternative | None:
    """Where this column leads, if that is another point in the user's variables."""
    direction = user_direction(form, tableau.edge(column))
    if not any(direction):
        return None
    pivot = choose_row(tableau, Entering(column, "bland"), "bland")
    x = user_point(form, tableau.point())
    if pivot is None:
        return Alternative(x, direction, column, None)
    if not (ratio := pivot.ratios[pivot.row]):
        return None
    moved = tuple(value + ratio * change for value, change in zip(x, direction, strict=True))
    return Alternative(moved, None, column, tableau.basis[pivot.row])


def _search(
    form: StandardForm, tableau: Tableau, target: int, costless: list[int]
) -> Alternative | None:
    """Maximise one variable over the optimal points by Bland's rule, up to the first real move."""
    twin = form.twin(target)
    costs = tuple(ONE if j == target else -ONE if j == twin else ZERO for j in range(tableau.width))
    tableau = tableau.priced(replace(tableau.phase, sense="max", costs=costs))
    while (column := next((j for j in costless if tableau.gain(j) > 0), None)) is not None:
        if found := _move(form, tableau, column):
            return found
        pivot = choose_row(tableau, Entering(column, "bland"), "bland")
        assert pivot, "a column that raises the target and has no limit is a move"
        tableau = tableau.pivot(pivot.row, column)
    return None
