"""The Markdown, read by the programs that it is written for."""

import html
import json
import re
from pathlib import Path
from typing import Literal

import pytest
from support import solved_samples
from tools import cmark_html, formula_errors, pandoc, require

_FORMULA = re.compile(r"\\\$|\$\$(.+?)\$\$|\$((?:\\.|[^$\\\n])+)\$", re.DOTALL)
_PIVOT_MARKS = {
    "svg": "![pivot ",
    "portable": r"\boxed{\left(",
    "mathjax": r"\enclose{circle}{",
    "pandoc": r"$\boxed{",
}
_ONE_OF_EACH_KIND = ["bounded-variables", "dependent-row", "infeasible", "unbounded"]


@pytest.fixture(scope="module")
def documents(tmp_path_factory: pytest.TempPathFactory) -> dict[str, str]:
    """Every sample in each flavour. The flavours share their wording, so two can be brief."""
    details = {"svg": "full", "portable": "normal", "mathjax": "brief", "pandoc": "brief"}
    path = tmp_path_factory.mktemp("markdown") / "key.md"
    texts = {}
    for flavour, detail in details.items():
        solved_samples("--markdown", flavour, "--detail", detail, "-o", path)
        texts[flavour] = path.read_text(encoding="utf-8")
    return texts


def formulas(markdown: str) -> list[str]:
    body = markdown[markdown.index("# ") :]
    found = [tex for pair in _FORMULA.findall(body) for tex in pair if tex]
    assert len(found) > 100
    return found


def test_every_pivot_is_marked_once(documents: dict[str, str]) -> None:
    solutions = json.loads(solved_samples("-f", "json"))["solutions"]
    pivots = sum(bool(step["pivot"]) for one in solutions for step in one.get("steps", []))
    marks = {flavour: documents[flavour].count(mark) for flavour, mark in _PIVOT_MARKS.items()}
    assert marks == dict.fromkeys(_PIVOT_MARKS, pivots)


@pytest.mark.parametrize(
    ("renderer", "flavours"),
    [("katex", ["svg", "portable", "pandoc"]), ("mathjax", list(_PIVOT_MARKS))],
)
def test_every_formula_renders(
    documents: dict[str, str], renderer: Literal["katex", "mathjax"], flavours: list[str]
) -> None:
    everything = [tex for flavour in flavours for tex in formulas(documents[flavour])]
    assert formula_errors(everything, renderer) == []


@pytest.mark.parametrize("flavour", ["svg", "portable", "mathjax"])
def test_github_keeps_formulas_and_tables(documents: dict[str, str], flavour: str) -> None:
    markdown = documents[flavour]
    page = cmark_html(markdown)
    text = " ".join(html.unescape(page).split())
    # The parser halves the backslashes that end a line, and GitHub doubles them again.
    due = {" ".join(tex.replace("\\\\\n", "\\\n").split()) for tex in formulas(markdown)}
    assert [tex for tex in due if tex not in text] == []
    assert page.count("<table>") == len(re.findall(r"^\|[-:|]+\|$", markdown, re.MULTILINE)) > 0
    assert not re.search(r"^(<p>)?\||<pre>|<code>", page, re.MULTILINE)


def test_pandoc_reads_every_formula(documents: dict[str, str]) -> None:
    page = pandoc(documents["pandoc"], "--to", "html", "--mathml")
    assert page.count("<math ") == len(formulas(documents["pandoc"]))


def test_pandoc_makes_a_pdf(tmp_path: Path) -> None:
    require("pdflatex")
    markdown = solved_samples("--markdown", "pandoc", names=_ONE_OF_EACH_KIND)
    pandoc(markdown, "--output", str(tmp_path / "key.pdf"))
    assert (tmp_path / "key.pdf").read_bytes().startswith(b"%PDF")
