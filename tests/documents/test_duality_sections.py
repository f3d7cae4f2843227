"""What the sections on duality and sensitivity say, and that they can be typeset."""

import re

import pytest
from support import printed, random_problem, sample_path, solved_samples
from tools import compile_latex, formula_errors

from simplex_docs import render_solution, solve

BOTH = ("--dual", "--sensitivity", "--no-figure")
KINDS = ["bounded-variables", "dependent-row", "free-variable", "infeasible", "unbounded"]


def text_of(name, *options):
    return " ".join(printed("solve", sample_path(name), *BOTH, "-f", "text", *options).split())


@pytest.mark.parametrize(
    ("style", "rule", "line"),
    [
        ("standard", "add Δ times its row", "1/3 − (1/3)Δ ≥ 0, so Δ ≤ 1"),
        ("cj-zj", "subtract Δ times its row", "−1/3 + (1/3)Δ ≤ 0, so Δ ≤ 1"),
        ("extended", "subtract Δ times its row", "−1/3 + (1/3)Δ ≤ 0, so Δ ≤ 1"),
        ("row-zero", "add Δ times its row", "1/3 − (1/3)Δ ≥ 0, so Δ ≤ 1"),
        ("dictionary", "add Δ times the right side", "−1/3 + (1/3)Δ ≤ 0, so Δ ≤ 1"),
    ],
)
def test_the_working_has_the_signs_of_the_style_and_the_range_has_not(style, rule, line):
    text = text_of("carpenter", "--style", style, "--detail", "answer")
    for due in (rule, line, "−7/2 ≤ Δ ≤ 1", "1 = 7/3, the "):
        assert due in text
    assert ("1 = 7/3, the negative of" in text) == line.startswith("−")


@pytest.mark.parametrize(
    ("options", "due"),
    [
        ((), "The final tableau is Tableau 3."),
        (("--detail", "answer"), "The simplex method ends with this tableau"),
        (("--method", "algebraic"), "The simplex method ends with this tableau"),
        (("--method", "revised"), "Written out in full, the final tableau is"),
    ],
)
def test_the_final_tableau_is_shown_once(options, due):
    assert text_of("carpenter", *options).count(due) == 1


@pytest.mark.parametrize(
    ("name", "due"),
    [
        ("carpenter", []),
        ("alternative-optima", ["the ranges belong to this basis"]),
        ("dependent-row", ["cannot move alone"]),
    ],
)
def test_remarks_are_made_only_where_they_apply(name, due):
    text = text_of(name, "--detail", "answer")
    remarks = ("the ranges belong to this basis", "cannot move alone")
    assert [remark for remark in remarks if remark in text] == due


def test_degeneracy_names_the_ranges_that_it_cuts_short():
    problem = "max x1 + 2x2\nst\nx1 + x2 <= 2\nx1 + 3x2 <= 6\nx1, x2 >= 0"
    text = " ".join(printed("solve", "-", "--sensitivity", "-f", "text", stdin=problem).split())
    assert "Also, b1 and b2 are each at an end of their range" in text


def test_odd_problems_are_worded_in_formulas_that_render():
    formulas = []
    for seed in range(60):
        solution = solve(random_problem(seed), dual=True, sensitivity=True, detail="answer")
        text = render_solution(solution).partition("The dual problem")[2]
        assert not re.search(r"✗|None|\(\)|(?<!\^)[-+] [-+]|(?<![\w}])[01]\{\\Delta", text), seed
        formulas += re.findall(r"\$([^$\n]+)\$", text)
    assert len(formulas) > 1000
    assert formula_errors(formulas, "katex") == []


def test_the_pages_compile_within_their_margins(tmp_path):
    solved_samples(*BOTH, "--detail", "answer", "-o", tmp_path / "key.tex", names=KINDS)
    compiled = compile_latex(tmp_path / "key.tex")
    assert compiled.text.count("The dual problem\n") == len(KINDS)
    assert compiled.overflow_pt < 1
