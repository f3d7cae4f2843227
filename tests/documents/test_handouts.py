"""Handouts, worksheets, slides and fragments, compiled and read back."""

import json
import random
import re

import pytest
from support import SAMPLES, printed, run, sample_path, solved_samples
from tools import ROOT, compile_latex

CARPENTER = sample_path("carpenter")
STYLES = sorted(path.stem for path in (ROOT / "templates" / "styles").glob("*.toml"))
HEADING = ("--title", r"Week 3 & \(x_1\)", "--author", "50% Dept", "--date", "Spring term")


def compiled(folder, *args):
    printed("solve", *args, "-o", folder / "out.tex")
    result = compile_latex(folder / "out.tex")
    assert result.overflow_pt == 0
    return result


def large_problem(width, height, story=""):
    """Optimal after one pivot, on its first column."""
    pick = random.Random(width)

    def terms():
        return " + ".join(f"{pick.randint(11, 99)}x{j + 1}" for j in range(width))

    costs = "".join(f" - x{j + 1}" for j in range(1, width))
    rows = "".join(f"{terms()} <= {pick.randint(500, 900)}\n" for _ in range(height))
    return f"+++\ntitle = '{story[:300]}'\nstory = '{story}'\n+++\nmax x1{costs}\nst\n{rows}"


@pytest.mark.parametrize("format", ["markdown", "text", "html"])
def test_heading_comes_before_the_numbered_problems(format):
    text = solved_samples(*HEADING, "-f", format, "--detail", "answer", names=["carpenter"] * 2)
    assert re.search("Week 3.*Dept.*Spring term.*Problem 1: The carpenter.*Problem 2", text, re.S)


def test_json_holds_only_the_heading_given():
    assert json.loads(printed("solve", CARPENTER, "-f", "json", "--author", "A"))["handout"] == {
        "author": "A"
    }


