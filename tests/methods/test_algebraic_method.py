"""The algebraic method: its table, its verdicts, its audit and its wording."""

import json
import random
import re
from collections import Counter
from dataclasses import replace
from itertools import combinations
from math import comb

import numpy as np
import pytest
from support import numbers, printed, random_problem, run, sample, trace_of
from test_against_highs import highs_outcome
from tools import compile_latex, formula_errors

from simplex_docs import problem_from_matrices, render_solution, solve
from simplex_docs.checks.algebraic import audit
from simplex_docs.errors import VerificationError
from simplex_docs.exact import ONE, ZERO
from simplex_docs.methods import choice_limit
from simplex_docs.options import ChoiceError

CARPENTER = "max 5x1 + 3x2 st 2x1 + x2 <= 40, x1 + 2x2 <= 50"
FREE = "max x1 + x2\nst\nx1 + x2 >= 10\nx1 <= 8\nx2 <= 12\nx1, x2 free"
ONE_VERTEX = "max 3x1 + x2 - 4x3\nst\nx1 + x2 - x3 = 1\nx2 >= 2\nx1 >= 0\nx2, x3 free"
UNBOUNDED = "min x1 + 2x2\nst\nx1 + x2 >= 4\n-x1 + x2 <= 2\nx1 >= 0\nx2 free"
TRANSPORT = "min 20a + 30b + 10c + 40d st a + b = 200, c + d = 100, a + c = 150, b + d = 150"
NO_VERTEX = "max x1 + x2\nst\nx1 + x2 <= 5\nx1, x2 free"
INCONSISTENT = "max x + y st x + y = 1, 2x + 2y = 3"
DEGENERATE = "max 2x + y st x <= 1, y <= 1, x + y <= 2"
SHIFTED = "max x - y\nst\nx + y <= 4\n-2 <= x <= 3\ny <= 0\ny >= -1"
METHOD = ("solve", "-", "--method", "algebraic")


def enumerated(problem):
    return trace_of(problem, method="algebraic")


def words(problem, *options):
    text = printed(*METHOD, "-f", "text", "--detail", "full", *options, stdin=problem)
    return " ".join(text.partition("\nAnswer\n")[0].split())


@pytest.mark.parametrize(
    ("problem", "count", "vertices", "optimum"),
    [
        (CARPENTER, 6, {"0 0": "0", "20 0": "100", "0 25": "75", "10 20": "110"}, "110"),
        (FREE, 3, {"8 2": "10", "-2 12": "10", "8 12": "20"}, "20"),
        (ONE_VERTEX, 1, {"0 2 1": "-2"}, "-2"),
        (UNBOUNDED, 3, {"1 3": "7"}, None),
        (TRANSPORT, 4, {"150 50 0 100": "8500", "50 150 100 0": "6500"}, "6500"),
        (NO_VERTEX, 0, {}, "5"),
    ],
)
def test_reference_problems(problem, count, vertices, optimum):
    output = json.loads(printed(*METHOD, "-f", "json", stdin=problem))
    found = output["basic_solutions"]
    assert len(found) == count
    assert {" ".join(s["x"]): s["objective"] for s in found if s["feasible"]} == vertices
    assert output["result"].get("objective") == optimum


def test_json_names_the_choices():
    output = json.loads(printed(*METHOD, "-f", "json", stdin=DEGENERATE))
    assert output["singular_choices"] == [["x", "s1"], ["y", "s2"]]
    assert output["basic_solutions"][-1]["zero"] == ["s2", "s3"]


def often_free(seed):
    """Regions without a vertex are rare unless most variables are free."""
    problem = random_problem(seed)
    free = ((None, None),) * (len(problem.bounds) - 1)
    return problem if seed % 3 else replace(problem, bounds=(*free, problem.bounds[-1]))


def vertices_by_geometry(problem):
    """Where as many boundaries meet as there are variables, with no slack in sight."""
    width = len(problem.variables)
    planes = [(row.coefficients, row.relation, row.rhs) for row in problem.constraints]
    for unit, pair in zip(np.eye(width), problem.bounds, strict=True):
        ends = zip((">=", "<="), pair, strict=True)
        planes += [(unit, relation, end) for relation, end in ends if end is not None]
    left = np.array([plane[0] for plane in planes], float)
    right = np.array([plane[2] for plane in planes], float)
    found = set()
    for rows in map(list, combinations(range(len(planes)), width)):
        if abs(np.linalg.det(left[rows])) > 1e-9:
            x = np.linalg.solve(left[rows], right[rows])
            gaps = zip(left @ x - right, planes, strict=True)
            if all({"<=": g, ">=": -g, "=": abs(g)}[plane[1]] < 1e-9 for g, plane in gaps):
                found.add(tuple(x.round(6)))
    return found


