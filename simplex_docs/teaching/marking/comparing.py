"""Compares a written tableau with what one supposed move would have made of the one before."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from simplex_docs.exact import ZERO, Vector
from simplex_docs.records.marking import Operation
from simplex_docs.teaching.marking.lines import Graded, Hints, Route, grade
from simplex_docs.teaching.marking.page import Cells, Page
from simplex_docs.teaching.marking.sheet import Sheet, divided, less, negated
from simplex_docs.teaching.marking.task import Task, without_equations
from simplex_docs.trace import Phase


@dataclass(frozen=True)
class Views:
    """One tableau in three ways. What is right for any of them is no new mistake."""

    # Unrounded, with every slip so far carried along.
    own: Sheet
    shown: Sheet
    # None once slips have led to columns that are no basis.
    true: Sheet | None

    def __iter__(self) -> Iterator[Sheet]:
        return iter([self.own, self.shown, *([self.true] if self.true else [])])


@dataclass(frozen=True)
class Move:
    """A "fresh" tableau comes from the problem's data, and `source` is then that tableau."""

    kind: Literal["fresh", "pivot", "copy"]
    source: Views
    phase: Phase
    pivot: tuple[int, int] | None = None
    # The costs that the rows of z_j and c_j − z_j before it imply.
    costs: Vector | None = None

    @property
    def new_objective(self) -> bool:
        return self.kind == "fresh" or self.phase is not self.source.own.phase


@dataclass(frozen=True)
class Reading:
    """A written tableau, taken as the result of a move. Its rows are in the writer's order."""

    page: Page
    move: Move
    views: Views
    # For each written row, its place before the move.
    order: tuple[int, ...]
    dropped: tuple[int, ...]
    # The constraint rows first.
    graded: tuple[Graded, ...]
    costs: Vector | None

    @property
    def unpriced(self) -> bool:
        return any(slip.cause == "not-priced-out" for row in self.graded for slip in row.slips)


def compare(task: Task, page: Page, move: Move) -> Reading:
    return _Comparison(task, page, move).reading()


