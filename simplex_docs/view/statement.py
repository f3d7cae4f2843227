"""The problem as its author wrote it."""

from collections.abc import Sequence
from copy import copy

from simplex_docs.exact import exact, exact_vector
from simplex_docs.problem import FREE, Bounds, Problem
from simplex_docs.view.notation import Notation
from simplex_docs.view.number_forms import DecimalWriter
from simplex_docs.view.symbols import literal
from simplex_docs.view.system import System, constraint_line, objective_line


class Statement:
    def __init__(self, problem: Problem, notation: Notation) -> None:
        self._problem, self._notation = problem, notation
        self.sense = problem.sense
        self.decimals_change = problem.decimals and notation.style.numbers["form"] != "decimal"
        symbol_of = dict(zip(problem.variables, notation.variables, strict=True))
        bounds_of = dict(zip(problem.variables, problem.bounds, strict=True))
        self.assumed_free = [symbol_of[v] for v in problem.assumed if bounds_of[v][0] is None]
        self.assumed_nonnegative = [
            symbol_of[v] for v in problem.assumed if bounds_of[v][0] is not None
        ]
        self.relaxed = [symbol_of[name] for name in problem.relaxed]

    def system(self, free: str) -> System:
        """`free` is the word for a variable of either sign."""
        problem, notation = self._problem, copy(self._notation)
        if problem.decimals:
            notation.writer = DecimalWriter()
        writer, names = notation.writer, notation.variables
        costs, constant = exact_vector(problem.objective), exact(problem.constant)
        lines = [objective_line(writer, notation.z, costs, names, constant)]
        for i, row in enumerate(problem.constraints):
            entries, rhs = exact_vector(row.coefficients), exact(row.rhs)
            lines.append(
                constraint_line(writer, entries, names, row.relation, rhs, tag(problem, i))
            )
        return System(tuple(lines), sign_line(notation, names, problem.bounds, free))


def sign_line(notation: Notation, names: Sequence[str], bounds: Sequence[Bounds], free: str) -> str:
    """The bounds of some variables as one formula, with like signs gathered."""
    groups: dict[Bounds, list[str]] = {}
    for name, pair in zip(names, bounds, strict=True):
        groups.setdefault(pair, []).append(name)
    parts = []
    for pair, group in groups.items():
        if pair == FREE:
            parts.append(", ".join(group) + literal(f" {free}"))
        elif pair[0] is None and pair[1]:
            # A bare x ≤ 2 would be read as non-negative too.
            parts += [rf"-\infty < {bounded(notation, name, pair)}" for name in group]
        elif None in pair:
            parts.append(bounded(notation, ", ".join(group), pair))
        else:
            parts += [bounded(notation, name, pair) for name in group]
    return r", \quad ".join(parts)


def tag(problem: Problem, constraint: int) -> str:
    """A constraint's number, and its name if it has one."""
    return f"({constraint + 1}) {problem.constraints[constraint].name or ''}".rstrip()


def bounded(notation: Notation, tex: str, bounds: Bounds) -> str:
    """A formula with its finite bounds around it."""
    low, high = (None if end is None else notation.writer.number(exact(end)) for end in bounds)
    if low is not None and high is not None:
        return rf"{low} \le {tex} \le {high}"
    return rf"{tex} \ge {low}" if low is not None else rf"{tex} \le {high}"
