"""Notices the day numbers that a spreadsheet leaves of fractions that it took for dates."""

import re
from collections.abc import Sequence

from simplex_docs.penalty import holds_m
from simplex_docs.teaching.marking.reading.cells import RawRow
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.trace import Trace

# The days of 2020 to 2039.
_DAYS = range(43831, 51136)
# No slip makes a number this many times the largest that is due.
_OUT_OF_REACH = 100


def refuse_day_numbers(rows: Sequence[RawRow], context: Context) -> None:
    for cell in (cell for row in rows for cell in row.cells):
        is_day = re.fullmatch("[0-9]{5}", cell.text) and int(cell.text) in _DAYS
        if is_day and _dwarfs(int(cell.text), context.trace):
            raise context.error_at(
                cell.offset,
                f"'{cell.text}' looks like the number of a date, which is what a spreadsheet makes "
                "of a fraction such as 1/2. Format the cells as text or as fractions, and type it "
                "again.",
            )


def _dwarfs(number: int, trace: Trace) -> bool:
    lines = [*trace.form.matrix, trace.form.rhs]
    for step in trace.steps:
        lines += [*step.rows, step.rhs, (*step.objective_row, step.objective)]
    due = (value for line in lines for value in line if not holds_m(value))
    return all(abs(value) * _OUT_OF_REACH < number for value in due)
