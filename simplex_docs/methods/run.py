"""Drives a tableau to the end of its phase, and records each step on the way."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeAlias

from simplex_docs.errors import SimplexDocsError
from simplex_docs.form import StandardForm
from simplex_docs.methods.rules import choose_column, choose_row
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import Options
from simplex_docs.trace import Step

MAX_PIVOTS = 10_000

# Sees each step as it is made, and returns it as it is to be kept.
Inspector: TypeAlias = Callable[[Step], Step]


class Run:
    def __init__(self, form: StandardForm, options: Options, inspect: Inspector) -> None:
        self.form, self.options = form, options
        self.steps: list[Step] = []
        self._inspect = inspect
        self._rule = options.rule
        self._recorded = self._pivots = 0
        # Set on meeting a basis again, for the next step that is recorded.
        self._repeats: int | None = None

    def record(self, tableau: Tableau, **events: Any) -> None:
        step = self._inspect(replace(tableau.step(), repeats=self._repeats, **events))
        self._repeats = None
        self._recorded += 1
        self._pivots += step.pivot is not None
        if self._pivots > MAX_PIVOTS:
            raise SimplexDocsError(f"stopped at the limit of {MAX_PIVOTS:,} pivots.")
        if self.options.keep_steps:
            self.steps.append(step)

    def optimise(self, tableau: Tableau) -> tuple[Tableau, int | None]:
        """The last tableau of a phase, not yet recorded, and its unbounded column if any."""
        first_basis = tableau.basis
        seen: dict[frozenset[int], int] = {}
        while True:
            if self._rule != "bland":
                self._repeats = seen.get(frozenset(tableau.basis))
                seen[frozenset(tableau.basis)] = self._recorded
                if self._repeats is not None:
                    self._rule = "bland"
            if (entering := choose_column(tableau, self._rule)) is None:
                return tableau, None
            row_rule = self._rule if self._rule in ("bland", "lexicographic") else self.options.ties
            pivot = choose_row(tableau, entering, row_rule, first_basis)
            if pivot is None:
                return tableau, entering.column
            self.record(tableau, pivot=pivot)
            tableau = tableau.pivot(pivot.row, pivot.column)
