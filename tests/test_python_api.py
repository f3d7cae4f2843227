import doctest
import json
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy
import pytest
import sympy
from support import numbers, printed, sample, sample_path
from tools import ROOT

import simplex_docs
from simplex_docs import (
    SimplexDocsError,
    problem_from_matrices,
    read_problem,
    render_solution,
    solve,
)


def test_the_public_names() -> None:
    names = [
        "SimplexDocsError",
        "problem_from_matrices",
        "read_problem",
        "render_solution",
        "solve",
    ]
    assert simplex_docs.__all__ == names
    assert not hasattr(simplex_docs, "absent")


def test_the_manuals_examples() -> None:
    failed, tried = doctest.testfile(
        str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8"
    )
    assert tried and not failed


def test_a_problem_comes_from_text_bytes_or_a_path() -> None:
    path = sample_path("carpenter")
    assert read_problem(path) == read_problem(path.read_bytes())
    assert read_problem(path) == read_problem(path.read_text("utf-8"))


def test_a_solution_holds_fractions_and_none_for_what_it_lacks() -> None:
    best, endless, none = (solve(sample(n)) for n in ("carpenter", "unbounded", "infeasible"))
    assert (best.objective, *best.x, *best.dual) == numbers("110 10 20 7/3 1/3")
    assert {type(value) for value in (best.objective, *best.x, *best.dual)} == {Fraction}
    assert (best.ray, best.farkas, endless.objective, none.x) == (None,) * 4
    assert (endless.status, len(endless.ray)) == ("unbounded", 2)
    assert (none.status, len(none.farkas)) == ("infeasible", 3)


@pytest.mark.parametrize("format", ["markdown", "latex", "json", "text"])
def test_rendering_matches_the_command(format: str) -> None:
    expected = printed("solve", sample_path("two-phase"), "-f", format)
    assert render_solution(solve(sample("two-phase")), format) == expected


def test_settings_of_solve_hold_until_rendering_overrides_them() -> None:
    solution = solve(sample("carpenter"), detail="answer")
    assert "steps" not in json.loads(render_solution(solution, "json"))
    assert len(json.loads(render_solution(solution, "json", detail="full"))["steps"]) == 3


def test_jupyter_shows_ringed_pivots() -> None:
    assert solve(sample("carpenter"))._repr_markdown_().count(r"\enclose{circle}") == 2


@pytest.mark.parametrize(
    "tenth",
    [0.1, "1/10", "1e-1", Decimal("0.1"), Fraction(1, 10), numpy.float32(0.1), sympy.S(1) / 10],
)
def test_numbers_are_read_exactly(tenth: Any) -> None:
    assert problem_from_matrices([tenth], sense="max").objective == (Fraction(1, 10),)


@pytest.mark.parametrize("array", [list, numpy.array, sympy.Matrix])
def test_matrices_give_the_same_problem_as_text(array: Any) -> None:
    built = problem_from_matrices(
        array([5, 3]),
        array([[2, 1], [1, 2]]),
        array([40, 50]),
        sense="min",
        relations=["<=", "="],
        bounds=[(-1, numpy.inf), (-numpy.inf, None)],
        constant=2,
    )
    assert built == read_problem("min 5x1 + 3x2 + 2; 2x1+x2 <= 40; x1+2x2 = 50; x1 >= -1; x2 free")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"sense": "up"}, "sense"),
        ({"objective": []}, "at least one"),
        ({"objective": [1, float("nan")]}, "not a finite"),
        ({"objective": [1, "1e999999999"]}, "too large"),
        ({"objective": [1, "1e1_000_000"]}, "too large"),
        ({"objective": None}, "not a list"),
        ({"matrix": 5}, "not a list"),
        ({"matrix": [1, 2]}, "not a list"),
        ({"matrix": numpy.array([1, 2])}, "not a list"),
        ({"matrix": [[1]]}, "one entry a variable"),
        ({"rhs": [1, 2]}, "one rhs"),
        ({"rhs": Fraction(1, 2)}, "not a list"),
        ({"relations": "<"}, "relation must be"),
        ({"bounds": [(0, 1)]}, "one pair of bounds"),
        ({"bounds": (0, None)}, "pairs"),
        ({"variables": ["x", "x"]}, "name of its own"),
        ({"story": r"\(\input{x}\)"}, "input"),
    ],
)
def test_bad_matrices_are_refused(change: dict[str, Any], cause: str) -> None:
    good = {"objective": [1, 2], "matrix": [[1, 1]], "rhs": [4], "sense": "max"}
    with pytest.raises(SimplexDocsError, match=cause):
        problem_from_matrices(**good | change)


def test_bad_text_and_settings_raise_the_one_error_type() -> None:
    problem = sample("carpenter")
    with pytest.raises(SimplexDocsError, match="<text>:1:"):
        read_problem("max x y")
    with pytest.raises(SimplexDocsError, match="Did you mean 'detail'"):
        solve(problem, detial="full")
    with pytest.raises(SimplexDocsError, match="Did you mean 'latex'"):
        render_solution(solve(problem), "latx")
    with pytest.raises(SimplexDocsError, match="not text"):
        render_solution(solve(problem), "pdf")
