"""Files written for solvers: CPLEX LP, lp_solve LP, LINDO and MPS."""

from simplex_docs.problem import Assumption, Problem
from simplex_docs.readers.solver_files.detection import candidates
from simplex_docs.readers.source import Source

__all__ = ["read_solver_file"]


def read_solver_file(
    source: Source, input_format: str | None, *, relax: bool, assume: Assumption | None = None
) -> Problem | None:
    """The problem in a solver's file, or None for typed text. No format means: detect it.

    `assume` matters only for text that might as well be typed.
    """
    if input_format == "typed":
        return None
    possible = [] if input_format else candidates(source)
    if not input_format and not possible:
        return None

    from simplex_docs.readers.solver_files import reading

    if input_format:
        return reading.read_model(source, input_format).problem(relax=relax)
    return reading.read_detected(source, possible, relax=relax, assume=assume)
