"""The dual simplex method: keeps the objective row optimal, and removes the negative values."""

from collections.abc import Sequence

from simplex_docs.form import StandardForm
from simplex_docs.methods import DUAL_RULES, endings
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.dual_rules import choose_pivot, forced_pivot, leaving_rows
from simplex_docs.methods.dual_start import dual_start, with_usable_units
from simplex_docs.methods.run import Ending, Inspector, Run
from simplex_docs.methods.standard_form import standardise
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import ChoiceError, Options
from simplex_docs.problem import Problem
from simplex_docs.trace import Infeasible, Outcome, Pivot, Trace


def prepare(problem: Problem, options: Options) -> StandardForm:
    if options.rule not in DUAL_RULES:
        raise ChoiceError(
            "rule",
            f"the dual simplex method has no rule '{options.rule}'. Choose 'dantzig', under which "
            "the most negative variable leaves, or 'bland'.",
        )
    form = standardise(problem, options.naming, artificials=False, slacks_only=True)
    return form if options.basis else with_usable_units(form)


def solve(problem: Problem, form: StandardForm, options: Options, inspect: Inspector) -> Trace:
    run = _DualRun(form, ColumnNames(problem, form), options, inspect)
    start = dual_start(form, run.names, options.basis)
    if isinstance(start, Infeasible):
        run.finish(start.status)
        return Trace(problem, options, form, (), (), start)
    first, dependent = start
    end = run.optimise(first)
    tableau, row = end.tableau, end.infeasible_row
    run.record(tableau, infeasible_row=row)
    if row is None:
        outcome: Outcome = endings.optimal(form, tableau)
    else:
        outcome = endings.contradiction(form, tableau, tableau.inverse_row(row))
    run.finish(outcome.status)
    return Trace(problem, options, form, tuple(run.steps), dependent, outcome)


class _DualRun(Run):
    def optimise(self, tableau: Tableau) -> Ending:
        while self._forced and leaving_rows(tableau, self._rule):
            wanted, number = self._forced.take_unchecked(), self._recorded + 1
            pivot = forced_pivot(tableau, wanted, self._rule, number, self.names)
            tableau = self._take(tableau, pivot)
        return self._follow_rule(tableau)

    def _choose(self, tableau: Tableau, reference: Sequence[int]) -> Pivot | Ending:
        if not (rows := leaving_rows(tableau, self._rule)):
            return Ending(tableau)
        pivot = choose_pivot(tableau, rows, self._rule, self._row_rule)
        return pivot or Ending(tableau, infeasible_row=rows[0])
