import json
from typing import Any

import pytest
from json_schema import PUBLISHED, STRICT
from support import SAMPLES, printed, random_problem, run, sample_path, solved_samples
from tools import ROOT

from simplex_docs import SimplexDocsError, render_solution, solve
from simplex_docs.settings import CHOICES

CARPENTER = sample_path("carpenter")
WORK = sorted((ROOT / "samples/work").glob("carpenter-*.work"))
FIRST_TABLEAU = "2 1 1 0 40\n1 2 0 1 50\n-5 -3 0 0 0\n"


def valid(text: str) -> Any:
    document = json.loads(text)
    STRICT.validate(document)
    return document


def test_the_schema_is_a_schema() -> None:
    PUBLISHED.check_schema(PUBLISHED.schema)


def test_every_sample_is_described() -> None:
    document = valid(solved_samples("-f", "json", "--dual", "--sensitivity", "--title", "All"))
    assert len(document["solutions"]) == len(SAMPLES)


@pytest.mark.parametrize("method", CHOICES["method"])
def test_every_method_is_described_with_every_outcome(method: str) -> None:
    outcomes = set()
    for seed in range(45 if method == "graphical" else 14):
        try:
            solution = solve(random_problem(seed), method=method, dual=True, sensitivity=True)
        except SimplexDocsError as refusal:
            # Not every problem has two variables, or a start for the dual method.
            assert refusal.exit_code == 2
            continue
        outcomes.add(valid(render_solution(solution, "json"))["result"]["status"])
    assert outcomes - {"unbounded"} == {"optimal", "infeasible"}
    assert ("unbounded" in outcomes) == (method != "dual")


def test_an_answer_alone_is_described() -> None:
    assert "steps" not in valid(printed("solve", CARPENTER, "-f", "json", "--detail", "answer"))


@pytest.mark.parametrize(
    ("system", "status"),
    [("y = 2, x + y = 3", "unique"), ("x + y = 1", "many"), ("x + y = 1, x + y = 2", "none")],
)
def test_an_elimination_is_described(system: str, status: str) -> None:
    document = valid(printed("eliminate", "-", "-f", "json", stdin=system))
    assert document["result"]["status"] == status


def test_a_report_is_described() -> None:
    stopped = valid(run("check", CARPENTER, "-", "-f", "json", stdin=FIRST_TABLEAU).stdout)
    assert [mistake["kind"] for mistake in stopped["mistakes"]] == ["stopped-early"]
    several = valid(run("check", CARPENTER, *WORK, "missing.work", "-f", "json").stdout)
    assert ["error" in file for file in several["files"]] == [False] * len(WORK) + [True]


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ('"7/3"', '"2.33"'),
        ('"110"', "110"),
        ('"status": "optimal"', '"status": "infeasible"'),
        ('"basis"', '"base"'),
        ('"ok": true', '"ok": false'),
        ('"format_version": 1', '"format_version": 2'),
    ],
)
def test_a_spoilt_document_is_rejected(right: str, wrong: str) -> None:
    text = printed("solve", CARPENTER, "-f", "json")
    assert not PUBLISHED.is_valid(json.loads(text.replace(right, wrong)))


def test_the_published_schema_admits_the_fields_of_later_releases() -> None:
    document = {**valid(printed("solve", CARPENTER, "-f", "json")), "later": 1}
    assert PUBLISHED.is_valid(document) and not STRICT.is_valid(document)


def test_the_dual_method_gives_the_ratios_along_its_row() -> None:
    text = "min 3x + 4y st 2x + y >= 8, x + 3y >= 9"
    document = valid(printed("solve", "-", "-f", "json", "--method", "dual", stdin=text))
    pivot = document["steps"][0]["pivot"]
    assert (pivot["ratios"], pivot["column_ratios"]) == ([], ["3", "4/3", None, None])
