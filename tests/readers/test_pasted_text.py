"""Problems as people type and paste them read as the same problem in plain syntax."""

import pytest

from simplex_docs.problem import Problem
from simplex_docs.readers import load_source, read_equations, read_problem


def read(text: str) -> Problem:
    return read_problem(load_source(text, "p.txt"), relax=True, input_format="typed")


def mathematics(problem: Problem) -> tuple[object, ...]:
    rows = [(row.coefficients, row.relation, row.rhs) for row in problem.constraints]
    facts = (problem.sense, problem.variables, problem.objective, problem.constant)
    return (*facts, rows, problem.bounds, problem.assumed, problem.relaxed)


def assert_same(pasted: str, plain: str) -> None:
    assert mathematics(read(pasted)) == mathematics(read(plain))


@pytest.mark.parametrize(
    "objective",
    [
        "Max. Z = @",
        "Max(Z) = @",
        "MaxZ=@",
        "Zmax= @",
        "Z_{max} = @",
        "Z max = @",
        "Z(max) = @",
        "[MAX] Z = @",
        "z* = max @",
        "max z* = @",
        "max = @",
        "Max! z := @",
        "max f(x, y) = @",
        "max_{x,y} @",
        "max {@}",
        "max @ = z",
        "(P) max @",
        "(1) max @",
        "a) Maximise @",
        "1. Maximize @",
        "@ -> max",
        "F = @ --> max!",
        "F(x) = @ → max",
        "Z = @ => MAX",
        "z = @ = max",
        "Z = @ (max)",
        "Z(x, y) = @ max",
        "Maximize total profit P = @",
        "Maximize profit, P = @",
        "Maximize the profit\nP = @",
        "Maximize profit @",
        "Maximize: Z = @ (profit, in dollars)",
        "Objective function: max @",
        "Objective:\nMaximize\n@",
        "Find the maximum value of @",
        "Find the maximum value of the function z = @",
        "Use the simplex method to maximize z = @",
        "Find x and y that maximize @",
        "Solve the following problem.\nmax @",
        "Let x be the number of tables and y the number of chairs. Then maximize @",
        "Let x = number of tables\ny = the number of type 2 chairs\nmax @",
        "Let x = number of tables and y = number of chairs.\nmax @",
        "Example 4.1 (Acme Co.)\nmax @",
        "Maximizar la función objetivo Z = @",
        "Maximieren Sie die Funktion z = @",
        "Zielfunktion: z = @ → max",
        "Massimizzare @",
        "Найти максимум функции\nF = @",
        "max 3x\n + 2y",
        "F = 3x\n + 2y -> max",
    ],
)
def test_objectives(objective: str) -> None:
    assert_same(objective.replace("@", "3x + 2y") + "\nx + y <= 4", "max 3x + 2y\nx + y <= 4")


@pytest.mark.parametrize(
    "heading",
    [
        "s.t",
        "S. T.:",
        "s/t",
        "Subject to the following constraints:",
        "subject\nto",
        "Constraints:",
        "where",
        "sujeto a",
        "s.a.",
        "S.A:",
        "sa",
        "Sujeito às restrições:",
        "sous les contraintes",
        "s.c.",
        "s/c",
        "sc",
        "u.d.N.",
        "NB:",
        "unter den Nebenbedingungen",
        "soggetto a",
        "с ограничениями",
        "ПРИ ОГРАНИЧЕНИЯХ:",
    ],
)
@pytest.mark.parametrize("gap", [" ", "\n"])
def test_headings(heading: str, gap: str) -> None:
    pasted = gap.join(["max 3x + 2y", heading, "-x + y <= 4"])
    assert_same(pasted, "max 3x + 2y\n-x + y <= 4")


@pytest.mark.parametrize(
    "rows",
    [
        "x + y <= 4 and 2x - y <= 6.",
        "x + y <= 4 et 2x - y <= 6",
        "x + y <= 4   2x - y <= 6",
        "x+y<=4,2x-y<=6",
        "x\n + y <= 4\n2x\n - y\n <= 6",
        "x + y <= 4 (1)\n2x - y <= 6 (2)",
        "x + y <= 4 (3.7),\n2x - y <= 6 (3.8).",
        "x + y <= 4\n2x - y <= 6\t(7)",
        "-------\nx + y <= 4 ...... (i)\n2x - y <= 6 ---- (7)",
        "x + y <= 4 (a)\n2x - y <= 6 (C2)",
        "(1) x + y <= 4\n(2) 2x - y <= 6",
        "(i) x + y <= 4\n(ii) 2x - y <= 6",
        "s.t.:\n1) x + y <= 4\n2) 2x - y <= 6",
        "1. x + y <= 4\n2. 2x - y <= 6",
        "[wood] x + y <= 4\n(glue) 2x - y <= 6",
        "x + y <= 4 (man-hours)\n2x - y <= 6 [glaze, kg]",
        "x + y <= 4 (free time) (1)\n2x - y <= 6 (max demand for x) (2)",
        "x + y <= 4 hours (machine 1)\n2x - y <= 6 min",
        "x + y <= $4\n2x - y <= 6 €",
        "Machine 1\tx + y <= 4\nMachine 2 2x - y <= 6",
        "Max demand: x + y <= 4\nLabour (hours): 2x - y <= 6",
        "Constraint #1: x + y <= 4\nConstraint #2: 2x - y <= 6",
        "Material limits:\nx + y <= 4\n2x - y <= 6\nSolve it by the simplex method.",
        "{ x + y <= 4\n  2x - y <= 6 }",
        "* x + y <= 4\n* 2x - y <= 6",
    ],
)
def test_rows(rows: str) -> None:
    assert_same(f"max 3x + 2y\n{rows}", "max 3x + 2y\nx + y <= 4\n2x - y <= 6")


