"""The algebraic method: try every choice of variables to set to zero, then settle boundedness."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from math import comb

from simplex_docs.exact import ZERO, Vector, column_of, dot
from simplex_docs.form import StandardForm
from simplex_docs.methods.choice_limit import MAX_CHOICES, require_few_choices, too_many
from simplex_docs.methods.hand_solving import work_out
from simplex_docs.methods.slack_equations import Reduced, slack_form
from simplex_docs.methods.standard_form import user_point
from simplex_docs.options import ChoiceError, Options
from simplex_docs.problem import FREE, Problem
from simplex_docs.records.algebraic import BasicSolution, Choice, Enumeration, Expansion, Weighting
from simplex_docs.trace import Optimal, Trace

# The working is kept while the equations, copied for every choice, hold no more than this.
_MOST_WORKED_COEFFICIENTS = 80_000


def admit(problem: Problem, options: Options) -> None:
    if options.basis is not None:
        raise ChoiceError(
            "basis",
            "the algebraic method tries every basis, so it cannot start from one. "
            "Give no basis, or use the method 'two-phase'.",
        )
    if options.pivots:
        raise ChoiceError(
            "pivots",
            "the algebraic method makes no pivots, so none can be forced. "
            "Give no pivots, or use the method 'two-phase'.",
        )
    require_few_choices(problem)


def study(trace: Trace) -> Enumeration:
    form = slack_form(trace.problem, trace.options.naming)
    free = tuple(j for j, pair in enumerate(trace.problem.bounds) if pair == FREE)
    reduced = Reduced(form, free)
    if reduced.contradiction:
        return Enumeration(form, free, (), reduced.contradiction)
    record = Enumeration(form, free, tuple(reduced.dependent_rows), line=reduced.line)
    record = replace(record, choices=tuple(_choices(record, reduced)))
    if record.line and isinstance(trace.outcome, Optimal):
        return replace(record, weighting=_weighting(form, trace.outcome.dual))
    return replace(record, expansion=_expansion(record, reduced, getattr(trace.outcome, "x", ())))


def _choices(record: Enumeration, reduced: Reduced) -> Iterator[Choice]:
    form, restricted, kept = record.form, record.restricted, record.kept_rows
    size = len(reduced.nonbasic)
    if (count := comb(len(restricted), size)) > MAX_CHOICES:
        raise too_many(count)
    worked = count * len(kept) * len(form.columns) <= _MOST_WORKED_COEFFICIENTS
    firsts: dict[Vector, int] = {}
    for index, zero in enumerate(combinations(restricted, size)):
        solution = None
        if (values := reduced.point(zero)) is not None:
            x = user_point(form, values)
            first = firsts.setdefault(x, index)
            solution = BasicSolution(
                values,
                x,
                objective=dot(form.costs, values) + form.constant,
                negative=tuple(j for j in restricted if values[j] < 0),
                degenerate=sum(not values[j] for j in restricted) > size,
                repeats=None if first == index else first,
            )
        yield Choice(zero, solution, work_out(form, kept, zero) if worked else None)


def _expansion(record: Enumeration, reduced: Reduced, answer: Vector) -> Expansion | None:
    """A choice at a best vertex whose edges settle the matter, at the answer's point if possible.

    There always is one. The simplex method, started at a best vertex, could never move to a
    better, so it would end at this one: as optimal, or with an endless edge.
    """
    sign, restricted = 1 if record.form.sense == "max" else -1, record.restricted
    ranked = sorted(
        (-sign * found.objective, found.x != answer, index)
        for index, choice in enumerate(record.choices)
        if (found := choice.solution) and found.feasible
    )
    for *_, index in ranked:
        zero = record.choices[index].zero
        edges = tuple(reduced.edge(zero, column) for column in zero)
        slopes = tuple(dot(record.form.costs, edge) for edge in edges)
        improving = [k for k, slope in enumerate(slopes) if sign * slope > 0]
        endless = next((k for k in improving if all(edges[k][j] >= 0 for j in restricted)), None)
        if endless is not None or not improving:
            return Expansion(index, edges, slopes, endless)
    return None


def _weighting(form: StandardForm, prices: Vector) -> Weighting:
    """The shadow prices, and for each upper bound whatever gain they leave in its variable."""
    sign = 1 if form.sense == "max" else -1
    weights = list(prices)
    for row in form.rows:
        if (j := row.bounded_variable) is not None:
            margin = form.costs[j] - dot(prices, column_of(form.matrix[: len(prices)], j))
            weights.append(margin if sign * margin > 0 else ZERO)
    combined = tuple(dot(weights, column_of(form.matrix, j)) for j in range(len(form.columns)))
    slopes = tuple(cost - part for cost, part in zip(form.costs, combined, strict=True))
    return Weighting(tuple(weights), combined, dot(weights, form.rhs), slopes)
