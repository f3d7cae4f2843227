"""Lays a written tableau out in its style, with the writer's numbers and the wrong ones marked."""

import re
from collections.abc import Collection, Sequence

from simplex_docs.exact import Number
from simplex_docs.penalty import holds_m
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.records.marking import Inferred
from simplex_docs.view.grid import Cell, Grid, Marked
from simplex_docs.view.marking.paper import as_shown
from simplex_docs.view.notation import Notation
from simplex_docs.view.number_forms import DecimalWriter, RoundingWriter
from simplex_docs.view.numbers import LONGEST_UNBROKEN
from simplex_docs.view.pivot import NO_RATIO
from simplex_docs.view.symbols import subscripted
from simplex_docs.view.tableau import Band, banded_grid, single_column, with_mark

_FRACTION = re.compile(r"[-−+]?(?:\\[dt]?frac\{([0-9]+)\}\{([0-9]+)\}|([0-9]+)/([0-9]+))")


class Sheet:
    def __init__(
        self,
        written: WrittenTableau,
        inferred: Inferred,
        notation: Notation,
        wrong: Collection[Entry],
    ) -> None:
        self.written, self.inferred, self.notation = written, inferred, notation
        self.objective, self._wrong = notation.objective(inferred.phase), wrong
        self.costs = self.objective.values(inferred.phase.costs)
        self._row = inferred.pivot[0] if inferred.pivot else None
        self._column = inferred.pivot[1] if inferred.pivot else None
        self.writer = notation.writer
        cells = (*written.rows, written.rhs, written.objective_row)
        if any("." in entry.text for row in cells for entry in row):
            self.writer = DecimalWriter()
            self.writer.penalty = notation.penalty

    def number(self, entry: Entry, value: Number = None) -> str:
        """The entry in the writer's own form: its decimal places, or its unreduced fraction."""
        value = as_shown(entry, entry.value) if value is None else value
        if holds_m(value) or len(entry.text) > LONGEST_UNBROKEN:
            return self.writer.number(value)
        if entry.places:
            return RoundingWriter(entry.places).rounded(value)
        if match := _FRACTION.fullmatch(entry.text):
            top, bottom = (int(digits) for digits in match.groups() if digits)
            if abs(value) * bottom == top:
                return rf"{'-' * (value < 0)}\frac{{{top}}}{{{bottom}}}"
        return self.writer.number(value)

    def grid(self) -> Grid:
        if self.notation.dictionary:
            return self._dictionary()
        written, table = self.written, self.notation.style.table
        kinds = [kind for kind in table["rows"] if kind != "prices" or written.prices]
        if written.carried_row:
            kinds.insert(kinds.index("objective") + 1, "carried")
        names = list(table["columns"])
        if "ratio" not in names:
            names.append("ratio")
        return banded_grid({name: self._band(name) for name in names}, kinds)

    def _cell(self, entry: Entry | None, *, pivot: bool = False) -> Cell:
        if entry is None:
            return ""
        tex = self.number(entry)
        if entry in self._wrong:
            return Marked("wrong", tex)
        return Marked("pivot", tex) if pivot else tex

    def _cells(self, entries: Sequence[Entry]) -> list[Cell]:
        return [self._cell(entry) for entry in entries]

    def _band(self, name: str) -> Band | None:
        notation, basis = self.notation, self.inferred.basis
        if name == "basic-costs":
            costs = self.writer.numbers(self.costs[j] for j in basis)
            return single_column(notation.label(name), costs)
        if name == "objective":
            variable = notation.objective_variable(self.objective)
            return single_column(variable, ["0"] * len(basis), objective="1")
        bands = {
            "basis": self._basis,
            "variables": self._variables,
            "rhs": self._rhs,
            "inverse": self._inverse,
            "ratio": self._ratios,
        }
        return bands[name]() if name in bands else None

    def _basis(self) -> Band:
        notation = self.notation
        labels = [notation.headings[j] for j in self.inferred.basis]
        return single_column(
            notation.label("basis"),
            with_mark(labels, "leaving", self._row),
            costs=notation.label("costs"),
            prices=notation.label("prices"),
            objective=notation.objective_label(self.objective),
            carried=notation.z,
        )

    def _variables(self) -> Band:
        written, columns = self.written, self.written.columns
        entering = columns.index(self._column) if self._column in columns else None
        heading = with_mark([self.notation.headings[j] for j in columns], "entering", entering)
        rows = [
            [
                self._cell(entry, pivot=(i, at) == (self._row, entering))
                for at, entry in enumerate(r)
            ]
            for i, r in enumerate(written.rows)
        ]
        # Phase 2 has no cost for an artificial column that the writer kept.
        costs = [self.writer.number(self.costs[j]) if j < len(self.costs) else "" for j in columns]
        others: dict[str, Sequence[Cell]] = {
            "costs": costs,
            "objective": self._cells(written.objective_row),
            "prices": self._cells(written.prices[: len(columns)]),
            "carried": self._cells(written.carried_row[:-1]),
        }
        return Band(heading, rows, {kind: cells for kind, cells in others.items() if cells})

    def _rhs(self) -> Band:
        written = self.written
        corners = {"prices" if written.prices else "objective": self._cell(written.corner)}
        if written.carried_row:
            corners["carried"] = self._cell(written.carried_row[-1])
        return single_column(self.notation.label("rhs"), self._cells(written.rhs), **corners)

    def _inverse(self) -> Band | None:
        written = self.written
        if not written.inverse:
            return None
        heading = [self.unit(at) for at in range(len(written.inverse[0]))]
        others: dict[str, Sequence[Cell]] = {"objective": self._cells(written.dual)}
        return Band(
            heading, list(map(self._cells, written.inverse)), others if written.dual else {}
        )

    def unit(self, at: int) -> str:
        """The heading of a column of the inverse."""
        kept = self.inferred.phase.kept_rows
        dropped = self.written.inverse and len(self.written.inverse[0]) == len(kept)
        return self.notation.vector("e", (kept[at] if dropped else at) + 1)

    def _ratios(self) -> Band | None:
        if not any(self.written.ratios):
            return None
        cells = [self._cell(entry) or NO_RATIO for entry in self.written.ratios]
        return single_column(self.notation.label("ratio"), cells)

    def row_name(self, row: int | None) -> str:
        """As in a row operation. None is the objective row."""
        if row is None:
            return self.notation.objective_row(self.objective)
        return subscripted("R", row + 1)

    def _dictionary(self) -> Grid:
        written, notation, basis = self.written, self.notation, self.inferred.basis
        every = (*written.rows, written.objective_row)
        shown = [
            (at, j)
            for at, j in enumerate(written.columns)
            if j not in basis or any(row[at] in self._wrong for row in every)
        ]
        limited = any(written.ratios)

        def equation(name: Cell, value: Entry | None, row: Sequence[Entry], i: int) -> list[Cell]:
            terms = [self._term(row[at], j, (i, j) == self.inferred.pivot) for at, j in shown]
            ratio = written.ratios[i] if limited and i < len(basis) else None
            return [name, "=", self._cell(value), *terms, *[self._cell(ratio)] * limited]

        names = with_mark(notation.names(basis), "leaving", self._row)
        equations = list(map(equation, names, written.rhs, written.rows, range(len(basis))))
        last = [equation(self.objective.symbol, written.corner, written.objective_row, len(basis))]
        on_top = notation.objective_on_top
        return Grid(
            last + equations if on_top else equations + last,
            "dictionary",
            align="rcr" + "r" * (len(shown) + limited),
            head=0,
            row_rules=frozenset({1 if on_top else len(equations)}),
            column_rules=frozenset({3 + len(shown)} if limited else ()),
        )

    def _term(self, entry: Entry, column: int, pivot: bool) -> Cell:
        value, name = as_shown(entry, entry.value), self.notation.columns[column]
        sign, tex = self.writer.signed_term(value, name)
        if entry in self._wrong:
            return Marked("wrong", f"{sign} {tex}")
        if pivot:
            return Marked(
                "pivot", self.number(entry, abs(value)), rf"{{}} {sign} \;\;", rf"\;\; {name}"
            )
        return f"{{}} {sign} {tex}" if value else ""
