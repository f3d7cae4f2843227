"""Writes the dual of the problem as its author wrote it, and settles that dual."""

from dataclasses import replace
from fractions import Fraction

from simplex_docs.exact import ONE, ZERO, Number, Vector, dot, exact_vector
from simplex_docs.form import StandardForm
from simplex_docs.methods import two_phase
from simplex_docs.options import Options
from simplex_docs.problem import (
    FREE,
    MIRRORED,
    NONNEGATIVE,
    Bounds,
    Constraint,
    Problem,
    Relation,
)
from simplex_docs.records.duality import BoundRow, Duality
from simplex_docs.trace import Infeasible, Optimal, Outcome, Trace, Unbounded

_NONPOSITIVE: Bounds = (None, Fraction(0))
# Both are for a maximum; a minimum mirrors each relation.
_DUAL_SIGN: dict[Relation, Bounds] = {"<=": NONNEGATIVE, ">=": _NONPOSITIVE, "=": FREE}
_DUAL_RELATION: dict[Bounds, Relation] = {NONNEGATIVE: ">=", _NONPOSITIVE: "<=", FREE: "="}


def study(trace: Trace) -> Duality:
    bound_rows = _bound_rows(trace.problem, trace.form)
    primal = _with_signs_only(trace.problem, bound_rows)
    return Duality(_transposed(primal), bound_rows, _dual_outcome(trace, primal, bound_rows))


def _sign(bounds: Bounds) -> Bounds:
    low, high = bounds
    return NONNEGATIVE if low == 0 else _NONPOSITIVE if high == 0 else FREE


def _bound_rows(problem: Problem, form: StandardForm) -> tuple[BoundRow, ...]:
    """Those that are rows of the standard form come first, as they do there."""
    gaps = {
        (form.rows[column.origin].bounded_variable, "<="): j
        for j, column in enumerate(form.columns)
        if column.kind in ("slack", "surplus")
    }
    rows = []
    for j, pair in enumerate(problem.bounds):
        relations: tuple[Relation, Relation] = (">=", "<=")
        for relation, end, sign in zip(relations, pair, _sign(pair), strict=True):
            if end is not None and sign is None:
                column = gaps.get((j, relation), form.substitutions[j].columns[0])
                rows.append(BoundRow(j, relation, end, column))
    return tuple(sorted(rows, key=lambda row: (row.variable, row.relation) not in gaps))


def _with_signs_only(problem: Problem, bound_rows: tuple[BoundRow, ...]) -> Problem:
    places = range(len(problem.variables))
    added = tuple(
        Constraint(tuple(Fraction(j == row.variable) for j in places), row.relation, row.rhs)
        for row in bound_rows
    )
    signs = tuple(map(_sign, problem.bounds))
    return replace(problem, constraints=problem.constraints + added, bounds=signs)


def _transposed(primal: Problem) -> Problem:
    def turned(relation: Relation) -> Relation:
        return relation if primal.sense == "max" else MIRRORED[relation]

    rows = primal.constraints
    return Problem(
        sense="min" if primal.sense == "max" else "max",
        variables=tuple(f"y{i + 1}" for i in range(len(rows))),
        objective=tuple(row.rhs for row in rows),
        constraints=tuple(
            Constraint(
                tuple(row.coefficients[j] for row in rows),
                turned(_DUAL_RELATION[primal.bounds[j]]),
                primal.objective[j],
                name,
            )
            for j, name in enumerate(primal.variables)
        ),
        bounds=tuple(_DUAL_SIGN[turned(row.relation)] for row in rows),
        constant=primal.constant,
    )


def _dual_outcome(trace: Trace, primal: Problem, bound_rows: tuple[BoundRow, ...]) -> Outcome:
    outcome, sign = trace.outcome, ONE if primal.sense == "max" else -ONE
    if isinstance(outcome, Optimal):
        assert trace.final, "an optimum has a final tableau"
        entries = trace.final.objective_row
        prices = (_direction(row) * entries[row.column] for row in bound_rows)
        return Optimal(outcome.objective, (*outcome.dual, *prices), outcome.x)
    if isinstance(outcome, Infeasible):
        cone = _solve_without_right_sides(primal)
        if isinstance(cone, Optimal):
            weights = _farkas_with_bounds(trace.problem, outcome.farkas, bound_rows)
            return Unbounded(cone.dual, tuple(sign * weight for weight in weights))
        outcome = cone
    return Infeasible(tuple(-sign * step for step in outcome.ray))


def _direction(row: BoundRow) -> Number:
    return ONE if row.relation == "<=" else -ONE


def _solve_without_right_sides(primal: Problem) -> Optimal | Unbounded:
    """With every right-hand side zero the problem is feasible, and has the same dual constraints.

    So its shadow prices meet those constraints, or else its ray shows that nothing does.
    """
    rows = tuple(replace(row, rhs=Fraction(0)) for row in primal.constraints)
    cone, options = replace(primal, constraints=rows), Options(rule="bland", keep_steps=False)
    form = two_phase.prepare(cone, options)
    outcome = two_phase.solve(cone, form, options, lambda step: step).outcome
    assert not isinstance(outcome, Infeasible), "the origin is feasible"
    return outcome


def _farkas_with_bounds(
    problem: Problem, farkas: Vector, bound_rows: tuple[BoundRow, ...]
) -> Vector:
    """The proof of infeasibility, with a weight on each bound that it relies on."""
    for j, (low, high) in enumerate(problem.bounds):
        if low is not None and high is not None and low > high:
            own = (_direction(row) if row.variable == j else ZERO for row in bound_rows)
            return (*[ZERO] * len(problem.constraints), *own)
    weights = []
    for bound in bound_rows:
        column = exact_vector(row.coefficients[bound.variable] for row in problem.constraints)
        cancelling = -dot(farkas, column)
        weights.append(cancelling if cancelling * _direction(bound) > 0 else ZERO)
    return (*farkas, *weights)
