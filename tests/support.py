"""Problems to test with, and short ways to solve, render and run them."""

import random
from fractions import Fraction
from pathlib import Path
from typing import Any

from click.testing import CliRunner, Result
from tools import ROOT

from simplex_docs import problem_from_matrices, read_problem, solving
from simplex_docs.cli import main
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.trace import Step, Trace

SAMPLES = sorted(path.stem for path in (ROOT / "samples").glob("*.txt"))

_BOUNDS = [(0, None)] * 6 + [
    (None, None),
    (None, 0),
    (None, 2),
    (-2, None),
    (0, 3),
    (-1, 2),
    (1, 1),
]


def sample_path(name: str) -> Path:
    return ROOT / "samples" / f"{name}.txt"


def sample(name: str) -> Problem:
    return read_problem(sample_path(name))


def random_problem(seed: int) -> Problem:
    """A problem so small and so full of zeros that ties and degeneracy are the rule."""
    pick = random.Random(seed)
    width, height = pick.randint(1, 4), pick.randint(0, 4)
    entries = [0, 0, 0, 1, 1, 1, -1, -1, 2, -2, Fraction(1, 2)]
    matrix = [pick.choices(entries, k=width) for _ in range(height)]
    rhs = pick.choices([0, 0, 0, 1, 2, 4, -1], k=height)
    relations = pick.choices(["<=", "<=", "<=", ">=", "="], k=height)
    if height > 1 and pick.random() < 0.2:
        matrix[-1], rhs[-1] = [2 * entry for entry in matrix[0]], 2 * rhs[0]
        relations[0] = relations[-1] = "="
    return problem_from_matrices(
        pick.choices(entries, k=width),
        matrix,
        rhs,
        sense=pick.choice(["max", "min"]),
        relations=relations,
        bounds=pick.choices(_BOUNDS, k=width),
        constant=pick.choice([0, 0, 3, -1]),
    )


def trace_of(problem: Problem | str, **options: Any) -> Trace:
    """The checked trace of a problem, or of its text."""
    read = read_problem(problem) if isinstance(problem, str) else problem
    return solving.solve(read, Options(**options))


def basis_names(trace: Trace, step: Step) -> str:
    return " ".join(trace.form.columns[j].name for j in step.basis)


def numbers(text: str) -> tuple[Fraction, ...]:
    return tuple(map(Fraction, text.split()))


def run(*args: str | Path, stdin: str | bytes | None = None) -> Result:
    """Run the command in this process. What would be a traceback fails the test."""
    words = list(map(str, args))
    return CliRunner().invoke(main, words, stdin, catch_exceptions=False, prog_name="simplex-docs")


def printed(*args: str | Path, stdin: str | bytes | None = None) -> str:
    """The standard output of a command that must succeed."""
    result = run(*args, stdin=stdin)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def solved_samples(*options: str | Path, names: list[str] = SAMPLES) -> str:
    """Samples as one document, which lets a slow tool read them all in one run."""
    return printed("solve", *map(sample_path, names), *options)
