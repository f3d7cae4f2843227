"""Gauss-Jordan elimination, from the text of a system to its page."""

import json
import random
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from support import numbers, printed, run
from tools import ROOT, compile_latex, formula_errors

from simplex_docs.checks.elimination import audit
from simplex_docs.errors import VerificationError
from simplex_docs.exact import exact_vector
from simplex_docs.methods.elimination import eliminate
from simplex_docs.readers import load_source, read_equations
from simplex_docs.records.elimination import Elimination, Move

SAMPLE = (ROOT / "samples" / "systems" / "market-stall.txt").read_text("utf-8")
MANY = "x + 2y + z + w = 1, 2x + 4y + 3z = 2, 3x + 6y + 4z + w = 3"
NONE = "x + y = 1, x - y = 0, 3x + y = 5"


def solved(text: str, *options: str) -> Any:
    return json.loads(printed("eliminate", "-", "-f", "json", *options, stdin=text))


def page(text: str, *options: str | Path) -> str:
    words = ("-f", "text", "--detail", "full", *options)
    return " ".join(printed("eliminate", "-", *words, stdin=text).split())


def test_the_reference_system() -> None:
    result = solved("2x1 + x2 + x3 = 3\nx1 + 3x3 = 1\n2x1 + x2 = 2")["result"]
    assert (result["status"], result["x"]) == ("unique", ["-2", "6", "1"])


def test_a_swap_is_a_step_of_its_own() -> None:
    steps = solved(SAMPLE)["steps"]
    assert [step["swap"] for step in steps] == [None, [2, 3], None, None, None]
    assert steps[2]["pivot"] == {"row": 2, "column": "x2"}
    assert steps[-1]["rhs"] == ["2", "3", "6"]
    assert "steps" not in solved(SAMPLE, "--detail", "answer")


@pytest.mark.parametrize("seed", range(60))
def test_random_systems_against_numpy(seed: int) -> None:
    pick = random.Random(seed)
    height, width = pick.randint(1, 4), pick.randint(1, 4)
    rows = np.array([pick.choices([0, 0, 0, 1, 1, -1, 2], k=width + 1) for _ in range(height)])
    matrix, rhs = rows[:, :-1], rows[:, -1]
    text = "\n".join(
        " ".join(f"{a:+d} x{j + 1}" for j, a in enumerate(row[:-1])) + f" = {row[-1]}"
        for row in rows
    )
    result, rank = solved(text)["result"], np.linalg.matrix_rank(matrix)

    def vector(entries: list[str]) -> Any:
        return np.array(numbers(" ".join(entries)))

    if np.linalg.matrix_rank(rows) > rank:
        weights = vector(result["multipliers"])
        assert (result["status"], any(weights @ matrix), bool(weights @ rhs)) == ("none", 0, 1)
    else:
        assert result["status"] == ("unique" if rank == width else "many")
        assert list(matrix @ vector(result["x"])) == list(rhs)
        moved = [any(matrix @ vector(direction)) for direction in result["directions"]]
        assert moved == [False] * (width - rank)
    assert not re.findall(r"[+−] [+−]|(?<![\w/])[01][xtR]|✗", page(text))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SAMPLE, "R2 │ 0 (1) 1/2 │ 6 │ R2 ↔ R3"),
        (SAMPLE, "(1, 1, 2, 17) − (1, 1, 1/2, 8) = (0, 0, 3/2, 9) ✓"),
        (MANY, "x = 1 − 2t1 − 3t2, y = t1, z = 2t2 and w = t2"),
        (MANY, "2(1 − 2t1 − 3t2) + 4t1 + 3(2t2) = 2 ✓"),
        (NONE, "(1) times −2 gives −2x − 2y = −2"),
        (NONE, "leaving 0 = 3 ✓"),
        ("x = x + 1", "equation (1) says that 0 = 1 ✓"),
        ("s + t = 1", "s = 1 − λ and t = λ"),
        ("x = 1, y = 2", "The columns of x and y need no work"),
    ],
)
def test_the_page_says(text: str, words: str) -> None:
    assert words in page(text)