def test_random_problems_agree_with_highs_and_with_geometry():
    seen = Counter()
    for seed in range(200):
        problem = often_free(seed)
        record = enumerated(problem).algebraic
        feasible = [s for choice in record.choices if (s := choice.solution) and s.feasible]
        points = {tuple(round(float(value), 6) for value in s.x) for s in feasible}
        assert points == vertices_by_geometry(problem), seed
        status, value = highs_outcome(problem)
        if expansion := record.expansion:
            assert status == ("optimal" if expansion.endless is None else "unbounded"), seed
            if status == "optimal":
                best = record.choices[expansion.choice].solution
                assert float(best.objective) == pytest.approx(value), seed
        elif record.weighting:
            assert float(record.weighting.total + record.form.constant) == pytest.approx(value)
        else:
            assert status == "infeasible" or (record.line and status == "unbounded"), seed
        seen[status, record.line is None] += 1
    assert len(seen) >= 5


def changed_choice(record, index, **changes):
    choices = list(record.choices)
    choices[index] = replace(choices[index], **changes)
    return replace(record, choices=tuple(choices))


def last_solution(**changes):
    return lambda r: changed_choice(r, -1, solution=replace(r.choices[-1].solution, **changes))


def last_working(**changes):
    return lambda r: changed_choice(r, -1, working=replace(r.choices[-1].working, **changes))


def part(name, **changes):
    return lambda r: replace(r, **{name: replace(getattr(r, name), **changes)})


def wrong_factor(record):
    step = record.choices[-1].working.eliminations[0]
    return last_working(eliminations=(replace(step, factor=ONE),))(record)


@pytest.mark.parametrize(
    ("problem", "corrupt", "check"),
    [
        (CARPENTER, part("form", rhs=(ONE, ONE)), "equations"),
        (CARPENTER, lambda r: replace(r, free=(0,)), "equations"),
        (INCONSISTENT, part("contradiction", weights=(ONE, ONE)), "inconsistent"),
        (TRANSPORT, lambda r: replace(r, dependent_rows=()), "independent-equations"),
        (CARPENTER, lambda r: replace(r, choices=r.choices[1:]), "complete"),
        (CARPENTER, lambda r: changed_choice(r, 0, solution=None), "singular-choices"),
        (CARPENTER, last_solution(values=numbers("10 21 0 0")), "basic-solutions"),
        (CARPENTER, last_solution(x=numbers("20 10")), "basic-solutions"),
        (CARPENTER, last_solution(objective=ONE), "basic-solutions"),
        (CARPENTER, last_solution(negative=(0,)), "basic-solutions"),
        (DEGENERATE, last_solution(degenerate=False), "basic-solutions"),
        (DEGENERATE, last_solution(repeats=None), "basic-solutions"),
        (CARPENTER, wrong_factor, "working"),
        (CARPENTER, last_working(evaluations=((0, 0), (1, 1))), "working"),
        (NO_VERTEX, lambda r: replace(r, line=(ONE, ONE, ZERO)), "line"),
        (NO_VERTEX, lambda r: replace(r, line=None), "line"),
        (CARPENTER, part("expansion", slopes=(-ONE, -ONE)), "boundedness"),
        (UNBOUNDED, part("expansion", endless=None), "boundedness"),
        (NO_VERTEX, part("weighting", total=ONE), "boundedness"),
        (CARPENTER, lambda r: replace(r, expansion=None), "outcome"),
        (NO_VERTEX, lambda r: replace(r, weighting=None), "outcome"),
    ],
)
def test_a_corrupted_record_fails_its_check(problem, corrupt, check):
    trace = enumerated(problem)
    with pytest.raises(VerificationError, match=f"'{check}'"):
        audit(trace, corrupt(trace.algebraic))


def test_the_table_must_agree_with_the_outcome():
    trace = enumerated(CARPENTER)
    with pytest.raises(VerificationError, match="'outcome'"):
        audit(replace(trace, outcome=replace(trace.outcome, objective=ONE)), trace.algebraic)


def test_the_limit_counts_exactly_the_choices_that_would_be_made(monkeypatch):
    problems = map(random_problem, range(80))
    for problem, count in [(p, len(enumerated(p).algebraic.choices)) for p in problems]:
        if count:
            monkeypatch.setattr(choice_limit, "MAX_CHOICES", count)
            choice_limit.require_few_choices(problem)
            monkeypatch.setattr(choice_limit, "MAX_CHOICES", count - 1)
            with pytest.raises(ChoiceError, match=f"try {count} choices"):
                choice_limit.require_few_choices(problem)


