"""The exam command: its papers, keys, answers and folder."""

import csv
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from support import SAMPLES, random_problem, run, sample, sample_path, trace_of
from tools import ROOT, compile_latex

from simplex_docs import jobs
from simplex_docs.teaching.exams.marks import decimal, mark_scheme

FIXED = '[[question]]\nproblem = "carpenter.txt"\npoints = 10\n'
FRESH = "[[question]]\ngenerate = { variables = 2, constraints = 2 }\npoints = 5\n"
BRIEF = 'seed = 1\ndetail = "answer"\n'


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(sample_path("carpenter"), tmp_path)


def attempt(text, *options):
    Path("exam.toml").write_text(text, "utf-8")
    return run("exam", "exam.toml", "-o", "out", *options)


def answers(text, *options):
    result = attempt(text, *options)
    assert result.exit_code == 0, result.stderr
    with Path("out/answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def listing():
    return {path.name: path.read_bytes() for path in Path("out").iterdir()}


def test_the_sample_compiles_and_only_the_key_has_answers():
    assert run("exam", ROOT / "samples/exam.toml", "-o", "out").exit_code == 0
    assert len({text for name, text in listing().items() if name.startswith("paper")}) == 3
    paper, key = (compile_latex(Path(f"out/{side}-B.tex")) for side in ("paper", "key"))
    assert paper.overflow_pt == key.overflow_pt == 0
    assert re.search(r"Version B.*30 points in all.*Name:", paper.text, re.S)
    assert "z = 110" in key.text
    assert key.text.count("Mark scheme") == 3
    assert not re.search(r"\b110\b|Mark scheme|enters", Path("out/paper-B.tex").read_text("utf-8"))


def test_papers_differ_only_in_the_statement_whatever_the_outcome():
    papers = set()
    for rows in ("x + y <= 4, x + y >= 1", "x + y <= 1, x + y >= 4", "x - y <= 4, x + y >= 1"):
        Path("p.txt").write_text(f'+++\ntitle = "{rows}"\n+++\nmax x + 2y st {rows}', "utf-8")
        answers('versions = 1\n[[question]]\nproblem = "p.txt"\npoints = 3\ntableaux = 2')
        text = Path("out/paper-A.tex").read_text("utf-8")
        papers.add(re.sub(r"\\begin\{array\}.*?\\end\{array\}", "", text, count=1, flags=re.S))
    assert len(papers) == 1


def test_other_students_and_questions_change_nobodys_problem():
    def drawn(names, questions, number):
        Path("class.csv").write_text("\n".join(["name", *names]), "utf-8")
        rows = answers(f'{BRIEF}roster = "class.csv"\n{questions}')
        return {r["name"]: (r["solution"], r["paper"]) for r in rows if r["question"] == number}

    before = drawn(["Ann", "Bo"], FRESH, "1")
    after = drawn(["Cy", "Bo", "Ann"], FRESH + 'id = "new"\n' + FRESH, "2")
    assert before.items() < after.items()
    assert before["Ann"][0] != before["Bo"][0]


def test_answers_and_file_names_are_safe():
    names = ["=1+1", "+A", "-B", "@C", "../Mickey", "a;=b", "Zoë", "ZOË", "Zoë"]
    Path("class.csv").write_text("name,id\n" + "".join(f"{n},007\n" for n in names), "utf-8")
    Path("carpenter.txt").write_text("min x + y st 2x >= -1, 3y >= 1, x free, y >= 0", "utf-8")
    rows = answers(f'{BRIEF}roster = "class.csv"\n{FIXED}')
    assert Path("out/answers.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    expected = ["'=1+1", "'+A", "'-B", "'@C", "'../Mickey", "a;'=b", *names[6:]]
    assert [row["name"] for row in rows] == expected
    cells = {(row["id"], row["objective"], row["solution"]) for row in rows}
    assert cells == {("'007", "z = -1/6", "x = -1/2, y = 1/3")}
    assert len({row["paper"].casefold() for row in rows} & set(map(str.casefold, listing()))) == 9
    assert sum("key" in name.lower() for name in listing()) == 9


def test_a_fixed_question_is_solved_once(monkeypatch):
    calls, solve = [], jobs.solve
    monkeypatch.setattr(jobs, "solve", lambda *args: calls.append(args) or solve(*args))
    assert len(answers(f"{BRIEF}versions = 4\n{FIXED}")) == 4
    assert len(calls) == 1


@pytest.mark.parametrize(("rule", "told"), [("dantzig", True), ("bland", False)])
def test_a_tie_is_named_unless_the_rule_breaks_it(rule, told):
    Path("carpenter.txt").write_text("max x + y st x + y <= 2, x + 2y <= 2", "utf-8")
    answers(f'{BRIEF}versions = 1\nrule = "{rule}"\n{FIXED}', "-f", "markdown")
    key = Path("out/key-A.md").read_text("utf-8")
    assert ("$x$ and $y$ tie to enter" in key) == ("$s_1$ and $s_2$ tie to leave" in key) == told


def test_every_method_has_a_paper_and_a_scheme_that_adds_up_as_printed():
    methods = ("two-phase", "big-m", "dual", "revised", "algebraic", "graphical")
    Path("none.txt").write_text("min x + y st x + y <= 1, x + y >= 3", "utf-8")
    questions = "".join(
        f"[[question]]\nproblem = '{path}'\nmethod = '{method}'\n"
        "points = 7.5\ntableaux = 1\ndual = true\nsensitivity = true\n"
        for method in methods
        for path in (sample_path("two-phase"), "none.txt")
    )
    answers(f"{BRIEF}versions = 1\n{questions}", "-f", "markdown")
    schemes = Path("out/key-A.md").read_text("utf-8").split("Mark scheme")[1:]
    shares = [re.findall(r"\| ([\d.]+) \|\n", text.split("**Total**")[0]) for text in schemes]
    assert [sum(map(Fraction, column)) for column in shares] == [7.5] * 12


def test_marks_are_positive_and_exact_for_any_points_and_pivots():
    for problem in [*map(sample, SAMPLES), *map(random_problem, range(20))]:
        trace = trace_of(problem)
        for points in map(Fraction, ("0.01", "1", "2.5", "3.33", "10", "997")):
            marks = mark_scheme(trace, points)
            assert sum(Fraction(decimal(mark.points)) for mark in marks) == points
            assert min(mark.points for mark in marks) > 0
            marked = [i for mark in marks if mark.kind == "pivots" for i in mark.steps]
            assert marked == [i for i, step in enumerate(trace.steps) if step.pivot]


def test_a_later_run_removes_only_its_own_unedited_files():
    answers(f"{BRIEF}versions = 3\n{FIXED}")
    for name in ("paper-C.tex", "paper-B.pdf", "notes.txt"):
        Path("out", name).write_text("mine", "utf-8")
    warnings = attempt(f"{BRIEF}versions = 1\n{FIXED}").stderr
    assert "paper-C.tex" in warnings
    assert "paper-B.pdf" in warnings
    kept = {"answers.csv", "key-A.tex", "paper-A.tex", "paper-C.tex", "paper-B.pdf", "notes.txt"}
    assert {name for name in listing() if name[0] != "."} == kept
    before = listing()
    assert "Cannot replace" in attempt(f"{BRIEF}versions = 3\n{FIXED}").stderr
    assert listing() == before


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"versoins = 2\n{FIXED}", "exam.toml:1:1: there is no key 'versoins' here. Did you mean"),
        (f"versions = 2\n{FIXED}{FIXED}methd = 1", "exam.toml:8:1: there is no key 'methd'"),
        (f"versions = 2\n{FIXED}{FIXED.replace('10', 'nan')}", "exam.toml:7:1: give points"),
        (f"versions = true\n{FIXED}", "versions must be a whole number"),
        (FIXED, "give one of versions or roster"),
        (f"versions = 2\n{FRESH}", "need a seed"),
        (f"{BRIEF}versions = 2\n{FRESH}{FRESH}", "exam.toml:7:1: questions 1 and 2"),
        (f"versions = 2\n{FRESH.replace('variables', 'vars')}", "exam.toml:3:14: a recipe has no"),
        (f"versions = 2\n{FIXED.replace('carp', '')}", "exam.toml:3:1: enter.txt: cannot be read"),
        (f"versions = 2\n{FIXED}{FIXED}pivots = 'q'", "in question 2"),
        ("versions = 2\n[question]\npoints = 1", "double brackets"),
    ],
)
def test_a_fault_is_placed_and_nothing_is_written(text, message):
    result = attempt(text)
    assert result.exit_code == 2
    assert message in result.stderr
    assert not Path("out").exists()