def test_a_style_rounds_the_matrices_but_not_the_answer(tmp_path: Path) -> None:
    (tmp_path / "mine.toml").write_text('[numbers]\nform = "decimal"\n', "utf-8")
    text = page("3x = 1", "--style", tmp_path / "mine.toml")
    assert [words for words in ("A star", "0.333*", "x = 1/3") if words not in text] == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max x\nx = 1", "1:1: this is an objective"),
        ("x + y = 1\nx >= 0", "2:1: this is an inequality"),
        ("x + y < 1", "use 'simplex-docs solve'"),
        ("x + y = 1\nx integer", "cannot be declared integer"),
        ("# nothing", "no equation"),
        ("1 = 2", "no variables"),
        ("x + y = 4 w", "'w' appears only on the right"),
        ("x + y + xy = 1", "not linear"),
        ('+++\nrule = "bland"\n+++\nx = 1', "2:1: 'eliminate' has no use for 'rule'"),
        ("\n".join(f"x{j} = 1" for j in range(101)), "10,000 coefficients"),
        ("x = 1\n" * 501, "500 equations"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(text: str, words: str) -> None:
    result = run("eliminate", "-", stdin=text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


def test_the_folder_may_hold_settings_for_problems(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("simplex-docs.toml").write_text(
        'method = "revised"\nstyle = "dictionary"\nformat = "json"', "utf-8"
    )
    assert json.loads(printed("eliminate", "-", stdin="2x = 1"))["result"]["x"] == ["1/2"]


def with_stage(record: Elimination, index: int, **changes: Any) -> Elimination:
    stages = list(record.stages)
    stages[index] = replace(stages[index], **changes)
    return replace(record, stages=tuple(stages))


def with_outcome(record: Elimination, **changes: Any) -> Elimination:
    return replace(record, outcome=replace(record.outcome, **changes))


def reversed_rows(index: int) -> Callable[[Elimination], Elimination]:
    return lambda record: with_stage(record, index, rows=record.stages[index].rows[::-1])


@pytest.mark.parametrize(
    ("text", "corrupt", "check"),
    [
        (SAMPLE, reversed_rows(0), "equations"),
        (SAMPLE, reversed_rows(1), "row-operations"),
        (SAMPLE, reversed_rows(2), "row-operations"),
        (SAMPLE, lambda r: with_stage(r, 1, move=Move(1, 2, swap=2)), "pivot"),
        (SAMPLE, lambda r: replace(r, stages=r.stages[:-1]), "reduced-form"),
        (MANY, lambda r: with_stage(r, 1, passed=((1, 1),)), "pivot"),
        (SAMPLE, lambda r: with_outcome(r, x=exact_vector([2, 3, 5])), "substitution"),
        (MANY, lambda r: with_outcome(r, directions=(r.outcome.x,) * 2), "directions"),
        (MANY, lambda r: with_outcome(r, directions=r.outcome.directions[:1] * 2), "complete"),
        (MANY, lambda r: with_outcome(r, free=(), directions=()), "complete"),
        (NONE, lambda r: with_outcome(r, multipliers=exact_vector([1, 1, 1])), "contradiction"),
    ],
    ids=lambda value: value[:14] if isinstance(value, str) else "",
)
def test_a_corrupted_record_fails_its_check(
    text: str, corrupt: Callable[[Elimination], Elimination], check: str
) -> None:
    record = eliminate(read_equations(load_source(text, "system.txt")))
    audit(record)
    with pytest.raises(VerificationError, match=f"'{check}'"):
        audit(corrupt(record))


def test_the_pages_are_typeset(tmp_path: Path) -> None:
    wide = "\n".join(" + ".join(f"{(j + 2) ** i} x{j}" for j in range(24)) + " = 1" for i in (1, 2))
    for text in (SAMPLE, NONE, wide):
        printed("eliminate", "-", "--detail", "full", "-o", tmp_path / "key.tex", stdin=text)
        assert compile_latex(tmp_path / "key.tex").overflow_pt == 0
    pages = [printed("eliminate", "-", "--detail", "full", stdin=text) for text in (MANY, NONE)]
    found = re.findall(r"\$\$(.+?)\$\$|\$([^$\n]+)\$", "".join(pages), re.DOTALL)
    assert len(found) > 50
    assert formula_errors([a or b for a, b in found], "katex") == []
