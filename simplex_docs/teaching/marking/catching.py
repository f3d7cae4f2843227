"""Which of the eight checks a mistake makes fail, found by running them."""

from collections.abc import Collection
from dataclasses import replace

from simplex_docs.checks.tableau import TableauChecker
from simplex_docs.exact import Vector, column_of, dot
from simplex_docs.teaching.marking.comparing import Reading
from simplex_docs.teaching.marking.lines import Graded, Slip
from simplex_docs.teaching.marking.sheet import Sheet
from simplex_docs.teaching.marking.task import Task
from simplex_docs.trace import Pivot, RowOperations, Step


def catching_slip(task: Task, reading: Reading, index: int, slip: Slip) -> tuple[str, ...]:
    """The slip in `reading.graded[index]` is put alone into the true tableau."""
    graded, true = reading.graded[index], reading.views.true
    part = graded.cells[slip.places[0]].part
    if true is None or part == "carried_row":
        return ()
    if index < len(true.lines):
        lines = list(true.lines)
        lines[index] = _spoiled(lines[index], graded, slip)
        spoiled = replace(true, lines=tuple(lines))
    else:
        spoiled = replace(true, objective=_spoiled(true.objective, graded, slip))
    already = failing(task, reading, true)
    found = failing(task, reading, spoiled)
    if "basic-solution" in already and column_of(spoiled.lines, -1) != column_of(true.lines, -1):
        # It failed for a negative value, and now fails for B x_B = b as well.
        already = tuple(name for name in already if name != "basic-solution")
    return tuple(name for name in found if name not in already)


def failing(task: Task, reading: Reading, sheet: Sheet | None) -> tuple[str, ...]:
    """The checks that fail on this sheet, standing where the reading's tableau does."""
    if sheet is None or len(sheet.lines) != len(sheet.phase.kept_rows):
        return ()
    move, written = reading.move, reading.page.written
    read_off = () if written.inverse else written.columns
    step = _step(task, sheet, read_off, bool(written.dual))
    if task.dual:
        # Excuses the negative values that this method works with.
        step = replace(step, infeasible_row=0)
    previous = None
    if move.pivot and move.source.true and not move.new_objective:
        before, (row, column) = move.source.true, move.pivot
        if divisor := before.lines[row][column]:
            factors = column_of(before.lines, column)
            operations = RowOperations(divisor, factors, before.objective[column])
            pivot = Pivot(row, column, operations, "forced")
            previous = replace(_step(task, before, (), True), pivot=pivot)
    return tuple(c.id for c in TableauChecker(sheet.phase).checks(step, previous) if not c.ok)


def _spoiled(line: Vector, graded: Graded, slip: Slip) -> Vector:
    return tuple(
        value + graded.cells[j].value - graded.route.line[j] if j in slip.places else value
        for j, value in enumerate(line)
    )


def _step(task: Task, sheet: Sheet, columns: Collection[int], has_dual: bool) -> Step:
    """The inverse is read from those of `columns` that started as the identity."""
    form, width = task.form, task.width
    places = [
        unit
        if (unit := form.units[i]) is not None and unit in columns and form.matrix[i][unit] == 1
        else width + i
        for i in sheet.phase.kept_rows
    ]
    inverse = tuple(tuple(line[j] for j in places) for line in sheet.lines)
    costs = [sheet.phase.costs[j] for j in sheet.basis]
    if has_dual:
        dual = tuple(sheet.objective[width + i] for i in sheet.phase.kept_rows)
    else:
        dual = tuple(dot(costs, column_of(inverse, at)) for at in range(len(places)))
    return Step(
        phase=sheet.phase,
        basis=sheet.basis,
        rows=tuple(line[:width] for line in sheet.lines),
        rhs=column_of(sheet.lines, -1),
        objective_row=sheet.objective[:width],
        objective=sheet.objective[-1],
        inverse=inverse,
        dual=dual,
    )
