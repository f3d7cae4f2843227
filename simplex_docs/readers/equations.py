"""A system of equations, read by the grammar of problems."""

from fractions import Fraction

from simplex_docs.problem import FREE, Constraint, Problem
from simplex_docs.readers.limits import MAX_COEFFICIENTS
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.source import Source
from simplex_docs.readers.statements import Declaration, Objective, Row, Statement
from simplex_docs.readers.typed import read_statements
from simplex_docs.readers.variables import Variables

_ZERO = Fraction(0)
_EXAMPLE = "Write one equation on each line, such as '2x + y = 3'."
_USE_SOLVE = "For a linear program, use 'simplex-docs solve'."


def read_equations(source: Source) -> Problem:
    """The system as a problem whose objective is zero and whose variables are all free."""
    reading = read_statements(source, "equations")
    passage, variables = reading.passage, reading.variables
    rows = [_equation(passage, statement) for statement in reading.statements]
    if not rows:
        raise source.error(f"there is no equation to read. {_EXAMPLE}")
    if not (names := variables.in_column_order()):
        raise passage.error_at(rows[0].offset, f"the system has no variables. {_EXAMPLE}")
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
        title=reading.title,
        story=source.story,
        tags=source.tags,
        decimals=reading.decimals,
        warnings=reading.warnings,
    )


def _equation(passage: Passage, statement: Statement) -> Row:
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
    raise passage.error_at(statement.offset, f"{fault} {_USE_SOLVE}")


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
