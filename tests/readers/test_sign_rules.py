"""Which one-variable lines become bounds, and what is assumed of the rest."""

from fractions import Fraction as F

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import Assumption, Problem
from simplex_docs.readers import load_source, read_problem


def read(text: str, assume: Assumption | None = None, relax: bool = False) -> Problem:
    return read_problem(load_source(text, "p.txt"), assume=assume, relax=relax)


@pytest.mark.parametrize(
    ("text", "bounds", "rows"),
    [
        ("x >= 0", (0, None), []),
        ("0 <= x", (0, None), []),
        ("x <= 0", (None, 0), []),
        ("x free", (None, None), []),
        ("free x", (None, None), []),
        ("x >= -6", (-6, None), []),
        ("x >= 2", (0, None), ["1 >= 2"]),
        ("x = 0", (0, None), ["1 = 0"]),
        ("x = -3", (None, None), ["1 = -3"]),
        ("1 x >= 0", (0, None), ["1 >= 0"]),
        ("1 x >= -6", (None, None), ["1 >= -6"]),
        ("-2x <= 6", (None, None), ["-2 <= 6"]),
        ("-2x <= -6; 2x >= -1", (0, None), ["-2 <= -6", "2 >= -1"]),
        ("floor: x >= -6", (None, None), ["1 >= -6"]),
        ("-3 <= x <= 5", (-3, None), ["1 <= 5"]),
        ("0 <= x <= 5", (0, None), ["1 <= 5"]),
        ("x >= -6; x >= -2; x >= -4", (-2, None), ["1 >= -6", "1 >= -4"]),
        ("x >= -6; x >= 0", (0, None), ["1 >= -6"]),
        ("x >= -6; x >= 2", (-6, None), ["1 >= 2"]),
        ("x >= -6; x free", (None, None), ["1 >= -6"]),
        ("x free; x >= 2", (None, None), ["1 >= 2"]),
        ("x >= 0; x free", (0, None), []),
        ("x <= 0; x >= -5", (-5, 0), []),
        ("x <= 0; x >= 0", (0, 0), []),
    ],
)
def test_settled(text: str, bounds: tuple[int | None, int | None], rows: list[str]) -> None:
    problem = read(f"max x\n{text}")
    assert problem.bounds == (bounds,)
    assert [f"{r.coefficients[0]} {r.relation} {r.rhs}" for r in problem.constraints] == rows
    assert problem.assumed == ()


@pytest.mark.parametrize(
    ("text", "assume", "lower_bounds", "assumed"),
    [
        ("", None, (0, 0), ("x", "y")),
        ("", "free", (None, None), ("x", "y")),
        ("x <= 4; 0 y >= -1", None, (0, 0), ("x", "y")),
        ("x + 0y >= -1", None, (0, 0), ("x", "y")),
        ("x >= -6", None, (-6, 0), ("y",)),
        ("0 <= x <= 5", None, (0, 0), ("y",)),
        ("x >= 0; y >= 2", None, (0, 0), ()),
        ("x >= 0", "free", (0, None), ("y",)),
        ("x free", "nonnegative", (None, 0), ("y",)),
        ("x and y >= 0", "free", (0, 0), ()),
    ],
)
def test_assumed(
    text: str,
    assume: Assumption | None,
    lower_bounds: tuple[int | None, ...],
    assumed: tuple[str, ...],
) -> None:
    problem = read(f"max x + y\n{text}", assume)
    assert problem.bounds == tuple((lower, None) for lower in lower_bounds)
    assert problem.assumed == assumed


@pytest.mark.parametrize("text", ["x >= 0", "x <= 0", "x free", "x >= 0; y <= 4"])
def test_signs_for_some_variables_only(text: str) -> None:
    with pytest.raises(SimplexDocsError, match=r"p.txt:1:9: .*'y >= 0' or 'y free'.*--assume"):
        read(f"max x + y\n{text}")


@pytest.mark.parametrize(
    ("text", "relaxed", "upper_bounds"),
    [
        ("y, x integer", ("x", "y"), (None, None)),
        ("int y", ("y",), (None, None)),
        ("integer: x, y", ("x", "y"), (None, None)),
        ("x, y >= 0 and integer", ("x", "y"), (None, None)),
        ("x >= 0, integer\ny >= 0", ("x",), (None, None)),
        ("x binary", ("x",), (F(1), None)),
        ("x, y >= 0; BIN y", ("y",), (None, F(1))),
    ],
)
def test_integers(text: str, relaxed: tuple[str, ...], upper_bounds: tuple[F | None, ...]) -> None:
    with pytest.raises(SimplexDocsError, match="--relax"):
        read(f"max x + y\n{text}")
    problem = read(f"max x + y\n{text}", relax=True)
    assert problem.relaxed == relaxed
    assert problem.bounds == tuple((F(0), upper) for upper in upper_bounds)
