"""Siblings of a problem: its shape, names, outcome and number of pivots, with new numbers."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import ceil, floor

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import as_fraction
from simplex_docs.options import Options
from simplex_docs.problem import Problem, Relation
from simplex_docs.teaching.generating.blueprint import Balances, Blueprint, Table, plain, table_of
from simplex_docs.teaching.generating.looks import needless_rows
from simplex_docs.teaching.generating.promises import Promises, course_of
from simplex_docs.teaching.generating.recipe import Recipe
from simplex_docs.teaching.generating.search import BUDGET, Search, worked
from simplex_docs.teaching.generating.stories import without_stale_words
from simplex_docs.teaching.generating.writing import read_back
from simplex_docs.trace import Trace

_MOST_NUMBERS = 250
_TIED = "no sibling was found that is free of ties, so students may rightly take different paths."
_NO_PIVOTS = "This problem takes no pivot, and has few numbers to vary. Start from a larger one."


def siblings(
    problem: Problem, seed: str, options: Options | None = None, max_denominator: int | None = None
) -> Iterator[Problem]:
    """Distinct problems without end. Their `warnings` say what could not be carried over."""
    options = options or Options()
    if len(problem.variables) * len(problem.constraints) > _MOST_NUMBERS:
        raise SimplexDocsError(
            f"siblings are made only of problems with at most {_MOST_NUMBERS} coefficients."
        )
    trace = worked(problem, options)
    course = course_of(trace)
    limit = max_denominator or max(Recipe.max_denominator, *course.denominators)
    model = _model(problem)
    original = table_of(model)
    strict = Promises(course.outcome, course.pivots, limit, course.degenerate)
    relations = [row.relation for row in model.constraints]
    balances = _balances(trace)
    looks = partial(_blemishes, original, relations, needless_rows(original, relations))
    blueprint = Blueprint(model, _choices(original, balances), looks, balances=balances)
    nearby = replace(blueprint, start=original)
    search = Search(seed, options, known=[model])
    plan = (blueprint, nearby)
    # Some shapes, such as a transport problem's, tie whatever their numbers.
    tied = course.forks or course.ratio_ties or course.degenerate
    budget = BUDGET // 16 if tied else BUDGET
    while sibling := search.find(lambda walk: plan[walk % 3 == 2], strict, budget):
        yield sibling
    if tied:
        lenient = replace(strict, degenerate=None, tie_free=False)
        while sibling := search.find(lambda walk: plan[walk % 2 == 0], lenient):
            own = course_of(worked(sibling, options))
            notes = (_TIED,) if own.forks or own.ratio_ties else ()
            yield replace(sibling, warnings=sibling.warnings + notes)
    if not course.pivots:
        raise search.failure(_NO_PIVOTS)
    raise search.failure(f"Try a max-denominator above {limit}, or start from another problem.")


def _model(problem: Problem) -> Problem:
    """The problem as a typed file holds it, where an upper bound is a row."""
    kept = without_stale_words(problem)
    settings = tuple(item for item in problem.settings if item[0] != "input_format")
    try:
        model = read_back(kept)
    except SimplexDocsError as error:
        cause = str(error).splitlines()[0].partition(": ")[2]
        raise SimplexDocsError(f"its names cannot be kept in a problem file: {cause}") from None
    return replace(model, settings=settings, warnings=kept.warnings)


def _balances(trace: Trace) -> Balances:
    """A row that the others imply must go on doing so."""
    signs = [-1 if row.negated else 1 for row in trace.form.rows]
    balances = []
    for dependent in trace.dependent_rows:
        weights = [s * as_fraction(w) for s, w in zip(signs, dependent.weights, strict=True)]
        own, weights[dependent.row] = weights[dependent.row], Fraction(0)
        balances.append((dependent.row, tuple(-weight / own for weight in weights)))
    return tuple(balances)


def _choices(table: Table, balances: Balances) -> list[list[tuple[int | Fraction, ...]]]:
    """Zeros stay, and so do the ones of a row that only counts or of the author's own slack."""
    *rows, costs = table
    slacks = [
        not costs[j] and sum(abs(line[j]) for line in rows) == 1 for j in range(len(costs) - 1)
    ]
    choices = []
    for i, (*entries, limit) in enumerate(rows):
        linked = any(i == row or any(weights[i : i + 1]) for row, weights in balances)
        counts = linked or all(abs(entry) in (0, 1) for entry in entries)
        kept = zip(entries, slacks, strict=True)
        line = [(entry,) if counts or slack else _near(entry) for entry, slack in kept]
        choices.append([*line, _near(limit)])
    return [*choices, [_near(cost) for cost in costs]]


def _near(number: int | Fraction) -> tuple[int | Fraction, ...]:
    """Numbers of the same sign, and about as large and as round."""
    if not number:
        return (0,)
    size, step = abs(Fraction(number)), Fraction(1, number.denominator)
    if number.denominator == 1:
        while size % (10 * step) == 0 and size >= 100 * step:
            step *= 10
        step *= 5 if size % (5 * step) == 0 and size >= 30 * step else 1
    elif 10**6 % number.denominator == 0 and number.denominator > 4:
        step = next(unit for k in range(7) if size % (unit := Fraction(1, 10**k)) == 0)
    steps = size / step
    low, high = max(1, floor(steps / 2)), max(ceil(steps * 3 / 2), ceil(steps) + 3)
    counts = range(low, high + 1, 1 + (high - low) // 200)
    # A share stays a share.
    sizes = [count * step for count in counts if size >= 1 or count * step <= 1]
    return tuple(plain(each if number > 0 else -each) for each in sizes)


def _blemishes(original: Table, relations: list[Relation], needless: int, table: Table) -> int:
    """A sibling has no new needless row, and changes half of its costs and right-hand sides."""
    count = max(0, needless_rows(table, relations) - needless)
    count += sum(
        old[-1] * new[-1] <= 0 for old, new in zip(original, table, strict=True) if old[-1]
    )
    costs = list(zip(original[-1], table[-1], strict=True))
    limits = [(old[-1], new[-1]) for old, new in zip(original[:-1], table[:-1], strict=True)]
    for pairs in (costs, limits):
        unchanged = [old == new for old, new in pairs if old]
        count += max(0, sum(unchanged) - len(unchanged) // 2)
    return count
