"""The pivots that the user chose: each is taken if legal, or else refused with the reason."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from simplex_docs.form import StandardForm
from simplex_docs.methods.column_names import ColumnNames, listed
from simplex_docs.methods.phases import drive_outs, optimal_drive_outs
from simplex_docs.methods.rules import Entering, choose_row, improving_columns, least, ratios
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import ChoiceError, ForcedPivot
from simplex_docs.penalty import holds_m
from simplex_docs.trace import Pivot


class ForcedPivots:
    """Those not yet taken. It is false when there are none."""

    def __init__(self, pivots: Sequence[ForcedPivot], form: StandardForm, names: ColumnNames):
        self._waiting, self._form, self._names = list(pivots), form, names

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def apply_to(self, tableau: Tableau) -> bool:
        """Whether the next one is meant for this tableau, which it is unless the phase is over."""
        if not self._waiting:
            return False
        choices = _Choices.at(tableau, self._form)
        if tableau.phase.number == 1 and not tableau.objective_line[-1] and not choices.drive_outs:
            # Only an artificial variable could still enter, and only if it is asked for.
            return any(j in choices.columns for j in self._names.columns(self._waiting[0][0]))
        return bool(choices.columns or choices.drive_outs)

    def take(
        self, tableau: Tableau, number: int, row_rule: str, reference: Sequence[int]
    ) -> Pivot | int:
        """The next pivot, from the tableau of that number, or its column if no row limits it."""
        request = _Request(self._waiting.pop(0), number, tableau, self._form, self._names)
        return request.resolve(row_rule, reference)

    def take_unchecked(self) -> ForcedPivot:
        """The next one as it was written, for a method with its own idea of a legal pivot."""
        return self._waiting.pop(0)

    def refuse_any_left(self, number: int, status: str) -> None:
        if self._waiting:
            left = ",".join(map(_written, self._waiting))
            ending = "is optimal" if status == "optimal" else f"shows that the problem is {status}"
            place = f"tableau {number}" if number else "the standard form"
            raise ChoiceError(
                "pivots",
                f"{place} {ending}, so the run ends there. "
                f"Remove what is left of the forced pivots: {left}.",
            )


@dataclass(frozen=True)
class _Choices:
    """What may be forced from one tableau."""

    # The improving columns or, at the optimum, those that can enter and keep it.
    columns: list[int]
    # The rows and columns on which an artificial variable can be driven out.
    drive_outs: dict[tuple[int, int], Pivot]

    @classmethod
    def at(cls, tableau: Tableau, form: StandardForm) -> "_Choices":
        columns = improving_columns(tableau)
        if tableau.phase.number == 1:
            places = () if tableau.objective_line[-1] else drive_outs(form, tableau)
            return cls(columns, {p: Pivot(*p, tableau.operations(*p), "drive-out") for p in places})
        if holds_m(tableau.objective_line[-1]):
            return cls(columns, {})
        exits = {(pivot.row, pivot.column): pivot for pivot in optimal_drive_outs(form, tableau)}
        idle = (j for j in range(tableau.width) if j not in tableau.basis and not tableau.gain(j))
        return cls(columns or [j for j in idle if least(ratios(tableau, j))], exits)


class _Request:
    """One forced pivot, held against its tableau."""

    def __init__(
        self,
        wanted: ForcedPivot,
        number: int,
        tableau: Tableau,
        form: StandardForm,
        names: ColumnNames,
    ) -> None:
        self._wanted, self._number, self._tableau, self._names = wanted, number, tableau, names
        self._choices = _Choices.at(tableau, form)

    def resolve(self, row_rule: str, reference: Sequence[int]) -> Pivot | int:
        tableau, (entering, leaving) = self._tableau, self._wanted
        column = self._column(entering)
        row = None if leaving is None else self._row(leaving)
        drive_out_rows = [i for i, j in self._choices.drive_outs if j == column]
        if row is None and drive_out_rows and column not in self._choices.columns:
            row = drive_out_rows[0]
        if row is not None and row in drive_out_rows:
            return replace(self._choices.drive_outs[row, column], row_rule="forced")
        if column not in self._choices.columns:
            raise self._refusal(self._why_not_column(column))
        if row is None:
            return choose_row(tableau, Entering(column, "forced"), row_rule, reference) or column
        pivot = choose_row(tableau, Entering(column, "forced"), "forced")
        if pivot is None or row not in pivot.tied_rows:
            raise self._refusal(self._why_not_row(row, column))
        return replace(pivot, row=row, operations=tableau.operations(row, column))

    def _known(self, name: str) -> list[int]:
        if not (meant := self._names.columns(name)):
            columns = self._names.listed(range(self._tableau.width))
            raise self._refusal(f"there is no column '{name}', only {columns}.")
        if meant[0] >= self._tableau.width:
            raise self._refusal(f"{name} is artificial, and was dropped when phase 1 ended.")
        return list(meant)

    def _column(self, name: str) -> int:
        meant, choices = self._known(name), self._choices
        legal = [j for j in meant if j in choices.columns]
        legal = legal or [j for j in meant if any(j == k for _, k in choices.drive_outs)]
        if len(legal) > 1:
            raise self._refusal(f"{name} could mean {self._names.listed(legal, 'or')}.")
        return (legal or [j for j in meant if j in self._tableau.basis] or meant)[0]

    def _row(self, name: str) -> int:
        basis = self._tableau.basis
        if not (basic := [j for j in self._known(name) if j in basis]):
            raise self._refusal(f"{name} cannot leave, as it is not in the basis.")
        return basis.index(basic[0])

    def _why_not_column(self, column: int) -> str:
        tableau, name = self._tableau, self._names.printed[column]
        if column in tableau.basis:
            return f"{name} cannot enter, as it is already in the basis."
        objective = "the objective of phase 1" if tableau.phase.number == 1 else "the objective"
        if loss := -tableau.gain(column):
            reason = f"each unit of {name} would make {objective} worse by {loss}."
        elif tableau.phase.number == 2 and not improving_columns(tableau):
            return f"the tableau is optimal, and the column of {name} has no entry to pivot on."
        else:
            reason = f"{name} would not improve {objective}, as its reduced cost is 0."
        if self._choices.drive_outs and tableau.phase.number == 1:
            reason += " Phase 2 cannot start while an artificial variable can still be driven out."
        return reason

    def _why_not_row(self, row: int, column: int) -> str:
        tableau, printed = self._tableau, self._names.printed
        name, entry = printed[tableau.basis[row]], tableau.lines[row][column]
        if entry <= 0:
            return (
                f"{name} fails the ratio test, as its entry in the column of {printed[column]} "
                f"is {entry}, and a pivot must be positive."
            )
        tested = ratios(tableau, column)
        winner = least(tested)[0]
        value = tableau.lines[winner][-1] - tested[row] * tableau.lines[winner][column]
        return (
            f"{name} fails the ratio test, as its ratio is {tested[row]} and the smallest is "
            f"{tested[winner]}. The pivot would make {printed[tableau.basis[winner]]} = {value}."
        )

    def _refusal(self, reason: str) -> ChoiceError:
        return refusal(self._wanted, self._number, reason, self._legal_pivots())

    def _legal_pivots(self) -> list[str]:
        tableau, printed = self._tableau, self._names.printed
        legal = []
        for j in self._choices.columns:
            rows = least(ratios(tableau, j))
            legal += [f"{printed[j]}:{printed[tableau.basis[i]]}" for i in rows]
            if not rows:
                legal.append(f"{printed[j]} (alone, as no row limits it)")
        legal += [f"{printed[j]}:{printed[tableau.basis[i]]}" for i, j in self._choices.drive_outs]
        return list(dict.fromkeys(legal))


def refusal(wanted: ForcedPivot, number: int, reason: str, legal: list[str]) -> ChoiceError:
    lead = "The legal pivots there are" if legal[1:] else "The only legal pivot there is"
    advice = f"{lead} {listed(legal)}." if legal else "No pivot is legal there."
    return ChoiceError(
        "pivots",
        f"the pivot {_written(wanted)} cannot be taken from tableau {number}: {reason} {advice}",
    )


def _written(pivot: ForcedPivot) -> str:
    return ":".join(name for name in pivot if name)
