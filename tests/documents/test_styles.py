"""The nine notations, and users' own."""

import json
import re
from functools import cache

import pytest
from support import SAMPLES, printed, run, sample_path, solved_samples
from tools import ROOT, compile_latex, formula_errors, pandoc

from simplex_docs.style_files import built_in_styles

STYLES = built_in_styles()


def text_of(name, *options):
    """A sample's solution on one line, as a terminal shows it."""
    page = printed("solve", sample_path(name), "-f", "text", "--detail", "normal", *options)
    return " ".join(re.sub("[│─┼]", " ", page).split())


def own_style(tmp_path, toml):
    path = tmp_path / "own.toml"
    path.write_text(toml, encoding="utf-8")
    return path


@cache
def verdicts(*options):
    solutions = json.loads(solved_samples("-f", "json", *options))["solutions"]
    return [(s["result"]["status"], s["result"].get("objective")) for s in solutions]


@pytest.mark.parametrize("style", STYLES)
def test_a_style_never_changes_the_verdict(style):
    assert verdicts("--style", style) == verdicts()


@pytest.mark.parametrize("style", STYLES)
def test_every_sample_reads_naturally(style):
    names = [name for name in SAMPLES if (name, style) != ("revised", "dictionary")]
    page = solved_samples("--style", style, "-f", "text", "--detail", "normal", names=names)
    assert page.count("Problem ") == len(names)
    assert not re.findall(r"✗|[+−] −|(?<![\d/.\w])[01]x|\(\)|\\", page)


def styled_problems(tmp_path, name):
    body = sample_path(name).read_text(encoding="utf-8").split("+++")[-1]
    for style in STYLES:
        (tmp_path / f"{style}.txt").write_text(f'+++\nstyle = "{style}"\n+++{body}', "utf-8")
    return [tmp_path / f"{style}.txt" for style in STYLES]


def test_every_style_compiles(tmp_path):
    printed("solve", *styled_problems(tmp_path, "two-phase"), "-o", tmp_path / "all.tex")
    assert compile_latex(tmp_path / "all.tex").overflow_pt == 0


def test_every_style_renders_as_markdown(tmp_path):
    page = printed("solve", *styled_problems(tmp_path, "degenerate"))
    assert "<math" in pandoc(page, "--mathml")
    formulas = [a or b for a, b in re.findall(r"\$\$(.+?)\$\$|(?<!\\)\$(.+?)\$", page, re.S)]
    assert formula_errors(formulas, "katex") == []


def test_matrix_style_follows_the_dual():
    page = text_of("four-products", "--style", "matrix")
    assert (
        "B = (a2, a6, a7) = [3 0 0; 1 1 0; 1 0 1], x_B = (4/3, 5/3, 5/3), c_B = (4, 0, 0)" in page
    )
    assert "minimize b · v = 4v1 + 3v2 + 3v3" in page
    second = page.split("Checks on Tableau 2")[1].split("Improvement")[0]
    standings = re.findall(r"short by \S+|tight|\S+ to spare", second.replace("\xa0", " "))
    assert standings[:4] == ["short by 2/3", "tight", "short by 1", "1/3 to spare"]


def test_extended_style_keeps_one_denominator():
    page = text_of("three-equations", "--style", "extended", "--basis", "x1,x2,x3")
    assert "0 0 0 76/23 60/23 20 22/23 18/23 −3/23" in page
    assert "(27/23)" in page
    assert "0 −76/27 0 0 −32/27 312/27 6/27 −2/27 13/27" in page
    assert "= 312/27 + (76/27)x2 + (32/27)x5" in page


def test_indicator_style_divides():
    page = text_of("carpenter", "--style", "indicator")
    assert "40/2 = 20" in page
    assert "C_j 5 3 0 0 0" in page
    assert "largest positive entry" in page


def test_row_zero_style_does_not_cycle():
    page = text_of("cycling", "--style", "row-zero")
    assert "(0, 1, 0, 0) ÷ (1/4) = (0, 4, 0, 0)" in page
    assert "(0, 0, 1, 0) ÷ (1/2) = (0, 0, 2, 0)" in page
    assert "rises lexicographically from (0, 0, 0, 0) to (0, 0, 3/2, 0)" in page
    assert "A cycle" not in page


def test_a_negated_objective_is_turned_back():
    page = text_of("two-phase", "--style", "indicator")
    assert "z' = −17 is the maximum. Turning the sign back, the minimum of z is 17" in page


def test_a_dictionary_solves_for_the_entering_variable():
    page = text_of("carpenter", "--style", "dictionary")
    assert "gives x1 = 20 − (1/2)x2 − (1/2)x3" in page
    assert "z = 110 − (7/3)x3 − (1/3)x4" in page


def test_a_forced_pivot_is_told_as_a_choice():
    page = text_of("carpenter", "--pivots", "x2").split("Tableau 2")[0]
    assert "We choose x2 to enter" in page
    assert "most negative" not in page


def test_the_greatest_gain_is_worked_out():
    assert "20 · 5 = 100 for x1, 25 · 3 = 75 for x2" in text_of("carpenter", "--rule", "greatest")


@pytest.mark.parametrize(
    ("numbers", "row"),
    [
        ('form = "mixed"', "0 0 2 1/3 1/3 110"),
        ('form = "decimal"\nplaces = 2', "0 0 2.33* 0.33* 110"),
        ('form = "decimal"', "0 −0.5 2.5 0 100"),
    ],
)
def test_forms_of_number(numbers, row, tmp_path):
    assert row in text_of("carpenter", "--style", own_style(tmp_path, f"[numbers]\n{numbers}"))


def test_the_manuals_style_changes_only_what_it_names(tmp_path):
    manual = (ROOT / "docs" / "styles.md").read_text(encoding="utf-8")
    path = own_style(tmp_path, manual.split("```toml")[1].split("```")[0])
    page = text_of("carpenter", "--style", path)
    assert "Basic RHS x1↓ x2 u1 u2 Ratio z 0 −5 −3 0 0" in page
    assert "By Bland's rule" in page


def test_a_templates_folder_may_hold_styles(tmp_path):
    (tmp_path / "styles").mkdir()
    own_style(tmp_path / "styles", '[letters]\nslack = "u"')
    assert "u1 u2" in text_of("carpenter", "--templates", tmp_path, "--style", "own")


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        (
            '[letters]\nslak = "u"',
            "own.toml:2:1: [letters] has no key 'slak'. Did you mean 'slack'?",
        ),
        ("[leters]", "Did you mean 'letters'?"),
        ('slack = "u"', "It belongs under [letters]"),
        ('extends = "matirx"', "Did you mean 'matrix'?"),
        ('extends = "own.toml"', "cannot extend itself"),
        ("[letters]\nslack = '\\input{x}'", "must be a letter"),
        ("[labels]\nrhs = '\\(\\input{x}\\)'", "not allowed in a formula"),
        ('[table]\ncolumns = ["basis", "rhs"]', "must hold all of"),
        ('[numbers]\nplaces = "2"', "must be a whole number"),
        ('[colours]\npivot = "red}"', "or a colour such as"),
        ('[defaults]\nformat = "json"', "a style cannot set 'format'"),
    ],
)
def test_a_bad_style_is_refused(toml, message, tmp_path):
    result = run("solve", sample_path("carpenter"), "--style", own_style(tmp_path, toml))
    assert result.exit_code == 2
    assert message in result.stderr
