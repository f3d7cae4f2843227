"""The symbols and sign conventions of one solution, as its style and its own names allow."""

import re
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from functools import cache
from typing import Self

from simplex_docs.exact import Number, Vector
from simplex_docs.prose import parse_prose
from simplex_docs.style import Style
from simplex_docs.trace import Phase, Step, Trace
from simplex_docs.view.grid import Cell, Runs
from simplex_docs.view.number_forms import (
    CommonWriter,
    RoundingWriter,
    exact_writer,
)
from simplex_docs.view.symbols import bold, subscripted, symbol, symbols

# A solver file's name for its objective can be a whole sentence.
_LONGEST_OBJECTIVE_NAME = 12


@dataclass(frozen=True)
class Objective:
    """An objective as it is printed, which may be the negative of the one in the trace."""

    symbol: str
    sense: str
    negated: bool
    # Whether the objective row holds c_j − z_j.
    reversed_row: bool

    @property
    def improving(self) -> str:
        """The sign of an entry of the objective row whose column improves the objective."""
        return "negative" if (self.sense == "max") != self.reversed_row else "positive"

    def value(self, value: Number) -> Number:
        return -value if self.negated else value

    def values(self, values: Vector) -> Vector:
        return tuple([-value for value in values]) if self.negated else values

    def entry(self, entry: Number) -> Number:
        return -entry if self.negated != self.reversed_row else entry

    def entries(self, row: Vector) -> Vector:
        return tuple([-entry for entry in row]) if self.negated != self.reversed_row else row


class Notation:
    def __init__(self, trace: Trace, style: Style, *, has_bold: bool = True) -> None:
        problem, letters, numbers = trace.problem, style.letters, style.numbers
        self.style = style
        # `writer` is always exact; `cell_writer`, for the tableaux, may round.
        self.writer = exact_writer(numbers["form"])
        self.rounding = RoundingWriter(numbers["places"]) if numbers["form"] == "decimal" else None
        self.cell_writer = self.rounding or self.writer
        self.dictionary = style.table["shape"] == "dictionary"
        # With a row of z_j, the objective row comes from the costs and not from a row operation.
        self.reprices = "prices" in style.table["rows"]
        self.variables = symbols(problem.variables)
        self.columns = self.headings = symbols([column.name for column in trace.form.columns])
        # Without bold type, the column a_1 would look like the artificial variable a_1.
        alike = not has_bold and any(re.match(r"a_[{\d]", name) for name in self.columns)
        self._original = "A" if alike and style.table["headings"] != "superscripts" else "a"
        if style.table["headings"] != "variables":
            self.headings = [self.original_column(j + 1) for j in range(len(self.columns))]
        self._taken = {*problem.variables, *(column.name for column in trace.form.columns)}
        name = problem.objective_name or ""
        name = name if 0 < len(name) <= _LONGEST_OBJECTIVE_NAME else letters["objective"]
        self.z = symbol(self._claim(name, "zZPfg"))
        self._auxiliary = symbol(self._claim(letters["auxiliary"], "wWrgh"))
        self.parameter = symbol(self._claim("t", "λμτ"))
        named = letters["objective-column"]
        self._objective_column = symbol(named) if named and named not in self._taken else ""
        self._taken |= {name.rstrip("0123456789'+-") for name in self._taken}
        dual = self._claim(letters["dual"], "vupqπ")
        self.dual, self.dual_letter = bold(dual), symbol(dual)
        self.penalty = symbol(self._claim("M", "KLNH"))
        self.writer.penalty = self.cell_writer.penalty = self.penalty
        self._column = bold(letters["column"])
        self.reduced_costs = letters["reduced-cost"] and bold(letters["reduced-cost"])

    def at(self, step: Step) -> Self:
        """The notation for one step, whose numbers may share a denominator."""
        if self.style.numbers["form"] != "common":
            return self
        cells = (*step.rows, step.rhs, step.objective_row, (step.objective,))
        if "inverse" in self.style.table["columns"]:
            cells += (*step.inverse, step.dual)
        notation = copy(self)
        notation.writer = notation.cell_writer = CommonWriter(cells)
        notation.writer.penalty = self.penalty
        return notation

    def objective(self, phase: Phase) -> Objective:
        return self.objective_of(phase.number, phase.sense)

    def objective_of(self, phase: int, sense: str) -> Objective:
        settings = self.style.objective
        shown = sense if settings["sense"] == "own" else settings["sense"]
        name = self.z if shown == sense else f"{{{self.z}}}'" if "'" in self.z else f"{self.z}'"
        name = self._auxiliary if phase == 1 else name
        return Objective(name, shown, shown != sense, self._reversed)

    def objective_variable(self, objective: Objective) -> str:
        """The variable that is basic in the objective row."""
        return self._objective_column or "-" * objective.reversed_row + objective.symbol

    def objective_label(self, objective: Objective) -> Cell:
        if self.style.labels["objective"] == "auto":
            return self.reduced_cost("j")
        if self.style.labels["objective"] == "symbol":
            return self.objective_variable(objective)
        return self.label("objective")

    def objective_row(self, objective: Objective) -> str:
        """The objective row's name in row operations."""
        return subscripted("R", 0 if self.objective_on_top else objective.symbol)

    @property
    def objective_on_top(self) -> bool:
        rows = self.style.table["rows"]
        return bool(rows.index("objective") < rows.index("constraints"))

    def vector(self, letter: str, index: object) -> str:
        """A column of the original equations, or of the identity."""
        if self.style.table["headings"] == "superscripts":
            return f"{bold(letter)}^{{({index})}}"
        return subscripted(bold(letter), index)

    def original_column(self, index: object) -> str:
        return self.vector(self._original, index)

    def column(self, index: object) -> str:
        """The symbol of a column of the tableau."""
        return subscripted(self._column, index)

    def cost(self, index: object) -> str:
        return subscripted(symbol(self.style.letters["cost"]), index)

    def price(self, index: object) -> str:
        return subscripted(symbol(self.style.letters["price"]), index)

    def reduced_cost(self, index: object) -> str:
        """What the objective row holds in this column, such as z_1 − c_1."""
        if letter := self.style.letters["reduced-cost"]:
            return "-" * (not self._reversed) + subscripted(symbol(letter), index)
        return self.difference(self.price(index), self.cost(index))

    def difference(self, price: str, cost: str) -> str:
        return f"{cost} - {price}" if self._reversed else f"{price} - {cost}"

    def names(self, columns: Iterable[int]) -> list[str]:
        return [self.columns[j] for j in columns]

    def dual_names(self, rows: Iterable[int]) -> list[str]:
        return [subscripted(self.dual_letter, i + 1) for i in rows]

    def label(self, key: str) -> Runs:
        return _label(self.style.labels[key])

    @property
    def _reversed(self) -> bool:
        return bool(self.dictionary or self.style.objective["row"] == "c-z")

    def _claim(self, wanted: str, spares: str) -> str:
        name = next((name for name in (wanted, *spares) if name not in self._taken), wanted)
        while name in self._taken:
            name += "'"
        self._taken.add(name)
        return name


@cache
def _label(text: str) -> Runs:
    return tuple(run for runs in parse_prose(text) for run in runs)