def test_folder_file_titles_the_handout_and_site_ignores_its_layout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    settings = 'title = "Week 3"\ndate = 2031-05-04\nlayout = "worksheet"\nfragment = true'
    (tmp_path / "simplex-docs.toml").write_text(settings, "utf-8")
    assert printed("solve", CARPENTER).startswith("# Week 3\n\n2031-05-04\n\n## The carpenter\n")
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.txt").write_text(CARPENTER.read_text("utf-8"), "utf-8")
    printed("site", "in", "-o", "out", "-f", "markdown")
    (download,) = (tmp_path / "out").rglob("*.tex")
    assert re.search(r"\\documentclass.*The maximum is", download.read_text("utf-8"), re.S)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--layout slides", "Beamer"),
        ("--layout slides -f html", "cannot be html"),
        ("--layout worksheet -f json", "cannot be json"),
        ("--layout worksheet --method revised --style dictionary", "no dictionary"),
        ("--fragment -f pdf", "cannot be a fragment"),
        ("--fragment -f json", "cannot be a fragment"),
        (r"--title \(\input\)", r"in the title: \input is not allowed"),
    ],
)
def test_refusals(options, cause):
    result = run("solve", CARPENTER, *options.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize("style", STYLES)
def test_blanks_are_the_same_whatever_the_outcome(style):
    def blanks(rhs):
        problem = f"max x - y st x + y <= {rhs}, x + y >= 5, x, y >= 0"
        options = ("--layout", "worksheet", "--style", style, "--method", "two-phase")
        return printed("solve", "-", *options, stdin=problem).partition("Solve the problem")[2]

    assert blanks(1) == blanks(9)
    assert "(phase 2)" in blanks(1)


def test_worksheet_of_every_method_compiles_without_an_answer(tmp_path):
    files = [sample_path(name) for name in SAMPLES if name != "cycling"]
    for style in ("cj-zj", "dictionary", "extended"):
        files.append(tmp_path / f"{style}.txt")
        files[-1].write_text(
            large_problem(9, 3).replace("+++\n", f"+++\nstyle = '{style}'\n", 1), "utf-8"
        )
    text = compiled(tmp_path, *files, *HEADING, "--layout", "worksheet", "--paper", "letter").text
    assert text.count("Conclusion") == len(files)
    assert "50% Dept" in text
    source = (tmp_path / "out.tex").read_text("utf-8")
    assert "letterpaper" in source
    assert not re.search(r"\\sdring|maximum is|enters", source.partition(r"\begin{document}")[2])


def test_slides_reveal_each_pivot_in_order(tmp_path):
    files = map(sample_path, ["carpenter", "dual-simplex"])
    deck = compiled(tmp_path, *files, "--layout", "slides", "--detail", "brief", "--no-figure")
    signs = ("↓", "enters", "Ratio", "←", "leaves", "The pivot is")
    pages = [page for page in deck.text.split("\f") if page.strip().startswith("Tableau 1")]
    shown = [[sign for sign in signs if sign in page] for page in pages]
    rest = [list(signs[:5]), list(signs)]
    assert shown == [[], ["↓", "enters"], *rest, [], ["←", "leaves"], *rest]
    assert deck.text.rindex("Tableau") < deck.text.rindex("Proof of optimality")


def test_a_dictionary_holds_back_its_arrow_and_rings_its_pivot_last():
    options = ("--layout", "slides", "-f", "latex", "--style", "dictionary", "--detail", "brief")
    frame = printed("solve", CARPENTER, *options).split("Dictionary 1")[1].split(r"\end{frame}")[0]
    assert r"\sdmarks{2-}{3-}{3-}{4-}" in frame
    assert r"\sdentering" in frame
    assert r"\downarrow" not in frame


def test_large_problems_are_split_across_frames_and_lose_nothing(tmp_path):
    story = " ".join(f"Sentence{number} goes on." for number in range(250))
    (tmp_path / "wide.txt").write_text(large_problem(22, 1, story), "utf-8")
    (tmp_path / "tall.txt").write_text(large_problem(1, 13), "utf-8")
    files = tmp_path / "wide.txt", tmp_path / "tall.txt"
    deck = compiled(tmp_path, *files, "--layout", "slides", "--detail", "brief")
    assert all(f"Sentence{number} " in deck.text.replace("\n", " ") for number in range(250))
    assert max(page.count("Sentence") for page in deck.text.split("\f")) < 100


_STATE = (
    r"\the\parskip\the\parindent\the\tolerance,\the\clubpenalty,\the\relpenalty,\the\lineskip"
    r"\the\tabcolsep\the\textwidth\arraystretch\meaning\section\meaning\subsection"
)


@pytest.mark.parametrize(
    ("host", "layout", "body"),
    [
        ("article", "solution", r"\input{a}\input{b}"),
        (
            "exam",
            "worksheet",
            r"\begin{questions}\question\input{a}\question\input{b}\end{questions}",
        ),
        ("beamer", "slides", r"\begin{frame}[allowframebreaks]\input{a}\end{frame}\input{b}"),
    ],
)
def test_two_fragments_leave_their_host_as_it_was(tmp_path, host, layout, body):
    (tmp_path / "blue.toml").write_text('extends = "cj-zj"\n[colours]\npivot = "#0000ff"', "utf-8")
    options = ("--fragment", "--detail", "brief", "-o")
    printed("solve", CARPENTER, *options, tmp_path / "a.tex")
    package = (tmp_path / "simplex-docs.sty").read_bytes()
    other = ("--style", tmp_path / "blue.toml", "--layout", layout)
    printed("solve", sample_path("graphical"), *other, *options, tmp_path / "b.tex")
    assert (tmp_path / "simplex-docs.sty").read_bytes() == package
    assert "{B00020}" in (tmp_path / "a.tex").read_text("utf-8")
    assert "{0000FF}" in (tmp_path / "b.tex").read_text("utf-8")

    def unchanged(code):
        return rf"\edef\was{{{_STATE}}}{code}\edef\now{{{_STATE}}}\ifx\was\now\else\changed\fi"

    loading = unchanged(r"\usepackage{simplex-docs}")
    (tmp_path / "host.tex").write_text(
        rf"\documentclass{{{host}}}{loading}\begin{{document}}{unchanged(body)}\end{{document}}",
        "utf-8",
    )
    result = compile_latex(tmp_path / "host.tex")
    assert re.search("The carpenter.*market garden", result.text, re.S)
    assert result.overflow_pt == 0


def test_other_fragments_leave_out_the_page(tmp_path):
    printed("solve", CARPENTER, "--fragment", "-o", tmp_path / "a.html")
    assert (tmp_path / "a.html").read_text("utf-8").startswith('<div class="simplex-docs')
    assert ".simplex-docs > .solution" in (tmp_path / "simplex-docs.css").read_text("utf-8")
    assert printed("solve", CARPENTER, "--fragment", "--markdown", "pandoc").startswith("# The")


def test_fragment_on_standard_output_names_its_package():
    result = run("solve", CARPENTER, "--fragment", "-f", "latex")
    assert result.exit_code == 0
    assert "simplex-docs.sty" in result.stderr
    assert r"\documentclass" not in result.stdout
