"""Files as the first release read and wrote them. They are never edited or made again."""

import json
import shutil
import tomllib
from pathlib import Path
from typing import Any

import click
import pytest
from json_schema import PUBLISHED
from support import printed, run

from simplex_docs.cli import main
from simplex_docs.style_files import load_style

STORED = Path(__file__).parent / "v1"
# For each stored JSON file: the working folder, and the command that printed it.
COMMANDS = {
    "every-key": (".", "solve every-key.txt"),
    "course": ("course", "solve ../problem.txt"),
    "outcomes": (".", "solve diet.txt unbounded.txt infeasible.txt -f json"),
    "big-m": (".", "solve diet.txt --method big-m -f json"),
    "dual": (".", "solve diet.txt --method dual -f json"),
    "algebraic": (".", "solve diet.txt --method algebraic -f json"),
    "graphical": (".", "solve diet.txt --method graphical -f json"),
    "eliminate": (".", "eliminate system.txt -f json"),
    "check": (".", "check problem.txt work.txt -f json"),
}


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(shutil.copytree(STORED, tmp_path / "stored"))


def text_of(name: str) -> str:
    return Path(name).read_text("utf-8")


def without_new_fields(today: Any, stored: Any) -> Any:
    if isinstance(today, dict) and isinstance(stored, dict):
        return {key: without_new_fields(today[key], stored[key]) for key in stored if key in today}
    if isinstance(today, list) and isinstance(stored, list) and len(today) == len(stored):
        return list(map(without_new_fields, today, stored))
    return today


@pytest.mark.parametrize("name", sorted(path.stem for path in STORED.glob("json/*.json")))
def test_every_stored_field_keeps_its_value(name: str, monkeypatch: pytest.MonkeyPatch) -> None:
    stored = json.loads(text_of(f"json/{name}.json"))
    PUBLISHED.validate(stored)
    folder, command = COMMANDS[name]
    monkeypatch.chdir(folder)
    result = run(*command.split())
    assert (result.exit_code, result.stderr) == (1 if name == "check" else 0, "")
    assert without_new_fields(json.loads(result.stdout), stored) == stored


def test_every_option_and_choice_is_still_offered() -> None:
    for name, *words in map(str.split, text_of("options.txt").splitlines()):
        command = main.get_command(click.Context(main), name)
        (option,) = (option for option in command.params if words[0] in option.opts)
        offered = {*option.opts, *option.secondary_opts, *getattr(option.type, "choices", ())}
        assert set(words) <= offered, name


def test_the_front_matter_reaches_the_page() -> None:
    page = printed("solve", "every-key.txt", "-f", "latex")
    for part in ("letterpaper", "The department", "2027-03-12", "2 hours", "Quantity", "Own row"):
        assert part in page


def test_every_key_of_the_style_is_taken() -> None:
    style, tables = load_style("style.toml"), tomllib.loads(text_of("style.toml"))
    del tables["extends"]
    for name, table in tables.items():
        assert without_new_fields(dict(getattr(style, name)), table) == table
    page = printed("solve", "diet.txt", "--style", "style.toml", "-f", "latex")
    for part in ("0050A0", "In use", "Quantity", "Net gain", "Working", "t_1", r"\lambda"):
        assert part in page


@pytest.mark.parametrize("format", ["latex", "markdown", "text"])
def test_every_documented_block_is_overridden(format: str) -> None:
    result = run("solve", "problem.txt", "--templates", "templates", "-f", format)
    assert (result.exit_code, result.stderr) == (0, "")
    page = result.stdout.replace("$", "").replace("_", "")
    assert ("Own preamble" in page) == (format == "latex")
    for part in (
        *("Own title", "Own heading 3", "Own entering x1.", "Own leaving s1 at 2."),
        *("Own optimum 110.", "Own row: s2 ; 1 ; 2 ; 0 ; 1 ; 50 ; 50"),
    ):
        assert part in page


def test_an_exam_gives_each_student_the_same_problems() -> None:
    result = run("exam", "exam.toml", "-o", "out")
    assert result.exit_code == 0 and "Warning" not in result.stderr
    assert text_of("out/answers.csv") == text_of("answers.csv")
    paper = text_of("out/paper-Example-Student-A-MXFHP.md")
    for part in ("Operations Research I", "Midterm exam", "2027-03-12", "7.5", "the best plan"):
        assert part in paper


def test_the_files_of_an_earlier_exam_are_known_as_ours() -> None:
    printed("exam", "exam.toml", "-o", "built-exam")
    assert text_of("built-exam/answers.csv") == text_of("answers.csv")
    assert not list(Path("built-exam").glob("*-A.md"))


def test_the_files_of_an_earlier_site_are_known_as_ours() -> None:
    Path("problems").mkdir()
    shutil.copy("diet.txt", "problems")
    printed("site", "problems", "-o", "built-site", "-f", "markdown")
    assert "diet.md" in text_of("built-site/index.md")
    assert not list(Path("built-site").glob("old*"))
