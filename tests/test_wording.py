"""Sentences and formulas that once misled, and pages that once overflowed."""

import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from support import printed, sample, trace_of
from tools import ROOT, compile_latex

from simplex_docs import read_problem, render_solution, solve
from simplex_docs.style_files import load_style
from simplex_docs.view import graphical
from simplex_docs.view.drawing.shapes import PLOT
from simplex_docs.view.notation import Notation

SAMPLES = ROOT / "samples"
DIET = "min 3x + 4y st 2x + y >= 8, x + 3y >= 9"
NEGATED = "max 3x + 2y st x + y <= 8, x - y <= -2"
IMPOSSIBLE = "max x st x + y <= -1"


def written(problem: str, format: str = "text", detail: str = "normal") -> str:
    return render_solution(solve(read_problem(problem)), format, detail=detail)


def words(problem: str, detail: str = "normal") -> str:
    return " ".join(written(problem, detail=detail).split())


@pytest.mark.parametrize(
    ("problem", "right", "wrong"),
    [
        (DIET, "Over: x by 3", "Short:"),
        (DIET, "A_j · v ≤ c_j;", "falls short"),
        (NEGATED, "≤ c_j in phase 1 and A_j · v ≥ c_j in phase 2", "falls short"),
        (DIET, "(R_w in phase 1)", "objective row. The equations"),
        (DIET, "kept separately", "beside them"),
        (DIET, "θ (z2 − c2)_old", "θ (z2 − c2) ="),
        (DIET, "5 ÷ (5/3) = 3", "5 ÷ 5/3"),
        (NEGATED, "its price has the opposite sign", "their prices"),
        ("max x st x <= 1, x + y <= 1", "even a small change", "one direction only"),
        ("min x + z st x - y >= -4, z >= -2", "The right-hand side of", "After the"),
        ("min x + y st x + 2y <= 4, x >= -2", "gives x = x' − 2 = −2", "−2 + x'"),
        ("max x + y st x + y <= 5, x, y free", "variables x and y may", "For each variable"),
        ("max x + y st -x - y = 0", "(1) 0 − 0 = 0", "− 1 · 0"),
        ("min x + y st x + y >= -1, x >= -1, y >= 0", "z = −1 + 0 = −1", "(−1) + 0"),
        (DIET, "A_j", "a_j"),
        ("max x st x <= 1", "a_j", "A_j"),
        ("max x st x <= 1, x >= 2", "inequality, and it is false. This contradiction", "But 0"),
        ("max 2x - y st x <= 1", "z = 2x − y ≤ 2", "(2x)"),
        ("min 2x + 3y st x, y >= 0", "≥ 2 · 0 + 3 · 0 = 0", "shadow price"),
        ("max 0x st x + y >= 2", "The objective is constant", "0 ≤ 0"),
        ("max x st x >= 0", "let x increase", "direction 1"),
        ("max x st x - y = 3", "(3 + t) − t = 3 ✓", "= 3 = 3"),
        (IMPOSSIBLE, "together with the bounds, is enough", "cannot all"),
        ("max x st x + y = 2, x + y <= 1", "and add.", "negative weight"),
        ("max oak_desks st oak_desks <= 1", "oak_desks = 1", "oak_(desks)"),
    ],
)
def test_wording(problem: str, right: str, wrong: str) -> None:
    text = words(problem)
    assert right in text
    assert wrong not in text


def test_brief_detail_does_not_cite_a_dual_vector_that_it_never_prints() -> None:
    assert "dual vector" not in words(IMPOSSIBLE, "brief") + words(NEGATED, "brief")


def test_the_proof_defines_its_symbols_without_the_working() -> None:
    assert "its coefficient c_j in the objective" in words(DIET, "answer")


def test_words_joined_by_underscores_are_not_subscripts() -> None:
    tex = written("max oak_desks + x_north st oak_desks + x_north <= 1", "latex")
    assert r"\mathrm{desks}" not in tex
    assert r"x_{\mathrm{north}}" in tex


def test_a_split_tableau_says_that_it_continues() -> None:
    total = " + ".join(f"x{j}" for j in range(1, 41))
    assert r"\sdcontinued{" in written(f"max {total} st {total} <= 1", "latex", "brief")


def test_numbers_of_200_digits_stay_on_the_page(tmp_path: Path) -> None:
    a, b, c, d = 7**236, 3**419, 11**192, 13**179
    path = tmp_path / "long.tex"
    tex = written(f"max {a}x + {b}y st {c}x + {d}y <= {a}, {b}x + {a}y <= {c}", "latex")
    path.write_text(tex, encoding="utf-8")
    assert r"\sdring{\sdlong{" in tex
    assert compile_latex(path).overflow_pt < 1


def test_the_introductory_sample_fits_four_pages(tmp_path: Path) -> None:
    path = tmp_path / "sample.tex"
    problem = (SAMPLES / "four-products.txt").read_text(encoding="utf-8")
    path.write_text(written(problem, "latex"), encoding="utf-8")
    assert compile_latex(path).pages <= 4


@pytest.mark.parametrize("digits", [15, 30, 45, 60])
def test_numbers_of_middling_length_stay_on_the_page(digits: int, tmp_path: Path) -> None:
    a, b, c, d = (str(base**300)[:digits] for base in (7, 3, 11, 13))
    path = tmp_path / "long.tex"
    tex = written(f"max {a}x + {b}y st {c}x + {d}y <= {a}, {b}x + {a}y <= {c}", "latex")
    path.write_text(tex, encoding="utf-8")
    assert compile_latex(path).overflow_pt < 1


def test_a_lone_upper_bound_says_that_there_is_no_lower_one() -> None:
    problem = replace(read_problem("max x st 2x <= 9, x free"), bounds=((None, Fraction(2)),))
    text = render_solution(solve(problem), "text")
    assert "−∞ < x ≤ 2" in text
    again = read_problem(text[text.index("maximize") : text.index("Standard form")])
    assert again.bounds[0][0] is None
    assert again.constraints[-1].rhs == 2


@pytest.mark.parametrize("layout", [(), ("--layout", "slides")])
def test_each_problem_rings_in_its_own_colour(layout: tuple[str, ...], tmp_path: Path) -> None:
    colours = ["AA0000", "00BB00", "AA0000"]
    files = [tmp_path / f"{at}.txt" for at in range(len(colours))]
    for file, colour in zip(files, colours, strict=True):
        file.with_suffix(".toml").write_text(f'[colours]\npivot = "#{colour}"\n')
        file.write_text(f'+++\nstyle = "{file.stem}.toml"\n+++\nmax x st x <= 1\n')
    tex = printed("solve", *files, "-f", "latex", *layout)
    stretches = re.findall(r"\{sdpivot\}\{HTML\}\{(\w+)\}(.*?)(?=\{sdpivot\}\{HTML|\Z)", tex, re.S)
    assert [colour for colour, text in stretches if r"\sdring{1}" in text] == colours
    (tmp_path / "all.tex").write_text(tex, encoding="utf-8")
    assert compile_latex(tmp_path / "all.tex").pages


@pytest.mark.parametrize("name", ["carpenter", "graphical"])
def test_no_corner_is_named_among_the_numbers_of_an_axis(name: str) -> None:
    trace = trace_of(sample(name), method="graphical")
    view = graphical.build(trace, Notation(trace, load_style("standard")), "normal")
    corners = [x for x in view.plot("increases").figure.labels if re.match(r".*[A-D].*,", x.tex)]
    assert len(corners) == 4
    assert all(label.box.bottom <= PLOT.bottom for label in corners)
