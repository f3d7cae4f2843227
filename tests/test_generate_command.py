"""`generate` keeps its promises, as the JSON of `solve` shows."""

import json
from dataclasses import replace
from fractions import Fraction
from itertools import islice, product
from pathlib import Path
from typing import Any

import pytest
from support import printed, run, sample, sample_path, trace_of

from simplex_docs import SimplexDocsError, read_problem
from simplex_docs.teaching.generating import Recipe, generate, problem_text, read_recipe, siblings
from simplex_docs.teaching.generating.fingerprint import fingerprint
from simplex_docs.teaching.generating.search import Search

OUTCOMES = ["optimal", "alternative", "unbounded", "infeasible"]
SHOP = "max 5x1 + 3x2\nlabour: 2x1 + x2 <= 40\ntimber: x1 + 2.5x2 <= 50\nx1, x2 >= 0"
PINNED = """\
maximize z = 6x1 + 8x2 + 4x3
subject to
  3x1 + x2 + 2x3 <= 14
  3x2 + x3 <= 10
  x1 + 2x2 + x3 <= 7
  x1, x2, x3 >= 0
"""


def solution(text: str) -> Any:
    return json.loads(printed("solve", "-", "-f", "json", stdin=text))


def pivots(solved: Any) -> int:
    return sum(step["pivot"] is not None for step in solved["steps"])


def told(story: str) -> str:
    return f"+++\nstory = '''{story}'''\n+++\n{SHOP}"


@pytest.mark.parametrize(
    ("outcome", "sense", "two_phase", "degenerate"),
    [
        case
        for case in product(OUTCOMES, ["max", "min"], [False, True], [False, True])
        if case[0] != "infeasible" or case[2]
    ],
)
def test_every_promise_is_kept(outcome: str, sense: str, two_phase: bool, degenerate: bool) -> None:
    flags = ["--two-phase" if two_phase else "--no-two-phase", *["--degenerate"] * degenerate]
    wanted = ["--outcome", outcome, "--sense", sense, "--iterations", "2", "--max-denominator", "4"]
    text = printed("generate", *wanted, *flags)
    solved, trace = solution(text), trace_of(text)
    steps = solved["steps"]
    cells = [v for s in steps for row in (*s["rows"], s["rhs"], s["objective_row"]) for v in row]
    assert solved["problem"]["sense"] == sense
    assert solved["result"]["status"] == outcome.replace("alternative", "optimal")
    assert bool(getattr(trace.outcome, "alternative", None)) == (outcome == "alternative")
    assert pivots(solved) == 2
    assert max(Fraction(cell).denominator for cell in cells) <= 4
    assert (steps[0]["phase"] == 1) == two_phase
    assert any("0" in step["rhs"] for step in steps) == degenerate
    taken = [step.pivot for step in trace.steps if step.pivot]
    assert all(len(pivot.tied_columns) == 1 for pivot in taken)
    assert sum(len(pivot.tied_rows) > 1 for pivot in taken) == degenerate


def test_a_seed_always_gives_the_same_problem() -> None:
    assert printed("generate", "--seed", "7") == PINNED


def test_problems_look_natural() -> None:
    for problem in islice(generate(Recipe(sense="min"), "looks"), 10):
        rows = [row.coefficients for row in problem.constraints]
        assert min(problem.objective) > 0
        assert problem.constraints[0].relation == ">="
        assert all(sum(map(bool, line)) >= 2 for line in (*rows, *zip(*rows, strict=True)))


@pytest.mark.parametrize("setting", ["--method=dual", "--method=big-m", "--rule=bland"])
def test_the_promises_hold_under_the_recorded_settings(setting: str) -> None:
    text = printed("generate", "--iterations", "3", setting)
    assert setting.partition("=")[2] in text
    assert pivots(solution(text)) == 3


def test_order_and_scale_make_no_new_problem() -> None:
    first = fingerprint(read_problem("max 5x + 3y; 2x + y <= 40; x + 3y <= 50"))
    assert fingerprint(read_problem("max 6x + 10y; -3x - y >= -50; 2x + 4y <= 80")) == first
    assert fingerprint(read_problem("max 5x + 3y; 2x + y <= 41; x + 3y <= 50")) != first


