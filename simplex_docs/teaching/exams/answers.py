"""answers.csv, in which no cell looks to a spreadsheet like a date or a formula."""

import csv
import io
import re
from collections.abc import Iterable

from simplex_docs.teaching.exams.versions import Version
from simplex_docs.trace import Optimal, Trace

_COLUMNS = ("version", "name", "id", "question", "result", "objective", "solution", "paper")
_WHOLE_NUMBER = re.compile(r"[1-9]\d{0,10}")
_CONVERTED = re.compile(
    r"[-=+@\d.#$]|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d", re.I
)
# Where lists are written with semicolons, a spreadsheet starts a new cell after one.
_AFTER_SEMICOLON = re.compile(r';(?=[\s"]*[-=+@])')


def header() -> bytes:
    """Excel needs the byte-order mark to read UTF-8."""
    return "\ufeff".encode() + _line(_COLUMNS)


def answer_cells(trace: Trace) -> tuple[str, str, str]:
    """Each number follows its name, as in "z = 1/2", which makes it text."""
    outcome, problem = trace.outcome, trace.problem
    if not isinstance(outcome, Optimal):
        return outcome.status, "", ""
    values = zip(problem.variables, outcome.x, strict=True)
    return (
        "optimal, not unique" if outcome.alternative else "optimal",
        f"{problem.objective_name or 'z'} = {outcome.objective}",
        ", ".join(f"{name} = {value}" for name, value in values),
    )


def row(version: Version, question: int, answer: tuple[str, str, str], paper: str) -> bytes:
    who = (version.student.name, version.student.id) if version.student else ("", "")
    return _line([version.label, *who, str(question), *answer, paper])


def _line(cells: Iterable[str]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerow(map(_as_text, cells))
    return text.getvalue().encode()


def _as_text(cell: str) -> str:
    cell = _AFTER_SEMICOLON.sub(";'", cell)
    return f"'{cell}" if _CONVERTED.match(cell) and not _WHOLE_NUMBER.fullmatch(cell) else cell
