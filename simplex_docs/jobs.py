"""Takes a problem from its text to its trace, under the settings that apply to it."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.readers import Source, load_source, read_problem
from simplex_docs.render.solutions import Solved
from simplex_docs.settings import Settings, checked
from simplex_docs.solving import solve
from simplex_docs.style import load_style
from simplex_docs.trace import Trace


def load_file(path: Path) -> Source:
    try:
        return load_source(path.read_bytes(), str(path))
    except OSError as error:
        raise SimplexDocsError(f"{path}: cannot be read: {error.strerror}.") from None


def read_source(source: Source, given: Mapping[str, Any]) -> Problem:
    """The problem, carrying its front matter's settings once they are known to be legal."""
    own = checked(source.settings, source.error_at_key)
    settings = Settings(**{**own, **given})
    problem = read_problem(source, assume=settings.assume, relax=settings.relax)
    return replace(problem, settings=tuple(own.items()))


def solve_problem(problem: Problem, given: Mapping[str, Any], known: Trace | None = None) -> Solved:
    """`known` is an earlier trace of this problem, used again if the same options lead to it."""
    chosen: dict[str, Any] = {**dict(problem.settings), **given}
    settings = Settings(**chosen)
    style = load_style(settings.style)
    options = Options(naming=style.naming, keep_steps=settings.detail != "answer")
    trace = known if known and known.options == options else solve(problem, options)
    return Solved(trace, style, settings)