def test_a_folder_gains_only_problems_and_loses_nothing(tmp_path: Path) -> None:
    printed("generate", "--count", "2", "-o", tmp_path)
    printed("generate", "--count", "3", "-o", tmp_path)
    files = {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()}
    assert sorted(files) == ["problem-001.txt", "problem-002.txt", "problem-003.txt"]
    assert len(set(files.values())) == 3
    refused = run("generate", "--count", "4", "--seed", "2", "-o", tmp_path)
    assert refused.exit_code == 2
    assert "problem-001.txt is there already" in refused.stderr
    assert {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()} == files


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--variables 2 --constraints 2 --iterations 9", "more than 3 pivots"),
        ("--outcome infeasible --no-two-phase", "Allow two phases"),
        ("--degenerate --constraints 1", "two constraints"),
        ("--variables 0", "from 2 to 10"),
        ("--count 2", "Name a folder"),
        ("--like any.txt --sense min", "leave out --sense"),
    ],
)
def test_what_cannot_be_done_is_refused(flags: str, cause: str) -> None:
    result = run("generate", *flags.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_hopeless_search_ends(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setattr(Search.find, "__defaults__", (200_000,))
    result = run("generate", "--iterations=7", "--max-denominator=1", "-o", tmp_path / "new")
    assert result.exit_code == 2
    assert "max-denominator above 1, or fewer iterations" in result.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("values", [{"variables": True}, {"sense": ["max"]}, {"two-phases": True}])
def test_a_bad_recipe_is_blamed_on_its_key(values: dict[str, object]) -> None:
    with pytest.raises(SimplexDocsError, match=f"^at {next(iter(values))}$"):
        read_recipe(values, lambda key, _: SimplexDocsError(f"at {key}"))


@pytest.mark.parametrize(
    "name", ["carpenter", "unbounded", "bounded-variables", "dependent-row", "dual-simplex"]
)
def test_a_sibling_differs_only_in_its_numbers(name: str) -> None:
    def shape(solved: Any) -> object:
        problem = solved["problem"]
        rows = [(row["name"], row["relation"]) for row in problem["constraints"]]
        signs = problem["variables"], problem["sense"], problem["bounds"]
        return rows, signs, solved["result"]["status"], pivots(solved)

    old = solution(sample_path(name).read_text(encoding="utf-8"))
    new = solution(printed("generate", "--like", sample_path(name)))
    assert shape(new) == shape(old)
    assert new["problem"]["objective"] != old["problem"]["objective"]


def test_a_story_follows_the_new_numbers() -> None:
    sibling = next(siblings(sample("carpenter"), "story"))
    hours, planks = (row.rhs for row in sibling.constraints)
    assert f"there are {hours} hours and {planks} planks" in sibling.story
    assert read_problem(problem_text(sibling)) == replace(sibling, warnings=())


@pytest.mark.parametrize(
    ("story", "kept"),
    [
        ("A table earns $5.", False),
        ("A table takes two hours.", False),
        ("It earns {{objective.x1}} in 2 hours.", False),
        (r"Two goods, \(x_1\) and x2, share {{labour.rhs}} hours.", True),
    ],
)
def test_a_story_with_numbers_of_its_own_is_left_out(story: str, kept: bool) -> None:
    result = run("generate", "--like", "-", stdin=told(story))
    assert result.exit_code == 0
    assert ("story" in result.stdout) == kept
    assert ("the story is left out" in result.stderr) != kept


def test_placeholders_name_numbers_and_other_braces_stay() -> None:
    plain = r"{a} {{b}} {{c.d}} \(\frac{{x}}{2}\) {{labor.x1}}"
    quoted = "{{objective.x_1}}, {{2.x2}}, {{labour.x2 hour|hours}}, {{labour.rhs hour|hours}}"
    problem = read_problem(told(f"{quoted} {plain}"))
    assert problem.story == f"5, 2.5, 1 hour, 40 hours {plain}"
    [warning] = problem.warnings
    assert "no constraint 'labor'" in warning


def test_siblings_that_run_out_for_want_of_pivots_say_so(tmp_path, monkeypatch):
    monkeypatch.setattr("simplex_docs.teaching.generating.likeness.BUDGET", 50_000)
    problem = tmp_path / "bare.txt"
    problem.write_text("max -x1 - 2x2\nx1, x2 >= 0\n")
    result = run("generate", "--like", problem, "--count", "30", "-o", tmp_path / "out")
    assert result.exit_code == 2
    assert "takes no pivot" in result.stderr
