"""Tells an answer that was pasted with its problem from the constraints."""

from collections import Counter
from itertools import takewhile

from simplex_docs.readers.passage import Passage
from simplex_docs.readers.statements import Objective, Row

_REMEDY = "Remove an answer, or put '#' before it."


def check_for_answer(passage: Passage, objective: Objective, rows: list[Row]) -> tuple[str, ...]:
    """Refuses equations that are more likely an answer, and warns of those that may be one."""
    uses = Counter([*objective.coefficients, *(name for row in rows for name in row.coefficients)])
    for row in filter(_gives_a_value, rows):
        [name] = row.coefficients
        if uses[name] == 1:
            raise passage.error_at(
                row.offset,
                f"'{name}' appears nowhere else, so this may be an answer. {_REMEDY} "
                f"If '{name}' is a variable, add '+ 0 {name}' to the objective.",
            )
    closing = list(takewhile(_gives_a_value, reversed(rows)))
    earlier = rows[: len(rows) - len(closing)]
    if all(row.label for row in closing) or not any(len(row.coefficients) > 1 for row in earlier):
        return ()
    start, follows_signs = closing[-1].offset, earlier[-1].is_sign_statement
    fixes_all = {name for row in closing for name in row.coefficients} == uses.keys()
    if follows_signs and fixes_all:
        raise passage.error_at(
            start,
            f"these values of all the variables look like an answer. {_REMEDY} "
            "Constraints go before the signs.",
        )
    if follows_signs or fixes_all:
        return (passage.message_at(start, f"this is read as a constraint. {_REMEDY}"),)
    return ()


def _gives_a_value(row: Row) -> bool:
    return row.relation == "=" and row.is_about_one_name
