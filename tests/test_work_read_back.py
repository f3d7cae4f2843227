"""Our own documents, read as hand work, give back the trace."""

from pathlib import Path

import pytest
from support import sample

from simplex_docs import problem_from_matrices, render_solution, solve
from simplex_docs.penalty import parts
from simplex_docs.problem import Problem
from simplex_docs.readers import Source
from simplex_docs.style_files import built_in_styles
from simplex_docs.teaching.marking.reading import read_work
from simplex_docs.view.notation import Notation

FORMS = [
    ("text", {}),
    ("latex", {}),
    *(("markdown", {"markdown": name}) for name in ("portable", "mathjax", "pandoc")),
]


def assert_reads_back(problem: Problem, format: str, **settings) -> str:
    solution = solve(problem, **settings)
    text = render_solution(solution, format)
    assert_holds_trace(text, solution)
    return text


def assert_holds_trace(text, solution):
    trace, style = solution._solved.trace, solution._solved.style
    notation = Notation(trace, style)
    tableaux = read_work(Source("work", text), trace, style)
    assert len(tableaux) == len(trace.steps)
    for written, step in zip(tableaux, trace.steps, strict=True):
        objective = notation.objective(step.phase)
        corner = objective.value if written.prices else objective.entry
        due = [*step.rows, step.rhs, objective.entries(step.objective_row)]
        found = [*written.rows, written.rhs, written.objective_row]
        due.append([corner(step.objective)])
        found.append([written.corner])
        if "inverse" in style.table["columns"]:
            due += [*step.inverse, objective.entries(step.dual)]
            found += [*written.inverse, written.dual]
        for entries, values in zip(found, due, strict=True):
            for entry, value in zip(entries, values, strict=True):
                error = max(map(abs, parts(entry.value - value)))
                assert error * 2 * 10 ** (entry.places or 0) <= bool(entry.places)
        assert written.basis == step.basis
        if pivot := step.pivot:
            assert (written.marked_row, written.marked_column) == (pivot.row, pivot.column)
            if pivot.ratios and style.numbers["form"] != "decimal":
                assert tuple(r and r.value for r in written.ratios) == pivot.ratios


@pytest.mark.parametrize("style", built_in_styles())
@pytest.mark.parametrize("form", range(3))
def test_every_style_in_every_format(style, form):
    turn = form + built_in_styles().index(style)
    format, settings = FORMS[form if form < 2 else 2 + turn // 3 % 3]
    assert_reads_back(
        sample(("two-phase", "dependent-row", "free-variable", "big-m")[turn % 4]),
        format,
        style=style,
        method=("two-phase", "big-m")[turn // 2 % 2],
        detail=("brief", "normal", "brief", "full", "brief")[turn % 5],
        **settings,
    )


def test_a_table_of_slacks_as_wide_as_a_tableau_is_passed_over():
    problem = problem_from_matrices(
        [1, 1], [[1, 0], [0, 1]], [2, 3], sense="max", relations=["="] * 2
    )
    assert_reads_back(problem, "text")


def test_a_variable_that_phase_one_never_mentions():
    problem = problem_from_matrices([1, 1], [[1, 0]], [2], sense="min", relations=[">="])
    assert_reads_back(problem, "text", style="dictionary", detail="brief")


def test_the_final_tableau_quoted_again_is_no_step():
    assert_reads_back(sample("dependent-row"), "text", method="big-m", detail="brief", dual=True)


@pytest.mark.parametrize("format", ["text", "markdown", "latex"])
def test_other_tables_are_passed_over(format):
    assert_reads_back(sample("four-products"), format, style="matrix", dual=True, sensitivity=True)


@pytest.mark.parametrize("style", ["cj-zj", "dictionary"])
def test_a_split_tableau_is_joined(style):
    wide = problem_from_matrices(
        range(1, 25), [range(101, 125), range(224, 200, -1)], [900, 700], sense="max"
    )
    assert r"\sdcontinued{" in assert_reads_back(wide, "latex", style=style, detail="brief")


@pytest.mark.parametrize("form", ["mixed", "decimal"])
@pytest.mark.parametrize("format", ["text", "latex"])
def test_a_style_of_the_users(tmp_path: Path, form, format):
    style = tmp_path / "mine.toml"
    style.write_text(
        f'[numbers]\nform = "{form}"\n[labels]\nrhs = "Stock"\n'
        '[table]\ncolumns = ["ratio", "rhs", "variables", "basis"]\n',
        "utf-8",
    )
    assert_reads_back(sample("two-phase"), format, style=str(style), method="big-m", detail="brief")