def test_a_prescribed_start_is_asked_in_the_names_of_the_style():
    settings = 'style = "dictionary"\nbasis = "s2,s1"\npivots = "x2:s2,x1"'
    answers(f"{BRIEF}versions = 1\n{FIXED}{settings}", "-f", "markdown")
    asked = "basis $x_4$ and $x_3$. First let $x_2$ enter and $x_4$ leave. Then let $x_1$ enter."
    assert asked in Path("out/paper-A.md").read_text("utf-8")


def test_a_story_with_old_numbers_is_left_out_with_one_warning():
    Path("carpenter.txt").write_text(
        '+++\nstory = "A table earns $5."\n+++\nmax 5x + 3y st 2x + y <= 40, x + 2y <= 50', "utf-8"
    )
    result = attempt(f"{BRIEF}versions = 2\n{FIXED.replace('problem', 'like')}")
    assert result.stderr.count("Warning: in question 1") == 1
    assert "earns" not in Path("out/paper-B.tex").read_text("utf-8")


def test_students_with_the_same_problem_are_named(tmp_path):
    (tmp_path / "class.csv").write_text("name\n" + "\n".join("ABCDEFGHIJ"))  # Nine siblings exist.
    exam = tmp_path / "exam.toml"
    exam.write_text('seed = 1\nroster = "class.csv"\n[[question]]\nlike = "like.txt"\npoints = 2\n')
    (tmp_path / "like.txt").write_text("max -x1 - 2x2\nx1, x2 >= 0\n")
    result = run("exam", exam, "-o", tmp_path / "out", "-f", "markdown")
    assert "came up before (" in result.stderr
    assert " and " in result.stderr.partition("came up before (")[2].partition(")")[0]
