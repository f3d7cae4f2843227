"""What the writer set out to do: the equations, the possible objectives, and the true tableaux."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import ONE, ZERO, Number
from simplex_docs.form import Column, StandardForm
from simplex_docs.methods.naming import Namer
from simplex_docs.methods.phases import first_phase
from simplex_docs.penalty import M
from simplex_docs.records.handwork import WrittenTableau
from simplex_docs.style import Style
from simplex_docs.teaching.marking.sheet import Sheet, negated
from simplex_docs.trace import Phase, Trace


class Task:
    def __init__(self, trace: Trace, style: Style, tableaux: Sequence[WrittenTableau]) -> None:
        self.trace, self.style = trace, style
        self.form = form = _with_writers_artificials(trace, tableaux[0])
        self.width, self.real_width = len(form.columns), form.real_width
        self.dual = trace.options.method == "dual"
        rows = tuple(range(len(form.rows)))
        self.main = Phase(2, form.sense, rows, form.matrix, form.rhs, form.costs, form.constant)
        if self.dual:
            self.main = replace(self.main, kind="dual")
        self.artificial_phases = self._artificial_phases()

    def _artificial_phases(self) -> list[Phase]:
        form, first = self.form, first_phase(self.form)
        penalty = -M if form.sense == "max" else M
        costs = (*form.costs[: self.real_width], *[penalty] * (self.width - self.real_width))
        phases = [first, replace(self.main, costs=costs, kind="big-m")]
        if self.trace.options.method == "big-m":
            phases.reverse()
        if self.style.objective["sense"] == "own":
            # Such a style leaves it open whether phase 1 minimises w or maximises −w.
            phases.append(replace(first, sense="max", costs=negated(first.costs)))
        return phases

    @property
    def first_basis(self) -> tuple[int, ...]:
        if self.width == self.real_width:
            return self.trace.steps[0].basis
        return tuple(unit for unit in self.form.units if unit is not None)

    def true_sheet(self, basis: Sequence[int], phase: Phase) -> Sheet | None:
        """None if these columns are not a basis. Equations that it leaves empty are dropped."""
        form, height = self.form, len(self.form.rows)
        lines = tuple(
            (*row, *[ONE if i == k else ZERO for k in range(height)], form.rhs[i])
            for i, row in enumerate(form.matrix)
        )
        blank = (ZERO,) * (self.width + height + 1)
        sheet = Sheet(phase, tuple(range(self.width, self.width + height)), lines, blank, blank)
        dependent = {entry.row for entry in self.trace.dependent_rows}
        free = sorted(range(height), key=lambda i: i in dependent)
        order = []
        for column in basis:
            row = next((i for i in free if sheet.lines[i][column]), None)
            if row is None:
                return None
            sheet = sheet.pivot(row, column)
            free.remove(row)
            order.append(row)
        if not all(self.is_empty(sheet.lines[i]) for i in free):
            return None
        sheet = sheet.with_rows(order)
        phase = without_equations(phase, free)
        return Sheet(phase, sheet.basis, sheet.lines, sheet.priced(phase), sheet.priced(self.main))

    def is_empty(self, line: Sequence[Number]) -> bool:
        """Whether it says 0 = 0, artificial variables aside."""
        return not any(line[: self.real_width]) and not line[-1]

    def second_phase(self, first: Phase) -> Phase:
        return without_equations(self.main, set(self.main.kept_rows) - set(first.kept_rows))


def without_equations(phase: Phase, dropped: Sequence[int] | set[int]) -> Phase:
    if not dropped:
        return phase
    kept = [at for at, i in enumerate(phase.kept_rows) if i not in dropped]
    return replace(
        phase,
        kept_rows=tuple(phase.kept_rows[at] for at in kept),
        matrix=tuple(phase.matrix[at] for at in kept),
        rhs=tuple(phase.rhs[at] for at in kept),
    )


def _with_writers_artificials(trace: Trace, first: WrittenTableau) -> StandardForm:
    """Our form, unless the writer has more columns: then each is artificial where its 1 stands."""
    form, real = trace.form, trace.form.real_width
    if max(first.columns, default=-1) < len(form.columns):
        return form
    namer = Namer(trace.problem.variables, trace.options.naming)
    for column in form.columns[:real]:
        if column.kind != "decision":
            namer.added(column.kind, column.origin)
    columns, matrix = list(form.columns[:real]), [list(row[:real]) for row in form.matrix]
    units = [None if unit is None or unit >= real else unit for unit in form.units]
    free = list(range(len(matrix)))
    for j in range(real, first.columns[-1] + 1):
        if j not in first.columns or not free:
            raise _too_wide()
        equation, sign = _equation_of(j, first, form, free)
        free.remove(equation)
        units[equation] = j
        columns.append(Column(namer.added("artificial", equation), "artificial", equation))
        for i, row in enumerate(matrix):
            row.append(sign if i == equation else ZERO)
    if None in units:
        raise _too_wide()
    return replace(
        form,
        columns=tuple(columns),
        matrix=tuple(map(tuple, matrix)),
        costs=(*form.costs[:real], *[ZERO] * (len(columns) - real)),
        units=tuple(units),
    )


def _equation_of(
    column: int, first: WrittenTableau, form: StandardForm, free: Sequence[int]
) -> tuple[int, Number]:
    """The equation with this artificial variable, and −1 if the writer has its negative."""
    at = first.columns.index(column)

    def misfit(choice: tuple[int, int, Number]) -> int:
        row, equation, sign = choice
        entries, data = first.values[row], form.matrix[equation]
        pairs = zip(first.columns, entries, strict=True)
        wrong = sum(value != sign * data[j] for j, value in pairs if j < form.real_width)
        wrong += first.rhs[row].value != sign * form.rhs[equation]
        wrong += sum((other[at] == 1) != (i == row) for i, other in enumerate(first.values))
        return int(wrong)

    choices = [
        (row, i, sign) for sign in (ONE, -ONE) for i in free for row in range(len(first.rows))
    ]
    if not choices:
        raise _too_wide()
    return min(choices, key=misfit)[1:]


def _too_wide() -> SimplexDocsError:
    return SimplexDocsError(
        "tableau 1 has more columns than the problem has variables, and they cannot be taken for "
        "artificial variables."
    )
