"""Times whole processes in turn, and reports median ratios. Run it with `make bench`."""

import argparse
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import problems

ROOT = Path(__file__).resolve().parent.parent
COMMAND = str(Path(sys.executable).with_name("simplex-docs"))
FLOOR = [sys.executable, "-c", "import sympy"]


@dataclass(frozen=True)
class Usage:
    seconds: float
    # Of the largest single process.
    megabytes: float


def measure(command: list[str]) -> Usage:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"this failed: {' '.join(command)}")
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return Usage(time.perf_counter() - start, usage.ru_maxrss / unit)


def ours(words: str) -> list[str]:
    return [COMMAND, *words.split()]


def compare(
    name: str,
    command: list[str],
    against: dict[str, list[str]],
    rounds: int,
    prepare: Callable[[], object] = lambda: None,
) -> None:
    """Each round runs the yardsticks beside the work, so that both meet the same machine."""
    runs = []
    ratios: dict[str, list[float]] = {label: [] for label in against}
    for _ in range(rounds):
        prepare()
        runs.append(measure(command))
        for label, yardstick in against.items():
            ratios[label].append(runs[-1].seconds / measure(yardstick).seconds)
    shown = ", ".join(f"{median(values):.2f} {label}" for label, values in ratios.items())
    seconds, memory = median(run.seconds for run in runs), max(run.megabytes for run in runs)
    print(f"{name:44} {seconds:7.2f} s {memory:5.0f} MB  {shown}", flush=True)


def write_site(folder: str, count: int) -> None:
    Path(folder).mkdir()
    for seed in range(count):
        Path(folder, f"{seed}.txt").write_text(problems.dense(3, seed).text(), "utf-8")


def remove_output() -> None:
    shutil.rmtree("out", ignore_errors=True)


def single_problems(sage: str | None, rounds: int) -> None:
    for name, model, options in (
        ("four products to LaTeX", problems.FOUR_PRODUCTS, ""),
        ("dense 40 x 40 to LaTeX, Bland's rule", problems.dense(40, 1), "--rule bland"),
    ):
        Path("problem.txt").write_text(model.text(), "utf-8")
        against = {"F": FLOOR} | ({"Sage": [sage, "-c", model.sage_program()]} if sage else {})
        command = ours(f"solve problem.txt -o out.tex {options}")
        for warm_up in (command, *against.values()):
            measure(warm_up)
        compare(name, command, against, 3 * rounds)
    compare("--help", ours("--help"), {"F": FLOOR}, 3 * rounds)
    for name, reach in (("banded", 10), ("scattered", 100)):
        Path("problem.txt").write_text(problems.sparse(100, 1, reach), "utf-8")
        command = ours("solve problem.txt -o out.tex --detail answer")
        compare(f"{name} 100 x 100, --detail answer", command, {"F": FLOOR}, rounds)


def sites(rounds: int) -> None:
    write_site("site", 1000)
    command = ours("site site -o out")
    compare("site of 1,000 problems", command, {"F": FLOOR}, rounds, remove_output)
    others = (problems.dense(3, seed).text() for seed in range(1000, 2000))

    def change_one() -> None:
        Path("site/500.txt").write_text(next(others), "utf-8")

    compare("the same after one problem changes", command, {"F": FLOOR}, 3 * rounds, change_one)


def growth(size: int) -> None:
    for count in (size, 10 * size):
        write_site(f"site{count}", count)
        compare(f"site of {count} problems", ours(f"site site{count} -o out"), {}, 1, remove_output)
    for count in (size // 5, 2 * size):
        exam = f"versions = {count}\n[[question]]\npoints = 9\ngenerate = {{ iterations = 3 }}\n"
        Path("exam.toml").write_text(f'course = "Benchmark"\nseed = 1\n{exam}', "utf-8")
        compare(f"exam of {count} versions", ours("exam exam.toml -o out"), {}, 1, remove_output)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sage", help="a Python that has passagemath-polyhedra")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--growth", type=int, default=100, help="the smaller site's size")
    arguments = parser.parse_args()
    sage = arguments.sage and str(Path(arguments.sage).absolute())
    # As after an ordinary installation.
    compileall.compile_dir(ROOT / "simplex_docs", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        single_problems(sage, arguments.rounds)
        sites(arguments.rounds)
        growth(arguments.growth)
        os.chdir(ROOT)


if __name__ == "__main__":
    main()
