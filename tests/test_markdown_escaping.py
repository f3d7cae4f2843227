import html
import random
import re
from collections.abc import Callable
from typing import Literal

import pytest
from tools import cmark_html, formula_errors, pandoc

from simplex_docs.render.markdown_escaping import markdown_line_start, markdown_math, markdown_text

TEXTS = [
    r"R&D 50% #1 $5 a_b \input{nowhere} <b>bold</b> $6",
    "*a* **b** _c_ __d__ `e` ~~f~~ ~g~ ^h^ a|b &amp; &#65; [i](j) ![k](l) [^1] @m -- {#n}",
    "see http://example.org/a_b_ or www.example.org/~c",
    *["# a", "a #", "> a", "- a", "+ a", "---", "===", "1. a", "12) a", "(a) b", "iv. a", ": a"],
    *["% a", "Table: a", "[a]: b", "<!-- a -->", "```", "a\\"],
]
FORMULAS = [
    r"x^* + y^* = \{1\,2\;3\!\}",
    r"\bar{x}_1 + \bar{x}_{2} + y_{3} + (a)_b + c_{d}",
    r"\left|x\right| + \|y\| <z> [a](b) ~ c ~",
    r"a\,",
    r"\mathit{a\_b\_c} + \text{R\&D 5\% \$1 \#2 a\_b *c* <d> |}",
]


def test_ordinary_sentences_stay_readable() -> None:
    sentence = ' R&D costs 50% (see #1), so a_b <= 3.5 - "well-known"! '
    assert markdown_text(sentence) == sentence
    assert markdown_line_start("-3 is 1.5 short.") == "-3 is 1.5 short."


def pandoc_html(markdown: str) -> str:
    return pandoc(markdown, "--wrap=none")


@pytest.mark.parametrize("convert", [cmark_html, pandoc_html])
@pytest.mark.parametrize(("prefix", "tag"), [("", "p"), ("## ", "h2")])
def test_text_stays_text(convert: Callable[[str], str], prefix: str, tag: str) -> None:
    chance = random.Random(1)
    noise = ["".join(chance.choices(r"\`*_{}[]()<>#+-!|~$&^:;=%a1", k=7)) for _ in range(1500)]
    texts = TEXTS + noise
    page = convert("\n\n".join(prefix + markdown_line_start(markdown_text(t)) for t in texts))
    assert [html.unescape(t) for t in re.findall(rf"<{tag}\b[^>]*>([^<]*)</{tag}>", page)] == texts


def test_formulas_pass_through_a_table_cell_whole() -> None:
    cells = [f"${markdown_math(tex)}$ and ${markdown_math(tex)}$" for tex in FORMULAS]
    page = cmark_html("| a |\n|---|\n" + "".join(f"| {cell} |\n" for cell in cells))
    assert [html.unescape(cell) for cell in re.findall(r"<td>([^<]*)</td>", page)] == cells


@pytest.mark.parametrize("renderer", ["katex", "mathjax"])
def test_respelled_formulas_render(renderer: Literal["katex", "mathjax"]) -> None:
    assert formula_errors(map(markdown_math, FORMULAS), renderer) == []


def test_respelled_formulas_convert_in_pandoc() -> None:
    page = pandoc("\n\n".join(f"${markdown_math(tex)}$" for tex in FORMULAS), "--mathml")
    assert page.count("<math") == len(FORMULAS)


def test_rows_and_column_rules_are_left_alone() -> None:
    tex = "\\begin{array}{c|c}\nx_1 & y_{12} \\\\\n1 & 2\n\\end{array}"
    assert markdown_math(tex) == tex


def test_a_line_of_a_display_does_not_become_a_list() -> None:
    assert markdown_math("a\n+ b\n- c") == "a\n+b\n-c"
