import os
import subprocess
import sys
from pathlib import Path

from tools import ROOT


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
    python("-m", "build", "--outdir", tmp_path, ROOT, cwd=tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel, cwd=tmp_path)

    def installed(*args: str | Path) -> str:
        return python(*args, cwd=tmp_path, PYTHONPATH=str(site))

    origin = installed("-c", "import simplex_docs; print(simplex_docs.__file__)")
    assert Path(origin.strip()).is_relative_to(site)
    for output in (tmp_path / "solution.tex", tmp_path / "solution.md"):
        installed("-m", "simplex_docs", "solve", ROOT / "samples/carpenter.txt", "-o", output)
        assert "110" in output.read_text(encoding="utf-8")
