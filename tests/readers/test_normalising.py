"""Unicode, LaTeX and Markdown become the text that a person would type."""

import contextlib
import random
import re

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import Source, load_source
from simplex_docs.readers.normalising import normalise

TYPED = [
    ("6x₁ − x₁₂ ⩽ 2×3 → min", "6x_{1} - x_{12} <= 2*3 -> min"),
    ("𝟑𝑥 ＋ 𝐲\u200b\xa0≧ −∞", "3x + y >= -inf"),
    ("x² + x₁,₂ ≠ 0", "x^2 + x_{1,2} != 0"),
    ("1½x + 2 ¾y - ⅓z + 3 1⁄2", "(1+1/2)x + (2+3/4)y - (1/3)z + (3+1/2)"),
    ("x1½ + 2·x", "x1(1/2) + 2*x"),
    ("x ≤ 1\u202f200\xa0000", "x <= 1200000"),
    ("x ≤ 4\xa0100y ≤ 5", "x <= 4 100y <= 5"),
    ("∀i x ∈ ℝⁿ₊", "for all i x in R+"),
    ("• х₁ ≤ 3 при # 2·5", "х_{1} <= 3 при # 2·5"),
    ("maxi\xadmize x \xad y", "maximize x \xad y"),
    ("```text\n**Maximize** x**2 + y**2\n```", "Maximize x**2 + y**2"),
    ("*subject to* `2*x*3` &le; x<sub>1</sub>", "subject to 2*x*3 <= x_{1}"),
    ("```math\nx\n\\le 4\n```", "x <= 4"),
    ("$45A + $1,200B <= $40", "$45A + $1,200B <= $40"),
    ("45$ A + 30$ B", "45$ A + 30$ B"),
    ("It costs $5. Maximize $3x$", "It costs $5. Maximize 3x"),
    ("% a note\n5% x # \\sum", "5% x # \\sum"),
    (r"At 5% $\$3 x \le 5\%$", "At 5% $3 x <= 5%"),
    ("\\[x \\le 4 % was 5\n + y\\]", "x <= 4 + y"),
    (r"$x_12 + x_{ij} + x_{\text{A}} + \alpha_1^{10}$", "x_{12} + x_{ij} + x_{A} + α_{1}^(10)"),
    (r"$1\frac12 + 2\frac{x+1}{3} + {1 \over 4}$", "(1+1/2) + 2((x+1)/(3)) + (1/4)"),
    (r"$\frac12\frac13 x$", "(1/2)(1/3) x"),
    (r"$1\,200 + 1{,}200$", "1200 + 1,200"),
    (r"$0{,}5 + 1{,}200$", "0.5 + 1.200"),
    (r"\[\max_{x \in \mathbb{R}^2} z = & 3 & x & - & y\]", "max z = 3 x - y"),
    (r"\[x & \le 4 & -x & + y & \le 3 \quad 2y \ge 1\]", "x <= 4, -x + y <= 3, 2y >= 1"),
    (r"\[x = 2 & y = 3\]", "x = 2, y = 3"),
    (r"\[0 \le & 2 & x & - y & \le 4\]", "0 <= 2 x - y <= 4"),
    (r"\[x \le 4 & y_1 \\[2pt] y \le 3 & \text{wood}\]", "x <= 4, y_{1}\ny <= 3 (wood)"),
    (r"$x \le 4$ million", "x <= 4, million"),
    (r"\[\tag{1} x \le 4 \\ y \le 3 \tag{wood}\]", "x <= 4 (1)\nwood: y <= 3"),
    (r"\[\text{s.t.} & -x \le 4 & \text{(1) a\_b}\]", "s.t.\na_b: -x <= 4"),
    (r"\[\left\{\begin{array}{@{}l} x \le 1 \end{array}\right\}\]", "x <= 1"),
    ("\\[\n\\text{s.t.} & x \\le 4 \\tag{wood}\\]", "s.t.\nwood: x <= 4"),
    (r"$2\left\{x + y\right\}$", "2{x + y}"),
    (r"\begin{itemize}\item[--] $x$ -- $y \le 1$\end{itemize}", "x - y <= 1"),
    (r"Rule #1: $x \le 4$", "Rule 1: x <= 4"),
    ("\\begin{tabular}{ll}$x$ &\n$\\le 1$\\\\\\hline\\end{tabular}", "x <= 1"),
    (
        "\\documentclass{article}\\def\\R{1}\n\\begin{document}\\section*{Caf\\'e}\\end{document}",
        "Café",
    ),
]


@pytest.mark.parametrize(("pasted", "typed"), TYPED)
def test_what_is_typed(pasted: str, typed: str) -> None:
    assert re.sub(" +", " ", normalise(Source("p", pasted)).text).strip() == typed


@pytest.mark.parametrize(
    ("pasted", "expected"),
    [
        (r"$x₁ + \sum_i x_i$", r"1:7: .*\\sum\. Write out"),
        (r"\newcommand{\cost}{3} $\cost x$", r"1:24: .*\\cost"),
        (r"\renewcommand{\alpha}{3} $\alpha x$", r"1:27: .*\\alpha"),
        (r"\begin{pmatrix}1\end{pmatrix}", "1:1: .*pmatrix"),
        (r"$\left(\begin{array}{c}1\end{array}\right)$", "1:2: .*matrix"),
        (r"$\max_{x \ge 0} x$", "1:6: .*Move it"),
        (r"$2\frac32 x$", "1:2: .*added to it or multiply"),
        ("x + 2·5y", "1:6: .*ambiguous"),
        ("\\[5% x\n\\]", "1:4: .*per cent"),
        (r"\[x \le y & -z \le 1\]", "1:12: .*unclear"),
        (r"\begin{align} x", "1:1: .*never closed"),
        (r"\begin{align} x \end{array}", "1:17: .*does not match"),
        ("$x + y \\le 1$\n" * 5000, ".*500 constraints"),
        ("\\[" + "{" * 5000, "1:.*50 levels"),
        ("\\[" + "\\frac" * 5000, "1:.*50 levels"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(pasted: str, expected: str) -> None:
    with pytest.raises(SimplexDocsError, match=f"^p:{expected}"):
        normalise(Source("p", pasted))


def test_places_lead_back_to_the_file() -> None:
    source = load_source("+++\n+++\n**Max** $½x₁ \\leq \\frac{7y}{2} ≤ 9$", "p")
    body = normalise(source)
    for typed, pasted in [("Max", "Max"), ("<=", "\\leq"), ("y", "y"), ("9", "9"), ("(1", "½")]:
        assert body.origin(body.text.index(typed)) == source.text.index(pasted)
    assert body.origin(len(body.text)) == len(source.text)


def test_spliced_samples_are_read_or_refused_with_places_inside_the_file() -> None:
    pick = random.Random(1)
    for _ in range(2000):
        parts = [pick.choice(TYPED)[0] for _ in range(3)]
        text = "".join(p[pick.choice([0, pick.randrange(len(p))]) :][:60] for p in parts)
        with contextlib.suppress(SimplexDocsError):
            body = normalise(Source("p", text))
            assert all(0 <= body.origin(i) <= len(text) for i in range(len(body.text) + 1))
