"""Follows a run step by step, and stops it at the first thing that does not check."""

from dataclasses import replace

from simplex_docs.checks import big_m, dual_simplex, pivots
from simplex_docs.checks.certificates import certify
from simplex_docs.checks.form import form_restates, phase_restates, row_is_dependent
from simplex_docs.checks.pivots import follows, gains, moves_strictly, restarts_reference
from simplex_docs.checks.tableau import TableauChecker
from simplex_docs.checks.verdict import passed, require
from simplex_docs.form import StandardForm
from simplex_docs.problem import Problem
from simplex_docs.trace import Step, Trace

# For each kind of phase: what makes a pivot sound, and what a last tableau.
_JUDGES = {
    "primal": (pivots.pivot_is_sound, pivots.ending_is_sound),
    "big-m": (big_m.pivot_is_sound, big_m.ending_is_sound),
    "dual": (dual_simplex.pivot_is_sound, dual_simplex.ending_is_sound),
}


class Auditor:
    def __init__(self, problem: Problem, form: StandardForm) -> None:
        require(form_restates(form, problem), "standard-form", "the problem")
        self._form = form
        self._checker: TableauChecker | None = None
        self._previous: Step | None = None
        self._bases: list[frozenset[int]] = []
        # The basis whose columns the lexicographic rule compares.
        self._reference: tuple[int, ...] = ()

    def inspect(self, step: Step) -> Step:
        """The step with its checks."""
        place = f"tableau {len(self._bases) + 1}"
        if self._checker is None or self._checker.phase is not step.phase:
            require(phase_restates(step.phase, self._form), "phase", place)
            self._checker, self._previous = TableauChecker(step.phase), None
            self._reference = step.basis
        checks = passed(self._checker.checks(step, self._previous), place)
        if self._previous:
            self._inspect_move(step, self._previous, place)
        pivot_is_sound, ending_is_sound = _JUDGES[step.phase.kind]
        if step.pivot:
            require(pivot_is_sound(step, step.pivot, self._reference), "pivot", place)
        else:
            require(ending_is_sound(step), "ending", place)
        if step.repeats is not None:
            require(self._bases[step.repeats] == frozenset(step.basis), "cycle", place)
        self._bases.append(frozenset(step.basis))
        self._previous = replace(step, checks=checks)
        return self._previous

    def _inspect_move(self, step: Step, previous: Step, place: str) -> None:
        require(follows(step, previous), "basis", place)
        if previous.pivot and previous.pivot.column_rule == "lexicographic":
            require(moves_strictly(step, previous, self._reference), "lexicographic", place)
        if restarts_reference(step, previous):
            self._reference = step.basis

    def conclude(self, trace: Trace) -> Trace:
        """The trace with the certificate of its outcome."""
        for dependent in trace.dependent_rows:
            require(row_is_dependent(dependent, self._form), "dependent-row", "a dropped row")
        certificate = passed(certify(trace.problem, trace.outcome), "the result")
        final = self._final(trace.final) if trace.outcome.status == "optimal" else None
        return replace(trace, certificate=certificate, final=final)

    def _final(self, offered: Step | None) -> Step | None:
        """The last tableau, unless the method offers the same one without artificial columns."""
        last, place = self._previous, "the final tableau"
        if offered is None or last is None:
            return last
        phase, width = offered.phase, self._form.real_width
        require(phase_restates(phase, self._form) and len(phase.costs) == width, "phase", place)
        checks = passed(TableauChecker(phase).checks(offered, None), place)
        require(offered.basis == tuple(j for j in last.basis if j < width), "basis", place)
        require(all(gain <= 0 for gain in gains(offered)), "ending", place)
        return replace(offered, checks=checks)
