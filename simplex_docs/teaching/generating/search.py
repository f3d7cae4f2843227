"""Walks from table to table, a number at a time, towards a problem that keeps its promises."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError, VerificationError
from simplex_docs.options import Options
from simplex_docs.problem import NONNEGATIVE, Problem
from simplex_docs.solving import solve
from simplex_docs.teaching.generating.blueprint import Blueprint, Table, table_of
from simplex_docs.teaching.generating.dice import Dice
from simplex_docs.teaching.generating.fingerprint import fingerprint
from simplex_docs.teaching.generating.promises import Course, Promises, course_of
from simplex_docs.teaching.generating.sketch import sketch
from simplex_docs.teaching.generating.writing import read_back
from simplex_docs.trace import Trace

# Work is counted in tableau cells, never in seconds, so that a seed ends alike on every machine.
BUDGET = 24_000_000
# What the real solver spends on a cell, and what a tableau costs besides its cells.
_SOLVER_COST = 25
_OVERHEAD = 30
# A walk is given up after this many steps for each number, without coming any closer.
_PATIENCE = 30
_UNSOLVABLE = 1000


def worked(problem: Problem, options: Options) -> Trace:
    """The checked tableaux of a problem. A method that has none is judged by the usual one."""
    method = "two-phase" if options.method in ("algebraic", "graphical") else options.method
    bare = replace(options, method=method, keep_steps=True, duality=False, sensitivity=False)
    return solve(problem, bare)


class Search:
    """Finds one problem after another, and never the same twice."""

    def __init__(self, seed: str, options: Options, known: Iterable[Problem] = ()) -> None:
        self.dice = Dice(seed)
        self.found = 0
        # Why the solver would not take a candidate, until it has taken one.
        self.refusal: SimplexDocsError | None = None
        self._has_solved = False
        self._options = options
        self._seen: set[Hashable] = set(map(fingerprint, known))
        self._work = 0

    def find(
        self, plan: Callable[[int], Blueprint], promises: Promises, budget: int = BUDGET
    ) -> Problem | None:
        """`plan` gives the blueprint of each walk, by its number."""
        self._work, walks = budget, 0
        while self._work > 0:
            blueprint = plan(walks)
            walks += 1
            table = self._walk(blueprint, promises)
            if table and (problem := self._confirmed(blueprint.problem(table), promises)):
                self.found += 1
                return problem
        return None

    def _walk(self, blueprint: Blueprint, promises: Promises) -> Table | None:
        dice, choices = self.dice, blueprint.choices
        table = [[dice.pick(numbers) for numbers in line] for line in choices]
        table = [list(line) for line in blueprint.start or table]
        places = [(i, j) for i, line in enumerate(choices) for j, at in enumerate(line) if at[1:]]
        quick = self._can_sketch(blueprint)

        def distance(bar: int) -> int:
            blueprint.balance(table)
            course = self._forecast(blueprint, table, promises, quick)
            gap = promises.distance(course) if course else _UNSOLVABLE
            return gap if gap > bar else gap + 2 * blueprint.blemishes(table)

        best = current = distance(_UNSOLVABLE)
        idle = 0
        while current and idle < _PATIENCE * len(places) and self._work > 0:
            idle += 1
            before = [list(line) for line in table]
            for _ in range(1 + (dice.below(4) == 0)):
                i, j = dice.pick(places)
                table[i][j] = dice.pick(choices[i][j])
            if table == before:
                continue
            # Now and then a step may lead a little away, to get out of a dead end.
            bar = current + (dice.below(4) if dice.below(25) == 0 else 0)
            if (tried := distance(bar)) > bar:
                table[:] = before
                continue
            current = tried
            if current < best:
                best, idle = current, 0
        return None if current else table

    def _can_sketch(self, blueprint: Blueprint) -> bool:
        options, model, rows = self._options, blueprint.model, blueprint.choices[:-1]
        if options.method == "dual" or options.basis or options.pivots or not rows:
            return False
        if blueprint.balances:
            return False
        numbers = (number for line in blueprint.choices for at in line for number in at)
        columns = zip(*(line[:-1] for line in rows), strict=True)
        return (
            all(bounds == NONNEGATIVE for bounds in model.bounds)
            and all(type(number) is int for number in numbers)
            and all(min(line[-1]) > 0 for line in rows)
            and (
                all(row.relation == "<=" for row in model.constraints)
                or all(sum(map(any, column)) > 1 for column in columns)
            )
        )

    def _forecast(
        self, blueprint: Blueprint, table: Table, promises: Promises, quick: bool
    ) -> Course | None:
        if not quick:
            return self._solved(blueprint.problem(table))
        course = sketch(table, blueprint.model, self._options, promises)
        self._charge(table, course.pivots, 1)
        return course

    def _solved(self, problem: Problem) -> Course | None:
        try:
            course = course_of(worked(problem, self._options))
        except VerificationError:
            raise
        except SimplexDocsError as error:
            self.refusal = None if self._has_solved else error
            self._charge(table_of(problem), 0, _SOLVER_COST)
            return None
        self.refusal, self._has_solved = None, True
        self._charge(table_of(problem), course.pivots, _SOLVER_COST)
        return course

    def _confirmed(self, candidate: Problem, promises: Promises) -> Problem | None:
        self._charge(table_of(candidate), 0, _SOLVER_COST)
        if fingerprint(candidate) in self._seen:
            return None
        problem = replace(read_back(candidate), settings=candidate.settings)
        if (problem.variables, table_of(problem)) != (candidate.variables, table_of(candidate)):
            return None
        course = self._solved(problem)
        if course is None or promises.distance(course):
            return None
        self._seen.add(fingerprint(problem))
        return replace(problem, warnings=candidate.warnings)

    def _charge(self, table: Table, pivots: int, cost: int) -> None:
        cells = len(table) * (len(table[0]) + len(table) // 2)
        self._work -= cost * (pivots + 2) * (cells + _OVERHEAD)

    def failure(self, advice: str) -> SimplexDocsError:
        if self.refusal:
            return SimplexDocsError(f"no problem was found that the solver takes: {self.refusal}")
        if not self.found:
            return SimplexDocsError(f"no such problem was found. {advice}")
        problems = "1 such problem was" if self.found == 1 else f"{self.found} such problems were"
        return SimplexDocsError(
            f"only {problems} found. Ask for fewer, or loosen the request. {advice}"
        )
