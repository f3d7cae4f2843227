"""The primal simplex method, with a first phase where no feasible basis is at hand."""

from simplex_docs.form import StandardForm
from simplex_docs.methods import endings
from simplex_docs.methods.phases import (
    drive_out_artificials,
    enter_second_phase,
    first_phase,
    second_phase,
)
from simplex_docs.methods.run import Inspector, Run
from simplex_docs.methods.standard_form import standardise
from simplex_docs.methods.tableau import Tableau
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.trace import DependentRow, Outcome, Trace


def prepare(problem: Problem, options: Options) -> StandardForm:
    return standardise(problem, options.naming)


def solve(problem: Problem, form: StandardForm, options: Options, inspect: Inspector) -> Trace:
    run = Run(form, options, inspect)
    outcome, dependent = _run_phases(run)
    return Trace(problem, options, form, tuple(run.steps), dependent, outcome)


def _run_phases(run: Run) -> tuple[Outcome, tuple[DependentRow, ...]]:
    form = run.form
    dependent: tuple[DependentRow, ...] = ()
    if form.real_width == len(form.columns):
        tableau = Tableau.first(form, second_phase(form))
    else:
        tableau, _ = run.optimise(Tableau.first(form, first_phase(form)))
        if tableau.objective_line[-1]:
            run.record(tableau)
            return endings.infeasible(form, tableau), ()
        tableau = drive_out_artificials(run, tableau)
        run.record(tableau)
        tableau, dependent = enter_second_phase(form, tableau)
    tableau, column = run.optimise(tableau)
    run.record(tableau, unbounded_column=column)
    if column is None:
        return endings.optimal(form, tableau), dependent
    return endings.unbounded(form, tableau, column), dependent