@pytest.mark.parametrize(
    ("height", "width", "relation", "count"),
    [(99, 2, "<=", f"{comb(101, 2):,}"), (500, 50, "<=", "more than"), (500, 502, "=", "at least")],
)
def test_too_many_choices_are_refused_before_solving(height, width, relation, count, monkeypatch):
    monkeypatch.delattr("simplex_docs.methods.two_phase.solve")
    pick = random.Random(0)
    matrix = [pick.choices(range(1, 9), k=width) for _ in range(height)]
    problem = problem_from_matrices(
        [1] * width, matrix, [1] * height, sense="max", relations=[relation] * height
    )
    with pytest.raises(ChoiceError, match=f"try {count}.*limit is 5,000"):
        enumerated(problem)


@pytest.mark.parametrize("option", [("--basis", "x1,x2"), ("--pivots", "x1")])
def test_a_path_cannot_be_chosen(option):
    result = run(*METHOD, *option, stdin=CARPENTER)
    assert result.exit_code == 2
    assert "the algebraic method" in result.stderr


@pytest.mark.parametrize(
    ("problem", "phrases"),
    [
        (CARPENTER, ["C(4, 2) = 6", "z = 5(10 − (2/3)s1 + (1/3)s2)", "110 − (7/3)s1 − (1/3)s2 ✓"]),
        (CARPENTER, ["(1) − 2 · (2) −3x2 = −60; call this (3)", "x1 = 50 − 2 · 20 = 10"]),
        (UNBOUNDED, ["the only vertex is not optimal", "z = 7 − (1/2)t falls without limit"]),
        (TRANSPORT, ["Equation (4) is dependent, since (1) + (2) − (3)", "C(4, 1) = 4"]),
        (NO_VERTEX, ["has no vertex", "z = 5 − s1 ✓", "although it is not a vertex"]),
        (INCONSISTENT, ["2 · (1) gives 2x + 2y = 2", "2 ≠ 3 ✓"]),
        (DEGENERATE, ["singular", "repeats 8", "They give 4 different vertices"]),
        (SHIFTED, ["x = x' − 2", "(x, y) = (3, −1)"]),
        ("max x st x + y <= 1, x + y >= 2, x, y free", ["no vertex", "no feasible point at all"]),
        ("max x st x + y <= 1, x, y free", ["no vertex", "because it is unbounded"]),
        ("max x st x + y <= -1", ["No basic solution is feasible", "region is empty"]),
        ("max x + y st x + y = 3, x - y = 1", ["no variable has to be set to zero"]),
    ],
)
def test_wording(problem, phrases):
    text = words(problem)
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_a_style_gives_its_letters_and_its_sense():
    text = words(CARPENTER, "--style", "extended")
    assert "−110 + (7/3)x3 + (1/3)x4" in text
    assert "the maximum of C = −C' is 110" in text


def test_random_problems_are_written_naturally():
    clumsy = re.compile(r"[+−] [+−]|(?<![\w/.])[01][xs]\d|\b1 (variables|vertices)|[Tt]ableau|✗")
    for seed in range(45):
        solution = solve(often_free(seed), method="algebraic")
        assert not clumsy.search(render_solution(solution, "text", detail="full")), seed


def test_every_ending_is_typeset(tmp_path):
    wide = "max " + " + ".join(f"{j}x{j}" for j in range(1, 21))
    wide += " st " + " + ".join(f"x{j}" for j in range(1, 21)) + " <= 1"
    texts = [UNBOUNDED, TRANSPORT, NO_VERTEX, INCONSISTENT, DEGENERATE, SHIFTED, wide]
    paths = [tmp_path / f"{k}.txt" for k in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    options = ("solve", *paths, "--method", "algebraic", "--detail", "full")
    printed(*options, "-o", tmp_path / "all.tex")
    assert compile_latex(tmp_path / "all.tex").overflow_pt < 1
    formulas = re.findall(r"\$\$?([^$]+)\$", printed(*options).replace("$$", "$"))
    assert formulas
    assert formula_errors(formulas, "katex") == []


def test_the_sample_has_every_kind_of_row():
    choices = enumerated(sample("algebraic")).algebraic.choices
    kinds = Counter(choice.solution and choice.solution.feasible for choice in choices)
    assert kinds == {True: 5, False: 4, None: 1}