ALL = "x1, x2, x3 >= 0"


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        *(
            (text, ALL)
            for text in [
                "x >= 0",
                "X ≥ 0",
                "xj >= 0",
                "x_i >= 0 for all i",
                "xᵢ ≥ 0 ∀i",
                "x_i >= 0, i = 1, ..., 3",
                "x_j >= 0 (j=1,2,3)",
                "x_j >= 0 for j = 1..3",
                "xi >= 0 i=1,2,3",
                "x_i >= 0, i in {1,2,3}",
                "x_i >= 0, 1 <= i <= 3",
                "x_i >= 0\ni = 1,...,n",
                "for i = 1 to 3: x_i >= 0",
                "x_i >= 0 for all i = 1, 2, 3",
                "x1, ..., x3 >= 0",
                "x1, x2, …, xn >= 0",
                "x_{1,2,3} >= 0",
                "x_{1..3} >= 0",
                "x1,2,3>=0",
                "(x1, x2, x3) >= 0",
                "x = (x1, x2, x3) >= (0, 0, 0)",
                "x1; x2; x3 >= 0",
                "x1 >= 0 x2 >= 0 x3 >= 0",
                "x1>=0,x2>=0,x3>=0",
                "x1, x2 y x3 >= 0",
                "x1, x2, and x3 are non-negative",
                "all variables nonnegative",
                "All variables are >= 0",
                "with all x_j >= 0",
                "and non-negativity",
                "Non-negativity: x1, x2, x3 >= 0",
                "Non-negativity constraints:\nx >= 0",
                "x >= 0 (nonnegativity)",
                "(x1, x2, x3 >= 0)",
                "x ∈ ℝ₊³",
                "x in R^3, x >= 0",
                "0 <= x_i < inf",
                "x1, x2, x3 no negativas",
                "где x1, x2, x3 ≥ 0",
                "x1 >= 0, x2 >= 0, x3 >= 0 (non-negativity constraints)",
            ]
        ),
        *(
            (f"x1, x2 >= 0{text}", "x1, x2 >= 0; x3 free")
            for text in [
                ", x3 urs",
                ", x3 is unrestricted in sign",
                " (x3 free)",
                " and x3 libre",
                "; x3 ∈ ℝ",
                ", x3 de signe quelconque",
                "\nx3 - любое",
                "\n-inf < x3 < inf",
                "\nfree variables: x3",
                ", all other variables free",
                " x3 free",
            ]
        ),
        ("x_i >= 0, i = 1, 3; x2 <= 0", "x1, x3 >= 0; x2 <= 0"),
        ("x_i >= 0, i = 1, 2; x_i <= 0, i = 3", "x1, x2 >= 0; x3 <= 0"),
        ("0 <= x_i <= 5, i = 1, 2", "0 <= x1 <= 5; 0 <= x2 <= 5"),
        ("x1 in [-1,5]", "-1 <= x1 <= 5"),
        ("x1 >= x2 >= 1", "x1 >= x2; x2 >= 1"),
        ("(no sign restrictions)", "x1, x2, x3 free"),
        ("x1, x2, x3 >= 0 (integer)", f"{ALL}; int x1, x2, x3"),
        ("x1 >= 0, x2 >= 0, x3 >= 0 and integer", f"{ALL}; int x1, x2, x3"),
        ("x_i are non-negative integers", f"{ALL}; int x1, x2, x3"),
        ("x_i ∈ {0, 1}", "bin x1, x2, x3"),
    ],
)
def test_signs(pasted: str, plain: str) -> None:
    start = "max x1 + x2 + x3\nx1 + x2 - x3 <= 4\n"
    assert_same(start + pasted, start + plain)


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("max 2,5x\nx <= 1.800", "max 2.5x\nx <= 1800"),
        ("max 1,200x\nx <= 0,5", "max 1.2x\nx <= 0.5"),
        ("max 1,125x\nx <= 0.5", "max 1125x\nx <= 0.5"),
        ("max 1.200,5x\n0 <= 1,5x <= 3", "max 1200.5x\n0 <= 1.5x <= 3"),
        ("max 1,125x subject to x <= 1,50,000", "max 1125x\nx <= 150000"),
        ("Exercise 3.2\nmax 2,5x\nx <= 1,250 (2.1)\nx <= 3 (2.2)", "max 2.5x\nx <= 1.25\nx <= 3"),
        ("max 1 200 x\nx <= 2'500", "max 1200x\nx <= 2500"),
        ("max R$ 2,50 x\nx <= Rs. 4", "max 2.5x\nx <= 4"),
        ("max x+y\nx+2 y <= 14,5 x+y <= 25, x, y >= 0", "max x+y\nx+2y<=14\n5x+y<=25\nx,y>=0"),
        ("max x + y\nx + y <= 4\nx >= 0 y y >= 0", "max x + y\nx + y <= 4\nx, y >= 0"),
        ("max x + y\nx + y <= 4\nx y y >= 0", "max x + y\nx + y <= 4\nx, y >= 0"),
        ("max x + y\nx + y <= 4\nx e y >= 0", "max x + y\nx + y <= 4\nx, y >= 0"),
        ("min x11 + x12\nx_{ij} >= 0 for all i, j", "min x11 + x12\nx11, x12 >= 0"),
        ("min x[1,1] + x_{1,2}\nx_ij >= 0, i = 1, j = 1, 2", "min x_1_1 + x_1_2\nx >= 0"),
        ("x + y <= 4\nx, y >= 0\nF = x - y -> min", "min x - y\nx + y <= 4\nx, y >= 0"),
        ("max xA + x_B\nx_i >= 0", "max xA + x_B\nxA and x_B are both nonnegative"),
        ("min x + 4 st -x <= 3", "min x + 4\n-x <= 3"),
        ("max {x + y : x + 2y <= 4}", "max x + y\nx + 2y <= 4"),
    ],
)
def test_whole_texts(pasted: str, plain: str) -> None:
    assert_same(pasted, plain)


