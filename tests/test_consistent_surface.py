from pathlib import Path

import click
import pytest
from support import printed, run, sample_path

from simplex_docs import SimplexDocsError, read_problem, render_solution, solve
from simplex_docs.cli import main

CARPENTER = sample_path("carpenter")


def options_of(name: str) -> dict[str, click.Option]:
    command = main.get_command(click.Context(main), name)
    return {option.name: option for option in command.params if isinstance(option, click.Option)}


@pytest.mark.parametrize("name", ["eliminate", "check", "generate", "exam", "site"])
def test_an_option_is_spelled_as_solve_spells_it(name: str) -> None:
    own, model = options_of(name), options_of("solve")
    assert all(option.help for option in own.values())
    for key in own.keys() & model.keys():
        ours, theirs = own[key], model[key]
        assert (ours.opts, ours.secondary_opts) == (theirs.opts, theirs.secondary_opts)
        assert set(getattr(ours.type, "choices", ())) <= set(getattr(theirs.type, "choices", ()))


def test_an_exam_takes_the_method_from_the_command_line(tmp_path: Path) -> None:
    exam = tmp_path / "exam.toml"
    exam.write_text(f"versions = 1\n[[question]]\nproblem = '{CARPENTER}'\npoints = 5\n", "utf-8")
    printed("exam", exam, "-o", tmp_path / "out", "--method", "revised")
    assert "revised simplex" in (tmp_path / "out/paper-A.tex").read_text("utf-8")


def test_the_downloads_of_a_site_take_the_paper(tmp_path: Path) -> None:
    (tmp_path / "in").mkdir()
    (tmp_path / "in/one.txt").write_text("max x st x <= 1", "utf-8")
    for paper in ("a4", "letter"):
        printed("site", tmp_path / "in", "-o", tmp_path / "out", "--paper", paper)
        (download,) = (tmp_path / "out").rglob("*.tex")
        assert f"{paper}paper" in download.read_text("utf-8")


@pytest.mark.parametrize("key", ["input-format", "input_format"])
def test_a_key_is_judged_and_named_however_it_is_spelled(key: str, tmp_path: Path) -> None:
    style = tmp_path / "style.toml"
    style.write_text(f'[defaults]\n{key} = "mps"\n', "utf-8")
    assert f"a style cannot set '{key}'" in run("solve", CARPENTER, "--style", style).stderr
    text = f'+++\n{key} = "mpx"\n+++\nmax x st x <= 1'
    assert f"{key} cannot be 'mpx'" in run("solve", "-", stdin=text).stderr


def test_a_function_given_the_wrong_thing_says_what_it_takes() -> None:
    with pytest.raises(SimplexDocsError, match="takes a problem's text"):
        read_problem([1, 2])
    with pytest.raises(SimplexDocsError, match="takes a problem from read_problem"):
        solve("max x st x <= 1")
    with pytest.raises(SimplexDocsError, match="takes a solution from solve"):
        render_solution(read_problem(CARPENTER))
