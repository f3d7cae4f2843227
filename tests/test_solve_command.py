import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from support import printed, run, sample_path, solved_samples
from tools import require

from simplex_docs import __version__

CARPENTER = sample_path("carpenter")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


def test_standard_input_reads_like_a_file() -> None:
    result = run("solve", "-", stdin=CARPENTER.read_bytes())
    assert (result.exit_code, result.stderr) == (0, "")
    assert result.stdout == printed("solve", CARPENTER, "-f", "markdown", "--markdown", "portable")
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    ("name", "format"),
    [("a.tex", "latex"), ("a.TEX", "latex"), ("a.json", "json"), ("new/a.txt", "text")],
)
def test_the_ending_picks_the_format(name: str, format: str) -> None:
    assert printed("solve", CARPENTER, "-o", name) == ""
    assert Path(name).read_text("utf-8") == printed("solve", CARPENTER, "-f", format)


def test_a_named_format_beats_the_ending() -> None:
    printed("solve", CARPENTER, "-o", "key.doc", "-f", "json")
    assert json.loads(Path("key.doc").read_bytes())["result"]["objective"] == "110"


def test_a_markdown_file_links_to_a_picture_of_each_pivot() -> None:
    printed("solve", CARPENTER, "-o", "out/my key.md")
    links = re.findall(r"!\[.*?]\((.*?)\)", Path("out/my key.md").read_text("utf-8"))
    pictures = sorted(path.name for path in Path("out/my key-files").iterdir())
    assert sorted(links) == [f"my%20key-files/{name}" for name in pictures]
    assert pictures == ["figure-1.svg", "pivot-1.svg", "pivot-2.svg"]


def test_the_command_line_beats_the_front_matter() -> None:
    text = "+++\nformat = 'json'\ndetail = 'answer'\n+++\nmax x st x <= 1"
    assert "steps" not in json.loads(printed("solve", "-", stdin=text))
    assert "steps" in json.loads(printed("solve", "-", "--detail", "brief", stdin=text))


@pytest.mark.parametrize(
    ("text", "option", "objective"),
    [
        ("max x - y st x <= 2, x + y >= 1, x >= 0", ["--assume", "free"], "3"),
        ("max x - y st x <= 2, x + y >= 1, x >= 0", ["--assume", "nonnegative"], "2"),
        ("max x st 2x <= 3; x integer", ["--relax"], "3/2"),
    ],
)
def test_an_option_settles_what_is_refused(text: str, option: list[str], objective: str) -> None:
    refused = run("solve", "-", stdin=text)
    assert refused.exit_code == 2
    assert option[0] in refused.stderr
    document = json.loads(printed("solve", "-", "-f", "json", *option, stdin=text))
    assert document["result"]["objective"] == objective


def test_warnings_go_to_standard_error() -> None:
    result = run("solve", "-", "-f", "json", stdin="max x st x < 1")
    assert result.stderr.startswith("Warning: ")
    assert json.loads(result.stdout)["result"]["x"] == ["1"]


def test_bad_input_is_pointed_at_and_leaves_the_output_alone() -> None:
    Path("bad.txt").write_text("max x + y\nx + y <= 4 ?\n", "utf-8")
    Path("key.md").write_text("before", "utf-8")
    result = run("solve", CARPENTER, "bad.txt", "-o", "key.md")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "bad.txt:2:12" in result.stderr
    line, caret = result.stderr.splitlines()[1:3]
    assert line.index("?") == caret.index("^")
    assert Path("key.md").read_text("utf-8") == "before"
    assert sorted(path.name for path in Path().iterdir()) == ["bad.txt", "key.md"]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ([], "Missing argument"),
        (["absent.txt"], "absent.txt: cannot be read"),
        (["."], "cannot be read"),
        ([CARPENTER, "--detail", "some"], "--detail"),
        ([CARPENTER, "-o", "key.doc"], "no format ends in '.doc'"),
        ([CARPENTER, "-o", "."], "folder"),
        ([CARPENTER, "--markdown", "svg"], "output file"),
    ],
)
def test_bad_usage_exits_2_with_its_cause(args: list[str | Path], cause: str) -> None:
    result = run("solve", *args)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("output", ["problem.txt", "link.txt"])
def test_an_input_is_never_overwritten(output: str) -> None:
    Path("problem.txt").write_bytes(CARPENTER.read_bytes())
    Path("link.txt").symlink_to("problem.txt")
    result = run("solve", "problem.txt", "-o", output)
    assert result.exit_code == 2
    assert "overwrite an input" in result.stderr
    assert Path("problem.txt").read_bytes() == CARPENTER.read_bytes()


def test_another_process_in_another_locale_prints_the_same_bytes() -> None:
    args = ["solve", sample_path("dependent-row"), sample_path("cycling")]
    environment = {**os.environ, "PYTHONHASHSEED": "1", "LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    command = [sys.executable, "-m", "simplex_docs", *args]
    assert subprocess.check_output(command, env=environment) == printed(*args).encode()


def test_several_files_make_one_document() -> None:
    tex = solved_samples("-f", "latex", names=["unbounded", "carpenter", "infeasible"])
    assert tex.count(r"\begin{document}") == 1
    assert tex.index("The forgotten limit") < tex.index("The carpenter") < tex.index("An order")


def test_pdf() -> None:
    require("pdflatex")
    printed("solve", CARPENTER, "--detail", "answer", "-o", "key.pdf")
    assert Path("key.pdf").read_bytes().startswith(b"%PDF")
    assert list(Path().iterdir()) == [Path("key.pdf")]


def test_pdf_without_tex_says_what_to_install(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(Path.cwd()))
    result = run("solve", CARPENTER, "-o", "key.pdf")
    assert result.exit_code == 2
    assert "Install TeX Live" in result.stderr
    assert list(Path().iterdir()) == []


def test_version() -> None:
    assert printed("--version") == f"simplex-docs, version {__version__}\n"


def test_help_has_examples_that_work() -> None:
    assert "simplex-docs solve problem.txt" in printed("--help")
    ((text, args),) = re.findall(r'echo "(.*)" \| simplex-docs (.*)', printed("solve", "--help"))
    assert re.search(r"z = 11\b", printed(*shlex.split(args), stdin=text))
