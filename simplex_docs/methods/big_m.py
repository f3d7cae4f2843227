"""The Big-M method: one phase, in which each unit of an artificial variable costs M."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_docs.form import StandardForm
from simplex_docs.methods import endings, two_phase
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.given_basis import unusable
from simplex_docs.methods.phases import enter_second_phase, optimal_drive_outs
from simplex_docs.methods.rules import choose_among, choose_row, improving_columns
from simplex_docs.methods.run import Ending, Inspector, Run
from simplex_docs.methods.standard_form import standardise
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import Options
from simplex_docs.penalty import M, holds_m, parts
from simplex_docs.problem import Problem
from simplex_docs.trace import DependentRow, Infeasible, Outcome, Phase, Pivot, Step, Trace


def prepare(problem: Problem, options: Options) -> StandardForm:
    if options.basis is not None:
        raise unusable(
            options.basis,
            "the method 'big-m' makes its own start from artificial variables. "
            "Give no basis, or choose the method 'two-phase'.",
        )
    return standardise(problem, options.naming)


def solve(problem: Problem, form: StandardForm, options: Options, inspect: Inspector) -> Trace:
    if form.real_width == len(form.columns):
        return two_phase.solve(problem, form, options, inspect)
    run = _BigMRun(form, ColumnNames(problem, form), options, inspect)
    end = run.optimise(Tableau.first(form, _penalised_phase(form)))
    tableau = run.drive_out_artificials(end.tableau)
    run.record(tableau, unbounded_column=end.unbounded_column, forced_column=end.forced_column)
    dependent: tuple[DependentRow, ...] = ()
    final: Step | None = None
    if end.unbounded_column is not None:
        outcome: Outcome = endings.unbounded(form, tableau, end.unbounded_column)
    elif _pays_penalty(tableau):
        outcome = _infeasible(form, tableau)
    else:
        tableau, dependent = enter_second_phase(form, tableau)
        outcome, final = endings.optimal(form, tableau), tableau.step()
    run.finish(outcome.status)
    return Trace(problem, options, form, tuple(run.steps), dependent, outcome, final=final)


class _BigMRun(Run):
    # Set once a column without a limit has left feasibility as the only open question.
    _feasibility_first = False

    def optimise(self, tableau: Tableau) -> Ending:
        end = super().optimise(tableau)
        while end.unbounded_column is not None and _pays_penalty(end.tableau):
            self._noticed.update(
                deferred_column=end.unbounded_column, forced_column=end.forced_column
            )
            self._feasibility_first = True
            end = super().optimise(end.tableau)
        return end

    def drive_out_artificials(self, tableau: Tableau) -> Tableau:
        """An artificial variable that is basic at zero would put M into the shadow prices."""
        while pivot := next(optimal_drive_outs(self.form, tableau), None):
            tableau = self._take(tableau, pivot)
        return tableau

    def _choose(self, tableau: Tableau, reference: Sequence[int]) -> Pivot | Ending:
        if not (self._feasibility_first and _pays_penalty(tableau)):
            return super()._choose(tableau, reference)
        columns = [j for j in improving_columns(tableau) if holds_m(tableau.gain(j))]
        if (entering := choose_among(tableau, self._rule, columns)) is None:
            return Ending(tableau)
        pivot = choose_row(tableau, entering, self._row_rule, reference)
        assert pivot, "a column that lowers the artificial variables is limited by one of them"
        return replace(pivot, penalty_only=True)


def _penalised_phase(form: StandardForm) -> Phase:
    penalty = -M if form.sense == "max" else M
    pairs = zip(form.columns, form.costs, strict=True)
    costs = tuple(penalty if column.kind == "artificial" else cost for column, cost in pairs)
    rows = tuple(range(len(form.rows)))
    return Phase(2, form.sense, rows, form.matrix, form.rhs, costs, form.constant, "big-m")


def _pays_penalty(tableau: Tableau) -> bool:
    return holds_m(tableau.objective_line[-1])


def _infeasible(form: StandardForm, tableau: Tableau) -> Infeasible:
    """The multiples of M in the dual vector are, up to sign, the dual vector of a phase 1."""
    sign = 1 if form.sense == "max" else -1
    return endings.contradiction(form, tableau, tuple(sign * parts(y)[0] for y in tableau.dual()))
