"""The limits on a run and its document, very long numbers, and solver-style names."""

import json
from fractions import Fraction

import pytest
from support import printed, run, sample_path
from tools import compile_latex, formula_errors

from simplex_docs import problem_from_matrices, render_solution, sizes, solve
from simplex_docs.methods import run as run_module
from simplex_docs.view.symbols import symbol

CARPENTER = sample_path("carpenter")
NAMES = ["x[1,2]", "Ingr_BEEF", "12", "...100", "a&b%$#", "X01", "x(1_2)", "a^b{", "débit_2"]


def test_a_run_stops_at_the_limit_of_pivots(monkeypatch):
    monkeypatch.setattr(run_module, "MAX_PIVOTS", 1)
    result = run("solve", CARPENTER, "--detail", "answer")
    assert result.exit_code == 2
    assert "carpenter.txt: stopped at the limit" in result.stderr


@pytest.mark.parametrize(("limit", "detail"), [(40, "brief"), (60, "full")])
def test_a_document_too_large_points_to_the_answer(limit, detail, monkeypatch):
    monkeypatch.setattr(sizes, "MAX_ENTRIES", limit)
    result = run("solve", CARPENTER, "--detail", detail)
    assert result.exit_code == 2
    assert "--detail answer" in result.stderr
    assert "110" in printed("solve", CARPENTER, "--detail", "answer")


@pytest.mark.parametrize("format", ["json", "latex", "markdown", "text"])
def test_results_longer_than_python_prints(format):
    chain = "\n".join(f"x{i + 1} - 1e900 x{i} <= 0" for i in range(1, 7))
    page = printed("solve", "-", "-f", format, stdin=f"max x7\nst\nx1 <= 1\n{chain}")
    assert "1" + "0" * 5400 in page.replace(r"\allowbreak ", "")


def test_decimals_are_stated_as_written():
    page = printed("solve", "-", "-f", "text", stdin="max 1.5x + y st 0.25x + y <= 2.1")
    assert "0.25x + y ≤ 2.1" in page
    assert "21/10" in page
    assert json.loads(printed("solve", "-", "-f", "json", stdin="max x st x <= 0.1"))["result"][
        "x"
    ] == [str(Fraction(1, 10))]


def test_indices_become_subscripts():
    assert symbol("x[1,2]") == "x_{1,2}"
    assert symbol("Ingr_BEEF") == r"\mathit{Ingr}_{\mathrm{BEEF}}"
    assert symbol("12").startswith("x_{")


def test_odd_names_typeset(tmp_path):
    size = len(NAMES)
    bounds = [(None, None), (-1, None), (None, None), (-1, None), (None, None)] + [(0, None)] * 4
    rows = [[int(i == j) for j in range(size)] for i in range(size)]
    problem = problem_from_matrices(
        [1] * size, rows, [1] * size, sense="max", variables=NAMES, bounds=bounds
    )
    solution = solve(problem, detail="brief")
    (tmp_path / "names.tex").write_text(render_solution(solution, "latex"), encoding="utf-8")
    assert "a&b%$#" in compile_latex(tmp_path / "names.tex").text
    page = render_solution(solution, "markdown").replace("$$", "$")
    assert formula_errors(page.split("$")[1::2], "katex") == []
