"""Everything that the wording templates may say about marked work."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from simplex_docs.exact import Number
from simplex_docs.prose import parse_prose
from simplex_docs.records.marking import Marking, Mistake, Remark
from simplex_docs.style import Style
from simplex_docs.trace import Optimal, Trace
from simplex_docs.view.grid import Grid
from simplex_docs.view.marking.mistakes import MistakeView
from simplex_docs.view.marking.paper import Paper
from simplex_docs.view.marking.sheet import Sheet
from simplex_docs.view.notation import Notation
from simplex_docs.view.statement import Statement


class SheetView:
    def __init__(self, paper: Paper, marking: Marking, number: int, notation: Notation) -> None:
        self._notation, inferred = notation, marking.tableaux[number - 1]
        own = [(n, m) for n, m in enumerate(marking.mistakes, 1) if m.tableau == number]
        wrong = {cell.entry for _, mistake in own for cell in mistake.cells}
        self._sheet = sheet = Sheet(paper.tableaux[number - 1], inferred, notation, wrong)
        self.number, self.objective = number, sheet.objective
        self.phase, self.kind = inferred.phase.number, inferred.phase.kind
        self.mistakes = [MistakeView(mistake, n, sheet) for n, mistake in own]
        self.remarks = [self._remark(r) for r in marking.remarks if r.tableau == number]
        earlier = (m for m in marking.mistakes if m.tableau < number and _spreads(m))
        recovered = [r.tableau for r in marking.remarks if r.kind == "recovered"]
        self.follows_a_slip = any(
            not any(m.tableau < at <= number for at in recovered) for m in earlier
        )
        self.entering = self.leaving = ""
        if inferred.pivot:
            row, column = inferred.pivot
            self.entering, self.leaving = notation.names([column, inferred.basis[row]])

    @property
    def table(self) -> Grid:
        return self._sheet.grid()

    def _remark(self, remark: Remark) -> dict[str, Any]:
        names, basis = self._notation.columns, self._sheet.inferred.basis
        named = remark.row is not None and remark.row < len(basis)
        return {
            "kind": remark.kind,
            "column": "" if remark.column is None else names[remark.column],
            "row": names[basis[remark.row or 0]] if named else "",
            "due_columns": [names[j] for j in remark.due_columns],
            "due_rows": [names[basis[i]] for i in remark.due_rows],
        }


def _spreads(mistake: Mistake) -> bool:
    """A legal pivot spoils no later tableau, and nor does a wrong number in the ratio column."""
    return mistake.cause != "against-rule" and all(c.part != "ratios" for c in mistake.cells)


class PaperView:
    def __init__(self, paper: Paper, trace: Trace, style: Style) -> None:
        self._paper, self._trace, self.marking = paper, trace, paper.marking
        self.name = paper.name
        # The lines after the first are an excerpt with a caret, which only a terminal can align.
        self.fault = paper.fault.partition("\n")[0]
        form = paper.marking.form if paper.marking else trace.form
        self.notation = Notation(replace(trace, form=form), style)

    @cached_property
    def sheets(self) -> list[SheetView]:
        if not (marking := self.marking):
            return []
        numbers = range(1, len(self._paper.tableaux) + 1)
        return [SheetView(self._paper, marking, number, self.notation) for number in numbers]

    @property
    def claim(self) -> dict[str, Any] | None:
        """The optimum that the last tableau shows."""
        if not self.marking or (verdict := self.marking.verdict).objective is None:
            return None
        last = Sheet(self._paper.tableaux[-1], self.marking.tableaux[-1], self.notation, ())
        return _optimum(self.notation, verdict.objective, verdict.x, last.writer.number)

    @property
    def optimum(self) -> dict[str, Any] | None:
        if not isinstance(outcome := self._trace.outcome, Optimal):
            return None
        return _optimum(self.notation, outcome.objective, outcome.x, self.notation.writer.number)


def _optimum(notation: Notation, value: Number, x: Sequence[Number], write: Any) -> dict[str, Any]:
    point = [f"{name} = {write(v)}" for name, v in zip(notation.variables, x, strict=False)]
    return {"value": f"{notation.z} = {write(value)}", "point": point}


class ReportView:
    def __init__(self, trace: Trace, style: Style, papers: Sequence[Paper]) -> None:
        self.notation = Notation(trace, style)
        self.title = parse_prose(" ".join((trace.problem.title or "").split()))
        self.statement = Statement(trace.problem, self.notation)
        self.status, self.sense = trace.outcome.status, trace.problem.sense
        self.papers = [PaperView(paper, trace, style) for paper in papers]
