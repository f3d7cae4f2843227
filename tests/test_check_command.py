"""The `check` command from end to end, and the reports that it writes."""

import json
import re
from pathlib import Path

import pytest
from support import printed, run, sample_path
from tools import ROOT, compile_latex, formula_errors, pandoc

CARPENTER = sample_path("carpenter")
SLIP, RIGHT = (ROOT / f"samples/work/carpenter-{name}.work" for name in ("slip", "right"))
START = "2 1 1 0 40\n1 2 0 1 50\n-5 -3 0 0 0\n\n"
UNDIVIDED = START + "2 1 1 0 40\n0 3/2 -1/2 1 30\n0 -1/2 5/2 0 100\n"
WRONG_ROW = START + "0 -3 1 -2 -60\n1 2 0 1 50\n0 7 0 5 250\n"


def report(work: str | Path, *options: str, code: int = 1) -> str:
    name, stdin = ("-", work) if isinstance(work, str) else (work, None)
    result = run("check", CARPENTER, name, *options, stdin=stdin)
    assert result.exit_code == code, result.stderr
    return result.stdout


def words(text: str) -> str:
    return " ".join(text.split())


def test_the_manual_shows_what_is_printed():
    excerpt = (ROOT / "docs/checking.md").read_text("utf-8").split("```\n")[2]
    assert "✗[1/2]" in excerpt
    assert excerpt in report(SLIP)


def test_a_slip_is_explained_once():
    text = words(report(SLIP))
    assert text.count("✗") == 1
    assert "row 2 (s2), column s1: 1/2 is written where −1/2 is due" in text
    assert "R2 ← R2 − R1 gives 0 − 1 · 1/2 = −1/2" in text
    assert "Tableau 3" not in report(SLIP, "--detail", "brief")


def test_json_places_the_slip():
    (mistake,) = json.loads(report(SLIP, "-f", "json"))["mistakes"]
    due = {"tableau": 2, "kind": "arithmetic", "row": 2, "column": 3}
    assert mistake.items() >= {**due, "found": "1/2", "expected": "-1/2", "cause": "sign"}.items()


def test_another_path_is_a_remark_unless_a_rule_is_given():
    text = words(report(RIGHT, code=0))
    assert "Remark. This pivot is legal, though Dantzig's rule would let x1 enter." in text
    assert text.endswith("right: the maximum is z = 110 at x1 = 10 and x2 = 20.")
    assert "Mistake 1 (entering variable)" in report(RIGHT, "--rule", "dantzig")


def test_choices_and_stops_are_explained():
    assert "its ratio is 50, and the least is 20. Let s1 leave" in words(report(WRONG_ROW))
    assert report(WRONG_ROW).count("Follows correctly from the work before it.") == 1
    assert "does not reach a final answer" in report(START)
    assert "The division by the pivot, 2, was left out." in report(UNDIVIDED)


def test_a_dictionary_is_marked_in_its_own_signs():
    own = printed("solve", CARPENTER, "--style", "dictionary", "-f", "text")
    work = own.replace("+ (1/2)x3", "− (1/2)x3", 1)
    text = words(report(work, "--style", "dictionary"))
    assert "the coefficient of x3 in the equation of x4: −1/2 is written where 1/2 is due" in text
    assert "0 − 1 · (−1/2) = 1/2" in text


def test_an_unreadable_file_does_not_lose_the_rest(tmp_path):
    files = [SLIP, tmp_path / "absent.txt", RIGHT]
    result = run("check", CARPENTER, *files, "-f", "json")
    assert result.exit_code == 2
    assert "absent.txt: cannot be read" in result.stderr
    slip, absent, right = json.loads(result.stdout)["files"]
    assert (len(slip["mistakes"]), right["mistakes"], list(absent)) == (1, [], ["file", "error"])
    summary = words(run("check", CARPENTER, *files).stdout)
    assert "absent.txt – – – not checked" in summary
    assert "carpenter-right.work 3 0 – right" in summary
    assert report(files[1], code=2) == ""


def test_the_work_is_never_overwritten(tmp_path):
    work = tmp_path / "work.txt"
    work.write_text(START, "utf-8")
    report(work, "-o", str(work), code=2)
    assert work.read_text("utf-8") == START


@pytest.mark.parametrize("form", ["text", "markdown", "latex"])
@pytest.mark.parametrize("name", ["two-phase", "big-m", "unbounded", "infeasible", "dual-simplex"])
def test_our_own_solution_has_no_mistake(name, form):
    own = printed("solve", sample_path(name), "-f", form)
    text = printed("check", sample_path(name), "-", stdin=own)
    assert "There is no mistake" in text
    assert "The final answer is right" in text


def test_every_format_carries_the_mark(tmp_path):
    awkward = tmp_path / "a_b & 100% $x$.txt"
    awkward.write_text(UNDIVIDED, "utf-8")
    page = tmp_path / "report.tex"
    assert run("check", CARPENTER, SLIP, awkward, "-o", page).exit_code == 1
    compiled = compile_latex(page)
    assert "×" in compiled.text
    assert "& 100% $x$.txt" in compiled.text
    assert compiled.overflow_pt < 1
    assert report(SLIP, "-f", "html").count('class="slip"') == 1
    markdown = report(SLIP, "-f", "markdown")
    assert markdown.count("✗") == 1
    assert not formula_errors(re.findall(r"\$([^$\n]+)\$", markdown), "katex")
    assert r"\lbrack" in pandoc(
        report(SLIP, "-f", "markdown", "--markdown", "pandoc"), "-t", "latex"
    )
