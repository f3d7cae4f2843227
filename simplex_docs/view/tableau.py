"""Lays a step out as a table, with the rows and columns that the style asks for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, takewhile

from simplex_docs.trace import Step
from simplex_docs.view.grid import Cell, Grid, Marked
from simplex_docs.view.notation import Notation
from simplex_docs.view.pivot import NO_RATIO, PivotView

# No rule stands between these neighbours, which belong together.
_UNRULED = [{"costs", "heading"}, {"prices", "objective"}, {"basic-costs", "basis"}]


@dataclass(frozen=True)
class Band:
    """Adjacent columns: their cells in each constraint row, and in each other kind of row."""

    heading: Sequence[Cell]
    constraints: Sequence[Sequence[Cell]]
    others: dict[str, Sequence[Cell]] = field(default_factory=dict)

    def rows(self, kind: str) -> Sequence[Sequence[Cell]]:
        if kind == "constraints":
            return self.constraints
        blank = [""] * len(self.heading)
        return [self.heading if kind == "heading" else self.others.get(kind, blank)]


@dataclass(frozen=True)
class Places:
    """The grid row of the first constraint, and the grid column of each variable that has one."""

    top: int
    columns: dict[int, int]


def single_column(heading: Cell, cells: Sequence[Cell], **others: Cell) -> Band:
    return Band([heading], [[cell] for cell in cells], {k: [v] for k, v in others.items()})


class TableauLayout:
    def __init__(self, step: Step, notation: Notation, arrival: PivotView | None = None) -> None:
        """`arrival` is the pivot that led to this step."""
        self._step, self._notation, self._arrival = step, notation, arrival
        self._objective, self._writer = notation.objective(step.phase), notation.cell_writer
        self._table = notation.style.table
        self._costs = self._objective.values(step.phase.costs)
        self._column_ratios = ratio_row(step, notation)

    def grid(self) -> Grid:
        bands = {name: self._band(name) for name in self._table["columns"]}
        return banded_grid(bands, [*self._table["rows"], *["ratios"] * bool(self._column_ratios)])

    def places(self) -> Places:
        before = takewhile(lambda name: name != "variables", self._table["columns"])
        left = sum(len(band.heading) for band in map(self._band, before) if band)
        columns = {j: left + j for j in range(len(self._costs))}
        return Places(self._table["rows"].index("constraints"), columns)

    def _band(self, name: str) -> Band | None:
        return {
            "basis": self._basis,
            "basic-costs": self._basic_costs,
            "objective": self._objective_column,
            "variables": self._variables,
            "rhs": self._rhs,
            "inverse": self._inverse,
            "ratio": self._ratio,
            "operations": self._operations,
        }[name]()

    def _basis(self) -> Band:
        step, notation = self._step, self._notation
        labels = [notation.headings[j] for j in step.basis]
        return single_column(
            notation.label("basis"),
            with_mark(labels, "leaving", step.pivot.row if step.pivot else step.infeasible_row),
            ratios=notation.label("ratio-row"),
            costs=notation.label("costs"),
            prices=notation.label("prices"),
            objective=notation.objective_label(self._objective),
        )

    def _basic_costs(self) -> Band:
        costs = self._writer.numbers(self._costs[j] for j in self._step.basis)
        return single_column(self._notation.label("basic-costs"), costs)

    def _objective_column(self) -> Band:
        name = self._notation.objective_variable(self._objective)
        return single_column(name, ["0"] * len(self._step.basis), objective="1")

    def _variables(self) -> Band:
        step, numbers, objective = self._step, self._writer.numbers, self._objective
        entering = step.pivot.column if step.pivot else step.unbounded_column
        heading = with_mark(self._notation.headings[: len(self._costs)], "entering", entering)
        rows: list[Sequence[Cell]] = [numbers(row) for row in step.rows]
        if pivot := step.pivot:
            rows[pivot.row] = with_mark(numbers(step.rows[pivot.row]), "pivot", pivot.column)
        others: dict[str, Sequence[Cell]] = {
            "objective": numbers(objective.entries(step.objective_row)),
            "ratios": self._column_ratios,
        }
        if "costs" in self._table["rows"]:
            others["costs"] = numbers(self._costs)
        if "prices" in self._table["rows"]:
            pairs = zip(objective.values(step.objective_row), self._costs, strict=True)
            others["prices"] = numbers(entry + cost for entry, cost in pairs)
        return Band(heading, rows, others)

    def _rhs(self) -> Band:
        step, writer, objective = self._step, self._writer, self._objective
        if "prices" in self._table["rows"]:
            corner = {"prices": writer.number(objective.value(step.objective))}
        else:
            corner = {"objective": writer.number(objective.entry(step.objective))}
        return single_column(self._notation.label("rhs"), writer.numbers(step.rhs), **corner)

    def _inverse(self) -> Band:
        step, numbers = self._step, self._writer.numbers
        heading = [self._notation.vector("e", i + 1) for i in step.phase.kept_rows]
        last = numbers(self._objective.entries(step.dual))
        return Band(heading, [numbers(row) for row in step.inverse], {"objective": last})

    def _ratio(self) -> Band | None:
        step, writer = self._step, self._writer
        if step.pivot is None or not step.pivot.ratios:
            return None
        cells: list[Cell] = []
        for value, row, ratio in zip(step.rhs, step.rows, step.pivot.ratios, strict=True):
            if ratio is None:
                cells.append(NO_RATIO)
            elif self._table["ratios"] == "divisions":
                division = writer.division(value, row[step.pivot.column])
                cells.append(f"{division} = {writer.number(ratio)}")
            else:
                cells.append(writer.number(ratio))
        return single_column(self._notation.label("ratio"), cells)

    def _operations(self) -> Band | None:
        if self._arrival is None:
            return None
        *cells, last = self._arrival.by_row
        return single_column(self._notation.label("operations"), cells, objective=last)


def banded_grid(wanted: Mapping[str, Band | None], kinds: Sequence[str]) -> Grid:
    """The bands side by side, with these kinds of row from top to bottom."""
    bands = {name: band for name, band in wanted.items() if band and band.heading}
    rows: list[list[Cell]] = []
    heights = {}
    for kind in kinds:
        parts = list(zip(*(band.rows(kind) for band in bands.values()), strict=True))
        rows += [[cell for cells in part for cell in cells] for part in parts]
        heights[kind] = len(parts)
    widths = {name: len(band.heading) for name, band in bands.items()}
    return Grid(
        rows,
        "tableau",
        align="".join("l" if name == "operations" else "c" * n for name, n in widths.items()),
        head=_leading(heights, ("costs", "heading")),
        stub=_leading(widths, ("basic-costs", "basis")),
        row_rules=_rules(heights),
        column_rules=_rules(widths),
        ratio_column=dict(zip(widths, accumulate(widths.values(), initial=0), strict=False)).get(
            "ratio"
        ),
        ratio_row=len(rows) - 1 if "ratios" in kinds else None,
    )


def ratio_row(step: Step, notation: Notation) -> list[Cell]:
    """The ratio test along the pivot row, if one was made and the style prints ratios."""
    if step.pivot and step.pivot.column_ratios and "ratio" in notation.style.table["columns"]:
        return PivotView(step, step.pivot, notation).column_ratios
    return []


def with_mark(cells: Sequence[str], mark: str, position: int | None) -> list[Cell]:
    return [Marked(mark, tex) if at == position else tex for at, tex in enumerate(cells)]


def _leading(sizes: dict[str, int], labels: tuple[str, ...]) -> int:
    """How many rows or columns at the start are only labels."""
    return next(at for at, name in enumerate(sizes) if name not in labels)


def _rules(sizes: dict[str, int]) -> frozenset[int]:
    names = list(sizes)
    borders = zip(names, names[1:], accumulate(sizes.values()), strict=False)
    return frozenset(at for before, after, at in borders if {before, after} not in _UNRULED)
