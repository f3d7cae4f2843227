"""The revised method: the pivots of the tableau method, on another page."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from support import printed, random_problem, run, sample_path, solved_samples, trace_of
from tools import compile_latex, formula_errors

from simplex_docs import render_solution, solve
from simplex_docs.errors import VerificationError
from simplex_docs.methods.tableau import Tableau

_KINDS = ["revised", "dependent-row", "unbounded", "infeasible", "degenerate", "free-variable"]
_STYLES = ["standard", "matrix", "row-zero", "indicator", "extended", "z-row", "cj-zj", "a-level"]
_DRIVEN_OUT = "max x1 + x2 st -x1 - x2 = 0, x1 <= 3"


def page(name: str, *options: str) -> str:
    source = [sample_path(name)] if " " not in name else ["-"]
    words = ["--method", "revised", "-f", "text", "--detail", "normal", "--no-figure", *options]
    return " ".join(printed("solve", *source, *words, stdin=name).split())


@pytest.mark.parametrize("rule", ["dantzig", "bland", "lexicographic", "greatest"])
def test_the_steps_are_those_of_the_tableau_method(rule: str) -> None:
    def steps(method: str) -> object:
        options = ("--method", method, "--rule", rule, "-f", "json")
        return json.loads(printed("solve", sample_path("cycling"), *options))["steps"]

    assert steps("revised") == steps("two-phase")


def test_an_iteration_has_the_reference_values() -> None:
    second = page("four-products").split("Iteration 2", 1)[1].split("Checks on")[0]
    for part in (
        "B⁻¹ = [1/3 0 0; −1/3 1 0; −1/3 0 1]",
        "= (4/3, 0, 0). Pricing.",
        "z1 − c1 = (4/3, 0, 0) · (1, 2, 0) − 2 = 4/3 − 2 = −2/3",
        "z4 − c4 = (4/3, 0, 0) · (1, 0, 1) − 1 = 4/3 − 1 = 1/3",
        "so x3 enters",
        "← s3 │ −1/3 0 1 │ 5/3 │ (4) │ 5/12",
        "only R3 ← (1/4)R3 is needed",
    ):
        assert part in second
    assert "z2 − c2" not in second


def test_a_negated_objective_negates_costs_and_multipliers() -> None:
    text = page("carpenter", "--style", "row-zero")
    assert "c2 − z2 = −3 − (−5/2, 0) · (1, 2) = −3 − (−5/2) = −1/2" in text


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("cycling", (), "back at the basis of Iteration 1"),
        ("unbounded", (), "its column has no positive entry"),
        ("infeasible", (), "so the problem is infeasible"),
        ("dependent-row", (), "loses that equation's column"),
        ("carpenter", ("--rule", "greatest"), "B⁻¹ a2 = (1, 2)"),
        ("cycling", ("--rule", "lexicographic"), "The lexicographic rule also needs"),
        ("three-equations", ("--basis", "x1,x2,x3"), "(22/23, 18/23, −3/23)"),
        (_DRIVEN_OUT, (), "x1 (1, 0) · (−1, 1) = −1"),
        ("min x1 st x1 >= 0", (), "no basis to invert"),
    ],
)
def test_special_cases(name: str, options: tuple[str, ...], words: str) -> None:
    assert words in page(name, *options)


def test_no_page_speaks_of_a_tableau() -> None:
    for seed in range(48):
        style, detail = _STYLES[seed % 8], ("normal", "full", "brief")[seed % 3]
        solution = solve(random_problem(seed), method="revised", style=style, figure=False)
        text = render_solution(solution, detail=detail)
        assert not re.findall(r"[Tt]ableau|criterion row| \+ -", text), seed
        pivots = [step.pivot for step in trace_of(random_problem(seed)).steps]
        if style != "row-zero":
            assert text.count(r"\boxed") == sum(map(bool, pivots)), seed


def test_a_wrong_inverse_stops_the_run(monkeypatch: pytest.MonkeyPatch) -> None:
    honest = Tableau.step
    monkeypatch.setattr(
        Tableau, "step", lambda self: replace(step := honest(self), inverse=step.inverse[::-1])
    )
    with pytest.raises(VerificationError, match="'inverse'"):
        trace_of("max x + y st x <= 1, y <= 2", method="revised")


def test_the_dictionary_shape_is_refused() -> None:
    result = run("solve", sample_path("revised"), "--style", "dictionary")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "dictionar" in result.stderr


def test_the_pages_are_typeset(tmp_path: Path) -> None:
    options = ("--method", "revised", "--no-figure")
    solved_samples(*options, "-o", tmp_path / "key.tex", names=_KINDS)
    assert compile_latex(tmp_path / "key.tex").overflow_pt == 0
    markdown = solved_samples(*options, names=_KINDS[2:]).replace(r"\$", "")
    found = re.findall(r"\$\$(.+?)\$\$|\$([^$\n]+)\$", markdown, re.S)
    assert len(found) > 100
    assert formula_errors([a or b for a, b in found], "katex") == []
