"""The trace is checked, but the page works out signs and sums again. So the page is checked too."""

import re
from pathlib import Path

import printed_tableaux as tableaux
import pytest
from printed_arithmetic import comparisons
from support import printed, random_problem, sample, sample_path

from simplex_docs import render_solution, solve
from simplex_docs.resources import TEMPLATES
from simplex_docs.view.drawing.placing import Option, Sheet, side_arrows
from simplex_docs.view.drawing.shapes import PLOT, Box, Label

STYLES = sorted(path.stem for path in (TEMPLATES / "styles").glob("*.toml"))
FORMS = ["mixed", "common", "decimal"]
METHODS = ["big-m", "revised", "two-phase", "algebraic"]
OF_TABLEAUX = [tableaux.row_operations, tableaux.claims, tableaux.sentences, tableaux.readings]


def falsehoods(document, *readers):
    return [text for reader in readers for text, holds in reader(document) if not holds]


@pytest.mark.parametrize(("seed", "style"), list(enumerate(STYLES)))
def test_every_printed_line_is_true(seed: int, style: str, tmp_path: Path) -> None:
    own = tmp_path / "own.toml"
    own.write_text(f'extends = "{style}"\n[numbers]\nform = "{FORMS[seed % 3]}"\n')
    extras = {"dual": True, "sensitivity": True, "figure": False}
    solution = solve(random_problem(seed), style=str(own), method=METHODS[seed % 4], **extras)
    assert not falsehoods(render_solution(solution, detail="full"), comparisons, tableaux.limits)

    document = render_solution(solve(sample("two-phase"), style=style, **extras))
    readers = [tableaux.dictionaries] if style == "dictionary" else OF_TABLEAUX
    assert list(readers[0](document))
    assert not falsehoods(document, comparisons, tableaux.limits, *readers)


def test_a_false_line_is_noticed() -> None:
    document = printed("solve", sample_path("two-phase"), "--sensitivity")
    for reader, true, false in [
        (comparisons, r"\div 3 = 3", r"\div 3 = 4"),
        (tableaux.row_operations, "R_w - 4R_2", "R_w + 4R_2"),
        (tableaux.claims, "largest positive", "most negative"),
        (tableaux.sentences, "R_w + R_1", "R_w - R_1"),
        (tableaux.readings, ", the negative of the entry", ", the entry"),
        (tableaux.limits, r"{\Delta} \le 5", r"{\Delta} \ge 5"),
    ]:
        assert falsehoods(document.replace(true, false), reader), false


@pytest.mark.parametrize("ending", ["html", "md"])
def test_each_problem_keeps_its_colour_outside_latex(ending: str, tmp_path: Path) -> None:
    colours = ["#AA0000", "#00BB00"]
    files = [tmp_path / f"{at}.txt" for at in range(len(colours))]
    for file, colour in zip(files, colours, strict=True):
        file.with_suffix(".toml").write_text(f'[colours]\npivot = "{colour}"\n')
        file.write_text(f'+++\nstyle = "{file.stem}.toml"\n+++\nmax x - y st x + y <= 1\n')
    printed("solve", *files, "--detail", "brief", "-o", tmp_path / f"all.{ending}")
    if ending == "html":
        page = (tmp_path / "all.html").read_text("utf-8")
        rings, paths = (
            re.findall(f"{key}(#AA0000|#00BB00)", page) for key in ("--pivot: ", 'stroke="')
        )
        assert list(dict.fromkeys(rings)) == list(dict.fromkeys(paths)) == colours
    else:
        for number, colour in enumerate(colours, 1):
            for kind in ("pivot", "figure"):
                assert colour in (tmp_path / f"all-files/{kind}-{number}.svg").read_text("utf-8")
        assert "{sdpivot}{HTML}{00BB00}" in printed("solve", *files, "--markdown", "pandoc")


def test_row_zero_names_the_objective_of_each_phase() -> None:
    document = printed("solve", sample_path("two-phase"), "--style", "row-zero")
    assert "$x_0 = -w$ in phase 1 and $x_0 = -z$ in phase 2." in document


def test_an_arrow_does_not_point_at_a_label_if_it_has_room_elsewhere() -> None:
    sheet, label = Sheet(PLOT), Label("z = 17", Box(1120, 100, 1400, 200))
    assert sheet.place([Option(0, (label,))])
    assert sheet.place(side_arrows(((1000, 0), (1000, 1000)), (1, 0), [15, 60]))
    assert min(y for stroke in sheet.strokes for _, y in stroke.spots) > 500
