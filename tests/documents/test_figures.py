"""The figure: its geometry, its labels, and how each format carries it."""

import re
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest
from planar import planar_problem
from support import printed, sample, sample_path, trace_of
from tools import compile_latex, pandoc

from simplex_docs.exact import exact
from simplex_docs.problem import Problem
from simplex_docs.render.wording import compose
from simplex_docs.settings import Settings
from simplex_docs.style_files import load_style
from simplex_docs.view import figure, graphical
from simplex_docs.view.drawing.plot import Plot
from simplex_docs.view.drawing.scales import scale
from simplex_docs.view.drawing.shapes import Box
from simplex_docs.view.notation import Notation
from simplex_docs.view.solution import SolutionView
from simplex_docs.view.symbols import expand_literals

_STYLE = load_style("standard")
_SVG = "{http://www.w3.org/2000/svg}"
_CARPENTER = sample_path("carpenter")
_AWKWARD = {
    "far": "max x+y st x+2y<=3000000000010, 2x+y<=3000000000010, x>=1e12, y>=1e12",
    "huge": "max x+y st x+2y<=4e300, 3e200x+7y<=6e400",
    "many": "max x+y\n" + "\n".join(f"{2 * k}x+y<={k * k + 400}" for k in range(1, 21)),
    "names": f"max {'W' * 26} + {'m' * 33}\na_b: {'W' * 26} + {'m' * 33} <= 4",
}


def plot_of(problem: Problem | str, method: str) -> Plot:
    trace = trace_of(problem, method=method)
    view = graphical if method == "graphical" else figure
    return view.build(trace, Notation(trace, _STYLE), "normal").plot("increases")


def assert_tidy(plot: Plot) -> None:
    drawn = plot.figure
    left, top, right, bottom = drawn.frame
    boxes = [label.box for label in drawn.labels]
    for a, b in combinations(boxes, 2):
        assert a.right <= b.left or b.right <= a.left or a.bottom <= b.top or b.bottom <= a.top
    spots = [spot for stroke in drawn.strokes for spot in stroke.spots]
    spots += [corner for box in boxes for corner in (box[:2], box[2:])]
    assert all(left <= x <= right and top <= y <= bottom for x, y in spots)
    assert not any(Box.centred(d.at, (46, 46)).overlaps(b) for d in drawn.dots for b in boxes)
    # It fits the line of a page without being shrunk.
    assert right - left < 4400


@pytest.mark.parametrize("method", ["graphical", "two-phase"])
def test_labels_keep_apart_and_inside_the_frame(method: str) -> None:
    plots = [plot_of(planar_problem(seed), method) for seed in range(40)]
    assert sum(plot.crowded for plot in plots) <= 1
    for plot in plots + [plot_of(text, method) for text in _AWKWARD.values()]:
        assert_tidy(plot)


