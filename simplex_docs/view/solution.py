"""Everything that the wording templates may say about one solved problem."""

from importlib import import_module
from itertools import groupby
from typing import Any

from simplex_docs.exact import ZERO
from simplex_docs.prose import parse_prose
from simplex_docs.settings import Settings
from simplex_docs.style import Style
from simplex_docs.trace import Optimal, Trace, Unbounded
from simplex_docs.view.accent import Accent
from simplex_docs.view.answer import Answer
from simplex_docs.view.no_optimum import InfeasibleAnswer, UnboundedAnswer
from simplex_docs.view.nodes import Reveal
from simplex_docs.view.notation import Notation
from simplex_docs.view.optimal import OptimalAnswer
from simplex_docs.view.phase import PhaseView
from simplex_docs.view.standard_form import FormView
from simplex_docs.view.statement import Statement


class SolutionView:
    def __init__(self, trace: Trace, style: Style, settings: Settings) -> None:
        self._trace, self.style, self.settings = trace, style, settings
        self.detail = settings.shown_detail
        self.notation = Notation(trace, style, has_bold=settings.format != "text")
        self.title = parse_prose(" ".join((trace.problem.title or "").split()))
        self.story = parse_prose(trace.problem.story or "")
        self.statement = Statement(trace.problem, self.notation)
        self.method, self.rule = trace.options.method, trace.options.rule
        self.given_basis = trace.options.basis is not None

    def part(self, name: str) -> Any:
        """The view that the module of this name builds, such as "duality" or "figure"."""
        return import_module(f"simplex_docs.view.{name}").build(
            self._trace, self.notation, self.detail
        )

    def reveal(self, *marks: str) -> Reveal | str:
        """A pause on a slide, and nothing on a page."""
        return Reveal(marks) if self.settings.layout == "slides" else ""

    @property
    def accent(self) -> Accent:
        return Accent(self.style.colours["pivot"], self.style)

    @property
    def form(self) -> FormView:
        return FormView(self._trace, self.notation)

    @property
    def phases(self) -> list[PhaseView]:
        steps = self._trace.steps
        groups = groupby(range(len(steps)), key=lambda index: steps[index].phase)
        full = self.detail == "full"
        return [PhaseView(self._trace, list(group), self.notation, full) for _, group in groups]

    @property
    def dependent_rows(self) -> list[dict[str, object]]:
        """Each dropped equation, as a combination of the others; empty if it reads 0 = 0."""
        numbers = [rf"\cdot ({i + 1})" for i in range(len(self._trace.form.rows))]
        rows = []
        for dropped in self._trace.dependent_rows:
            weights = [ZERO if i == dropped.row else -w for i, w in enumerate(dropped.weights)]
            tags = [
                tag.removeprefix(r"\cdot ") if abs(weight) == 1 else f" {tag}"
                for weight, tag in zip(weights, numbers, strict=True)
            ]
            formula = self.notation.writer.linear(weights, tags) if any(weights) else ""
            rows.append({"number": dropped.row + 1, "combination": formula})
        return rows

    @property
    def answer(self) -> Answer:
        trace, outcome = self._trace, self._trace.outcome
        if isinstance(outcome, Optimal):
            return OptimalAnswer(trace, outcome, self.notation)
        if isinstance(outcome, Unbounded):
            return UnboundedAnswer(trace, outcome, self.notation)
        return InfeasibleAnswer(trace, outcome, self.notation)