@pytest.mark.parametrize("name", ["and", "e", "y", "a", "st", "sc", "con", "all", "real", "g", "х"])
def test_a_keyword_may_be_a_variable(name: str) -> None:
    text = "max 3 @ + 2w\nsubject to\n@ - w <= 4\nw <= 2 @\n2w + @ <= 9\n@, w >= 0"
    problem = read(text.replace("@", name))
    assert problem.variables == (name, "w")
    assert mathematics(problem)[2:] == mathematics(read(text.replace("@", "v")))[2:]


@pytest.mark.parametrize(
    ("lead_in", "title"),
    [
        ("Homework 3, the carpenter\n", "Homework 3, the carpenter"),
        ("Exercise 3.2 – A farmer's plan", "Exercise 3.2 – A farmer's plan"),
        ("Problem #4", "Problem #4"),
        ("Example 2.\nSolve this:", "Example 2"),
        ("Maximum profit for a gluten-free bakery", "Maximum profit for a gluten-free bakery"),
        ("Free range eggs", "Free range eggs"),
        ("Consider the following problem", None),
        ("A carpenter has 40 hours and makes tables and chairs.", None),
        ("+++\ntitle = 'Given'\n+++\nHomework 3", "Given"),
    ],
)
def test_titles(lead_in: str, title: str | None) -> None:
    problem = read(f"{lead_in}\nmax 3x + 2y\nx + y <= 4")
    assert (problem.title, problem.objective, len(problem.constraints)) == (title, (3, 2), 1)


@pytest.mark.parametrize(
    ("terms", "decimals"),
    [("0.5x", True), ("2,5x", True), ("0.5x + y/3", False), ("2.0x", False), ("1,000x", False)],
)
def test_decimals_are_noted(terms: str, decimals: bool) -> None:
    assert read(f"max {terms}").decimals is decimals


def test_thousands_read_on_slight_evidence_get_a_warning() -> None:
    assert read("max x\nx <= 1,200").warnings == ("p.txt:2:6: '1,200' is read as 1200.",)


def test_equations_get_the_same_tolerance() -> None:
    pasted = "Week 2\nSolve the system:\n(I) 2,5x₁ − x₂ = 3\n(II) −x₁\n + x₂ = 1 (second)"
    system = read_equations(load_source(pasted, "p.txt"))
    plain = read_equations(load_source("2.5x1 - x2 = 3\n-x1 + x2 = 1", "p.txt"))
    assert (system.title, system.constraints) == ("Week 2", plain.constraints)
