"""Statements to a `Problem`, refusing what is wrong only with the text as a whole."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import FREE, NONNEGATIVE, Assumption, Constraint, Problem
from simplex_docs.readers.answers import check_for_answer
from simplex_docs.readers.limits import MAX_CONSTRAINTS
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.placeholders import with_placeholders_filled
from simplex_docs.readers.signs import settle_signs
from simplex_docs.readers.sizing import too_many_rows
from simplex_docs.readers.solver_files import read_solver_file
from simplex_docs.readers.source import Source
from simplex_docs.readers.statements import Declaration, Objective, Row, Statement
from simplex_docs.readers.typed import read_statements
from simplex_docs.readers.variables import Variables

_ZERO = Fraction(0)
_NAMES_SHOWN = 8
# Our own statement holds no slips, and gives an unused variable nothing but its sign.
_OWN_STATEMENT = (r"\begin{sdfit}", r"\begin{sdlines}")
_OBJECTIVE_EXAMPLE = "Start with a line such as 'max 3x + 2y' or 'min 3x + 2y'."


@dataclass(frozen=True)
class _Stated:
    objective: Objective
    rows: list[Row]
    declarations: list[Declaration]


def read_problem(
    source: Source,
    *,
    assume: Assumption | None = None,
    relax: bool = False,
    input_format: str | None = None,
) -> Problem:
    """`assume` gives the signs that the text leaves open; `relax` drops integrality.

    Without an `input_format`, the content says whether this is a solver's file or typed text.
    """
    problem = read_solver_file(source, input_format, relax=relax, assume=assume)
    return with_placeholders_filled(problem or _read_typed(source, assume, relax), source)


def _read_typed(source: Source, assume: Assumption | None, relax: bool) -> Problem:
    reading = read_statements(source, "constraints")
    passage, variables = reading.passage, reading.variables
    stated = _gather(passage, reading.statements)
    variables.refuse_ambiguities()
    _check_objective(passage, stated.objective, variables)
    doubts = check_for_answer(passage, stated.objective, stated.rows)
    if not any(mark in source.text for mark in _OWN_STATEMENT):
        _refuse_stray_names(stated, variables)
    integers = _integer_variables(passage, stated.declarations, relax)

    names = variables.in_column_order()
    signs = settle_signs(stated.rows, stated.declarations)
    if len(signs.rows) > MAX_CONSTRAINTS:
        raise too_many_rows(passage, signs.rows[MAX_CONSTRAINTS].offset, "constraints")
    unsettled = tuple(name for name in names if name not in signs.bounds)
    if unsettled and signs.has_sign_statement and assume is None:
        raise _signs_left_open(unsettled, variables)
    assumed_bounds = FREE if assume == "free" else NONNEGATIVE

    def dense(coefficients: dict[str, Fraction]) -> tuple[Fraction, ...]:
        return tuple([coefficients.get(name, _ZERO) for name in names])

    return Problem(
        sense=stated.objective.sense,
        variables=names,
        objective=dense(stated.objective.coefficients),
        constraints=tuple(
            Constraint(dense(row.coefficients), row.relation, row.rhs, row.label)
            for row in signs.rows
        ),
        bounds=tuple(signs.bounds.get(name, assumed_bounds) for name in names),
        constant=stated.objective.constant,
        objective_name=stated.objective.name,
        title=reading.title,
        story=source.story,
        tags=source.tags,
        assumed=unsettled,
        relaxed=tuple(name for name in names if name in integers),
        settings=tuple(source.settings.items()),
        decimals=reading.decimals,
        warnings=reading.warnings + doubts,
    )


def _gather(passage: Passage, statements: Iterable[Statement]) -> _Stated:
    objective = None
    rows: list[Row] = []
    declarations: list[Declaration] = []
    for statement in statements:
        if isinstance(statement, Declaration):
            declarations.append(statement)
        elif isinstance(statement, Row):
            rows.append(statement)
        elif objective:
            raise passage.error_at(
                statement.offset,
                f"this is a second objective, after the one on line "
                f"{passage.line_number(objective.offset)}. Put each problem in a file of its own.",
            )
        else:
            objective = statement
    if objective:
        return _Stated(objective, rows, declarations)
    if rows or declarations:
        first = min(each.offset for each in rows[:1] + declarations[:1])
        raise passage.error_at(first, f"the problem has no objective. {_OBJECTIVE_EXAMPLE}")
    content = "holds only prose" if passage.text.strip() else "is empty"
    raise passage.source.error(
        f"there is no problem to read: the input {content}. {_OBJECTIVE_EXAMPLE}"
    )


def _check_objective(passage: Passage, objective: Objective, variables: Variables) -> None:
    if not variables.first_offsets:
        raise passage.error_at(
            objective.offset, f"the problem has no variables. {_OBJECTIVE_EXAMPLE}"
        )
    if objective.name is not None and objective.name in variables.first_offsets:
        raise variables.error_at(
            objective.name,
            f"'{objective.name}' names both the objective and a variable. Rename the objective, "
            "or write its terms out here.",
        )


def _refuse_stray_names(stated: _Stated, variables: Variables) -> None:
    """Refuse names that are more likely a slip, a unit or a parameter than a variable."""
    used = set(stated.objective.coefficients)
    signed = {declaration.variable for declaration in stated.declarations}
    possible_units: set[str] = set()
    for row in stated.rows:
        (signed if row.is_sign_statement else used).update(
            row.coefficients.keys() - row.possible_units
        )
        possible_units |= row.possible_units
    for name in variables.first_offsets:
        if name in used or (name in signed and name in possible_units):
            continue
        if name in possible_units:
            cause = (
                f"'{name}' appears only on the right of a relation, so it may not be a variable. "
                "Remove a unit, and replace a parameter by its value."
            )
        else:
            cause = f"'{name}' is in neither the objective nor a constraint."
            if nearest := get_close_matches(name, sorted(used), n=1, cutoff=0.7):
                cause += f" Did you mean '{nearest[0]}'?"
        raise variables.error_at(
            name, f"{cause} If it is a variable, add '+ 0 {name}' to the objective."
        )


def _integer_variables(passage: Passage, declarations: list[Declaration], relax: bool) -> set[str]:
    integral = [each for each in declarations if each.attribute in ("integer", "binary")]
    if integral and not relax:
        first = integral[0]
        raise passage.error_at(
            first.offset,
            f"'{first.variable}' is declared {first.attribute}, but the simplex method solves "
            "only continuous problems. Pass --relax to solve the linear relaxation.",
        )
    return {each.variable for each in integral}


def _signs_left_open(names: tuple[str, ...], variables: Variables) -> SimplexDocsError:
    listed = ", ".join(names[:_NAMES_SHOWN]) + (", ..." if len(names) > _NAMES_SHOWN else "")
    return variables.error_at(
        names[0],
        f"no sign is stated for {listed}, though it is for other variables. Books take that to "
        f"mean free, and solvers non-negative. Add '{listed} >= 0' or '{listed} free', "
        "or pass --assume nonnegative or --assume free.",
    )
