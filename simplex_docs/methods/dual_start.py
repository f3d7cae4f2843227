"""A first tableau for the dual simplex method: one in which no column improves the objective."""

from dataclasses import replace

from simplex_docs.form import StandardForm
from simplex_docs.methods import endings
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.given_basis import start_anywhere, unusable
from simplex_docs.methods.phases import drive_outs, enter_second_phase, second_phase
from simplex_docs.methods.rules import improving_columns
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import ChoiceError
from simplex_docs.trace import DependentRow, Infeasible


def with_usable_units(form: StandardForm) -> StandardForm:
    """The form, without the unit columns of its equations if those make a bad start."""
    slacks = tuple(None if j is None or form.columns[j].kind != "slack" else j for j in form.units)
    if slacks == form.units or not improving_columns(_with_equations_solved(form)):
        return form
    return replace(form, units=slacks)


def dual_start(
    form: StandardForm, names: ColumnNames, basis: tuple[str, ...] | None
) -> tuple[Tableau, tuple[DependentRow, ...]] | Infeasible:
    if basis is None:
        tableau = _with_equations_solved(form)
        for row, (basic, line) in enumerate(zip(tableau.basis, tableau.lines, strict=True)):
            if basic >= form.real_width and line[-1]:
                sign = 1 if line[-1] < 0 else -1
                weights = tuple(sign * weight for weight in tableau.inverse_row(row))
                return endings.contradiction(form, tableau, weights)
        tableau, dependent = enter_second_phase(form, tableau)
    else:
        tableau, dependent = start_anywhere(basis, form, names)
    if improving_columns(tableau):
        raise _refusal(tableau, names, basis)
    return replace(tableau, phase=replace(tableau.phase, kind="dual")), dependent


def _with_equations_solved(form: StandardForm) -> Tableau:
    """Give each row without a unit column the basic variable that leaves fewest columns improving.

    If none improves beforehand, the least ratio along the row is a choice that keeps it so.
    """
    tableau = Tableau.first(form, second_phase(form))
    while position := next(drive_outs(form, tableau), None):
        row = position[0]
        line, gains = tableau.lines[row], list(map(tableau.gain, range(tableau.width)))
        ranks = []
        for k in (j for j in range(tableau.width) if line[j]):
            ratio = gains[k] / line[k]
            improving = sum(gain > ratio * line[j] for j, gain in enumerate(gains))
            # An author's own slack or surplus appears in no other row.
            ranks.append((improving, sum(bool(other[k]) for other in tableau.lines), k))
        tableau = tableau.pivot(row, min(ranks)[-1])
    return tableau


def _refusal(tableau: Tableau, names: ColumnNames, basis: tuple[str, ...] | None) -> ChoiceError:
    fault = f"{names.listed(improving_columns(tableau))} would improve the objective"
    if basis is not None:
        feasible = all(line[-1] >= 0 for line in tableau.lines)
        advice = "It is feasible, so choose" if feasible else "Give no basis, and choose"
        reason = f"it is not dual feasible, as {fault}. {advice} the method 'two-phase'."
        return unusable(basis, reason)
    first = ",".join(names.printed[j] for j in tableau.basis)
    return ChoiceError(
        "method",
        f"the dual simplex method has no dual feasible start here, as {fault}"
        f"{f' from the first basis ({first})' if first else ''}, and no variable may. "
        "Choose the method 'two-phase' or 'big-m', which solve any problem"
        f"{', or give a dual feasible basis' if first else ''}.",
    )
