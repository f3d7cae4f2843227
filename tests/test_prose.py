import random
from contextlib import suppress
from pathlib import Path
from typing import Literal

import pytest
from tools import compile_latex, formula_errors, pandoc

from simplex_docs import prose
from simplex_docs.prose import ProseError, Run, parse_prose
from simplex_docs.render.markdown_escaping import markdown_math


def formula(source: str) -> str:
    ((run,),) = parse_prose(rf"\({source}\)")
    assert run.math
    return run.text


def test_blank_lines_part_paragraphs_and_other_space_folds() -> None:
    assert parse_prose("\n One\n\ttwo \\( x_1 \\) three.\r\n \r\n\nFour. ") == (
        (Run("One two "), Run("x_1", math=True), Run(" three.")),
        (Run("Four."),),
    )
    assert parse_prose(" \n") == ()


def test_anything_goes_outside_a_formula() -> None:
    text = r"R&D 50% #1 $5 a_b \input{nowhere} <b>bold</b> $x$ \) \[ **"
    assert parse_prose(text) == ((Run(text),),)


@pytest.mark.parametrize(
    ("source", "tex"),
    [
        (r"2x_1 + x_2 \le 40", r"2x_1 + x_2 \le 40"),
        ("αx₁₂ ≤ −y²", r"\alpha x_{12} \leq -y^{2}"),
        (r"\frac12", r"\frac{1}{2}"),
        (r"x^\frac12", r"x^{\frac{1}{2}}"),
        ("x_12", "x_1 2"),
        ("x′^2", "{{}x'}^2"),
        (r"\left⌊ x \right.", r"\left\lfloor x\right."),
        (r"5\text{ kg a day}", r"5\text{ kg a day}"),
    ],
)
def test_formula_is_spelled_for_every_renderer(source: str, tex: str) -> None:
    assert formula(source) == tex


@pytest.mark.parametrize(
    ("text", "excerpt"),
    [
        (r"\(\input{nowhere}\)", r"\input"),
        (r"\(x^^41\)", "^^"),
        *[(rf"\(a {sign} b\)", sign) for sign in ("$", "%", "#", "&", r"\\", r"\%", "Ж", "\x1b")],
        (r"\(a + {b\)", "{b"),
        (r"\(a}\)", "a}"),
        (r"\(a + x_1_2\)", "x_1_2"),
        (r"\(x²^3\)", "x²^3"),
        (r"\(x^2'\)", "x^2'"),
        (r"\(x^\)", "x^"),
        (r"\(\hat{\bar{x}}\)", r"\hat{\bar{x}}"),
        (r"\(\frac{1}\)", r"\frac{1}"),
        (r"\(\left( x\)", r"\left( x"),
        (r"\({\left( x}\right)\)", r"\left( x"),
        (r"\(x \right)\)", r"x \right)"),
        (r"\(\left x \right)\)", r"\left x"),
        (r"\(\text{a_b}\)", "_"),
        (r"\(\text{\alpha}\)", r"\alpha"),
        (r"\(\text a\)", r"\text a"),
        (r"\(a \(b\)", r"\("),
        (r"\(a\\)", "\\"),
        (r"Let \( \) be", r"\( \)"),
        ("Let \\(x be\n\nthis\\)", r"\(x be"),
        (r"\(" + "{" * 2000 + r"\)", "{" * 2000),
    ],
    ids=lambda value: ascii(value[:30]),
)
def test_harmful_formula_is_refused_with_its_place(text: str, excerpt: str) -> None:
    with pytest.raises(ProseError) as refusal:
        parse_prose(text)
    assert refusal.value.excerpt == excerpt


@pytest.fixture(scope="module")
def accepted() -> list[str]:
    """The whole whitelist, and whatever the grammar accepts of random strings of it."""
    commands = sorted(prose._ONE_ARGUMENT | prose._TWO_ARGUMENTS | prose._TEXT_COMMANDS)
    symbols = sorted(prose._SYMBOLS | prose._SPACES | set(prose.MATH_SIGNS))
    sources = [
        *(f"a {symbol} b" for symbol in symbols),
        *(command + "{A}{B}" for command in commands),
        *(rf"\left{mark} x \right{mark}" for mark in sorted(prose._DELIMITERS)),
        r"\text{café, 5 o'clock (a/b)}",
        r"\sqrt[3]{x}",
        r"{\hat{x}_1}_2 + \mathbf{\bar{x}^1}^2 + \hat{x}'^2 + \boldsymbol{x^2}^3",
        "{" * 11 + "x" + "}" * 11,
    ]
    formulas = [formula(source) for source in sources]
    chance = random.Random(1)
    structure = [*"{{}}^_'[]x1₂²½", r"\left(", r"\right)", r"\text{a}", r"\,", "\\ ", r"\sqrt"]
    for _ in range(6000):
        pools = chance.choices([structure, symbols, commands], [6, 2, 1], k=chance.randint(1, 7))
        with suppress(ProseError):
            formulas.append(formula(" ".join(map(chance.choice, pools))))
    return formulas


@pytest.mark.parametrize("renderer", ["katex", "mathjax"])
def test_accepted_formulas_render(
    accepted: list[str], renderer: Literal["katex", "mathjax"]
) -> None:
    assert formula_errors([*accepted, *map(markdown_math, accepted)], renderer) == []
    assert len(formula_errors([r"\nonsense", "x_1_2"], renderer)) == 2


def test_accepted_formulas_convert_in_pandoc(accepted: list[str]) -> None:
    html = pandoc("\n\n".join(f"${markdown_math(tex)}$" for tex in accepted), "--mathml")
    assert html.count("<math") == len(accepted)


def test_accepted_formulas_compile(accepted: list[str], tmp_path: Path) -> None:
    body = "\n\n".join(rf"\({tex}\) \({markdown_math(tex)}\)" for tex in accepted)
    source = tmp_path / "formulas.tex"
    source.write_text(
        r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb}"
        rf"\begin{{document}}{body} The end.\end{{document}}",
        encoding="utf-8",
    )
    assert "The end." in compile_latex(source).text
