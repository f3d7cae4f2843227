"""Every command in the README and the manual runs, and every link in them leads somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from support import run, sample_path
from tools import ROOT, install_engine, require

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"(?:^|\| )simplex-docs ")


def commands(text: str) -> list[str]:
    """The lines of shell blocks, and the commands with arguments that stand in a sentence."""
    blocks = [body for language, body in FENCED.findall(text) if language in ("sh", "")]
    lines = "".join(blocks).replace("\\\n", "").splitlines()
    inline = re.findall(r"`(simplex-docs \w+\s[^`]+)`", FENCED.sub("", text))
    return [line for line in lines + inline if COMMAND.search(line)]


def run_pipeline(line: str) -> None:
    """What a shell would do, as far as the manual goes: comments, wildcards, echo and pipes."""
    piped = None
    for stage in line.split(" | "):
        program, *words = shlex.split(stage, comments=True)
        if program == "echo":
            piped = " ".join(words)
            continue
        assert program == "simplex-docs", line
        args = [arg for word in words for arg in (Path().glob(word) if "*" in word else [word])]
        result = run(*args, stdin=piped)
        # The examples of `check` all have a slip to find.
        assert result.exit_code == (words[0] == "check"), f"{line}\n{result.stderr}"
        assert "Warning" not in result.stderr, line
        if "-o" in words:
            output = Path(words[words.index("-o") + 1])
            assert any(output.iterdir()) if output.is_dir() else output.stat().st_size, line
        piped = result.stdout


def lay_out_files(text: str) -> None:
    """What a reader of the page has: samples, a problem, and the files it says to save."""
    shutil.copytree(ROOT / "samples", "samples")
    # A site of all the samples is slow, and is built elsewhere.
    mentioned = text + Path("samples/exam.toml").read_text("utf-8")
    for path in Path("samples").glob("*.txt"):
        if path.name not in mentioned:
            path.unlink()
    shutil.copy(sample_path("carpenter"), "problem.txt")
    for name, content in re.findall(r"`(mine/\S+)`:\n\n```jinja\n(.*?)```", text, re.DOTALL):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(content, "utf-8")


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if commands(text)])
def test_the_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lay_out_files(PAGES[page])
    if page == "README.md":
        require("pdflatex")
    else:
        # TeX takes a second a document, and each kind of document is compiled in its own tests.
        install_engine(tmp_path, "pdflatex", "printf %%PDF > solution.pdf")
        monkeypatch.setenv("PATH", str(tmp_path))
    for line in commands(PAGES[page]):
        run_pipeline(line)


def test_every_command_has_an_example():
    listed = re.findall(r"^  (\w+)  ", run("--help").stdout.split("Commands:")[1], re.MULTILINE)
    examples = "\n".join(line for text in PAGES.values() for line in commands(text))
    assert "solve" in listed
    assert [name for name in listed if f"simplex-docs {name} " not in examples] == []


def links(page: str) -> list[tuple[Path, str]]:
    """The file and the anchor of each relative link."""
    prose = re.sub(r"`[^`]*`", "", FENCED.sub("", PAGES[page]))
    targets = (target.partition("#") for target in re.findall(r"\]\((?!\w+:)([^)]+)\)", prose))
    here = ROOT / page
    return [((here.parent / name).resolve() if name else here, mark) for name, _, mark in targets]


def anchors(path: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", FENCED.sub("", path.read_text("utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES)
def test_the_links_lead_somewhere(page):
    for path, anchor in links(page):
        assert path.exists()
        assert not anchor or anchor in anchors(path), path


def test_every_page_is_linked_to():
    linked = {path for page in PAGES for path, _ in links(page) if path != ROOT / page}
    assert {ROOT / page for page in PAGES} - linked <= {ROOT / "README.md"}
