"""The second stage: raw tables as written tableaux."""

from collections.abc import Iterator, Sequence

from simplex_docs.errors import SimplexDocsError
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.teaching.marking.reading.cells import UPRIGHT, Cell, RawRow, RawTable
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.teaching.marking.reading.finding import Block, blocks, with_headings
from simplex_docs.teaching.marking.reading.fitting import Fitted, best_fit
from simplex_docs.teaching.marking.reading.headings import (
    Heading,
    Slot,
    read_heading,
    unwritten_headings,
)
from simplex_docs.teaching.marking.reading.numbers import unwrapped
from simplex_docs.teaching.marking.reading.rows import read_line, sort_lines
from simplex_docs.teaching.marking.reading.serials import refuse_day_numbers

# A starred decimal with this many places has been rounded, and is not marked as the pivot.
_ROUNDED_PLACES = 3


class TableauReader:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._heading: Heading | None = None
        self._carried_first: bool | None = None
        self._cornered = False

    def tableaux(self, tables: Sequence[RawTable]) -> Iterator[WrittenTableau]:
        for table in with_headings(tables, self._context):
            if not table.unmixed:
                yield from self._read_all(table.rows, table)
                continue
            try:
                yield from list(self._read_all(table.rows, table))
            except SimplexDocsError as error:
                try:
                    yield from list(self._read_all(table.unmixed, table))
                except SimplexDocsError:
                    raise error from None

    def _read_all(self, rows: Sequence[RawRow], table: RawTable) -> Iterator[WrittenTableau]:
        for block in blocks(rows, self._context, in_formula=table.in_formula):
            yield self._read(block, table.delimited)

    def _read(self, block: Block, delimited: bool) -> WrittenTableau:
        context = self._context
        if delimited:
            refuse_day_numbers(block.rows, context)
        heading = read_heading(block.heading, context) if block.heading else None
        lines = sort_lines([read_line(row, heading, context) for row in block.rows], context)
        if not lines:
            raise context.error_at(block.rows[0].offset, "this tableau has only its ratios.")
        height = sum(line.kind == "constraints" for line in lines)
        headings = [heading] if heading else [*unwritten_headings(context, height, self._heading)]
        if heading and "basic-costs" not in heading.slots and not any(x.priced for x in lines):
            headings += self._with_unheaded_objective(heading)
        rows = best_fit(lines, headings, context).rows
        self._heading = heading or self._heading
        entries = {id(row): self._entries(row, at) for at, row in enumerate(rows, 1)}

        def picked(row: Fitted, slots: Sequence[Slot]) -> tuple[Entry, ...]:
            return tuple(e for slot in slots for own, e in entries[id(row)] if own == slot)

        body, objectives, prices = (
            [row for row in rows if row.line.kind == kind]
            for kind in ("constraints", "objective", "prices")
        )
        columns = sorted(slot for slot, _ in objectives[0].cells if isinstance(slot, int))
        carried: tuple[Entry, ...] = ()
        if len(objectives) == 2:
            first = self._carries_first(objectives, [picked(row, columns) for row in objectives])
            carried = picked(objectives.pop(0 if first else 1), [*columns, "rhs"])
        corner = [entry for row in prices + objectives for entry in picked(row, ["rhs"])]
        self._require_corner(objectives[0], bool(corner), delimited)
        marked_row, marked_column = self._pivot(block, body, objectives[0], heading)
        inverse = tuple(picked(row, ["inverse"]) for row in body)
        ratios = tuple(
            self._entry(row.ratio, rows.index(row) + 1, len(entries[id(row)]) + 1)
            if row.ratio
            else None
            for row in body
        )
        return WrittenTableau(
            columns=tuple(columns),
            rows=tuple(picked(row, columns) for row in body),
            rhs=tuple(picked(row, ["rhs"])[0] for row in body),
            objective_row=picked(objectives[0], columns),
            corner=corner[0] if corner else None,
            basis=tuple(context.names.label(row.line.label) for row in body),
            marked_row=marked_row,
            marked_column=marked_column,
            ratios=ratios if any(row.tested for row in body) else (),
            prices=picked(prices[0], columns) if prices else (),
            inverse=inverse if any(inverse) else (),
            dual=picked(objectives[0], ["inverse"]),
            carried_row=carried,
            line=context.source.line_number((block.heading or block.rows[0]).offset),
        )

    @staticmethod
    def _with_unheaded_objective(heading: Heading) -> list[Heading]:
        """A z above the labels heads them, and no column of numbers."""
        if heading.slots[0] != "objective":
            return []
        return [Heading(heading.slots[1:], heading.row, heading.asides, heading.has_ratios)]

    def _entries(self, row: Fitted, number: int) -> list[tuple[Slot, Entry]]:
        cells = [(slot, cell) for slot, cell in row.cells if slot != "basic-costs"]
        return [(slot, self._entry(cell, number, at)) for at, (slot, cell) in enumerate(cells, 1)]

    def _entry(self, cell: Cell, row: int, column: int) -> Entry:
        term = self._context.numbers.read(cell)
        return Entry(term.value, unwrapped(cell.text)[0], row, column, term.places)

    def _carries_first(self, rows: list[Fitted], entries: list[tuple[Entry, ...]]) -> bool:
        if self._carried_first is None:
            form = self._context.trace.form
            costs = [abs(cost) for cost in form.costs[: form.real_width]]
            priced = [[abs(e.value) for e in row[: len(costs)]] == costs for row in entries]
            labels = [row.line.label for row in rows]
            self._carried_first = self._context.carried_first(labels, priced)
        return self._carried_first

    def _require_corner(self, row: Fitted, present: bool, delimited: bool) -> None:
        """From one who writes the corner, a row without it may lack any of its numbers."""
        if self._cornered and not present and not delimited and row.line.raw.segments == 1:
            raise self._context.error_at(
                row.line.raw.offset,
                "this row is one number short of the objective rows before it. "
                "Write every number, zeros and the right-hand side included.",
            )
        self._cornered |= present

    def _pivot(
        self, block: Block, body: list[Fitted], objective: Fitted, heading: Heading | None
    ) -> tuple[int | None, int | None]:
        cells = [
            (i, j, cell)
            for i, row in enumerate(body)
            for j, cell in row.cells
            if isinstance(j, int)
        ]
        rings = [(i, j) for i, j, cell in cells if self._context.numbers.read(cell).ringed]
        stars = [(i, j) for i, j, cell in cells if self._is_starred(cell)]
        if len(marks := rings or stars) == 1:
            return marks[0]
        leaving = [i for i, row in enumerate(body) if row.line.leaving]
        tops = [(j, cell) for j, cell in objective.cells if isinstance(j, int)]
        entering = next((j for j, cell in tops if cell.has(UPRIGHT)), None)
        if heading and heading.entering is not None:
            entering = heading.entering
        elif block.arrow:
            entering = self._under(block.arrow, tops)
        return leaving[0] if len(leaving) == 1 else None, entering

    def _is_starred(self, cell: Cell) -> bool:
        if "*" not in (cell.text[0], cell.text[-1]):
            return False
        places, numbers = self._context.numbers.read(cell).places, self._context.style.numbers
        return not places or (numbers["form"] != "decimal" and places < _ROUNDED_PLACES)

    def _under(self, arrow: Cell, tops: list[tuple[int, Cell]]) -> int | None:
        """The column in which an arrow stands on a line of its own."""
        if len({cell.segment for _, cell in tops}) > 1:
            return next((j for j, cell in tops if cell.segment == arrow.segment), None)

        return next((j for j, cell in tops if self._context.in_line(arrow, cell)), None)
