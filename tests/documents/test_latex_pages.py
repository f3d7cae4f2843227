"""The LaTeX, compiled in one pass of pdflatex."""

import random
from pathlib import Path

import pytest
from support import SAMPLES, printed, sample, solved_samples
from tools import compile_latex


def dense_problem(width: int, height: int, digits: int) -> str:
    pick = random.Random(1)

    def number() -> int:
        return pick.randrange(10 ** (digits - 1), 10**digits)

    def total() -> str:
        return " + ".join(f"{number()} x{j + 1}" for j in range(width))

    return "\n".join([f"max {total()}", *(f"{total()} <= {number()}" for _ in range(height))])


@pytest.mark.parametrize(
    ("detail", "names"),
    [("normal", SAMPLES), ("full", ["three-equations", "infeasible", "unbounded"])],
    ids=["normal", "full"],
)
def test_samples_stay_on_the_page(detail: str, names: list[str], tmp_path: Path) -> None:
    solved_samples("--detail", detail, "-o", tmp_path / "key.tex", names=names)
    compiled = compile_latex(tmp_path / "key.tex")
    assert compiled.overflow_pt == 0
    titles = [sample(name).title.replace("'", "’") for name in names]
    assert [title for title in titles if title not in compiled.text.replace("'", "’")] == []


@pytest.mark.parametrize(
    ("width", "height", "digits", "detail"),
    [
        (30, 2, 2, "normal"),
        (2, 45, 2, "brief"),
        (2, 16, 2, "normal"),
        (2, 2, 20, "normal"),
        (2, 2, 60, "normal"),
    ],
    ids=["wide", "taller than a page", "tall", "20 digits", "60 digits"],
)
def test_large_problems_stay_on_the_page(
    width: int, height: int, digits: int, detail: str, tmp_path: Path
) -> None:
    text = dense_problem(width, height, digits)
    printed("solve", "-", "--detail", detail, "-o", tmp_path / "key.tex", stdin=text)
    assert compile_latex(tmp_path / "key.tex").overflow_pt == 0


def test_a_textbook_problem_fills_three_or_four_pages(tmp_path: Path) -> None:
    solved_samples("-o", tmp_path / "key.tex", names=["four-products"])
    assert compile_latex(tmp_path / "key.tex").pages in (3, 4)
