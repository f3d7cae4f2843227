"""An objective and constraints set out with their columns aligned."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from simplex_docs.exact import ZERO, Number
from simplex_docs.view.measure import CHARACTER, em_width
from simplex_docs.view.numbers import Writer

RELATIONS = {"<=": r"\le", ">=": r"\ge", "=": "="}


@dataclass(frozen=True)
class Line:
    # A sign and a term for each variable, then the relation and the right-hand side.
    cells: tuple[str, ...]
    # The same as one formula, for where there is no room to align.
    formula: str
    lead: str = ""
    label: str = ""
    tag: str = ""


@dataclass(frozen=True)
class System:
    kind: ClassVar[str] = "system"
    lines: tuple[Line, ...]
    # The sign restrictions, as one formula.
    footer: str = ""
    footer_label: str = ""

    def labelled(self, *labels: str) -> Self:
        """With these words before its first lines, such as "maximize" and "subject to"."""
        named = [replace(line, label=word) for line, word in zip(self.lines, labels, strict=False)]
        spare = labels[len(named) :]
        lines = (*named, *self.lines[len(named) :])
        return replace(self, lines=lines, footer_label=spare[0] if spare else "")

    def with_footer(self, footer: str) -> Self:
        return replace(self, footer=footer)

    @property
    def footer_width(self) -> float:
        return em_width(self.footer)

    @property
    def width(self) -> float:
        """In ems, when aligned."""
        columns = zip(*((line.lead, *line.cells) for line in self.lines), strict=True)
        words = max(len(line.label) for line in self.lines) + max(len(x.tag) for x in self.lines)
        return sum(max(map(em_width, column)) for column in columns) + words * CHARACTER + 3


def objective_line(
    writer: Writer, name: str, costs: Sequence[Number], symbols: Sequence[str], constant: Number
) -> Line:
    tail = writer.signed_term(constant, "") if constant and any(costs) else ("", "")
    cells = _cells(writer, costs, symbols, ZERO if any(costs) else constant)
    formula = f"{name} = {writer.linear(costs, symbols, constant)}"
    return Line((*cells, *tail), formula, lead=f"{name} =")


def constraint_line(
    writer: Writer,
    coefficients: Sequence[Number],
    symbols: Sequence[str],
    relation: str,
    rhs: Number,
    tag: str = "",
) -> Line:
    sign, right = RELATIONS[relation], writer.number(rhs)
    cells = (*_cells(writer, coefficients, symbols, ZERO), sign, right)
    return Line(cells, f"{writer.linear(coefficients, symbols)} {sign} {right}", tag=tag)


def _cells(
    writer: Writer, coefficients: Sequence[Number], symbols: Sequence[str], otherwise: Number
) -> list[str]:
    cells: list[str] = []
    for value, symbol in zip(coefficients, symbols, strict=True):
        sign, term = writer.signed_term(value, symbol) if value else ("", "")
        if not cells:
            cells.append(f"-{term}" if sign == "-" else term)
        else:
            cells += ["" if sign == "+" and not any(cells) else sign, term]
    if not any(cells):
        cells[0] = writer.number(otherwise)
    return cells
