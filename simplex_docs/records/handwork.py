"""Tableaux as someone wrote them, taken out of their style's layout but otherwise untouched."""

from dataclasses import dataclass

from simplex_docs.exact import Matrix, Number


@dataclass(frozen=True)
class Entry:
    # Exact, perhaps with a multiple of M, and with the sign that it has in the style's tableau.
    value: Number
    text: str
    # Its place among the numbers as written, labels aside, counting from 1.
    row: int
    column: int
    # The decimal places of a number that may have been rounded.
    places: int | None = None
    # Whether the text shows the negative of `value`, as a dictionary's coefficients do.
    negated: bool = False


@dataclass(frozen=True)
class WrittenTableau:
    """Constraint rows are in the writer's order; columns are in the standard form's."""

    # The columns of the standard form that it has, in increasing order.
    columns: tuple[int, ...]
    rows: tuple[tuple[Entry, ...], ...]
    rhs: tuple[Entry, ...]
    objective_row: tuple[Entry, ...]
    # The right-hand entry of the objective row, or of the z_j row in a style that has one.
    corner: Entry | None
    # The column that labels each row, where one does.
    basis: tuple[int | None, ...]
    # From a ring or arrows: an index into `rows`, and a column of the standard form.
    marked_row: int | None = None
    marked_column: int | None = None
    # Written only in some styles, or by some writers.
    ratios: tuple[Entry | None, ...] = ()
    prices: tuple[Entry, ...] = ()
    inverse: tuple[tuple[Entry, ...], ...] = ()
    dual: tuple[Entry, ...] = ()
    # In phase 1, a second row that carries the true objective along, with its corner last.
    carried_row: tuple[Entry, ...] = ()
    # The line of the file on which it starts.
    line: int = 0

    @property
    def values(self) -> Matrix:
        return tuple(tuple(entry.value for entry in row) for row in self.rows)
