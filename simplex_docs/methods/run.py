"""Drives a tableau to the end of its phase, and records each step on the way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from simplex_docs.errors import SimplexDocsError
from simplex_docs.form import StandardForm
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.forced import ForcedPivots
from simplex_docs.methods.phases import drive_outs
from simplex_docs.methods.rules import choose_column, choose_row
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import OWN_TIE_RULES, Options
from simplex_docs.sizes import MAX_PIVOTS, printed_size, refuse_if_unreadable
from simplex_docs.trace import Pivot, Step

# Sees each step as it is made, and returns it as it is to be kept.
Inspector: TypeAlias = Callable[[Step], Step]


@dataclass(frozen=True)
class Ending:
    """The last tableau of a phase, not yet recorded."""

    tableau: Tableau
    unbounded_column: int | None = None
    forced_column: bool = False
    infeasible_row: int | None = None


class Run:
    def __init__(
        self, form: StandardForm, names: ColumnNames, options: Options, inspect: Inspector
    ) -> None:
        self.form, self.names, self.options = form, names, options
        self._forced = ForcedPivots(options.pivots, form, names)
        self.steps: list[Step] = []
        self._inspect = inspect
        self._rule = options.rule
        self._recorded = self._pivots = self._entries = 0
        # What has been noticed about the next step that is recorded, such as a repeated basis.
        self._noticed: dict[str, Any] = {}

    def record(self, tableau: Tableau, **events: Any) -> None:
        step = self._inspect(replace(tableau.step(), **(events | self._noticed)))
        self._noticed = {}
        self._recorded += 1
        self._pivots += step.pivot is not None
        if self._pivots > MAX_PIVOTS:
            raise SimplexDocsError(f"stopped at the limit of {MAX_PIVOTS:,} pivots.")
        if self.options.keep_steps:
            self._entries += printed_size(step)
            refuse_if_unreadable(self._entries)
            self.steps.append(step)

    def optimise(self, tableau: Tableau) -> Ending:
        """Take the user's pivots and then the rule's, up to the last tableau of the phase."""
        reference, pivot = tableau.basis, None
        while self._forced.apply_to(tableau):
            pivot = self._forced.take(tableau, self._recorded + 1, self._row_rule, reference)
            if not isinstance(pivot, Pivot):
                return Ending(tableau, pivot, forced_column=True)
            tableau = self._take(tableau, pivot)
            if pivot.row_rule == "forced":
                reference = tableau.basis
        # Phase 1 is over if the rest are meant for phase 2, or the driving out has begun.
        if self._forced or (isinstance(pivot, Pivot) and pivot.column_rule == "drive-out"):
            return Ending(tableau)
        return self._follow_rule(tableau)

    def drive_out_artificials(self, tableau: Tableau) -> Tableau:
        """Pivot out each artificial variable that is basic at zero, where its row allows."""
        while position := next(drive_outs(self.form, tableau), None):
            pivot = Pivot(*position, tableau.operations(*position), "drive-out")
            tableau = self._take(tableau, pivot)
        return tableau

    def finish(self, status: str) -> None:
        self._forced.refuse_any_left(self._recorded, status)

    @property
    def _row_rule(self) -> str:
        return self._rule if self._rule in OWN_TIE_RULES else self.options.ties

    def _follow_rule(self, tableau: Tableau) -> Ending:
        """The rule starts afresh: an earlier basis is neither a cycle nor its reference."""
        reference = tableau.basis
        seen: dict[frozenset[int], int] = {}
        while True:
            if self._rule != "bland":
                first_visit = seen.setdefault(frozenset(tableau.basis), self._recorded)
                if first_visit != self._recorded:
                    self._noticed["repeats"], self._rule = first_visit, "bland"
            if isinstance(choice := self._choose(tableau, reference), Ending):
                return choice
            tableau = self._take(tableau, choice)

    def _choose(self, tableau: Tableau, reference: Sequence[int]) -> Pivot | Ending:
        if (entering := choose_column(tableau, self._rule)) is None:
            return Ending(tableau)
        pivot = choose_row(tableau, entering, self._row_rule, reference)
        return pivot or Ending(tableau, entering.column)

    def _take(self, tableau: Tableau, pivot: Pivot) -> Tableau:
        self.record(tableau, pivot=pivot)
        return tableau.pivot(pivot.row, pivot.column)
