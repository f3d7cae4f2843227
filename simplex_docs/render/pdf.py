"""Compiles LaTeX to PDF with whichever TeX engine is installed."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from simplex_docs.errors import SimplexDocsError

TIME_LIMIT_SECONDS = 300
_UNICODE_ENGINES = ("xelatex", "lualatex")
_DEBIAN_PACKAGES = "texlive-latex-base texlive-latex-recommended texlive-pictures lmodern"
_ALTERNATIVE = "Or write a .tex file and compile it elsewhere."
_MISSING_FILE = re.compile(r"File `([^']+)' not found|Font \S+=(\S+).* not loadable")


def compile_pdf(tex: str, *, unicode_engine: bool = False) -> bytes:
    """The PDF of a whole document. `unicode_engine` prefers an engine that can use any font."""
    names = (*_UNICODE_ENGINES, "pdflatex") if unicode_engine else ("pdflatex", *_UNICODE_ENGINES)
    engines = [Path(found).absolute() for name in names if (found := shutil.which(name))]
    if not engines:
        raise SimplexDocsError(
            "A PDF needs pdflatex, xelatex or lualatex, and none is on PATH. Install TeX Live, "
            f"MacTeX or MiKTeX (on Debian or Ubuntu: apt install {_DEBIAN_PACKAGES}). "
            + _ALTERNATIVE
        )
    # Debian's smallest TeX has a lualatex that cannot load fonts, so a failure is not the end.
    failures = []
    for engine in engines:
        try:
            return _compile_with(engine, tex)
        except _EngineError as failure:
            failures.append(failure)
    raise failures[0]


class _EngineError(SimplexDocsError):
    """One engine failed, where another might not."""


def _compile_with(engine: Path, tex: str) -> bytes:
    options = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"]
    try:
        with tempfile.TemporaryDirectory(prefix="simplex-docs-") as scratch:
            source = Path(scratch, "solution.tex")
            source.write_text(tex, encoding="utf-8")
            run = subprocess.run(
                [engine, *options, source.name],
                cwd=scratch,
                # TeX would otherwise wrap its messages at 79 columns.
                env={**os.environ, "max_print_line": "1000"},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=TIME_LIMIT_SECONDS,
                check=False,
            )
            pdf = source.with_suffix(".pdf")
            if run.returncode == 0 and pdf.exists():
                return pdf.read_bytes()
    except subprocess.TimeoutExpired:
        raise SimplexDocsError(
            f"{engine.name} did not finish within {TIME_LIMIT_SECONDS} seconds. "
            f"Ask for less detail. {_ALTERNATIVE}"
        ) from None
    except OSError as error:
        raise _EngineError(f"Cannot run {engine.name}: {error.strerror}.") from None
    raise _EngineError(_diagnosis(engine.name, run.stdout.decode(errors="replace")))


def _diagnosis(engine: str, transcript: str) -> str:
    if missing := _MISSING_FILE.search(transcript):
        return (
            f"{engine} cannot find {missing[1] or missing[2]}. Install the TeX package that has "
            f"it (on Debian or Ubuntu: apt install {_DEBIAN_PACKAGES} texlive-latex-extra). "
            + _ALTERNATIVE
        )
    lines = transcript.strip().splitlines() or ["it gave no reason"]
    cause = next((line for line in lines if line.startswith("!")), lines[-1])
    return f"{engine} failed: {cause.strip('!. ')}. Write a .tex file to look into it."
