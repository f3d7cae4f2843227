"""Recognises work whose objective row has another style's signs."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.records.marking import Marking
from simplex_docs.style import Style
from simplex_docs.style_files import built_in_styles, load_style
from simplex_docs.teaching.marking.page import objective_signs
from simplex_docs.teaching.marking.task import Task


def refuse_if_reversed(
    task: Task,
    tableaux: Sequence[WrittenTableau],
    marking: Marking,
    mark: Callable[[Sequence[WrittenTableau]], Marking],
) -> None:
    """Raise if the work has fewer mistakes and wrong cells with those signs turned round."""
    mistakes, cells = len(marking.mistakes), _wrong_cells(marking)
    signs = sum(c.row is None for m in marking.mistakes if m.cause == "sign" for c in m.cells)
    if not signs or max(mistakes, cells) < 2:
        return

    def fits(row: bool, corner: bool) -> bool:
        other = mark([_turned(written, row, corner) for written in tableaux])
        fewer = len(other.mistakes) < mistakes and _wrong_cells(other) < cells
        # One wrong sign is no habit, unless it explains everything.
        return fewer and (signs > 1 or not other.mistakes)

    corners = sum(cell.part == "corner" for m in marking.mistakes for cell in m.cells)
    if fits(True, True) or fits(True, False):
        raise SimplexDocsError(
            "the signs of the objective row are reversed throughout: in this style a column "
            f"improves the objective if its entry is {_improving_sign(task)}. {_advice(task)}"
        )
    if corners > 1 and fits(False, True):
        raise SimplexDocsError(
            "the sign of the objective's value is reversed throughout. Reverse it in each "
            "tableau, or choose with --style the style that the work is written in."
        )


def _wrong_cells(marking: Marking) -> int:
    return sum(len(mistake.cells) for mistake in marking.mistakes)


def _turned(written: WrittenTableau, row: bool, corner: bool) -> WrittenTableau:
    def turned(entries: Sequence[Entry]) -> tuple[Entry, ...]:
        return tuple(replace(entry, value=-entry.value) for entry in entries)

    if corner and written.corner:
        written = replace(written, corner=turned([written.corner])[0])
    if row and corner:
        written = replace(written, prices=turned(written.prices))
    if not row:
        return written
    return replace(
        written,
        objective_row=turned(written.objective_row),
        dual=turned(written.dual),
        carried_row=turned(written.carried_row),
    )


def _improving_sign(task: Task) -> str:
    sign = objective_signs(task.style, task.main)[1]
    return "negative" if (sign > 0) == (task.main.sense == "max") else "positive"


def _advice(task: Task) -> str:
    sign = objective_signs(task.style, task.main)[1]
    fitting = [
        f"--style {name}"
        for name in built_in_styles()
        if _layout(style := load_style(name)) == _layout(task.style)
        and objective_signs(style, task.main)[1] != sign
    ]
    if not fitting:
        return "Reverse them, or choose with --style a style that has these signs."
    return f"The work fits {' or '.join(fitting)}."


def _layout(style: Style) -> list[str]:
    """The order of the parts that hold numbers."""
    rows = [name for name in style.table["rows"] if name in ("constraints", "objective", "prices")]
    columns = [name for name in style.table["columns"] if name in ("variables", "rhs", "inverse")]
    return [style.table["shape"], *rows, *columns]
