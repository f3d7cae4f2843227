import os
import subprocess
import sys
import zipfile
from pathlib import Path

from support import printed, sample_path
from tools import ROOT

from simplex_docs.resources import builtin_files


def python(*args: str | Path, cwd: Path, **environment: str) -> str:
    run = subprocess.run(
        [sys.executable, *args],
        cwd=cwd,
        env={**os.environ, **environment},
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def test_the_wheel_runs_outside_the_checkout(tmp_path: Path) -> None:
    # By default the wheel is built from the sdist, so this proves that both are complete.
    python("-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT, cwd=tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = set(archive.namelist())
    fonts = (ROOT / "simplex_docs/render/fonts").glob("*.woff2")
    assert {f"simplex_docs/templates/{name}" for name in builtin_files()} <= packed
    assert {font.relative_to(ROOT).as_posix() for font in fonts} <= packed
    licences = {Path(name).name for name in packed if ".dist-info/licenses/" in name}
    assert licences == {"LICENSE", "GUST-FONT-LICENSE.txt"}
    site = tmp_path / "site"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel, cwd=tmp_path)

    def installed(*args: str | Path) -> str:
        return python(*args, cwd=tmp_path, PYTHONPATH=str(site))

    origin = installed("-c", "import simplex_docs; print(simplex_docs.__file__)")
    assert Path(origin.strip()).is_relative_to(site)
    for output in (tmp_path / "solution.tex", tmp_path / "solution.html"):
        installed("-m", "simplex_docs", "solve", ROOT / "samples/carpenter.txt", "-o", output)
        assert "110" in output.read_text(encoding="utf-8")


def test_neither_the_locale_nor_line_ends_change_a_document(tmp_path: Path) -> None:
    problem = tmp_path / "problem.txt"
    problem.write_bytes(sample_path("carpenter").read_bytes().replace(b"\n", b"\r\n"))
    strict = ("-X", "warn_default_encoding", "-W", "error::EncodingWarning")
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = (*strict, "-m", "simplex_docs", "solve", problem, "-f", "text")
    text = python(*command, cwd=ROOT, PYTHONIOENCODING="cp1252", **locale)
    assert "≤" in text
    assert text == printed("solve", sample_path("carpenter"), "-f", "text")
