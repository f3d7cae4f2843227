"""A system of equations, read by the grammar of problems."""

from fractions import Fraction

from simplex_docs.problem import FREE, Constraint, Problem
from simplex_docs.readers.grammar import StatementParser
from simplex_docs.readers.limits import MAX_COEFFICIENTS, MAX_CONSTRAINTS
from simplex_docs.readers.plain import tokenize
from simplex_docs.readers.source import Source
from simplex_docs.readers.statements import Declaration, Objective, Row, Statement
from simplex_docs.readers.tokens import Cursor
from simplex_docs.readers.variables import Variables

_ZERO = Fraction(0)
_EXAMPLE = "Write one equation on each line, such as '2x + y = 3'."
_USE_SOLVE = "For a linear program, use 'simplex-docs solve'."


def read_equations(source: Source) -> Problem:
    """The system as a problem whose objective is zero and whose variables are all free."""
    variables = Variables(source)
    rows: list[Row] = []
    for statement in StatementParser(Cursor(source, tokenize(source)), variables).statements():
        rows.append(_equation(source, statement))
        if len(rows) > MAX_CONSTRAINTS:
            raise source.error_at(
                statement.offset, f"this passes the limit of {MAX_CONSTRAINTS} equations."
            )
    if not rows:
        raise source.error(f"there is no equation to read. {_EXAMPLE}")
    if not (names := variables.in_column_order()):
        raise source.error_at(rows[0].offset, f"the system has no variables. {_EXAMPLE}")
    if len(rows) * len(names) > MAX_COEFFICIENTS:
        raise source.error(
            f"{len(rows)} equations in {len(names):,} variables pass the limit of "
            f"{MAX_COEFFICIENTS:,} coefficients."
        )
    variables.refuse_ambiguities()
    _refuse_possible_units(rows, variables)
    return Problem(
        sense="min",
        variables=names,
        objective=(_ZERO,) * len(names),
        constraints=tuple(
            Constraint(
                tuple(row.coefficients.get(n, _ZERO) for n in names), "=", row.rhs, row.label
            )
            for row in rows
        ),
        bounds=(FREE,) * len(names),
        title=source.title,
        story=source.story,
        tags=source.tags,
    )


def _equation(source: Source, statement: Statement) -> Row:
    if isinstance(statement, Objective):
        fault = "this is an objective, but 'eliminate' reads only equations."
    elif isinstance(statement, Declaration):
        fault = (
            f"'eliminate' reads only equations, and lets every variable take any value, so "
            f"'{statement.variable}' cannot be declared {statement.attribute}."
        )
    elif statement.relation != "=":
        fault = "this is an inequality, but 'eliminate' reads only equations."
    else:
        return statement
    raise source.error_at(statement.offset, f"{fault} {_USE_SOLVE}")


def _refuse_possible_units(rows: list[Row], variables: Variables) -> None:
    used = {name for row in rows for name in row.coefficients.keys() - row.possible_units}
    for name in variables.first_offsets:
        if name not in used:
            raise variables.error_at(
                name,
                f"'{name}' appears only on the right of an equation, so it may not be a variable. "
                "Remove a unit, and replace a parameter by its value. If it is a variable, "
                "move it to the left in one equation.",
            )
