"""The real programs that our documents are written for."""

import json
import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NoReturn

import pytest

ROOT = Path(__file__).resolve().parent.parent
_RENDERERS = ROOT / "tests" / "renderers"
_GITHUB_EXTENSIONS = ("table", "strikethrough", "autolink", "tagfilter", "tasklist", "footnotes")


@dataclass(frozen=True)
class Compiled:
    text: str
    pages: int
    # By how much the worst box is too wide or too high.
    overflow_pt: float


def require(tool: str) -> str:
    """The path of a program. Without it the test is skipped, or fails where CI is set."""
    return shutil.which(tool) or _missing(f"{tool} is not installed")


def _missing(reason: str) -> NoReturn:
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def _run(tool: str, *args: str, stdin: str = "", cwd: Path | None = None) -> str:
    run = subprocess.run(
        [require(tool), *args],
        input=stdin,
        cwd=cwd,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=300,
    )
    if run.returncode:
        pytest.fail(f"{tool} failed:\n{run.stdout[-2000:]}{run.stderr[-2000:]}")
    return run.stdout


def compile_latex(path: Path, engine: str = "pdflatex") -> Compiled:
    """Compile in one pass, leaving the PDF beside the source. An error or a lost glyph fails."""
    options = ("-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error")
    _run(engine, *options, path.name, cwd=path.parent)
    log = path.with_suffix(".log").read_text(encoding="utf-8", errors="replace")
    assert not re.findall(r"Missing character.*", log)
    overflows = re.findall(r"Overfull \\[hv]box \(([\d.]+)pt", log)
    text = _run("pdftotext", "-layout", "-enc", "UTF-8", str(path.with_suffix(".pdf")), "-")
    return Compiled(text, text.count("\f"), max(map(float, overflows), default=0.0))


def install_engine(folder: Path, name: str, script: str) -> None:
    """Put a shell script in the folder, to stand in for a TeX engine."""
    if os.name == "nt":
        pytest.skip("Windows runs no shell script")
    (folder / name).write_text(f"#!/bin/sh\n{script}\n", "utf-8")
    (folder / name).chmod(0o755)


def formula_errors(formulas: Iterable[str], renderer: Literal["katex", "mathjax"]) -> list[str]:
    """One line for each formula that the renderer refuses, so an empty list is a pass."""
    if not (_RENDERERS / "node_modules").is_dir():
        _missing("KaTeX and MathJax are not installed: `make test` installs them with npm")
    distinct = list(dict.fromkeys(formulas))
    output = _run("node", str(_RENDERERS / "check.js"), renderer, stdin=json.dumps(distinct))
    errors = zip(distinct, json.loads(output), strict=True)
    return [f"{formula}: {error}" for formula, error in errors if error is not None]


def cmark_html(markdown: str) -> str:
    """The HTML that GitHub's parser makes, before any mathematics is rendered."""
    extensions = (f for name in _GITHUB_EXTENSIONS for f in ("--extension", name))
    return _run("cmark-gfm", "--unsafe", *extensions, stdin=markdown)


def pandoc(markdown: str, *args: str) -> str:
    """Pandoc's output. A warning fails, since that is how it reports a formula it cannot read."""
    return _run("pandoc", "--fail-if-warnings", *args, stdin=markdown)
