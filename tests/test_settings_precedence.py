"""Where a setting may come from, which source wins, and where a bad one is reported."""

import json
from pathlib import Path

import pytest
from support import printed, run

from simplex_docs import read_problem, render_solution, solve

PROBLEM = "max 5x1 + 3x2 st 2x1 + x2 <= 40, x1 + 2x2 <= 50\n"
STYLE = 'extends = "standard"\n[defaults]\n'


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


def write(name: str, text: str) -> None:
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def write_problem(front_matter: str = "", name: str = "p.txt") -> None:
    write(name, f"+++\n{front_matter}\n+++\n{PROBLEM}")


def first_rule(document: str) -> str:
    return json.loads(document)["steps"][0]["pivot"]["rule"]


def rule_used(*options: str, name: str = "p.txt") -> str:
    return first_rule(printed("solve", name, "-f", "json", *options))


def test_each_source_overrides_the_weaker_ones() -> None:
    write_problem()
    write("mine.toml", STYLE + 'rule = "greatest"')
    write("simplex-docs.toml", 'style = "mine.toml"')
    assert rule_used() == "greatest"
    write("simplex-docs.toml", 'style = "mine.toml"\nrule = "bland"')
    assert rule_used() == "bland"
    write_problem('rule = "lexicographic"')
    assert rule_used() == "lexicographic"
    assert rule_used("--rule", "dantzig") == "dantzig"


def test_python_reads_the_front_matter_but_not_the_working_folder() -> None:
    write("simplex-docs.toml", 'rule = "bland"')
    assert first_rule(render_solution(solve(read_problem(PROBLEM)), "json")) == "dantzig"
    write_problem('pivots = ["x2:s2"]')
    problem = read_problem(Path("p.txt"))
    assert first_rule(render_solution(solve(problem), "json")) == "forced"
    assert first_rule(render_solution(solve(problem, pivots=[]), "json")) == "dantzig"


def test_a_path_starts_from_the_file_that_holds_it() -> None:
    write("week/mine.toml", STYLE + 'rule = "greatest"')
    write_problem('style = "mine.toml"', "week/p.txt")
    assert rule_used(name="week/p.txt") == "greatest"


@pytest.mark.parametrize("name", ["mine.toml", "simplex-docs.toml"])
def test_no_file_of_settings_is_overwritten(name: str) -> None:
    write_problem()
    write("mine.toml", STYLE)
    write("simplex-docs.toml", 'style = "mine.toml"')
    assert "overwrite an input" in run("solve", "p.txt", "-f", "json", "-o", name).stderr


@pytest.mark.parametrize(
    ("name", "text", "place", "message"),
    [
        ("simplex-docs.toml", '\n rul = "bland"', "2:2", "Did you mean 'rule'?"),
        ("simplex-docs.toml", 'rule = "blend"', "1:1", "Did you mean 'bland'?"),
        ("simplex-docs.toml", "\nrule = bland", "2:8", "not valid TOML"),
        ("simplex-docs.toml", 'rule = "bland', "1:14", "not valid TOML"),
        ("simplex-docs.toml", "basis = [1, 2]", "1:1", "a list of texts"),
        ("simplex-docs.toml", 'basis = "x1"', "1:1", "for p.txt, the basis x1 cannot be used"),
        ("simplex-docs.toml", 'templates = "none"', "1:1", "no folder 'none'"),
        ("p.txt", 'style = "indicater"', "2:1", "Did you mean 'indicator'?"),
        ("p.txt", 'pivots = "x1:s1:s2"', "2:1", "'x1:s1:s2' is not a pivot"),
        ("p.txt", 'pivots = "x1,,x2"', "2:1", "empty entry"),
        ("p.txt", 'pivots = "x1:s2"', "2:1", "fails the ratio test"),
        ("mine.toml", STYLE + 'format = "pdf"', "3:1", "a style cannot set 'format'"),
        ("mine.toml", STYLE + 'ties = "topp"', "3:1", "Did you mean 'top'?"),
    ],
)
def test_a_bad_setting_is_shown_at_its_place(
    name: str, text: str, place: str, message: str
) -> None:
    write_problem(text if name == "p.txt" else "")
    if name != "p.txt":
        write(name, text)
    result = run("solve", "p.txt", *(["--style", name] if name == "mine.toml" else []))
    assert result.exit_code == 2
    assert result.stderr.startswith(f"Error: {name}:{place}: ")
    assert message in result.stderr


def test_a_refused_option_names_the_problem() -> None:
    write_problem()
    assert run("solve", "p.txt", "--pivots", "s1").stderr.startswith("Error: p.txt: the pivot s1")


@pytest.mark.parametrize(
    ("rule", "ties", "warned"),
    [
        ("bland", "top", True),
        ("bland", "lowest-index", False),
        ("lexicographic", "lowest-index", True),
        ("greatest", "top", False),
    ],
)
def test_a_tie_rule_that_cannot_be_obeyed_is_warned_of(rule: str, ties: str, warned: bool) -> None:
    write_problem()
    result = run("solve", "p.txt", "-f", "json", "--rule", rule, "--ties", ties)
    assert (result.exit_code, "is not used" in result.stderr) == (0, warned)


def test_only_a_tie_rule_that_the_user_asked_for_is_warned_of() -> None:
    write_problem()
    write("mine.toml", STYLE + 'ties = "top"')
    result = run("solve", "p.txt", "-f", "json", "--style", "mine.toml", "--rule", "bland")
    assert (result.exit_code, result.stderr) == (0, "")
    with pytest.warns(UserWarning, match="'top' is not used"):
        solve(read_problem(PROBLEM), rule="bland", ties="top")
