"""What every part of the second stage needs to know."""

from dataclasses import dataclass, field

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import Source
from simplex_docs.style import Style
from simplex_docs.teaching.marking.reading.cells import Cell
from simplex_docs.teaching.marking.reading.names import Names
from simplex_docs.teaching.marking.reading.numbers import Numbers
from simplex_docs.trace import Trace


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


@dataclass(frozen=True)
class Context:
    source: Source
    trace: Trace
    style: Style
    names: Names
    numbers: Numbers
    # The lines at which rows of numbers were taken for something other than a tableau.
    passed_over: list[int] = field(default_factory=list)

    @property
    def height(self) -> int:
        return len(self.trace.form.rows)

    @property
    def least_height(self) -> int:
        """The number of constraint rows once the dependent ones are dropped."""
        kept = [len(step.basis) for step in self.trace.steps]
        return min([self.height - len(self.trace.dependent_rows), *kept])

    @property
    def objective_on_top(self) -> bool:
        rows = self.style.table["rows"]
        return bool(rows.index("objective") < rows.index("constraints"))

    @property
    def has_artificials(self) -> bool:
        return len(self.trace.form.columns) > self.trace.form.real_width

    def error_at(self, offset: int, message: str) -> SimplexDocsError:
        return self.source.error_at(offset, message)

    def in_line(self, arrow: Cell, cell: Cell) -> bool:
        """Whether an arrow stands straight above or below a cell of plain text."""
        at, start = (c.offset - self.source.text.rfind("\n", 0, c.offset) for c in (arrow, cell))
        return 0 <= at - start < len(cell.marked)

    def require_height(self, count: int, offset: int) -> None:
        if not self.least_height <= count <= self.height:
            raise self.error_at(
                offset,
                f"the tableau that starts here has {counted(count, 'row')} beside its objective "
                f"row, and the problem needs {self.height}. "
                "A blank line goes between tableaux, and none within one.",
            )

    def carried_first(self, labels: list[str], firsts: list[bool]) -> bool:
        """Which of two objective rows is the true one. `firsts`: whether each holds the costs."""
        auxiliary = [self.names.is_auxiliary(label) for label in labels]
        if auxiliary[0] != auxiliary[1]:
            return auxiliary[1]
        return firsts[0] if firsts[0] != firsts[1] else not self.objective_on_top
