"""What comes along with a pasted problem: answers, remarks, stray marks and sheer bulk."""

from dataclasses import replace

import pytest

from simplex_docs import SimplexDocsError, read_problem, render_solution, solve

HEAD = "max 3x1 + 5x2\nx1 + x2 <= 4"
PLAIN = f"{HEAD}\nx1, x2 >= 0"


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("max 〖3x〗_1+5x_2\n〖x_1+x_2〗≤4", PLAIN),
        ("max 3x 1 + 5x 2\nx 1 + x 2 ≤ 4\nx 1 , x 2 ≥ 0", PLAIN),
        ("max 3x1 + 5x2 s.t. { x1 + x2 <= 4, x1, x2 >= 0 }", PLAIN),
        (f"{HEAD} → (1)", PLAIN),
        (f"{HEAD}\tCutting and dyeing", PLAIN),
        (f"{PLAIN}\nHow do I solve it?", PLAIN),
        (HEAD + "\n$x_j \\ge 0, j = \\overline{1,2}$", PLAIN),
        (f"{HEAD}\nx1 ≥ 0, x2 ≷ 0", f"{HEAD}\nx1 >= 0, x2 free"),
        (HEAD + "\n$x_1 \\ge 0, x_2 \\gtrless 0$", f"{HEAD}\nx1 >= 0, x2 free"),
        ("! LINDO\nMAX 3 x1 + 5 x2\nST\nx1 + x2 < 4\nEND\nGO", PLAIN),
    ],
)
def test_it_reads_as_typed(pasted: str, plain: str) -> None:
    assert replace(read_problem(pasted), assumed=()) == read_problem(plain)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{PLAIN}\nZ = 10", "4:1: 'Z' appears nowhere else"),
        (f"{PLAIN}\nx1 = 0, x2 = 4", "4:1: .* look like an answer"),
        (f"{PLAIN}\nErgebnis: x2 = 4", "4:1: .* looks like an answer"),
        (f"{HEAD}\nx1 : x2 = 2", "3:1: 'x1' is a variable"),
        (f"{HEAD}  Lakh Rupees", "nothing stands between"),
        (f"{HEAD}\n〖x1+x2〗/2 <= 1", "cannot read '〖'"),
        ("max 3y + x 2\ny <= 1", "nothing stands between"),
    ],
)
def test_it_is_refused(text: str, cause: str) -> None:
    with pytest.raises(SimplexDocsError, match=cause):
        read_problem(text)


def test_one_value_after_the_signs_is_a_constraint_with_a_warning() -> None:
    problem = read_problem(f"{PLAIN}\nx1 = 1")
    assert len(problem.constraints) == 2
    assert "4:1: this is read as a constraint" in problem.warnings[0]


@pytest.mark.parametrize(
    ("head", "repeated"),
    [("max x\n", "x ≥ 0\n"), ("max x\n", ";"), ("/* */ max: x;\nfree ", "x ")],
)
def test_repetition_meets_a_limit(head: str, repeated: str) -> None:
    with pytest.raises(SimplexDocsError, match="limit of 20,000 statements"):
        read_problem(head + repeated * 21_000 + ";")


def test_our_statement_keeps_an_unused_variable() -> None:
    problem = read_problem("max 3x1 + 5x2 + 0x3\nx1 + x2 <= 4\nx1, x2 >= 0\nx3 <= 0")
    page = render_solution(solve(problem), format="latex")
    start, end = r"\begin{sdfit}", r"\end{sdfit}"
    again = read_problem(start + page.partition(start)[2].partition(end)[0] + end)
    assert (again.variables, again.bounds) == (problem.variables, problem.bounds)
