"""What practice tells a student, against hand-worked values and pivots really carried out."""

import json
import re
from collections import Counter

import pytest
from support import random_problem, sample, trace_of

from simplex_docs import jobs, read_problem
from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import Layer, Layers
from simplex_docs.render.wording import compose
from simplex_docs.resources import TEMPLATES
from simplex_docs.teaching.site.practice import practice_markup
from simplex_docs.view.grid import Marked
from simplex_docs.view.nodes import Begin
from simplex_docs.view.notation import Notation
from simplex_docs.view.practice import PracticeView
from simplex_docs.view.step import StepView
from simplex_docs.view.verdicts import Verdicts

STYLES = sorted(path.stem for path in (TEMPLATES / "styles").glob("*.toml"))
CARPENTER = "max 5x1 + 3x2\n2x1 + x2 <= 40\nx1 + 2x2 <= 50"
SIGNS = "max 3x1 - x2 + 0x3\nx1 + x3 <= 4\n-x1 + x2 <= 2\nx2 + x3 <= 5\n2x1 + x2 <= 8"
DIET = "min 2x1 + 3x2 + x3\nx1 + x2 - x3 >= 4\nx1 + 3x2 >= 6\nx1 <= 9"
STUCK = "max x1 + x2 + x3\n-x1 - 2x2 = 0\nx1 + x2 + 2x3 <= 4"
OPEN = "max 2x1 + x2\nx1 - x2 <= 1"


def solved(problem, **settings):
    read = read_problem(problem) if isinstance(problem, str) else problem
    return jobs.plan(read, Layers(Layer(settings), Layer(dict(read.settings)))).solve()


def said(problem, at, cell, **settings):
    """The sentence that the page would show, with its formulas in TeX."""
    run = solved(problem, **settings)
    practice = PracticeView(run.trace, Notation(run.trace, run.style))
    question = practice.key["questions"][at]
    index = question["cells"][cell[0]][cell[1]] if cell else question["none"]
    _, sentence, gaps = practice.key["verdicts"][index]
    formulas = list(practice.formulas)
    return sentences(practice)[sentence].format_map({k: formulas[v] for k, v in gaps.items()})


def sentences(practice):
    nodes = compose("practice", practice=practice)
    starts = [at for at, node in enumerate(nodes) if node == Begin("sentence")]
    return ["".join(run.text for run in nodes[at + 1].text) for at in starts]


@pytest.mark.parametrize(
    ("problem", "at", "cell", "settings", "words"),
    [
        (CARPENTER, 0, (0, 0), {}, "Right. x_1 enters, and s_1 leaves."),
        (CARPENTER, 0, (1, 0), {}, "Raising x_1 that far would give s_1 = -60"),
        (
            CARPENTER,
            0,
            (1, 1),
            {},
            "x_2 could enter for s_2, but the rule starts from the most neg",
        ),
        (CARPENTER, 0, (1, 1), {"style": "indicator"}, "largest positive entry of the C_j row"),
        (CARPENTER, 0, (0, 0), {"pivots": (("x2", None),)}, "chooses to bring in x_2 for s_2"),
        (CARPENTER, 0, (0, 2), {}, "s_1 is in the basis already"),
        (CARPENTER, 0, None, {}, "There is a pivot."),
        (CARPENTER, 2, None, {}, "z is at its maximum"),
        (SIGNS, 0, (1, 1), {}, "is 1, so increasing it would lower z"),
        (SIGNS, 0, (1, 1), {"style": "row-zero"}, "row 0 is 1, so increasing it would raise z'"),
        (SIGNS, 0, (1, 1), {"style": "dictionary"}, "coefficient of x_2 in the objective is -1"),
        (SIGNS, 0, (0, 2), {}, "would not change z"),
        (SIGNS, 0, (1, 0), {}, "The entry is negative"),
        (SIGNS, 0, (1, 0), {"style": "dictionary"}, "The coefficient is positive"),
        (SIGNS, 0, (2, 0), {}, "The entry is zero"),
        (SIGNS, 0, (3, 0), {}, "Right: there is a tie. x_1 may enter for s_4."),
        (SIGNS, 0, (3, 0), {"rule": "bland"}, "Bland's rule breaks a tie"),
        (DIET, 0, (2, 0), {"method": "dual"}, "Here s_3 = 9."),
        (DIET, 0, (1, 0), {"method": "dual"}, "entry of x_2 in the objective row would be 3,"),
        (DIET, 0, (0, 2), {"method": "dual"}, "push s_1 further below zero"),
        (DIET, 0, (0, 0), {"method": "dual"}, "starts from the most negative basic variable"),
        (DIET, 0, (0, 2), {"method": "big-m"}, "is -M - 1, so increasing it would raise z"),
        (STUCK, 0, (0, 1), {}, "drives the artificial variable a_1 out"),
        (STUCK, 0, (1, 0), {}, "s_2 is not one"),
        (STUCK, 0, None, {}, "can be driven out"),
        (STUCK, 1, None, {}, "phase 1 is over"),
        (OPEN, 0, None, {}, "finds that out later"),
        (OPEN, 1, None, {}, "Increasing x_2 improves z, and nothing limits it"),
    ],
)
def test_a_choice_is_explained(problem, at, cell, settings, words):
    assert words in re.sub(r"_\{(\w)\}", r"_\1", said(problem, at, cell, **settings))


