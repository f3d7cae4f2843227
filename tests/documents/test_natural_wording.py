"""Mathematics is written as a person writes it, whatever the problem."""

import re

import pytest
from support import random_problem, solved_samples

from simplex_docs import render_solution, solve

_CLUMSY = re.compile(
    r"(?<!\^)[-+−] +[-+−] ?(?:\d|\\t?frac|[a-z])"  # + -3
    r"|(?<![\w./^])[01] ?[xsay]_?\{?\d"  # 1x1, 0x1
    r"|(?<![\w./])(?<!hase )(?<!ableau )1 (?:iterations|pivots|rows|variables|constraints)\b"
)


def clumsy(text: str) -> list[str]:
    return [text[max(0, m.start() - 30) : m.end() + 30] for m in _CLUMSY.finditer(text)]


@pytest.mark.parametrize("text", ["2 + -3", r"x - -\frac12", "$1x_1$", "+ 0x2", "in 1 pivots"])
def test_the_search_finds_clumsy_writing(text: str) -> None:
    assert clumsy(text) == [text]


@pytest.mark.parametrize(
    ("format", "detail"), [("latex", "full"), ("markdown", "normal"), ("text", "normal")]
)
def test_samples(format: str, detail: str) -> None:
    assert clumsy(solved_samples("-f", format, "--detail", detail)) == []


def test_random_problems() -> None:
    found = {seed: clumsy(render_solution(solve(random_problem(seed)))) for seed in range(60)}
    assert {seed: places for seed, places in found.items() if places} == {}
