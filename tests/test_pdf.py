from pathlib import Path

import pytest
from tools import install_engine, require

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render import pdf
from simplex_docs.render.pdf import compile_pdf


def document(body: str, preamble: str = "") -> str:
    return rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"


def test_compiles_elsewhere_with_shell_escape_off(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    require("pdflatex")
    monkeypatch.chdir(tmp_path)
    body = r"\ifnum\pdfshellescape=0 Off.\else\undefined\fi"
    assert compile_pdf(document(body)).startswith(b"%PDF")
    assert list(tmp_path.iterdir()) == []


def test_engines_are_tried_in_order(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(tmp_path))
    for name in ("pdflatex", "xelatex"):
        install_engine(tmp_path, name, f"printf {name} > solution.pdf")
    assert compile_pdf("") == b"pdflatex"
    assert compile_pdf("", unicode_engine=True) == b"xelatex"
    install_engine(tmp_path, "xelatex", "exit 1")
    assert compile_pdf("", unicode_engine=True) == b"pdflatex"


def test_without_tex_says_what_to_install(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(SimplexDocsError, match="Install TeX Live"):
        compile_pdf(document("Text."))


@pytest.mark.parametrize(
    ("tex", "message"),
    [
        (document("Text.", r"\usepackage{absent}"), r"cannot find absent\.sty\. Install"),
        (document(r"\undefined"), "pdflatex failed: Undefined control sequence"),
    ],
)
def test_failure_names_its_cause(tex: str, message: str) -> None:
    require("pdflatex")
    with pytest.raises(SimplexDocsError, match=message):
        compile_pdf(tex)


def test_an_endless_run_is_stopped(monkeypatch: pytest.MonkeyPatch) -> None:
    require("pdflatex")
    monkeypatch.setattr(pdf, "TIME_LIMIT_SECONDS", 0.5)
    with pytest.raises(SimplexDocsError, match="did not finish"):
        compile_pdf(r"\def\again{\again}\again")
