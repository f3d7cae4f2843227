"""Compares one written row with every fair way of computing it, and names what went wrong."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from simplex_docs.exact import Number, Vector
from simplex_docs.records.marking import Cause, Operation
from simplex_docs.teaching.marking.page import Cells
from simplex_docs.teaching.marking.sheet import divided, less, negated


@dataclass(frozen=True)
class Route:
    """A way of computing a row. It says nothing of the places where `line` has None."""

    line: Vector
    operation: Operation
    # What it gives from rounded numbers.
    rough: Sequence[Vector] = ()
    # What the operation was applied to, and the new pivot row.
    old: Vector | None = None
    unit: Vector | None = None

    def gives(self, cells: Cells, place: int) -> bool:
        cell = cells[place]
        return cell.shows(self.line[place]) or any(cell.shows(r[place]) for r in self.rough)


@dataclass(frozen=True)
class Slip:
    places: tuple[int, ...]
    cause: Cause | None
    used: Number | None = None


@dataclass(frozen=True)
class Graded:
    cells: Cells
    # The route that the writer seems to have taken.
    route: Route
    # The row unrounded, slips and all, and the row as written.
    own: Vector
    shown: Vector
    slips: tuple[Slip, ...]


@dataclass(frozen=True)
class Hints:
    """What else a wrong row may have been made from."""

    # A writer puts 1 or 0 in the pivot column whatever was done to the rest of the row.
    pivot_column: int | None = None
    old_pivot_row: Vector | None = None
    unpriced: Vector | None = None


def grade(cells: Cells, routes: Sequence[Route], hints: Hints) -> Graded:
    """The first route must give every place. Among equally good ones the earlier is taken."""
    lead, missed = routes[0], [j for j in cells if not routes[0].gives(cells, j)]
    for route in routes[1:]:
        if missed and all(value is not None for value in route.line):
            others = [j for j in cells if not route.gives(cells, j)]
            if len(others) < len(missed):
                lead, missed = route, others
    own, wrong = list(lead.line), []
    for j in missed:
        other = next((route for route in routes if route.gives(cells, j)), None)
        own[j] = other.line[j] if other else cells[j].value
        if other is None:
            wrong.append(j)
    shown = tuple([cells[j].value if j in cells else value for j, value in enumerate(own)])
    slips = tuple(_slips(cells, wrong, lead, hints)) if wrong else ()
    return Graded(cells, lead, tuple(own), shown, slips)


def _slips(cells: Cells, wrong: list[int], route: Route, hints: Hints) -> Iterator[Slip]:
    if hints.unpriced and all(cell.shows(hints.unpriced[j]) for j, cell in cells.items()):
        yield Slip(tuple(wrong), "not-priced-out")
        return
    blunders = list(_blunders(route, hints))
    if shared := _shared_cause(cells, wrong, route, blunders, hints):
        yield shared
        wrong = [j for j in wrong if j not in shared.places]
    for j in wrong:
        causes = [cause for cause, line in blunders if cells[j].shows(line[j])]
        if cells[j].entry.places and cells[j].shows(route.line[j], slack=2):
            causes.append("rounding")
        yield Slip((j,), causes[0] if causes else None)


def _blunders(route: Route, hints: Hints) -> Iterator[tuple[Cause, Vector]]:
    """The row as each common error would leave it."""
    old, factor = route.old, route.operation.factor
    yield "sign", negated(route.line)
    if old and route.operation.kind == "divide":
        yield "not-divided", old
        yield "multiplied", tuple(value * factor for value in old)
    elif old and route.unit and factor:
        yield "unchanged", old
        yield "added", less(old, -factor, route.unit)
        if hints.old_pivot_row:
            yield "undivided-pivot-row", less(old, factor, hints.old_pivot_row)


def _shared_cause(
    cells: Cells,
    wrong: Sequence[int],
    route: Route,
    blunders: Sequence[tuple[Cause, Vector]],
    hints: Hints,
) -> Slip | None:
    if len(wrong) < 2:
        return None

    def fit(line: Vector) -> tuple[tuple[int, ...], int]:
        """The wrong places that this line explains, and how many others contradict it."""
        misses = [j for j, cell in cells.items() if not cell.shows(line[j], slack=3)]
        against = sum(j != hints.pivot_column for j in misses)
        return tuple(j for j in wrong if j not in misses), against

    fits = [(cause, *fit(line)) for cause, line in blunders]
    cause, places, against = min(fits, key=lambda found: (found[2], -len(found[1])))
    if against:
        for used, line in _other_multiples(cells, wrong, route):
            explained, misses = fit(line)
            if not misses and len(explained) > 1:
                return Slip(explained, "wrong-multiple", used)
    return Slip(places, cause) if len(places) > max(1, 2 * against) else None


def _other_multiples(
    cells: Cells, wrong: Sequence[int], route: Route
) -> Iterator[tuple[Number, Vector]]:
    """The row under the divisor or multiple that would explain its last wrong entries."""
    if not (old := route.old):
        return
    for j in wrong[-2:]:
        value = cells[j].value
        if route.operation.kind == "divide" and value and old[j]:
            yield old[j] / value, divided(old, old[j] / value)
        elif route.unit and route.unit[j]:
            used = (old[j] - value) / route.unit[j]
            yield used, less(old, used, route.unit)
