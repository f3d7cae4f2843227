"""Finds what the writer did between tableaux: the move that needs the fewest slips to explain."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from simplex_docs.records.marking import Mistake
from simplex_docs.teaching.marking.choices import judge_pivot
from simplex_docs.teaching.marking.comparing import Move, Reading, Views, compare
from simplex_docs.teaching.marking.page import Page
from simplex_docs.teaching.marking.task import Task
from simplex_docs.trace import Phase

# How unlikely each thing is. Numbers that follow exactly from an illegal pivot are better
# explained by that than by a slip, and a mark or label outweighs one slip but not two.
_UNUSUAL, _WRONG_CELL, _WRONG_ROW, _CONTRADICTED, _REPEATED, _SKIPPED = 1, 2, 3, 3, 3, 5


def infer(task: Task, pages: Sequence[Page]) -> list[Reading]:
    readings = [_likeliest(task, pages[0], None, _starts(task, pages[0]))]
    for page in pages[1:]:
        readings.append(_likeliest(task, page, readings[-1], _moves(task, page, readings[-1])))
    return readings


def _likeliest(
    task: Task, page: Page, before: Reading | None, moves: Iterable[tuple[int, Move]]
) -> Reading:
    best: Reading | None = None
    least = 0
    for doubt, move in moves:
        if (best and doubt >= least) or len(move.source.own.lines) < len(page.rows):
            continue
        reading = compare(task, page, move)
        doubt += _misfit(reading)
        if before and move.pivot and not (best and doubt >= least):
            doubt += _UNUSUAL * isinstance(judge_pivot(task, before, *move.pivot), Mistake)
        if best is None or doubt < least:
            best, least = reading, doubt
        if not least:
            break
    assert best, "no tableau has more rows than the one before"
    return best


def _misfit(reading: Reading) -> int:
    slips = [slip for row in reading.graded for slip in row.slips]
    doubt = sum(_WRONG_ROW if len(slip.places) > 1 else _WRONG_CELL for slip in slips)
    labels = zip(reading.page.written.basis, reading.views.own.basis, strict=False)
    return doubt + _CONTRADICTED * sum(label not in (None, basic) for label, basic in labels)


def _starts(task: Task, page: Page) -> Iterator[tuple[int, Move]]:
    for basis in (task.first_basis, *_apparent_bases(page)):
        artificial = any(j >= task.real_width for j in basis)
        phases = task.artificial_phases if artificial else [task.main]
        if not artificial and task.width > task.real_width:
            phases = [task.main, *task.artificial_phases]
        for phase in phases:
            if move := _fresh(task, basis, phase):
                yield _UNUSUAL * (basis != task.first_basis), move


def _moves(task: Task, page: Page, before: Reading) -> Iterator[tuple[int, Move]]:
    """The likeliest first, so that right work needs few comparisons."""
    own, written = before.views.own, before.page.written
    phases = [own.phase, *[task.second_phase(own.phase)] * (own.phase.number == 1)]
    copy = Move("copy", before.views, own.phase, costs=before.costs)
    marked = written.marked_row is not None and written.marked_column is not None
    if own.phase.number == 1:
        yield _CONTRADICTED * marked, replace(copy, phase=phases[1])
    if before.unpriced:
        yield 0, copy
    pivots = [
        (i, j)
        for j in written.columns
        for i, line in enumerate(own.lines)
        if line[j] and not (own.basis[i] == j and own.is_unit(i, j))
    ]
    pivots.sort(key=lambda pivot: _unlikeness(page, before, *pivot))
    for row, column in pivots:
        contradicted = written.marked_row not in (None, row)
        contradicted |= written.marked_column not in (None, column)
        for phase in phases:
            doubt = _CONTRADICTED * contradicted + _UNUSUAL * (phase is not own.phase)
            yield doubt, replace(copy, kind="pivot", phase=phase, pivot=(row, column))
    yield _REPEATED + _CONTRADICTED * marked, copy
    for basis in _apparent_bases(page):
        for phase in phases:
            if move := _fresh(task, basis, phase):
                yield _SKIPPED, move


def _unlikeness(page: Page, before: Reading, row: int, column: int) -> tuple[bool, int, bool]:
    """How far the column is from having just become a unit vector with its 1 in this row."""
    own = before.views.own
    entries = [cells[column].value for cells in page.rows if column in cells]
    strays = abs(sum(map(bool, entries)) - 1) + (1 not in entries)
    strays += row >= len(entries) or entries[row] != 1
    return column in own.basis, strays, not own.gain(column) > 0


def _fresh(task: Task, basis: Sequence[int], phase: Phase) -> Move | None:
    main = task.main
    whole = replace(phase, kept_rows=main.kept_rows, matrix=main.matrix, rhs=main.rhs)
    if (sheet := task.true_sheet(basis, whole)) is None:
        return None
    return Move("fresh", Views(sheet, sheet, sheet), sheet.phase)


def _apparent_bases(page: Page) -> Iterator[tuple[int, ...]]:
    """The basis that the labels name, and the one that the unit columns show."""
    written = page.written
    labels = tuple(label for label in written.basis if label is not None)
    if len(labels) == len(page.rows):
        yield labels
    objective = dict(zip(written.columns, written.objective_row, strict=False))

    def strays(row: int, column: int) -> tuple[int, int]:
        wrong = sum(cells[column].value != int(i == row) for i, cells in enumerate(page.rows))
        return 2 * wrong + bool(column in objective and objective[column].value), -column

    if written.columns:
        yield tuple(
            min(written.columns, key=lambda j: strays(row, j)) for row in range(len(page.rows))
        )
