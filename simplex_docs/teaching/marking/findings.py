"""The mistakes and remarks that one tableau earns, once it is known what the writer did."""

from collections.abc import Iterator
from dataclasses import replace

from sympy.polys.domains import QQ
from sympy.polys.matrices import DomainMatrix

from simplex_docs.records.marking import Kind, Mistake, Operation, Remark, WrongCell
from simplex_docs.teaching.marking.catching import catching_slip, failing
from simplex_docs.teaching.marking.choices import judge_pivot
from simplex_docs.teaching.marking.comparing import Reading
from simplex_docs.teaching.marking.lines import Slip
from simplex_docs.teaching.marking.page import objective_signs
from simplex_docs.teaching.marking.sheet import Sheet
from simplex_docs.teaching.marking.task import Task


def of_numbers(task: Task, reading: Reading, after: Reading | None) -> list[Mistake]:
    # Many write the costs first, and clear the basic columns in a tableau of its own.
    priced_next = after is not None and _only_prices(after)
    mistakes = [
        _mistake(task, reading, index, slip)
        for index, row in enumerate(reading.graded)
        for slip in row.slips
        if not (slip.cause == "not-priced-out" and priced_next)
    ]
    return sorted(mistakes, key=lambda m: (m.cells[0].entry.row, m.cells[0].entry.column))


def of_arrival(task: Task, reading: Reading, before: Reading | None) -> Iterator[Mistake | Remark]:
    """What there is to say of the way in which the tableau was reached."""
    number, move, own = reading.page.number, reading.move, reading.views.own
    if move.kind == "fresh" and (before or set(move.source.own.basis) != set(task.first_basis)):
        negative = tuple(i for i, line in enumerate(own.lines) if line[-1] < 0)
        if negative and not task.dual and (caught := failing(task, reading, reading.views.true)):
            yield Mistake(number, "setup", "infeasible-start", caught_by=caught, due_rows=negative)
        elif before is None:
            yield Remark(number, "other-start")
        elif len(set(own.basis) - set(before.views.own.basis)) > 1:
            yield Remark(number, "skipped")
    if reading.dropped:
        if any(_implied(task, reading, sheet) for sheet in move.source):
            yield Remark(number, "row-dropped")
        else:
            yield Mistake(number, "setup", "row-dropped")
    if before is None:
        return
    if list(reading.order) != sorted(reading.order):
        yield Remark(number, "reordered")
    if move.kind == "copy" and not (move.new_objective or before.unpriced or reading.dropped):
        yield Remark(number, "repeated")
    if _is_true(reading) and not _is_true(before) and not before.unpriced:
        yield Remark(number, "recovered")


def of_choice(
    task: Task, reading: Reading, after: Reading | None, strict: bool
) -> Iterator[Mistake | Remark]:
    """`strict` makes it a mistake to leave the rule."""
    row, column = reading.page.written.marked_row, reading.page.written.marked_column
    pivot = after.move.pivot if after else None
    if pivot and (row not in (None, pivot[0]) or column not in (None, pivot[1])):
        yield Remark(reading.page.number, "mark-differs", row, column)
    if pivot is None and row is not None and column is not None:
        pivot = row, column
    if pivot:
        column = pivot[1]
    if column is not None and not task.dual:
        yield from _of_ratios(reading, column)
    found = judge_pivot(task, reading, *pivot) if pivot else None
    if isinstance(found, Mistake) and after and after.move.pivot:
        found = replace(found, caught_by=failing(task, after, after.views.true))
    elif strict and isinstance(found, Remark) and found.kind in ("other-column", "other-row"):
        found = _against_rule(task, reading.views.own, found)
    if found:
        yield found


def _against_rule(task: Task, own: Sheet, remark: Remark) -> Mistake:
    row, column = remark.row, remark.column
    assert row is not None
    assert column is not None
    kind: Kind = "entering" if remark.kind == "other-column" else "leaving"
    if kind == "entering":
        sign = objective_signs(task.style, own.phase)[1]
        found, best = (sign * own.objective[j] for j in (column, remark.due_columns[0]))
    else:
        found, best = (own.lines[i][-1] for i in (row, remark.due_rows[0]))
    return Mistake(
        remark.tableau,
        kind,
        "against-rule",
        row=row,
        column=column,
        due_rows=remark.due_rows,
        due_columns=remark.due_columns,
        found=found,
        expected=best,
    )


def _of_ratios(reading: Reading, column: int) -> Iterator[Mistake]:
    for row, cell in reading.page.ratios().items():
        lines = [sheet.lines[row] for sheet in reading.views]
        value, entry = lines[0][-1], lines[0][column]
        if entry > 0 and not any(cell.shows(x[-1] / x[column]) for x in lines if x[column]):
            wrong = WrongCell(cell.entry, value / entry, "ratios", row, column, value)
            operation = Operation("ratio", entry)
            yield Mistake(reading.page.number, "arithmetic", None, (wrong,), operation)


def _mistake(task: Task, reading: Reading, index: int, slip: Slip) -> Mistake:
    graded, move = reading.graded[index], reading.move
    route, row = graded.route, index if index < len(reading.order) else None
    cells = []
    for j in slip.places:
        cell = graded.cells[j]
        column = j if j < task.width else None
        wrong = WrongCell(cell.entry, cell.sign * route.line[j], cell.part, row, column)
        if route.old:
            unit = route.unit[j] if route.unit else None
            wrong = replace(wrong, old=cell.sign * route.old[j], pivot_entry=unit)
        cells.append(wrong)
    sign, operation = graded.cells[slip.places[0]].sign, route.operation
    if operation.factor is not None:
        operation = replace(operation, factor=sign * operation.factor)
    elif reading.page.number == 1 and operation.kind == "price":
        costs = reading.views.own.phase.costs
        if not any(costs[j] for j in reading.views.own.basis):
            operation = Operation("data")
    setup = reading.page.number == 1 or (row is None and move.kind == "copy" and move.new_objective)
    return Mistake(
        reading.page.number,
        "setup" if setup else "arithmetic",
        slip.cause,
        tuple(sorted(cells, key=lambda cell: cell.entry.column)),
        operation,
        None if slip.used is None else sign * slip.used,
        catching_slip(task, reading, index, slip),
    )


def _only_prices(reading: Reading) -> bool:
    move = reading.move
    if move.pivot:
        return move.source.own.basis[move.pivot[0]] == move.pivot[1]
    return not move.new_objective


def _implied(task: Task, reading: Reading, sheet: Sheet) -> bool:
    """Whether the rows that are kept imply those dropped."""
    if (pivot := reading.move.pivot) and sheet.lines[pivot[0]][pivot[1]]:
        sheet = sheet.pivot(*pivot)
    rows = [[*line[: task.real_width], line[-1]] for line in sheet.lines]
    kept = [rows[i] for i in reading.order]
    ranks = {DomainMatrix(some, (len(some), len(rows[0])), QQ).rank() for some in (rows, kept)}
    return len(ranks) == 1


def _is_true(reading: Reading) -> bool:
    if (true := reading.views.true) is None:
        return False
    pairs = zip(reading.graded, (*true.lines, true.objective), strict=False)
    return all(row.own[j] == line[j] for row, line in pairs for j in row.cells)
