"""Big-M and the dual simplex method read well, compile and render in every style."""

import re

import pytest
from support import printed
from tools import compile_latex, formula_errors

from simplex_docs.style_files import built_in_styles

CASES = [
    ("big-m", "min 4x1 + x2 st 3x1 + x2 = 3, 4x1 + 3x2 >= 6, x1 + 2x2 <= 4"),
    ("big-m", "max 2x1 + x2 st x1 + x2 <= 2, x1 + x2 >= 2, 2x1 + 2x2 = 4"),
    ("big-m", "max x1 + x2 st x2 <= 1, 2x2 >= 4"),
    ("dual", "min 3x + 2y + 4w st 2x + 2y + 3w = 6, 4x + y >= 6"),
    ("dual", "min x + 2y st x + y >= 4, x + y <= 2"),
    ("dual", "min x + y st x + y = 1, 2x + 2y = 3"),
]
STYLES = built_in_styles()


def problems(folder, styles):
    paths = [folder / f"{at}.txt" for at in range(len(styles))]
    for at, (path, style) in enumerate(zip(paths, styles, strict=True)):
        method, text = CASES[at % len(CASES)]
        path.write_text(f'+++\nstyle = "{style}"\nmethod = "{method}"\n+++\n{text}', "utf-8")
    return [*paths, "--no-figure"]


@pytest.mark.parametrize("style", STYLES)
def test_every_ending_reads_naturally(style, tmp_path):
    page = printed("solve", *problems(tmp_path, [style] * 6), "-f", "text", "--detail", "full")
    assert "No verdict yet" in page
    assert not re.findall(r"✗|[+−] −|(?<![\d/.\w])[01][xM]|\(\)|\\", page)


def test_the_pages_compile_and_render(tmp_path):
    files = problems(tmp_path, STYLES)
    printed("solve", *files, "-o", tmp_path / "all.tex")
    assert compile_latex(tmp_path / "all.tex").overflow_pt == 0
    page = printed("solve", *files)
    formulas = [a or b for a, b in re.findall(r"\$\$(.+?)\$\$|(?<!\\)\$(.+?)\$", page, re.S)]
    assert formula_errors(formulas, "katex") == []
