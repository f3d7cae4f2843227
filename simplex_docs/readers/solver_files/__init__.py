"""Files written for solvers: CPLEX LP, lp_solve LP, LINDO and MPS."""

from simplex_docs.problem import Problem
from simplex_docs.readers.source import Source

__all__ = ["read_solver_file"]


def read_solver_file(source: Source, input_format: str | None, *, relax: bool) -> Problem | None:
    """The problem in a solver's file, or None for typed text. No format means: detect it."""
    if input_format in (None, "typed"):
        return None
    raise source.error(f"the format '{input_format}' cannot be read.")
