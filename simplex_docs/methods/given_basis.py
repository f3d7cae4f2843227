"""The first tableau of a run that starts from the user's own basis."""

from collections.abc import Callable, Sequence

from simplex_docs.form import StandardForm
from simplex_docs.methods.column_names import ColumnNames, listed
from simplex_docs.methods.phases import drive_outs, enter_second_phase, second_phase
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import ChoiceError
from simplex_docs.trace import DependentRow


class _Unusable(Exception):
    """Why a basis cannot start the run."""


def start_from(
    basis: Sequence[str],
    form: StandardForm,
    names: ColumnNames,
    feasible_basis: Callable[[], Sequence[int] | None],
) -> tuple[Tableau, tuple[DependentRow, ...]]:
    """`form` has no artificial columns. `feasible_basis` is called only to advise on a refusal."""
    try:
        tableau, dependent = _tableau_of(basis, form, names)
        _require_feasible(tableau, names)
    except _Unusable as reason:
        raise unusable(basis, f"{reason} {_advice(feasible_basis(), names)}") from None
    return tableau, dependent


def start_anywhere(
    basis: Sequence[str], form: StandardForm, names: ColumnNames
) -> tuple[Tableau, tuple[DependentRow, ...]]:
    """As `start_from`, for a basis that need not be feasible."""
    try:
        return _tableau_of(basis, form, names)
    except _Unusable as reason:
        raise unusable(basis, str(reason)) from None


def unusable(basis: Sequence[str], reason: str) -> ChoiceError:
    return ChoiceError("basis", f"the basis {','.join(basis)} cannot be used: {reason}")


def _tableau_of(
    basis: Sequence[str], form: StandardForm, names: ColumnNames
) -> tuple[Tableau, tuple[DependentRow, ...]]:
    meanings = _meanings(basis, names)
    tableau, dependent = _independent_rows(form)
    _require_size(len(basis), len(tableau.basis), dependent)
    tableau = _installed(tableau, [columns[0] for columns in meanings], names)
    return _settled(tableau, meanings, names), dependent


def _advice(feasible: Sequence[int] | None, names: ColumnNames) -> str:
    if feasible is None:
        return "No basis is feasible, since the problem is not. Give none, to see the proof."
    if not feasible:
        return "Give no basis."
    return f"One feasible basis is {','.join(names.printed[j] for j in feasible)}."


def _meanings(basis: Sequence[str], names: ColumnNames) -> list[tuple[int, ...]]:
    meanings: list[tuple[int, ...]] = []
    for name in basis:
        if not (columns := names.columns(name)):
            raise _Unusable(f"there is no column '{name}', only {listed(names.printed)}.")
        if any(set(columns) & set(earlier) for earlier in meanings):
            raise _Unusable(f"{name} is named twice.")
        meanings.append(columns)
    return meanings


def _independent_rows(form: StandardForm) -> tuple[Tableau, tuple[DependentRow, ...]]:
    """A tableau for some basis, feasible or not, without the equations that the others imply."""
    tableau = Tableau.first(form, second_phase(form))
    while position := next(drive_outs(form, tableau), None):
        tableau = tableau.pivot(*position)
    for basic, line in zip(tableau.basis, tableau.lines, strict=True):
        if basic >= form.real_width and line[-1]:
            raise _Unusable("the equations contradict each other.")
    return enter_second_phase(form, tableau)


def _require_size(given: int, needed: int, dependent: Sequence[DependentRow]) -> None:
    if given == needed:
        return
    reason = f"it names {given} {'variable' if given == 1 else 'variables'} and needs {needed}"
    if not dependent:
        raise _Unusable(f"{reason}, one for each row of the tableau.")
    numbers = listed([f"({entry.row + 1})" for entry in dependent])
    implied = (
        f"equation {numbers} follows" if len(dependent) == 1 else f"equations {numbers} follow"
    )
    raise _Unusable(f"{reason}, one for each independent equation; {implied} from the others.")


def _installed(tableau: Tableau, columns: Sequence[int], names: ColumnNames) -> Tableau:
    """The tableau with these columns basic, in this row order."""
    rows: list[int] = []
    for column in columns:
        support = [i for i, line in enumerate(tableau.lines) if line[column]]
        row = next((i for i in support if i not in rows), None)
        if row is None:
            others = sorted(tableau.basis[i] for i in support)
            relation = "a multiple of that" if len(others) == 1 else "a combination of those"
            fault = f"{relation} of {names.listed(others)}" if others else "all zeros"
            raise _Unusable(f"it is singular, as the column of {names.printed[column]} is {fault}.")
        tableau = tableau.pivot(row, column)
        rows.append(row)
    return tableau.with_rows(rows, ())


def _settled(tableau: Tableau, meanings: Sequence[tuple[int, ...]], names: ColumnNames) -> Tableau:
    """Give each free variable, named plainly, the half of it that its sign calls for."""
    for row, halves in enumerate(meanings):
        if len(halves) == 2 and tableau.lines[row][-1] < 0:
            tableau = tableau.pivot(row, halves[1])
        elif len(halves) == 2 and not tableau.lines[row][-1]:
            either = names.listed(halves, "or")
            raise _Unusable(f"a free variable is 0 there, so say whether {either} is meant.")
    return tableau


def _require_feasible(tableau: Tableau, names: ColumnNames) -> None:
    negative = [
        f"{names.printed[basic]} = {line[-1]}"
        for basic, line in zip(tableau.basis, tableau.lines, strict=True)
        if line[-1] < 0
    ]
    if negative:
        raise _Unusable(
            f"it is infeasible, as it gives {listed(negative)}, and no variable may be negative."
        )
