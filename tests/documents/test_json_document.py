import json
import re

from support import SAMPLES, printed, solved_samples
from tools import ROOT


def test_the_manuals_example_is_what_the_command_prints() -> None:
    manual = (ROOT / "docs/json.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"```json\n(.*?)```", manual, re.DOTALL)
    text = "max 5x1 + 3x2 st labour: 2x1 + x2 <= 40, timber: x1 + 2x2 <= 50, x1, x2 >= 0"
    document = json.loads(printed("solve", "-", "-f", "json", stdin=text))
    assert json.loads(example) == {**document, "steps": document["steps"][:1]}


def test_every_tableau_and_result_lists_its_checks() -> None:
    solutions = json.loads(solved_samples("-f", "json"))["solutions"]
    assert len(solutions) == len(SAMPLES)
    for solution in solutions:
        phase = None
        tableaux = solution["method"] not in ("algebraic", "graphical")
        for step in solution["steps"] if tableaux else []:
            # A phase's first tableau has no improvement to check.
            due = 8 if step["phase"] == phase else 7
            assert [check["ok"] for check in step["checks"]] == [True] * due
            phase = step["phase"]
        assert {check["ok"] for check in solution["result"]["checks"]} == {True}


def test_each_outcome_has_its_own_fields() -> None:
    document = solved_samples("-f", "json", names=["ray-of-optima", "unbounded", "infeasible"])
    optimal, unbounded, infeasible = (s["result"] for s in json.loads(document)["solutions"])
    assert optimal["alternative"] == {"x": ["4", "1"], "ray": ["1", "1"]}
    assert set(unbounded) == {"status", "x", "ray", "checks"}
    assert set(infeasible) == {"status", "farkas", "checks"}


def test_the_result_is_in_the_users_own_terms() -> None:
    text = "min 2x - y + 1 st -x - y <= -1; x >= -3; y <= 0"
    document = json.loads(printed("solve", "-", "-f", "json", stdin=text))
    assert document["problem"]["bounds"] == [["-3", None], [None, "0"]]
    result = document["result"]
    assert (result["objective"], result["x"], result["dual"]) == ("3", ["1", "0"], ["-2"])
