"""The graphical method: regions worked out by hand, its checks, and its wording."""

import json
from dataclasses import replace
from typing import Any

import pytest
from planar import planar_problem
from support import numbers, printed, run, sample, trace_of

from simplex_docs.checks.graphical import audit
from simplex_docs.errors import VerificationError
from simplex_docs.records.graphical import Region

_FREE = "\nx, y free"
# Each problem with the shape and the points of its region, of its optimum, and a phrase.
_KNOWN = [
    ("max 5x+3y st 2x+y<=40, x+2y<=50", "polygon 0 0,20 0,10 20,0 25", "point 10 20", "C(10, 20)"),
    ("max x+y st x+y<=4, x<=3", "polygon 0 0,3 0,3 1,0 4", "segment 0 4,3 1", "along an edge"),
    ("min 3x+4y st 2x+y>=8, x+3y>=9", "unbounded 0 8,3 2,9 0", "point 3 2", "None is an"),
    ("max x+y st x-y<=1", "unbounded 0 0,1 0", "empty", "not even the best corner"),
    ("min 0x+y st x+y>=2", "unbounded 0 2,2 0", "ray 2 0", "the ray from B(2, 0)"),
    ("max x st x+y=2, 2x+2y<=4", "segment 0 2,2 0", "point 2 0", "have the same line"),
    ("min x+y st x-y=1", "ray 1 0", "point 1 0", "That is no improvement"),
    ("max x+y st x+y<=2, x>=1, x-y<=0", "point 1 1", "point 1 1", "the only feasible point"),
    ("max x+y st x+y<=1, x+y>=2", "empty", "empty", "region is empty"),
    ("max x+y st 0x>=1", "empty", "empty", "0 ≥ 1, which is true nowhere"),
    ("max 0x+0y st x+y<=1, x+y<=5", "polygon 0 0,1 0,0 1", "polygon 0 0,1 0,0 1", "redundant"),
    ("max x+y st x+y<=5" + _FREE, "half-plane 5 0", "line 5 0", "has no corner"),
    ("max x-y st x-y<=5, x-y>=-1" + _FREE, "strip -1 0,5 0", "line 5 0", "the strip between"),
    ("max x+y st x+y=3" + _FREE, "line 3 0", "line 3 0", "The whole region lies on it"),
    ("max x+y" + _FREE, "plane 0 0", "empty", "the whole plane"),
]


def summary(region: dict[str, Any]) -> str:
    return f"{region['shape']} {','.join(map(' '.join, region['points']))}".strip()


@pytest.mark.parametrize(("text", "region", "optimum", "phrase"), _KNOWN)
def test_known_regions(text: str, region: str, optimum: str, phrase: str) -> None:
    command = ("solve", "-", "--method", "graphical", "--detail", "full", "-f")
    found = json.loads(printed(*command, "json", stdin=text))["graphical"]
    assert (summary(found["region"]), summary(found["optimum"])) == (region, optimum)
    assert phrase in " ".join(printed(*command, "text", stdin=text).split())


def test_corners_name_their_constraints() -> None:
    text = printed("solve", "-", "--method", "graphical", "-f", "json", stdin=_KNOWN[0][0])
    corner = {"x": ["10", "20"], "objective": "110", "constraints": [1, 2]}
    assert json.loads(text)["graphical"]["corners"][2] == corner


def test_random_problems_of_every_shape_pass_their_checks() -> None:
    records = [trace_of(planar_problem(seed), method="graphical").graphical for seed in range(500)]
    assert len({record.region.shape for record in records}) == 10


def test_a_corrupted_record_fails_its_check() -> None:
    trace = trace_of("min 3x+4y st 2x+y>=8, x+3y>=9", method="graphical")
    record = trace.graphical
    region, line = record.region, record.lines[0]
    faults = [
        ("conditions", {"conditions": record.conditions[:-1]}),
        ("lines", {"lines": (replace(line, test_holds=True), *record.lines[1:])}),
        ("lines", {"lines": (replace(line, through=(line.test,) * 2), *record.lines[1:])}),
        ("corners", {"region": replace(region, points=region.points[1:])}),
        ("corners", {"region": replace(region, points=(*region.points, numbers("4 0")))}),
        ("meetings", {"meetings": record.meetings[::-1]}),
        ("region", {"region": replace(region, shape="polygon")}),
        ("region", {"region": replace(region, directions=region.directions[1:])}),
        ("values", {"values": record.values[::-1]}),
        ("values", {"slopes": numbers("0 0")}),
        ("optimum", {"optimum": Region("point", region.points[:1])}),
        ("optimum", {"optimum": Region("empty")}),
    ]
    for check, change in faults:
        with pytest.raises(VerificationError, match=f"'{check}'"):
            audit(trace, replace(record, **change))
    other = trace_of(sample("infeasible")).outcome
    with pytest.raises(VerificationError, match="'optimum'"):
        audit(replace(trace, outcome=other), record)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("max x st x <= 1", (), "exactly two variables, and this problem has 1"),
        ("max x+y+w st x <= 1", (), "exactly two variables, and this problem has 3"),
        ("max x+y st x+y <= 1", ("--basis", "x"), "no basis"),
        ("max x+y st x+y <= 1", ("--pivots", "x"), "no pivots"),
    ],
)
def test_refusals(text: str, options: tuple[str, ...], cause: str) -> None:
    result = run("solve", "-", "--method", "graphical", *options, stdin=text)
    assert result.exit_code == 2
    assert cause in result.stderr