class _Comparison:
    def __init__(self, task: Task, page: Page, move: Move) -> None:
        self.task, self.page, self.move = task, page, move
        due, true = move.source.own, move.source.true
        self.hints = Hints()
        if move.pivot:
            row, column = move.pivot
            self.hints = Hints(column, due.lines[row])
            due = due.pivot(row, column)
            if true and true.lines[row][column]:
                true = true.pivot(row, column)
            else:
                true = None if true else task.true_sheet(due.basis, task.main)
        self.due = due
        self.order = _row_order(page, [due, *([true] if true else [])])
        self.dropped = tuple(i for i in range(len(due.lines)) if i not in self.order)
        gone = [task.form.columns[due.basis[i]] for i in self.dropped]
        self.phase = without_equations(move.phase, [c.origin for c in gone if c.kind != "decision"])
        self.true = true and true.with_rows(self.order).under(self.phase)
        self.pivot_row: Graded | None = None
        self.pivot_at = None
        if move.pivot and move.pivot[0] in self.order:
            self.pivot_at = self.order.index(move.pivot[0])

    def reading(self) -> Reading:
        if self.pivot_at is not None:
            self.pivot_row = self._row(self.pivot_at)
        rows = [self._row(at) for at in range(len(self.order))]
        own = replace(self.due.with_rows(self.order), phase=self.phase)
        own = replace(own, lines=tuple(row.own for row in rows))
        shown = replace(own, lines=tuple(row.shown for row in rows))
        carried = grade(self.page.carried(), self._carried_routes(own, shown), self.hints)
        routes = self._objective_routes(own, shown)
        extra, costs = [carried], None
        cells = self.page.objective(self.phase)
        if self.page.written.prices:
            prices = self._prices(routes)
            extra.append(prices)
            routes.append(self._from_prices(prices))
        if self.page.written.dual:
            routes.append(self._from_dual(cells, routes))
        unpriced = own.unpriced(self.phase) if self.move.new_objective else None
        objective = grade(cells, routes, replace(self.hints, unpriced=unpriced))
        if self.page.written.prices:
            costs = less(prices.own, 1, objective.own)
        views = Views(
            replace(own, objective=objective.own, carried=carried.own),
            replace(shown, objective=objective.shown, carried=carried.shown),
            self.true,
        )
        graded = (*rows, objective, *extra)
        return Reading(self.page, self.move, views, self.order, self.dropped, graded, costs)

    def _row(self, at: int) -> Graded:
        if self.pivot_row and at == self.pivot_at:
            return self.pivot_row
        source, index = self.move.source, self.order[at]
        old, rough = source.own.lines[index], source.shown.lines[index]
        if self.move.pivot and at == self.pivot_at:
            column = self.move.pivot[1]
            roughs = [divided(rough, rough[column])] if self.page.rounded and rough[column] else []
            operation = Operation("divide", old[column], at)
            routes = [Route(self.due.lines[index], operation, roughs, old)]
        else:
            routes = self._carried_on(old, rough)
        if self.true:
            routes.append(Route(self.true.lines[at], Operation("data")))
        return grade(self.page.row(at, self.phase), routes, self.hints)

    def _carried_on(self, old: Vector, rough: Vector) -> list[Route]:
        """A row other than the pivot's: by the right pivot row, or by the one written."""
        if self.move.pivot is None:
            return [Route(old, Operation("data" if self.move.kind == "fresh" else "copy"), [rough])]
        row, column = self.move.pivot
        right, rough_units = self.due.lines[row], []
        if self.page.rounded and (before := self.move.source.shown.lines[row])[column]:
            rough_units.append(divided(before, before[column]))
        operation = Operation("subtract", old[column], self.pivot_at)

        def route(unit: Vector, others: Sequence[Vector]) -> Route:
            roughs = [less(rough, rough[column], other) for other in others if self.page.rounded]
            return Route(less(old, old[column], unit), operation, roughs, old, unit)

        if self.pivot_row is None:
            return [route(right, rough_units)]
        written = self.pivot_row
        if written.own == right:
            return [route(right, [*rough_units, written.shown])]
        # A writer who rounds uses the rounded pivot row, even while putting a slip in it right.
        mended = tuple(
            shown if own == due else due
            for shown, own, due in zip(written.shown, written.own, right, strict=True)
        )
        return [route(right, [*rough_units, mended]), route(written.own, [written.shown])]

    def _pricings(self, own: Sheet, shown: Sheet, phase: Phase) -> list[Route]:
        rough = [shown.priced(phase)] if self.page.rounded else []
        return [Route(own.priced(phase), Operation("price"), rough)]

    def _carried_routes(self, own: Sheet, shown: Sheet) -> list[Route]:
        source = self.move.source
        routes = self._carried_on(source.own.carried, source.shown.carried)
        if self.page.written.carried_row:
            routes += self._pricings(own, shown, self.task.main)
            routes += [Route(self.true.carried, Operation("data"))] if self.true else []
        return routes

    def _objective_routes(self, own: Sheet, shown: Sheet) -> list[Route]:
        move, source = self.move, self.move.source
        routes = self._pricings(own, shown, self.phase)
        if not move.new_objective:
            onward = self._carried_on(source.own.objective, source.shown.objective)
            reprices = "prices" in self.task.style.table["rows"]
            routes = routes + onward if reprices else onward + routes
            if move.kind == "copy":
                routes.append(Route(own.cleared(source.own.objective), Operation("price")))
                if any(source.own.objective[j] for j in source.own.basis):
                    routes = routes[::-1]
        else:
            routes.append(Route(own.cleared(own.unpriced(self.phase)), Operation("price")))
            if move.kind != "fresh":
                routes += self._carried_on(source.own.carried, source.shown.carried)
        if self.true:
            routes.append(Route(self.true.objective, Operation("data")))
        return routes

    def _prices(self, routes: Sequence[Route]) -> Graded:
        """The row of z_j, under the true costs or those that the writer has been using."""
        known = [negated(self.due.unpriced(self.phase))]
        if self.move.costs and not self.move.new_objective:
            known.append(self.move.costs)
        shifted = [
            Route(
                less(r.line, -1, costs), Operation("price"), [less(x, -1, costs) for x in r.rough]
            )
            for costs in known
            for r in routes
        ]
        return grade(self.page.prices(self.phase), shifted, Hints())

    def _from_prices(self, prices: Graded) -> Route:
        def less_costs(line: Vector) -> Vector:
            costs = self.phase.costs
            return tuple(z - costs[j] if j in prices.cells else None for j, z in enumerate(line))

        return Route(less_costs(prices.own), Operation("price"), [less_costs(prices.shown)])

    def _from_dual(self, cells: Cells, routes: Sequence[Route]) -> Route:
        """The objective row as vᵀA − c, from the dual vector that stands beside it."""
        form, width = self.task.form, self.task.width
        dual = grade({j: c for j, c in cells.items() if c.part == "dual"}, routes, Hints())

        def from_dual(line: Vector) -> Vector:
            total = (*negated(self.phase.costs), self.phase.constant)
            for i, row in enumerate(form.matrix):
                total = less(total, -line[width + i], (*row, form.rhs[i]))
            return (*total[:-1], *[None] * len(form.rows), total[-1])

        return Route(from_dual(dual.own), Operation("price"), [from_dual(dual.shown)])


def _row_order(page: Page, sheets: Sequence[Sheet]) -> tuple[int, ...]:
    """Which row of these sheets each written row is. The order changes only for a better fit."""
    basis, written = sheets[0].basis, range(len(page.rows))

    def misfit(at: int, index: int) -> int:
        cells = page.rows[at].items()
        wrong = min(
            sum(not cell.shows(sheet.lines[index][j], slack=4) for j, cell in cells)
            for sheet in sheets
        )
        label = page.written.basis[at] if page.written.basis else None
        unit = page.rows[at].get(basis[index])
        return wrong + (label not in (None, basis[index])) + bool(unit and unit.value == ZERO)

    kept = [misfit(at, at) for at in written]
    if len(kept) == len(basis) and sum(map(bool, kept)) < 2:
        return tuple(written)
    order: dict[int, int] = {}
    total = 0
    pairs = [(misfit(at, i), at != i, at, i) for at in written for i in range(len(basis))]
    for wrong, _, at, index in sorted(pairs):
        if at not in order and index not in order.values():
            order[at] = index
            total += wrong
    return tuple(order[at] for at in written) if total < sum(kept) else tuple(written)
