"""Reads reduced costs, and the ranges of costs and right-hand sides, off the final tableau."""

from collections.abc import Iterable

from simplex_docs.exact import ONE, ZERO, Number, Vector, exact
from simplex_docs.form import StandardForm
from simplex_docs.records.sensitivity import Condition, Range, Sensitivity
from simplex_docs.trace import Step, Trace


def study(trace: Trace) -> Sensitivity | None:
    """None where there is no optimum."""
    if (final := trace.final) is None:
        return None
    problem = trace.problem
    return Sensitivity(
        _reduced_costs(trace.form, final),
        tuple(_cost_range(trace, final, j) for j in range(len(problem.variables))),
        tuple(_rhs_range(trace, final, i) for i in range(len(problem.constraints))),
    )


def _reduced_costs(form: StandardForm, final: Step) -> Vector:
    entries = final.objective_row
    reduced = [-change.signs[0] * entries[change.columns[0]] for change in form.substitutions]
    # A variable at its upper bound is basic, and the slack of that bound holds its reduced cost.
    for j, column in enumerate(form.columns):
        is_gap = column.kind in ("slack", "surplus")
        if is_gap and (variable := form.rows[column.origin].bounded_variable) is not None:
            reduced[variable] += entries[j]
    return tuple(reduced)


def _cost_range(trace: Trace, final: Step, variable: int) -> Range:
    change = trace.form.substitutions[variable]
    rates = [ZERO] * len(final.objective_row)
    for column, sign in zip(change.columns, change.signs, strict=True):
        rates[column] -= sign
        if column in final.basis:
            row = final.rows[final.basis.index(column)]
            rates = [rate + sign * entry for rate, entry in zip(rates, row, strict=True)]
    conditions = (
        Condition(j, value, rate, -value / rate)
        for j, (value, rate) in enumerate(zip(final.objective_row, rates, strict=True))
        if rate
    )
    side = ONE if trace.problem.sense == "max" else -ONE
    return _range(exact(trace.problem.objective[variable]), conditions, side)


def _rhs_range(trace: Trace, final: Step, constraint: int) -> Range:
    form, current = trace.form, exact(trace.problem.constraints[constraint].rhs)
    if any(dependent.weights[constraint] for dependent in trace.dependent_rows):
        return Range(current, (), ZERO, ZERO, dependent=True)
    at = final.phase.kept_rows.index(constraint)
    rates = (-row[at] if form.rows[constraint].negated else row[at] for row in final.inverse)
    conditions = (
        Condition(j, value, rate, -value / rate if form.twin(j) is None else None)
        for j, value, rate in zip(final.basis, final.rhs, rates, strict=True)
        if rate
    )
    return _range(current, conditions, ONE)


def _range(current: Number, conditions: Iterable[Condition], side: Number) -> Range:
    """`side` is the sign that the numbers must keep."""
    listed = tuple(conditions)
    limits = [(c.limit, side * c.rate > 0) for c in listed if c.limit is not None]
    low = max((limit for limit, rising in limits if rising), default=None)
    high = min((limit for limit, rising in limits if not rising), default=None)
    return Range(current, listed, low, high)
