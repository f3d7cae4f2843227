"""A mistake as formulas: where it is, what was due, and the arithmetic that gives it."""

from simplex_docs.exact import Number, dot
from simplex_docs.penalty import holds_m
from simplex_docs.records.marking import Mistake, Operation, WrongCell
from simplex_docs.view.marking.paper import as_shown
from simplex_docs.view.marking.sheet import Sheet
from simplex_docs.view.number_forms import RoundingWriter
from simplex_docs.view.numbers import chain
from simplex_docs.view.pivot import elimination, scaling

# The check to name first points straight at the column. Few writers keep the inverse.
_CHECK_RANKS = {"columns": 0, "basic-solution": 0, "inverse": 2}


class CellView:
    def __init__(self, cell: WrongCell, operation: Operation | None, sheet: Sheet) -> None:
        self._cell, self._operation, self._sheet = cell, operation, sheet
        notation, entry = sheet.notation, cell.entry
        self._due = due = as_shown(entry, cell.expected)
        self.part, self.written, self.due = cell.part, sheet.number(entry), sheet.writer.number(due)
        self._exact = self.due
        if entry.places and not holds_m(due) and RoundingWriter(entry.places).rounds(due):
            self.due += rf" \approx {RoundingWriter(entry.places).rounded(due)}"
        self.row = None if cell.row is None else cell.row + 1
        self.basic = "" if cell.row is None else notation.headings[sheet.inferred.basis[cell.row]]
        self.column = ""
        if cell.part in ("inverse", "dual"):
            row = sheet.written.dual if cell.row is None else sheet.written.inverse[cell.row]
            self.column = sheet.unit(row.index(entry))
        elif cell.column is not None:
            self.column = notation.headings[cell.column]

    @property
    def worked(self) -> str:
        """The numbers that give what was due; empty unless they give exactly that."""
        kind = self._operation and self._operation.kind
        ways = {
            "divide": self._divided,
            "subtract": self._subtracted,
            "price": self._priced,
            "ratio": self._ratio,
        }
        tex, result = (ways[kind]() if kind in ways else None) or ("", None)
        return chain(tex, self._exact) if tex and result == self._due else ""

    def _divided(self) -> tuple[str, Number] | None:
        cell, factor = self._cell, self._operation and self._operation.factor
        if cell.old is None or not factor:
            return None
        return self._quotient(as_shown(cell.entry, cell.old), factor)

    def _subtracted(self) -> tuple[str, Number] | None:
        cell, writer = self._cell, self._sheet.writer
        factor = self._operation and self._operation.factor
        if cell.old is None or cell.pivot_entry is None or not factor:
            return None
        old, factor = as_shown(cell.entry, cell.old), as_shown(cell.entry, factor)
        entry = cell.pivot_entry
        if self._sheet.notation.dictionary and cell.column is not None:
            factor, entry = -factor, -entry
        sign, size = writer.signed_term(-factor, "")
        tex = rf"{writer.number(old)} {sign} {size} \cdot {writer.factor(entry)}"
        return tex, old - factor * entry

    def _priced(self) -> tuple[str, Number] | None:
        cell, sheet, writer = self._cell, self._sheet, self._sheet.writer
        written, costs = sheet.written, sheet.costs
        if cell.part not in ("objective_row", "prices", "corner") or not written.rows:
            return None
        if max(*sheet.inferred.basis, cell.column or 0) >= len(costs):
            return None
        basic = [costs[j] for j in sheet.inferred.basis]
        if cell.column is None:
            values = [entry.value for entry in written.rhs]
        else:
            values = [row[written.columns.index(cell.column)] for row in written.values]
        if any(map(holds_m, values)):
            return None
        tex, price = writer.dot(basic, values), dot(basic, values)
        if cell.column is None:
            constant = sheet.objective.value(sheet.inferred.phase.constant)
            if price + constant == self._due:
                return tex + writer.plus(constant), price + constant
            return f"-{tex}{writer.plus(-constant)}", -price - constant
        if cell.part == "prices":
            return tex, price
        cost = costs[cell.column]
        if sheet.objective.reversed_row:
            return f"{writer.number(cost)} - {tex}", cost - price
        return f"{tex} - {writer.factor(cost)}", price - cost

    def _ratio(self) -> tuple[str, Number] | None:
        written, row, pivot = self._sheet.written, self._cell.row, self._sheet.inferred.pivot
        if row is None or pivot is None or pivot[1] not in written.columns:
            return None
        divisor = written.values[row][written.columns.index(pivot[1])]
        return self._quotient(written.rhs[row].value, divisor) if divisor else None

    def _quotient(self, top: Number, bottom: Number) -> tuple[str, Number] | None:
        if holds_m(bottom):
            return None
        return self._sheet.writer.division(top, bottom, slash=False), top / bottom


class MistakeView:
    def __init__(self, mistake: Mistake, number: int, sheet: Sheet) -> None:
        self._mistake, self._sheet = mistake, sheet
        notation, basis, operation = sheet.notation, sheet.inferred.basis, mistake.operation
        self.number, self.kind, self.cause = number, mistake.kind, mistake.cause
        self.caught_by = sorted(mistake.caught_by, key=lambda name: _CHECK_RANKS.get(name, 1))
        self.cells = [CellView(cell, operation, sheet) for cell in mistake.cells]
        self.way = operation and operation.kind
        self.entering = "" if mistake.column is None else notation.columns[mistake.column]
        self.leaving = "" if mistake.row is None else notation.columns[basis[mistake.row]]
        self.due_columns = notation.names(mistake.due_columns)
        self.due_rows = notation.names(basis[i] for i in mistake.due_rows)
        self.found, self.expected = map(self._number, (mistake.found, mistake.expected))
        self.used = self._number(mistake.used)
        self.factor = self._number(operation and operation.factor)
        self.pivot_basic = ""
        if operation and operation.pivot_row is not None:
            self.pivot_basic = notation.columns[basis[operation.pivot_row]]

    def _number(self, value: Number | None) -> str:
        return "" if value is None else self._sheet.writer.number(value)

    @property
    def operation(self) -> str:
        """The row operation; empty where the row is not made by one, or stays as it is."""
        operation, sheet = self._mistake.operation, self._sheet
        if not operation or not operation.factor or not self._mistake.cells:
            return ""
        cell = self._mistake.cells[0]
        row = sheet.row_name(cell.row)
        if cell.part == "carried_row":
            row = f"R_{{{sheet.notation.z}}}"
        if operation.kind == "divide":
            return scaling(sheet.writer, row, operation.factor) if operation.factor != 1 else ""
        if operation.kind == "subtract" and operation.pivot_row is not None:
            pivot_row = sheet.row_name(operation.pivot_row)
            return elimination(sheet.writer, row, operation.factor, pivot_row)
        return ""
