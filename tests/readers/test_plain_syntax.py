"""What the plain syntax reads."""

from fractions import Fraction as F

import pytest

from simplex_docs.problem import Constraint, Problem
from simplex_docs.readers import load_source, read_problem


def read(text: str) -> Problem:
    return read_problem(load_source(text, "p.txt"), input_format="typed")


def rows(text: str) -> list[str]:
    return [
        f"{' '.join(map(str, row.coefficients))} {row.relation} {row.rhs}"
        for row in read(text).constraints
    ]


def test_a_whole_problem() -> None:
    text = """
        maximize z = 5x1 + 3x2      # a comment
        subject to
          labour: 2x1 + x2 <= 40
          timber: x1 + 2x2 <= 50
          x1, x2 >= 0
    """
    assert read(text) == Problem(
        sense="max",
        variables=("x1", "x2"),
        objective=(F(5), F(3)),
        constraints=(
            Constraint((F(2), F(1)), "<=", F(40), "labour"),
            Constraint((F(1), F(2)), "<=", F(50), "timber"),
        ),
        bounds=((F(0), None), (F(0), None)),
        objective_name="z",
    )


@pytest.mark.parametrize(
    ("expression", "coefficients", "constant"),
    [
        ("0.1x + .25 y", "1/10 1/4", "0"),
        ("3/4 x - 1/2y", "3/4 -1/2", "0"),
        ("(3/2)x + y/2", "3/2 1/2", "0"),
        ("2*x + y*3/4", "2 3/4", "0"),
        ("1e3x + 2.5E-2 y + 1e+1", "1000 1/40", "10"),
        ("-x + -2y - -3", "-1 -2", "3"),
        ("2(x - 3(y - 1)) + x", "3 -6", "6"),
        ("-(x + y)/4", "-1/4 -1/4", "0"),
        ("3(x) + 2 (x + y)", "5 2", "0"),
        ("x/-2 + 12/3/2 y", "-1/2 2", "0"),
        ("x - x + 0 y", "0 0", "0"),
        ("x + # more below\n\n 2y -\n 7", "1 2", "-7"),
        ("2 e1 + 3e_2", "2 3", "0"),
        ("2e + 3f", "2 3", "0"),
        ("(" * 50 + "x" + ")" * 50, "1", "0"),
    ],
)
def test_expressions(expression: str, coefficients: str, constant: str) -> None:
    problem = read(f"max {expression}")
    assert problem.objective == tuple(map(F, coefficients.split()))
    assert problem.constant == F(constant)


@pytest.mark.parametrize(
    ("text", "sense", "name"),
    [
        ("MAXIMISE x\nSUBJECT  TO\nx <= 1", "max", None),
        ("Minimize Z = x\ns.t. x <= 1", "min", "Z"),
        ("minimise: x; x <= 1;", "min", None),
        ("max profit: x such that: x <= 1.", "max", "profit"),
        ("min\n  z_1 =\n  x\nST\nx <= 1", "min", "z1"),
        ("max x st x <= 1", "max", None),
        ("x <= 1\nmax x", "max", None),
    ],
)
def test_keywords(text: str, sense: str, name: str | None) -> None:
    problem = read(text)
    assert (problem.sense, problem.objective_name, problem.objective) == (sense, name, (F(1),))
    assert rows(text) == ["1 <= 1"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", []),
        ("2x + 1 <= y - 3", ["2 -1 <= -4"]),
        ("4 >= x + y", ["1 1 <= 4"]),
        ("x =< 2y, x + y => 1 and x == y", ["1 -2 <= 0", "1 1 >= 1", "1 -1 = 0"]),
        ("-1 <= x - y + 1 <= 5", ["1 -1 >= -2", "1 -1 <= 4"]),
        ("5 >= x + y >= 0", ["1 1 <= 5", "1 1 >= 0"]),
        ("-x + y <= 3\n-y <= 0", ["-1 1 <= 3", "0 -1 <= 0"]),
        ("0 x <= 0\n1 <= 2", ["0 0 <= 0", "0 0 <= 1"]),
        ("x, y <= 5", ["1 0 <= 5", "0 1 <= 5"]),
        ("x + y <=\n4", ["1 1 <= 4"]),
        ("x <= 2w\nx, y, w >= 0", ["1 0 -2 <= 0"]),
    ],
)
def test_constraints(text: str, expected: list[str]) -> None:
    assert rows(f"max x + y\n{text}") == expected


@pytest.mark.parametrize("label", ["c_1", "2", "machine A", "man-hours", "free time", "café"])
def test_labels_stay_as_written(label: str) -> None:
    problem = read(f"max x + y\n{label}: 1 <= x + y <= 2")
    assert [row.name for row in problem.constraints] == [label, label]


@pytest.mark.parametrize(
    ("expression", "names"),
    [
        ("x10 + x_2 + x_{1} + x1", "x1 x2 x10"),
        ("y + x", "y x"),
        ("x2 + x1 + y1", "x2 x1 y1"),
        ("x2 + x1 + x", "x2 x1 x"),
        ("steel_bars + x_{a} + x_1_2 + stock + maxi", "steel_bars x_a x_1_2 stock maxi"),
    ],
)
def test_names_and_column_order(expression: str, names: str) -> None:
    assert read(f"max {expression}").variables == tuple(names.split())


def test_strict_inequalities_get_one_warning() -> None:
    text = "max x + y\nx + y < 4\nx - y > 1"
    [warning] = read(text).warnings
    assert warning.startswith("p.txt:2:7: ")
    assert rows(text) == ["1 1 <= 4", "1 -1 >= 1"]
