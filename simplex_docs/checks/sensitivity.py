"""Recomputes each range from the equations and the basis, and tries its ends."""

from collections.abc import Iterator
from dataclasses import replace

from simplex_docs.checks.readings import answer_is_read
from simplex_docs.checks.verdict import passed, require
from simplex_docs.exact import ZERO, Number, column_of, dot, exact_vector
from simplex_docs.records.sensitivity import Condition, Range, Sensitivity
from simplex_docs.trace import Check, Optimal, Step, Trace

_PLACE = "the sensitivity analysis"


def audit(trace: Trace, record: Sensitivity | None) -> Sensitivity | None:
    optimum, final = trace.outcome, trace.final
    if record is None or final is None or not isinstance(optimum, Optimal):
        require(record is None and optimum.status != "optimal", "optimum", _PLACE)
        return None
    return replace(record, checks=passed(_checks(trace, final, optimum, record), _PLACE))


def _checks(trace: Trace, final: Step, optimum: Optimal, record: Sensitivity) -> Iterator[Check]:
    problem = trace.problem
    yield answer_is_read(trace, final, optimum)

    costs, rhs = exact_vector(problem.objective), exact_vector(r.rhs for r in problem.constraints)
    matrix = [exact_vector(row.coefficients) for row in problem.constraints]
    margins = tuple(c - dot(optimum.dual, column_of(matrix, j)) for j, c in enumerate(costs))
    yield Check("reduced-costs", margins == record.reduced_costs, margins)

    sound = all(_cost_holds(trace, final, j, found) for j, found in enumerate(record.costs))
    yield Check("cost-ranges", sound and tuple(r.current for r in record.costs) == costs)
    sound = all(_rhs_holds(trace, final, i, found) for i, found in enumerate(record.rhs))
    yield Check("rhs-ranges", sound and tuple(r.current for r in record.rhs) == rhs)


def _cost_holds(trace: Trace, final: Step, variable: int, found: Range) -> bool:
    """Prices the original columns under the change of costs, without the tableau's rows."""
    change = trace.form.substitutions[variable]
    added = dict(zip(change.columns, change.signs, strict=True))
    rates = [ZERO - added.get(j, 0) for j in range(len(final.objective_row))]
    for basic, weights in zip(final.basis, final.inverse, strict=True):
        if basic in added:
            columns = zip(rates, zip(*final.phase.matrix, strict=True), strict=True)
            rates = [rate + added[basic] * dot(weights, column) for rate, column in columns]
    due = [(j, final.objective_row[j], rate, True) for j, rate in enumerate(rates) if rate]
    side = 1 if trace.problem.sense == "max" else -1
    return not found.dependent and _stated(found) == due and _ends_hold(found, side)


def _rhs_holds(trace: Trace, final: Step, constraint: int, found: Range) -> bool:
    """Puts the change of the basic variables into every equation, dropped ones included."""
    form = trace.form
    if found.dependent:
        # The auditor has shown that each set of weights adds the equations up to 0 = 0.
        breaks = any(row.weights[constraint] for row in trace.dependent_rows)
        return breaks and (found.conditions, found.low, found.high) == ((), 0, 0)
    rates = {condition.column: condition.rate for condition in found.conditions}
    moved = [dot([row[j] for j in rates], rates.values()) for row in form.matrix]
    unit = [(-1 if row.negated else 1) * (row.constraint == constraint) for row in form.rows]
    due = [
        (j, value, rates[j], form.twin(j) is None)
        for j, value in zip(final.basis, final.rhs, strict=True)
        if rates.get(j)
    ]
    return moved == unit and _stated(found) == due and _ends_hold(found, 1)


def _stated(found: Range) -> list[tuple[int, Number, Number, bool]]:
    return [(c.column, c.value, c.rate, c.limit is not None) for c in found.conditions]


def _ends_hold(found: Range, side: int) -> bool:
    """Whether every sign is kept up to each end, and one is lost just beyond it."""
    binding = [c for c in found.conditions if c.limit is not None]
    if any(_at(c, c.limit) for c in binding):
        return False
    for end, outwards in ((found.low, -1), (found.high, 1)):
        falling = [c for c in binding if side * outwards * c.rate < 0]
        room = None if end is None else min((side * _at(c, end) for c in falling), default=1)
        if room != (0 if falling else None):
            return False
    return True


def _at(condition: Condition, change: Number) -> Number:
    return condition.value + condition.rate * change
