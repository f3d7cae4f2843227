"""One augmented matrix, with the operations that made it and the move made from it."""

from collections.abc import Sequence

from simplex_docs.exact import ONE
from simplex_docs.prose import Run
from simplex_docs.records.elimination import Stage
from simplex_docs.view.grid import Cell, Grid, Marked
from simplex_docs.view.numbers import Writer
from simplex_docs.view.pivot import elimination, row_name, scaling


class StageView:
    def __init__(
        self, stages: Sequence[Stage], index: int, names: list[str], writer: Writer, cells: Writer
    ) -> None:
        """`writer` is exact; `cells`, for the entries of the matrix, may round."""
        self._stage = stage = stages[index]
        self._before = stages[index - 1] if index else None
        self._names, self._writer, self._cells = names, writer, cells
        self.number = index + 1
        self.ok = all(check.ok for check in stage.checks)
        self.ready = [names[column] for column, row in stage.passed if row is not None]
        self.without_pivot = [names[column] for column, row in stage.passed if row is None]

    @property
    def move(self) -> dict[str, object] | None:
        if (move := self._stage.move) is None:
            return None
        entries = [row[move.column] for row in self._stage.rows]
        return {
            "variable": self._names[move.column],
            "row": move.row + 1,
            "swap": None if move.swap is None else move.swap + 1,
            "value": self._writer.number(entries[move.row]),
            "scales": entries[move.row] != 1,
            "cleared": [i + 1 for i, entry in enumerate(entries) if entry and i != move.row],
        }

    def table(self, operations_heading: str) -> Grid:
        stage, width = self._stage, len(self._names)
        rows: list[list[Cell]] = [["", *self._names, r"\mathbf b"]]
        rows += [[row_name(i), *self._cells.numbers(row)] for i, row in enumerate(stage.rows)]
        if (move := stage.move) and move.swap is None:
            pivot = self._cells.number(stage.rows[move.row][move.column])
            rows[move.row + 1][move.column + 1] = Marked("pivot", pivot)
        align, rules = "c" * (width + 2), {1, width + 1}
        if operations := self._operations:
            column: list[Cell] = [(Run(operations_heading),), *operations]
            for row, cell in zip(rows, column, strict=True):
                row.append(cell)
            align, rules = align + "l", rules | {width + 2}
        return Grid(rows, "tableau", align, row_rules=frozenset({1}), column_rules=frozenset(rules))

    @property
    def arithmetic(self) -> list[tuple[str, str]]:
        """Each row that the last pivot changed, worked out entry by entry, the pivot row first."""
        before, writer, rows = self._before, self._writer, self._stage.rows
        if before is None or (move := before.move) is None or move.swap is not None:
            return []
        old, unit = before.rows[move.row], writer.vector(rows[move.row])
        worked = {}
        if old[move.column] != 1:
            worked[move.row] = writer.linear([ONE / old[move.column]], [writer.vector(old)])
        for i, row in enumerate(before.rows):
            if row[move.column] and i != move.row:
                worked[i] = writer.vector(row) + writer.continued([-row[move.column]], [unit])
        return [(row_name(i), f"{tex} = {writer.vector(rows[i])}") for i, tex in worked.items()]

    @property
    def _operations(self) -> list[str]:
        """What made each row, empty where it stayed as it was; none for the first matrix."""
        before, writer = self._before, self._writer
        if before is None or (move := before.move) is None:
            return []
        lines, own = [""] * len(before.rows), row_name(move.row)
        if move.swap is not None:
            other = row_name(move.swap)
            lines[move.row] = rf"{own} \leftrightarrow {other}"
            lines[move.swap] = rf"{other} \leftrightarrow {own}"
            return lines
        for i, row in enumerate(before.rows):
            entry = row[move.column]
            if i == move.row and entry != 1:
                lines[i] = scaling(writer, own, entry)
            elif i != move.row and entry:
                lines[i] = elimination(writer, row_name(i), entry, own)
        return lines
