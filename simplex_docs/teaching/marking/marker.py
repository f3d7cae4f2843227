"""Marks tableaux computed by hand, as a fair marker does: each slip counts once."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import ChoiceError
from simplex_docs.penalty import holds_m
from simplex_docs.records.handwork import WrittenTableau
from simplex_docs.records.marking import Inferred, Marking, Mistake, Remark
from simplex_docs.solving import solve
from simplex_docs.style import Style
from simplex_docs.teaching.marking import ending, findings
from simplex_docs.teaching.marking.inference import infer
from simplex_docs.teaching.marking.page import Page, most_places
from simplex_docs.teaching.marking.reversal import refuse_if_reversed
from simplex_docs.teaching.marking.task import Task
from simplex_docs.trace import Trace


def mark(
    trace: Trace, style: Style, tableaux: Sequence[WrittenTableau], *, rule: str | None
) -> Marking:
    """`trace` is our own solution. With a `rule`, a legal pivot other than its own is a mistake."""
    require_tableaux(trace.options.method)
    options = replace(trace.options, keep_steps=True, rule=rule or trace.options.rule)
    if options != trace.options:
        trace = solve(trace.problem, options)
    if not trace.steps:
        raise SimplexDocsError(
            "the equations contradict each other, so the dual simplex method has no first tableau."
        )
    if not tableaux:
        raise SimplexDocsError("there is no tableau to check.")
    task = Task(trace, style, tableaux)
    _require_shapes(task, tableaux)
    marking = _marked(task, tableaux, rule is not None)
    refuse_if_reversed(
        task, tableaux, marking, lambda other: _marked(task, other, rule is not None)
    )
    return marking


def require_tableaux(method: str) -> None:
    if method not in ("two-phase", "big-m", "dual"):
        raise ChoiceError(
            "method",
            f"only simplex tableaux can be checked, and the method '{method}' has none. "
            "Choose the method 'two-phase', 'big-m' or 'dual'.",
        )


def _require_shapes(task: Task, tableaux: Sequence[WrittenTableau]) -> None:
    most = len(task.first_basis)
    for number, written in enumerate(tableaux, 1):
        name = f"tableau {number}" + f" (line {written.line})" * bool(written.line)
        if len(written.rows) > most:
            raise SimplexDocsError(
                f"{name} has too many constraint rows: {len(written.rows)}, where "
                f"{'the one before' if number > 1 else 'the first tableau of this problem'} "
                f"has {most}."
            )
        most = len(written.rows)
        if any(j >= task.width for j in written.columns):
            raise SimplexDocsError(f"{name} has a column that the first tableau lacks.")
        lines = (*written.rows, *written.inverse, written.rhs)
        if any(holds_m(entry.value) for line in lines for entry in line):
            raise SimplexDocsError(f"{name} has M in a constraint row, where it cannot belong.")


def _marked(task: Task, tableaux: Sequence[WrittenTableau], strict: bool) -> Marking:
    places = most_places(tableaux)
    readings = infer(
        task, [Page(n, written, task, places) for n, written in enumerate(tableaux, 1)]
    )
    found: list[Mistake | Remark | None] = []
    inferred = []
    for before, reading, after in zip([None, *readings], readings, [*readings[1:], None]):  # noqa: B905
        own = reading.views.own
        found += findings.of_arrival(task, reading, before)
        found += findings.of_numbers(task, reading, after)
        found += findings.of_choice(task, reading, after, strict)
        if after and own.phase.number < after.views.own.phase.number:
            found.append(ending.early_second_phase(task, reading, after))
        inferred.append(Inferred(own.phase, own.basis, after.move.pivot if after else None))
    verdict = ending.verdict(task, readings[-1])
    if verdict.claimed == "unfinished":
        found.append(ending.early_stop(task, readings[-1]))
    return Marking(
        form=task.form,
        tableaux=tuple(inferred),
        mistakes=tuple(item for item in found if isinstance(item, Mistake)),
        remarks=tuple(item for item in found if isinstance(item, Remark)),
        verdict=verdict,
        rule=task.trace.options.rule,
    )
