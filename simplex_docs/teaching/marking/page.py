"""A written tableau's entries, placed along the lines of a sheet and freed of a style's signs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from simplex_docs.exact import ONE, Number
from simplex_docs.penalty import parts
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.records.marking import Part
from simplex_docs.style import Style
from simplex_docs.teaching.marking.task import Task
from simplex_docs.trace import Phase


@dataclass(frozen=True)
class Cell:
    entry: Entry
    part: Part
    # The entry's value is `sign` times `value`.
    sign: int
    value: Number
    # Half a unit of the last place written, or None for an exact number.
    tolerance: Number | None

    def shows(self, due: Number | None, slack: int = 1) -> bool:
        if due is None or self.tolerance is None:
            return due is not None and bool(self.value == due)
        return all(abs(part) <= slack * self.tolerance for part in parts(self.value - due))


# By place in a line.
Cells: TypeAlias = dict[int, Cell]


def objective_signs(style: Style, phase: Phase) -> tuple[int, int]:
    """What the style multiplies the objective by, and what it multiplies z_j − c_j by."""
    value = 1 if style.objective["sense"] in ("own", phase.sense) else -1
    reverse = style.table["shape"] == "dictionary" or style.objective["row"] == "c-z"
    return value, -value if reverse else value


def most_places(tableaux: Iterable[WrittenTableau]) -> int:
    lines = (line for t in tableaux for line in (*t.rows, t.rhs, t.objective_row, [t.corner]))
    return max((entry.places or 0 for line in lines for entry in line if entry), default=0)


class Page:
    def __init__(self, number: int, written: WrittenTableau, task: Task, places: int) -> None:
        """`places` is the most decimal places anywhere in the work."""
        self.number, self.written, self._task, self._places = number, written, task, places
        self.rounded = places > 0
        self._last = task.width + len(task.form.rows)
        self.rows = [
            self._cells("rows", written.columns, row) | self._cells("rhs", [self._last], [value])
            for row, value in zip(written.rows, written.rhs, strict=True)
        ]

    def row(self, index: int, phase: Phase) -> Cells:
        """With its part of the inverse."""
        if not self.written.inverse:
            return self.rows[index]
        return self.rows[index] | self._beside("inverse", self.written.inverse[index], phase)

    def objective(self, phase: Phase) -> Cells:
        written = self.written
        value_sign, sign = objective_signs(self._task.style, phase)
        cells = self._cells("objective_row", written.columns, written.objective_row, sign)
        if written.corner:
            corner_sign = value_sign if "prices" in self._task.style.table["rows"] else sign
            cells |= self._cells("corner", [self._last], [written.corner], corner_sign)
        return cells | self._beside("dual", written.dual, phase, sign)

    def prices(self, phase: Phase) -> Cells:
        sign = objective_signs(self._task.style, phase)[0]
        return self._cells("prices", self.written.columns, self.written.prices, sign)

    def carried(self) -> Cells:
        entries = self.written.carried_row
        places = [*self.written.columns[: len(entries) - 1], self._last]
        sign = objective_signs(self._task.style, self._task.main)[1]
        return self._cells("carried_row", places, entries, sign)

    def ratios(self) -> Cells:
        """By row."""
        return {i: self._cell("ratios", e, 1) for i, e in enumerate(self.written.ratios) if e}

    def _beside(self, part: Part, entries: Sequence[Entry], phase: Phase, sign: int = 1) -> Cells:
        """Entries with one column for each equation, of which dropped ones may be left out."""
        for equations in (phase.kept_rows, self._task.main.kept_rows):
            if len(entries) == len(equations):
                return self._cells(part, [self._task.width + i for i in equations], entries, sign)
        return {}

    def _cells(
        self, part: Part, places: Iterable[int], entries: Iterable[Entry], sign: int = 1
    ) -> Cells:
        return {j: self._cell(part, e, sign) for j, e in zip(places, entries, strict=False)}

    def _cell(self, part: Part, entry: Entry, sign: int) -> Cell:
        places = entry.places
        if places is None and self._places > 1 and "/" not in entry.text:
            # Among decimals, 2 stands for 2.00.
            places = self._places
        tolerance = ONE / (2 * 10**places) if places else None
        return Cell(entry, part, sign, entry.value if sign > 0 else -entry.value, tolerance)
