"""The primal simplex method, with a first phase where no feasible basis is at hand."""

from simplex_docs.form import StandardForm
from simplex_docs.methods import endings
from simplex_docs.methods.column_names import ColumnNames
from simplex_docs.methods.given_basis import start_from
from simplex_docs.methods.phases import enter_second_phase, first_phase, second_phase
from simplex_docs.methods.run import Inspector, Run
from simplex_docs.methods.standard_form import standardise
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.trace import DependentRow, Infeasible, Outcome, Trace

_Start = tuple[Tableau, tuple[DependentRow, ...]]


def prepare(problem: Problem, options: Options) -> StandardForm:
    return standardise(problem, options.naming, artificials=options.basis is None)


def solve(problem: Problem, form: StandardForm, options: Options, inspect: Inspector) -> Trace:
    names = ColumnNames(problem, form)
    run = Run(form, names, options, inspect)
    start: _Start | Infeasible
    if options.basis is None:
        start = _find_start(run)
    else:
        start = start_from(options.basis, form, names, lambda: _feasible_basis(problem))
    if isinstance(start, Infeasible):
        outcome: Outcome = start
        dependent: tuple[DependentRow, ...] = ()
    else:
        tableau, dependent = start
        outcome = _run_second_phase(run, tableau)
    run.finish(outcome.status)
    return Trace(problem, options, form, tuple(run.steps), dependent, outcome)


def _find_start(run: Run) -> _Start | Infeasible:
    """The first tableau of phase 2, after a phase 1 if there are artificial variables."""
    form = run.form
    if form.real_width == len(form.columns):
        return Tableau.first(form, second_phase(form)), ()
    tableau = run.optimise(Tableau.first(form, first_phase(form))).tableau
    if tableau.objective_line[-1]:
        run.record(tableau)
        return endings.infeasible(form, tableau)
    tableau = run.drive_out_artificials(tableau)
    run.record(tableau)
    return enter_second_phase(form, tableau)


def _run_second_phase(run: Run, tableau: Tableau) -> Outcome:
    end = run.optimise(tableau)
    run.record(end.tableau, unbounded_column=end.unbounded_column, forced_column=end.forced_column)
    if end.unbounded_column is None:
        return endings.optimal(run.form, end.tableau)
    return endings.unbounded(run.form, end.tableau, end.unbounded_column)


def _feasible_basis(problem: Problem) -> tuple[int, ...] | None:
    """Artificial columns come last, so the others have the same places with or without them."""
    options = Options(keep_steps=False)
    form = prepare(problem, options)
    start = _find_start(Run(form, ColumnNames(problem, form), options, lambda step: step))
    return None if isinstance(start, Infeasible) else start[0].basis
