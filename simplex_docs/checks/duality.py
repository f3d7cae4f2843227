"""Confirms that a problem is the dual of the user's, and proves its outcome as any other's."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from simplex_docs.checks.certificates import certify
from simplex_docs.checks.readings import answer_is_read
from simplex_docs.checks.verdict import passed, require
from simplex_docs.problem import Bounds, Problem
from simplex_docs.records.duality import Duality
from simplex_docs.trace import Check, Optimal, Trace

_SIDE = {"<=": 1, "=": 0, ">=": -1}
_POSSIBLE = {
    "optimal": ("optimal",),
    "unbounded": ("infeasible",),
    "infeasible": ("unbounded", "infeasible"),
}


def audit(trace: Trace, record: Duality) -> Duality:
    place = "the dual problem"
    require(record.outcome.status in _POSSIBLE[trace.outcome.status], "dual-status", place)
    return replace(record, checks=passed(_checks(trace, record), place))


def _checks(trace: Trace, record: Duality) -> Iterator[Check]:
    yield Check("transposed", _is_transposed(trace.problem, record))
    yield Check("signs", _signs_pair(trace.problem, record))
    yield from certify(record.problem, record.outcome)
    primal, dual = trace.outcome, record.outcome
    if isinstance(primal, Optimal) and isinstance(dual, Optimal) and trace.final:
        yield answer_is_read(trace, trace.final, primal)
        entries = trace.final.objective_row
        read = tuple(_SIDE[row.relation] * entries[row.column] for row in record.bound_rows)
        due = (primal.objective, primal.dual + read, primal.x)
        yield Check("strong-duality", (dual.objective, dual.x, dual.dual) == due)


def _is_transposed(primal: Problem, record: Duality) -> bool:
    dual, places = record.problem, range(len(primal.variables))
    rows = [(*row.coefficients, row.rhs) for row in primal.constraints]
    rows += [(*(Fraction(j == b.variable) for j in places), b.rhs) for b in record.bound_rows]
    rows.append((*primal.objective, primal.constant))
    columns = [(*row.coefficients, row.rhs) for row in dual.constraints]
    columns.append((*dual.objective, dual.constant))
    return dual.sense != primal.sense and columns == list(zip(*rows, strict=True))


def _signs_pair(primal: Problem, record: Duality) -> bool:
    """Whether the signs are just those that make the dual objective a bound on the user's."""
    dual, sense = record.problem, 1 if primal.sense == "max" else -1
    sides = [_SIDE[row.relation] for row in primal.constraints]
    sides += [_SIDE[row.relation] for row in record.bound_rows]
    # The dual's relations imply the signs; with the bound rows they must give back every bound.
    implied = [list(_signed(-sense * _SIDE[row.relation])) for row in dual.constraints]
    for row in record.bound_rows:
        if implied[row.variable][row.relation == "<="] is not None:
            return False
        implied[row.variable][row.relation == "<="] = row.rhs
    weights = tuple(_signed(sense * side) for side in sides)
    return dual.bounds == weights and list(map(list, primal.bounds)) == implied


def _signed(sign: int) -> Bounds:
    return Fraction(0) if sign > 0 else None, Fraction(0) if sign < 0 else None