def test_points_stand_where_the_ticks_say() -> None:
    drawn = plot_of(sample("carpenter"), "two-phase").figure
    ticks = [label for label in drawn.labels if label.tex.isdigit()]
    x = {t.tex: t.anchor[0] for t in ticks if t.align == "c"}
    y = {t.tex: (t.box.top + t.box.bottom) // 2 for t in ticks if t.align == "r"}
    path = [(x["0"], y["0"]), (x["20"], y["0"]), (x["10"], y["20"])]
    assert [
        stroke.spots for stroke in drawn.strokes if stroke.role == "path" and not stroke.filled
    ] == [
        tuple(path[:2]),
        tuple(path[1:]),
    ]
    assert [dot.at for dot in drawn.dots if dot.role == "optimal"] == path[2:]
    assert set(path) < set(next(s.spots for s in drawn.strokes if s.role == "region"))


def test_arrows_point_to_the_allowed_side_and_uphill() -> None:
    strokes = plot_of("min x+y st x+y>=2", "graphical").figure.strokes
    signs = {
        (stroke.role, u > x, v < y)
        for stroke in strokes
        if stroke.role in ("side", "gain") and not stroke.filled
        for (x, y), (u, v) in [stroke.spots]
    }
    assert signs == {("side", True, True), ("gain", False, False)}


def test_a_side_that_faces_out_of_the_first_quadrant_is_shown() -> None:
    strokes = plot_of("max x+y\nc: y<=0\nx+y>=2\nx<=1\nx,y>=0", "graphical").figure.strokes
    shafts = [stroke.spots for stroke in strokes if stroke.role == "side" and not stroke.filled]
    assert any(u == x and v > y for (x, y), (u, v) in shafts)


def test_a_cycle_is_named() -> None:
    # The repeat is put in by hand, since the known cycling problems have more variables.
    trace = trace_of(sample("carpenter"))
    first, *rest = trace.steps
    cycling = replace(trace, steps=(first, first, replace(first, repeats=0), *rest))
    view = SolutionView(cycling, _STYLE, Settings())
    nodes = compose("path", solution=view, notation=view.notation)
    words = "".join(run.text for node in nodes if node.kind == "paragraph" for run in node.text)
    assert "The cycle from Tableau 1 to Tableau 3 never leaves its point" in words
    assert view.part("figure").stops[0]["numbers"] == "1–3"


def test_tableaux_at_one_point_share_a_label_and_phase_one_is_hollow() -> None:
    drawn = plot_of(sample("two-phase"), "two-phase").figure
    numbers = {expand_literals(label.tex, str) for label in drawn.labels if label.framed}
    assert numbers == {"1", "2", "3, 4"}
    assert [dot.role for dot in drawn.dots] == ["outside", "outside", "optimal"]


@pytest.mark.parametrize(
    ("low", "high", "labels", "offset"),
    [
        ("0", "56", "0 10 20 30 40 50", 0),
        ("-0.7", "0.45", "-0.6 -0.4 -0.2 0 0.2 0.4", 0),
        (
            "0",
            "2.9e30",
            r"0 5\cdot10^{29} 10^{30} 1.5\cdot10^{30} 2\cdot10^{30} 2.5\cdot10^{30}",
            0,
        ),
        ("999999999999.5", "1000000000004", "0 1 2 3 4", 10**12),
    ],
)
def test_ticks_are_round(low: str, high: str, labels: str, offset: int) -> None:
    ruler = scale(exact(Fraction(low)), exact(Fraction(high)))
    assert [tex.replace(" ", "") for _, tex in ruler.ticks] == labels.split()
    assert ruler.offset == offset


@pytest.mark.parametrize(
    ("options", "heading"),
    [
        ((), "Tableau"),
        (("--style", "dictionary"), "Dictionary"),
        (("--method", "revised"), "Iteration"),
    ],
)
def test_text_has_the_table_and_no_caption(options: tuple[str, ...], heading: str) -> None:
    text = printed("solve", _CARPENTER, "-f", "text", *options)
    assert re.search(rf"{heading} +\(x1, x2\) +z", text)
    assert re.search(r"3 +\(10, 20\) +110 +an optimal corner", text)
    assert "shaded" not in text


@pytest.mark.parametrize("flavour", ["svg", "portable", "mathjax", "pandoc"])
def test_markdown_links_a_picture_beside_it(flavour: str, tmp_path: Path) -> None:
    printed("solve", _CARPENTER, "--markdown", flavour, "-o", tmp_path / "key.md")
    assert "key-files/figure-1.svg" in (tmp_path / "key.md").read_text(encoding="utf-8")
    svg = ElementTree.parse(tmp_path / "key-files" / "figure-1.svg")
    assert "Tableau 3: (10, 20)" in svg.findtext(f"{_SVG}desc")
    assert "(1) labour" in {"".join(text.itertext()) for text in svg.iter(f"{_SVG}text")}


def test_markdown_on_standard_output_speaks_of_no_picture() -> None:
    text = printed("solve", _CARPENTER)
    assert "a polygon with the corners" in text
    assert not re.search(r"\.svg|shaded", text)


def test_pandoc_carries_the_figure_to_html_and_latex() -> None:
    text = printed("solve", _CARPENTER, "--markdown", "pandoc", "--detail", "brief")
    assert pandoc(text, "--to", "html", "--mathml").count("<svg ") == 1
    assert pandoc(text, "--to", "latex").count(r"\begin{tikzpicture}") == 1


def test_tikz_is_loaded_only_for_a_figure() -> None:
    def loads(name: str, *options: str) -> bool:
        return "tikz" in printed("solve", sample_path(name), "-f", "latex", *options)

    assert loads("carpenter")
    assert not loads("carpenter", "--no-figure")
    assert not loads("graphical", "--no-figure")
    assert not loads("four-products")


def test_awkward_figures_compile(tmp_path: Path) -> None:
    for name, text in _AWKWARD.items():
        (tmp_path / f"{name}.txt").write_text(text, "utf-8")
    files = sorted(tmp_path.glob("*.txt"))
    printed("solve", *files, "--method", "graphical", "-o", tmp_path / "key.tex")
    assert compile_latex(tmp_path / "key.tex").overflow_pt == 0