def pivoted(step, row, column):
    """The basic values and the gains of the columns after a pivot."""
    line, theta = step.rows[row], step.rhs[row] / step.rows[row][column]
    values = [b - theta * a[column] for a, b in zip(step.rows, step.rhs, strict=True)]
    values[row] = theta
    factor, sign = step.objective_row[column] / line[column], -1 if step.phase.sense == "max" else 1
    return values, [sign * (z - factor * a) for z, a in zip(step.objective_row, line, strict=True)]


@pytest.mark.parametrize("method", ["two-phase", "big-m", "dual"])
def test_verdicts_agree_with_carrying_the_pivot_out(method):
    style, seen = solved(CARPENTER).style, Counter()
    endings = {"unbounded": "unbounded", "infeasible": "infeasible", "impossible": "infeasible"}
    for seed in range(200):
        try:
            trace = trace_of(random_problem(seed), method=method)
        except SimplexDocsError:
            assert method == "dual"
            continue
        notation = Notation(trace, style)
        for index, step in enumerate(trace.steps):
            verdicts = Verdicts(trace, index, notation)
            stop = verdicts.no_pivot()
            assert step.pivot or stop.grade == "right"
            if stop.grade == "right" and stop.reason != "phase_ends":
                assert endings.get(stop.reason.split("_")[0], "optimal") == trace.outcome.status
            for i, row in enumerate(step.rows):
                for j, entry in enumerate(row):
                    verdict = verdicts.cell(i, j)
                    seen[verdict.reason] += 1
                    if not entry or j in step.basis:
                        assert verdict.grade == "wrong"
                        continue
                    values, gains = pivoted(step, i, j)
                    keeps_optimal = max(gains[: trace.form.real_width]) <= 0
                    if method == "dual":
                        sound = step.rhs[i] < 0 < values[i] and keeps_optimal
                        assert (verdict.grade != "wrong") == sound
                    elif verdict.grade != "wrong":
                        assert min(values) >= 0
                    assert verdict.reason != "overshoots" or min(values) < 0
                    assert verdict.reason != "spoils" or not keeps_optimal
    assert seen["taken"] > 10
    assert seen["spoils" if method == "dual" else "overshoots"]


@pytest.mark.parametrize("style", STYLES)
def test_each_style_asks_about_the_cell_that_it_rings_and_fills_every_gap(style):
    for name in ("two-phase", "big-m", "dual-simplex", "unbounded", "dependent-row"):
        method = {"method": "dual", "rule": "dantzig"} if name == "dual-simplex" else {}
        run = solved(sample(name), style=style, **method)
        notation = Notation(run.trace, run.style)
        practice = PracticeView(run.trace, notation)
        key, words = practice.key, sentences(practice)
        for _, sentence, gaps in key["verdicts"]:
            assert set(re.findall(r"\{([a-z_]{2,})\}", words[sentence])) <= gaps.keys()
        for index, (question, table) in enumerate(
            zip(key["questions"], practice.tables, strict=True)
        ):
            assert not any(isinstance(cell, Marked) for row in table.rows for cell in row)
            assert not re.search("Ratio|Limit|theta|downarrow", str(table.rows))
            printed = StepView(run.trace, index, notation, False).table
            heading = printed.head - table.head
            ringed = [
                (i - heading, j)
                for i, row in enumerate(printed.rows)
                for j, cell in enumerate(row)
                if isinstance(cell, Marked) and cell.mark == "pivot"
            ]
            taken = [
                (i, j)
                for i, row in enumerate(question["cells"], question["top"])
                for j, verdict in zip(question["columns"], row, strict=True)
                if practice.sentences[key["verdicts"][verdict][1]]["reason"] == "taken"
            ]
            assert taken == ringed


@pytest.mark.parametrize(
    "settings",
    [{"method": "algebraic"}, {"method": "graphical"}, {"method": "revised"}, {"detail": "answer"}],
)
def test_practice_is_not_offered_without_tableaux(settings):
    assert practice_markup(solved(CARPENTER, **settings)) == ""


def test_the_markup_is_one_template_with_a_question_for_each_tableau():
    markup = practice_markup(solved(CARPENTER))
    key = re.fullmatch(r"<template id=\"practice\" data-key='(.*?)'>.*</template>\n", markup, re.S)
    assert len(json.loads(key[1])["questions"]) == markup.count("<table") == 3
