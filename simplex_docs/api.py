"""The functions that `simplex_docs` offers to Python programs."""

import warnings
from fractions import Fraction
from os import PathLike
from pathlib import Path
from types import UnionType
from typing import Any

from simplex_docs import jobs
from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import as_fraction
from simplex_docs.inputs import load_file
from simplex_docs.layers import Layer, Layers
from simplex_docs.problem import Problem
from simplex_docs.readers import load_source
from simplex_docs.render.formats import Document
from simplex_docs.render.notebook import notebook_html
from simplex_docs.render.solutions import Solved, render_solutions
from simplex_docs.settings import checked


class Solution:
    """A proved result. Its numbers are Fractions, and None where the outcome has no such thing."""

    def __init__(self, solved: Solved, chosen: dict[str, Any]) -> None:
        self._solved, self._chosen = solved, chosen
        outcome = solved.trace.outcome
        self.status: str = outcome.status
        value = getattr(outcome, "objective", None)
        self.objective: Fraction | None = None if value is None else as_fraction(value)
        self.x, self.dual, self.ray, self.farkas = (
            _fractions(getattr(outcome, name, None)) for name in ("x", "dual", "ray", "farkas")
        )
        self.variables: tuple[str, ...] = solved.trace.problem.variables

    def __repr__(self) -> str:
        value = "" if self.objective is None else f", objective {self.objective}"
        return f"<Solution: {self.status}{value}>"

    def _repr_html_(self) -> str:
        return _text(notebook_html(_as_format(self, "html", {})))

    def _repr_markdown_(self) -> str:
        return render_solution(self, "markdown", markdown="mathjax", layout="solution")


def read_problem(source: str | bytes | PathLike[str], **settings: Any) -> Problem:
    """Read a problem from its text, or from a file if `source` is a Path."""
    _expect(source, str | bytes | PathLike, "read_problem takes a problem's text, or a Path")
    if isinstance(source, PathLike):
        loaded = load_file(Path(source))
    else:
        loaded = load_source(source, "<text>")
    return jobs.read_source(loaded, Layers(given=Layer(_checked(settings))))


def solve(problem: Problem, **settings: Any) -> Solution:
    """Solve a problem and check every step. Settings are named as on the command line."""
    _expect(problem, Problem, "solve takes a problem from read_problem or problem_from_matrices")
    given = _checked(settings)
    job = _job(problem, given)
    for warning in job.settings.warnings:
        warnings.warn(warning, stacklevel=2)
    return Solution(job.solve(), given)


def render_solution(solution: Solution, format: str = "markdown", **settings: Any) -> str:
    """The worked solution as "markdown", "latex", "html", "json" or "text"."""
    _expect(solution, Solution, "render_solution takes a solution from solve")
    if format == "pdf":
        raise SimplexDocsError("a PDF is not text. Render 'latex', or use the command line.")
    return _text(render_solutions([_as_format(solution, format, settings)]))


def _expect(value: object, kind: type | UnionType, wanted: str) -> None:
    if not isinstance(value, kind):
        raise SimplexDocsError(f"{wanted}, not a value of type {type(value).__name__}.")


def _as_format(solution: Solution, format: str, settings: dict[str, Any]) -> Solved:
    given = solution._chosen | _checked({**settings, "format": format})
    trace = solution._solved.trace
    return _job(trace.problem, given).solve(trace)


def _text(document: Document) -> str:
    for message in document.warnings:
        warnings.warn(message, stacklevel=3)
    return document.content.decode()


def _job(problem: Problem, given: dict[str, Any]) -> jobs.Job:
    return jobs.plan(problem, Layers(Layer(given), Layer(dict(problem.settings))))


def _checked(settings: dict[str, Any]) -> dict[str, Any]:
    return checked({key: value for key, value in settings.items() if value is not None})


def _fractions(values: Any) -> tuple[Fraction, ...] | None:
    return None if values is None else tuple(map(as_fraction, values))
