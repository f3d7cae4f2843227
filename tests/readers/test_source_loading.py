"""Decoding and front matter."""

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import load_source, read_problem

FILE = r"""+++
title = "Café"
story = 'It earns $5. Let \(x_1\) be the number made.'
tags = ["week 3"]
  style = "indicator"
+++
max x1 # profit
x1 <= 4
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\u2028"])
def test_encodings_and_line_ends(encoding: str, line_end: str) -> None:
    problem = read_problem(load_source(FILE.replace("\n", line_end).encode(encoding), "p.txt"))
    assert problem.title == "Café"
    assert problem.story == r"It earns $5. Let \(x_1\) be the number made."
    assert problem.tags == ("week 3",)
    assert problem.settings == (("style", "indicator"),)
    assert len(problem.constraints) == 1


def test_an_error_at_a_key() -> None:
    source = load_source(FILE, "p.txt")
    assert source.settings == {"style": "indicator"}
    assert str(source.error_at_key("style", "no.")).startswith("p.txt:5:3: no.\n")
    assert str(source.error_at_key("rule", "no.")) == "p.txt: no."


def test_line_numbers_count_the_front_matter() -> None:
    with pytest.raises(SimplexDocsError, match=r"^p.txt:9:3: "):
        read_problem(load_source(FILE + "x1^2 <= 1", "p.txt"))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (bytes(range(256)), "p.txt: this is not a plain text file"),
        ("max x\x1b", "p.txt:1:6: .*U\\+001B"),
        (b" " * (5 * 2**20 + 1), "p.txt: .*5 MB"),
        ("+++\ntitle = 'a'\nmax x", "p.txt:1:1: .*never closed"),
        ("\n+++\ntags = []\ntitle = a\n+++", "p.txt:4:9: .*not valid TOML"),
        ('+++\nstory = "\\(x\\)"\n+++', "p.txt:2:.*single quotes"),
        ("+++\ntitle = 3\n+++", "p.txt:2:1: .*text in quotes"),
        ("+++\ntags = 'a'\n+++", "p.txt:2:1: .*list"),
        ("+++\ntags = [1]\n+++", "p.txt:2:1: .*list"),
        ("+++\na = " + "[" * 5000 + "\n+++", "p.txt:.*nested"),
        ("+++\nstory = '''\nOne.\nTwo \\(\\input{a}\\)'''\n+++", "p.txt:4:.*in the story"),
    ],
    ids=lambda value: str(value[:30]),
)
def test_refusals(content: bytes | str, expected: str) -> None:
    with pytest.raises(SimplexDocsError, match=f"^{expected}"):
        load_source(content, "p.txt")
