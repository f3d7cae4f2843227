"""A table of any kind, and how it splits to fit a page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self, TypeAlias

from simplex_docs.prose import Run
from simplex_docs.view.measure import CHARACTER, em_width

Runs: TypeAlias = tuple[Run, ...]
_COLUMN_GAP = 1.15
# In ems, what a handwritten fraction needs.
WRITING_ROOM = 3.4


@dataclass(frozen=True)
class Marked:
    """A cell singled out as "pivot", "entering", "leaving" or "wrong". Only `tex` is marked."""

    mark: str
    tex: str
    before: str = ""
    after: str = ""


# A plain string is a formula.
Cell: TypeAlias = str | Runs | Marked


@dataclass(frozen=True)
class Grid:
    kind: ClassVar[str] = "grid"
    rows: Sequence[Sequence[Cell]]
    # "tableau", "dictionary", "matrix", "table", or "blank" for one to fill in by hand.
    role: str = "table"
    # One of l, c, r for each column; all centred if empty.
    align: str = ""
    # How many rows are headings, and how many columns are labels; a split repeats both.
    head: int = 1
    stub: int = 1
    # The rows and columns that have a rule before them.
    row_rules: frozenset[int] = frozenset()
    column_rules: frozenset[int] = frozenset()
    # Where the ratio test stands in a whole tableau.
    ratio_column: int | None = None
    ratio_row: int | None = None

    @property
    def alignments(self) -> str:
        return self.align or "c" * len(self.rows[0])

    @cached_property
    def tall(self) -> bool:
        """Whether the rows need the height of a fraction or a ring."""
        return self.role != "table" or any(r"\frac" in str(row) for row in self.rows)

    @property
    def column_widths(self) -> list[float]:
        """In ems, each with its gap."""
        least = WRITING_ROOM if self.role == "blank" else 0
        return [
            max(_widest(column), least) + _COLUMN_GAP for column in zip(*self.rows, strict=True)
        ]

    def blocks(self, width: float, height: int) -> Iterator[Self]:
        """Pieces at most `width` ems wide and `height` rows high, in reading order."""
        for columns in split_evenly(self.column_widths, self.stub, width):
            for rows in split_evenly([1] * len(self.rows), self.head, height):
                yield self._part(rows, columns)

    def _part(self, rows: Sequence[int], columns: Sequence[int]) -> Self:
        if len(rows) == len(self.rows) and len(columns) == len(self.rows[0]):
            return self
        alignments = self.alignments
        return replace(
            self,
            rows=[[self.rows[i][j] for j in columns] for i in rows],
            align="".join(alignments[j] for j in columns),
            row_rules=_kept_rules(self.row_rules, rows),
            column_rules=_kept_rules(self.column_rules, columns),
        )


def split_evenly(sizes: Sequence[float], repeated: int, limit: float) -> list[list[int]]:
    """The fewest groups of about equal size within the limit, each led by the repeated items."""
    room = limit - sum(sizes[:repeated])
    groups = _fill(sizes, repeated, room)
    if len(groups) > 1:
        even = sum(sizes[repeated:]) / len(groups)
        trials = (_fill(sizes, repeated, even + (room - even) * part / 4) for part in range(5))
        groups = next((trial for trial in trials if len(trial) == len(groups)), groups)
    return [[*range(repeated), *group] for group in groups]


def _fill(sizes: Sequence[float], start: int, room: float) -> list[list[int]]:
    groups: list[list[int]] = [[]]
    used = 0.0
    for index in range(start, len(sizes)):
        if groups[-1] and used + sizes[index] > room:
            groups.append([])
            used = 0
        groups[-1].append(index)
        used += sizes[index]
    return groups


def _kept_rules(rules: frozenset[int], kept: Sequence[int]) -> frozenset[int]:
    gaps = ((at, range(kept[at - 1] + 1, kept[at] + 1)) for at in range(1, len(kept)))
    return frozenset(at for at, gap in gaps if any(rule in gap for rule in rules))


def _widest(column: Sequence[Cell]) -> float:
    # Measuring only the longest of each kind keeps large tableaux quick.
    formulas = [cell for cell in column if isinstance(cell, str)]
    longest = [
        max((tex for tex in formulas if r"\frac" in tex), key=len, default=""),
        max((tex for tex in formulas if r"\frac" not in tex), key=len, default=""),
    ]
    others = [cell for cell in column if not isinstance(cell, str)]
    return max(map(_cell_width, [*longest, *others]))


def _cell_width(cell: Cell) -> float:
    if isinstance(cell, str):
        return em_width(cell)
    if isinstance(cell, Marked):
        return em_width(cell.before + cell.tex + cell.after) + 0.8
    return sum(em_width(run.text) if run.math else len(run.text) * CHARACTER for run in cell)
