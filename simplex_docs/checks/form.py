"""Confirms that the standard form, and each phase's part of it, restate the problem."""

from fractions import Fraction

from simplex_docs.exact import ONE, ZERO, Number, Vector, column_of, dot, exact, exact_vector
from simplex_docs.form import Row, StandardForm
from simplex_docs.penalty import M
from simplex_docs.problem import MIRRORED, Constraint, Problem
from simplex_docs.trace import DependentRow, Phase

_ADDED_ENTRY = {"slack": ONE, "surplus": -ONE, "artificial": ONE}
_RELATION_OF = {"slack": "<=", "surplus": ">="}


def form_restates(form: StandardForm, problem: Problem) -> bool:
    costs, constant = _in_columns(form, problem.objective)
    listed = [row.constraint for row in form.rows if row.constraint is not None]
    return (
        form.sense == problem.sense
        and (form.costs, form.constant) == (tuple(costs), constant + exact(problem.constant))
        and listed == list(range(len(problem.constraints)))
        and all(_row_restates(form, i, _source(problem, row)) for i, row in enumerate(form.rows))
    )


def phase_restates(phase: Phase, form: StandardForm) -> bool:
    width = len(phase.costs)
    if phase.number == 1:
        costs = tuple(ONE if column.kind == "artificial" else ZERO for column in form.columns)
        objective = ("min", costs, ZERO)
    elif phase.kind == "big-m":
        penalties = (-M if form.sense == "max" else M,) * (len(form.columns) - form.real_width)
        objective = (form.sense, form.costs[: form.real_width] + penalties, form.constant)
    else:
        objective = (form.sense, form.costs[: form.real_width], form.constant)
    return (
        (phase.sense, phase.costs, phase.constant) == objective
        and phase.matrix == tuple(form.matrix[i][:width] for i in phase.kept_rows)
        and phase.rhs == tuple(form.rhs[i] for i in phase.kept_rows)
    )


def row_is_dependent(dependent: DependentRow, form: StandardForm) -> bool:
    columns = [*(column_of(form.matrix, j) for j in range(form.real_width)), form.rhs]
    vanishes = not any(dot(dependent.weights, column) for column in columns)
    return vanishes and dependent.weights[dependent.row] == 1


def _source(problem: Problem, row: Row) -> Constraint | None:
    if row.constraint is not None:
        return problem.constraints[row.constraint]
    if row.bounded_variable is None or (high := problem.bounds[row.bounded_variable][1]) is None:
        return None
    unit = tuple(Fraction(j == row.bounded_variable) for j in range(len(problem.variables)))
    return Constraint(unit, "<=", high)


def _row_restates(form: StandardForm, index: int, source: Constraint | None) -> bool:
    if source is None:
        return False
    row = form.rows[index]
    entries, constant = _in_columns(form, source.coefficients)
    right, relation = exact(source.rhs) - constant, source.relation
    if row.negated:
        entries, right, relation = [-entry for entry in entries], -right, MIRRORED[relation]
    shown = "="
    for j, column in enumerate(form.columns):
        if column.kind != "decision" and column.origin == index:
            entries[j] = _ADDED_ENTRY[column.kind]
            shown = _RELATION_OF.get(column.kind, shown)
    due: tuple[Vector, Number] = (tuple(entries), right)
    return (form.matrix[index], form.rhs[index]) == due and relation == row.relation == shown


def _in_columns(
    form: StandardForm, coefficients: tuple[Fraction, ...]
) -> tuple[list[Number], Number]:
    entries, constant = [ZERO] * len(form.columns), ZERO
    for value, change in zip(exact_vector(coefficients), form.substitutions, strict=True):
        if value:
            constant += value * change.offset
            for column, sign in zip(change.columns, change.signs, strict=True):
                entries[column] += sign * value
    return entries, constant
