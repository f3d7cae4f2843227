"""Turns any problem into equations in non-negative variables."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_docs.exact import ONE, ZERO, Number, Vector, dot, exact, exact_vector
from simplex_docs.form import Column, Row, StandardForm, Substitution
from simplex_docs.methods.naming import Namer
from simplex_docs.options import Naming
from simplex_docs.problem import MIRRORED, Problem, Relation


def standardise(
    problem: Problem, naming: Naming, *, artificials: bool = True, slacks_only: bool = False
) -> StandardForm:
    """With `slacks_only` every inequality is made "≤", whatever the sign of its right-hand side."""
    namer = Namer(problem.variables, naming)
    columns, substitutions = _substitute_variables(problem, namer)
    decisions = len(columns)
    rows: list[Row] = []
    matrix: list[list[Number]] = []
    rhs: list[Number] = []
    for constraint, variable, coefficients, relation, limit in _inequalities(problem):
        entries, constant = _substituted(coefficients, substitutions)
        right = exact(limit) - constant
        # Negating "≥ 0" costs nothing, and saves an artificial variable.
        negated = bool(right < 0 or (right == 0 and relation == ">="))
        negated = relation == ">=" if slacks_only else negated
        rows.append(Row(constraint, variable, negated, MIRRORED[relation] if negated else relation))
        matrix.append([-entry for entry in entries] if negated else entries)
        rhs.append(-right if negated else right)

    def add_column(column: Column, entry: Number) -> int:
        columns.append(column)
        for index, entries in enumerate(matrix):
            entries.append(entry if index == column.origin else ZERO)
        return len(columns) - 1

    units = _unit_columns(matrix, decisions)
    for i, row in enumerate(rows):
        if row.relation == "<=":
            units[i] = add_column(Column(namer.added("slack", i), "slack", i), ONE)
        elif row.relation == ">=":
            add_column(Column(namer.added("surplus", i), "surplus", i), -ONE)
    for i, unit in enumerate(units):
        if unit is None and artificials:
            units[i] = add_column(Column(namer.added("artificial", i), "artificial", i), ONE)

    costs, constant = _substituted(problem.objective, substitutions)
    return StandardForm(
        sense=problem.sense,
        columns=tuple(columns),
        substitutions=tuple(substitutions),
        rows=tuple(rows),
        matrix=tuple(map(tuple, matrix)),
        rhs=tuple(rhs),
        costs=(*costs, *[ZERO] * (len(columns) - decisions)),
        constant=constant + exact(problem.constant),
        units=tuple(units),
    )


def user_direction(form: StandardForm, direction: Sequence[Number]) -> Vector:
    """A change of the columns, as a change of the user's variables."""
    return tuple(dot(s.signs, [direction[j] for j in s.columns]) for s in form.substitutions)


def user_point(form: StandardForm, values: Sequence[Number]) -> Vector:
    moves = user_direction(form, values)
    return tuple(s.offset + move for s, move in zip(form.substitutions, moves, strict=True))


def user_multipliers(form: StandardForm, kept_rows: Sequence[int], weights: Vector) -> Vector:
    """Weights on the rows of a phase, as weights on the user's constraints."""
    weight_of = dict(zip(kept_rows, weights, strict=True))
    return tuple(
        (-ONE if row.negated else ONE) * weight_of.get(i, ZERO)
        for i, row in enumerate(form.rows)
        if row.constraint is not None
    )


def _substitute_variables(
    problem: Problem, namer: Namer
) -> tuple[list[Column], list[Substitution]]:
    columns: list[Column] = []
    substitutions = []
    for j, (name, (low, high)) in enumerate(zip(problem.variables, problem.bounds, strict=True)):
        at = len(columns)
        if low == 0:
            names, change = [name], Substitution("kept", ZERO, (at,), (1,))
        elif low is not None:
            names = [namer.derived(name, "'")]
            change = Substitution("shifted", exact(low), (at,), (1,))
        elif high is not None:
            names = [namer.derived(name, "'")]
            change = Substitution("reflected", exact(high), (at,), (-1,))
        else:
            names = [namer.derived(name, "+"), namer.derived(name, "-")]
            change = Substitution("split", ZERO, (at, at + 1), (1, -1))
        columns += [Column(part, "decision", j) for part in names]
        substitutions.append(change)
    return columns, substitutions


def _inequalities(
    problem: Problem,
) -> Iterator[tuple[int | None, int | None, Sequence[Fraction], Relation, Fraction]]:
    """The constraints, then the upper bounds that no substitution absorbs."""
    for i, constraint in enumerate(problem.constraints):
        yield i, None, constraint.coefficients, constraint.relation, constraint.rhs
    for j, (low, high) in enumerate(problem.bounds):
        if low is not None and high is not None:
            yield None, j, [Fraction(k == j) for k in range(len(problem.bounds))], "<=", high


def _substituted(
    coefficients: Sequence[Fraction], substitutions: Sequence[Substitution]
) -> tuple[list[Number], Number]:
    values = exact_vector(coefficients)
    entries = [
        value if sign > 0 else -value
        for value, change in zip(values, substitutions, strict=True)
        for sign in change.signs
    ]
    return entries, dot(values, [change.offset for change in substitutions])


def _unit_columns(matrix: Sequence[Sequence[Number]], width: int) -> list[int | None]:
    """The last unit column of each row: authors write their own slacks at the end."""
    units: list[int | None] = [None] * len(matrix)
    for j in range(width):
        support = [i for i, row in enumerate(matrix) if row[j]]
        if len(support) == 1 and matrix[support[0]][j] == 1:
            units[support[0]] = j
    return units
