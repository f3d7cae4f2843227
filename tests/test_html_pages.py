"""HTML: its structure, its formulas, and that users' text stays text."""

import random
import re
from xml.etree import ElementTree

import pytest
from support import SAMPLES, printed, run, sample, sample_path, solved_samples
from tools import ROOT

from simplex_docs import SimplexDocsError, prose, read_problem, render_solution, solve
from simplex_docs.prose import Run
from simplex_docs.render.html import Html
from simplex_docs.render.mathml import mathml, mathml_pieces
from simplex_docs.view.symbols import literal

STYLES = sorted(path.stem for path in (ROOT / "templates" / "styles").glob("*.toml"))


def body(page):
    return re.search(r"<article.*</article>", page, re.DOTALL)[0]


def tree(markup):
    """Read as XML, which forgives no unclosed or misplaced tag."""
    return ElementTree.fromstring(re.sub("&emsp;|&ApplyFunction;|<br>", "", markup))


def text(element):
    return "".join(element.itertext())


def marked(article, mark):
    return [e for e in article.iter() if mark in e.get("class", "").split()]


def pieces(tex):
    return [text(tree(piece)) for piece in mathml_pieces(tex)]


def test_the_look_of_the_body(snapshot):
    page = printed("solve", sample_path("carpenter"), "-f", "html", "--detail=brief", "--no-figure")
    assert body(page) == snapshot


@pytest.mark.parametrize("style", STYLES)
def test_every_sample_is_well_formed_in_every_style(style):
    detail = "full" if style == "standard" else "normal"
    figure = "--figure" if style == "standard" else "--no-figure"
    names = [name for name in SAMPLES if (style, name) != ("dictionary", "revised")]
    page = solved_samples("-f", "html", "--style", style, "--detail", detail, figure, names=names)
    article = tree(body(page))
    assert len(article.findall("h1")) == len(names)
    assert "\\" not in text(article)
    assert not re.search("[\ue000\ufdd0-\ufdef\U000f0000-\U000fffff]", page)
    for table in article.iter("table"):
        if table.get("class") != "system":
            assert len({len(row) for row in table.iter("tr")}) == 1
    assert all(th.get("scope") in ("row", "col") and text(th) for th in article.iter("th"))
    assert len(marked(article, "pivot")) == len(marked(article, "ring")) > len(SAMPLES)


def test_the_marks_are_on_the_right_cells():
    article = tree(body(render_solution(solve(sample("carpenter")), "html")))
    assert [text(cell) for cell in marked(article, "entering")] == ["x1↓", "x2↓"]
    assert [text(cell) for cell in marked(article, "leaving")] == ["←s1", "←s2"]
    rings = [(ring.get("aria-label"), text(ring)) for ring in marked(article, "ring")]
    assert rings == [("pivot", "2"), ("pivot", "32")]
    rows = marked(article, "tableau")[0].iter("tr")
    assert [text(cell) for cell in list(rows)[-1]][1:6] == ["−5", "−3", "0", "0", "0"]


def test_a_page_is_one_file_that_asks_for_nothing(tmp_path):
    printed("solve", sample_path("graphical"), "-o", tmp_path / "key.html")
    (page,) = (path.read_text("utf-8") for path in tmp_path.iterdir())
    assert page.startswith("<!DOCTYPE html>") and "<svg" in page and "<script" not in page
    assert set(re.findall(r'(?:url\(|src=|href=)"?(.{5})', page)) == {"data:"}


def test_an_elimination_is_a_page_too():
    page = printed("eliminate", ROOT / "samples/systems/market-stall.txt", "-f", "html")
    assert marked(tree(body(page)), "ring")


def site_assets(out, *options):
    """A site's style sheet and the files beside it, by name."""
    printed("site", ROOT / "samples/systems", "-o", out, *options)
    (sheet,) = out.rglob("solution.css")
    return {path.name: path.read_bytes() for path in sheet.parent.iterdir()}


def test_the_shared_style_sheet_comes_with_its_fonts(tmp_path):
    assets = site_assets(tmp_path)
    fonts = re.findall(r'url\("(.*?)"\)', assets["solution.css"].decode())
    assert fonts and all(assets[name].startswith(b"wOF2") for name in fonts)
    assert b"GUST Font License" in assets["GUST-FONT-LICENSE.txt"]


def test_markup_in_a_title_or_story_is_text():
    words = '</title><b id="a">&amp; $5 **b**'
    front = f"+++\ntitle = '{words}'\nstory = '{words} \\(a<b\\)'\n+++\n"
    page = render_solution(solve(read_problem(front + "max x st x <= 1")), "html")
    article = tree(body(page))
    assert text(tree(re.search("<title>.*?</title>", page)[0])) == words
    assert (text(article.find("h1")), text(article.find("p"))) == (words, f"{words} a<b")


def test_a_name_in_a_formula_is_text():
    name = r"<i>&\frac{_%$"
    assert (
        text(tree(mathml(f"{literal(name)}^{{{literal('b')}}}_{{{literal('a')}}}"))) == name + "ab"
    )


def test_whatever_a_story_may_hold_converts():
    atoms = sorted(prose._SYMBOLS | prose._SPACES)
    atoms += [rf"\left{sign} a \right{sign}" for sign in sorted(prose._DELIMITERS)]
    atoms += [f"{name}{{a 1}}" for name in sorted(prose._TEXT_COMMANDS)]
    commands = sorted(prose._ONE_ARGUMENT | prose._TWO_ARGUMENTS)
    shapes = ["A B", "A^{B}", "A_B^A", "{A}'", "A''_B", "C{A}{B}", "C{}{}", "C A B", r"\sqrt[A]{B}"]
    shapes += ["C{C{A}{B}}{A}^B", "^A", "A{}", "A'^B"]
    pick, sources = random.Random(1), [*atoms]
    for _ in range(2000):
        choices = {"A": atoms, "B": atoms, "C": commands}
        parts = (pick.choice(choices[c]) + " " if c in choices else c for c in pick.choice(shapes))
        sources.append("".join(parts))
    converted = 0
    for source in sources:
        try:
            (runs,) = prose.parse_prose(rf"\({source}\)")
        except prose.ProseError:
            continue
        long = " + ".join([runs[0].text] * 3) + " + 1000000 + 2000000"
        assert "".join(pieces(long)) == text(tree(mathml(long)))
        converted += 1
    assert converted > 1800


def test_a_formula_from_a_template_that_cannot_convert_is_named():
    with pytest.raises(SimplexDocsError, match=r"HTML cannot show the formula \\mine"):
        mathml(r"\mine{x}")


def test_a_long_formula_breaks_after_relations_before_it_breaks_after_signs():
    assert pieces("x = 1 + 2") == ["x=1+2"]
    assert pieces("z = (10, -20) - 3 = 100 + 200 = -1") == ["z=", "(10,−20)−3=", "100+200=", "−1"]
    assert pieces("z = 1000000 + (1, 2) - 3000000 + 4000000") == [
        *("z=", "1000000+", "(1,2)−", "3000000+", "4000000")
    ]


def test_long_lists_and_numbers_break():
    assert len(pieces(rf"\min\{{{', '.join(['1000'] * 9)}\}}")) == 9
    assert pieces(r"12\allowbreak 34") == ["12", "34"]


def test_punctuation_stays_with_its_formula():
    line = Html().inline((Run("so ("), Run("x", math=True), Run(").\u00a0✓ Next")))
    assert line == 'so <span class="tied">(<math><mi>x</mi></math>).\u00a0✓</span> Next'


def test_a_notebook_gets_styles_that_reach_only_the_solution():
    shown = solve(sample("carpenter"))._repr_html_()
    css = re.sub(r"/\*.*?\*/", "", re.search("<style>(.*)</style>", shown, re.S)[1], flags=re.S)
    heads = [head.strip() for head in re.findall(r"(?:^|(?<=[{}]))([^{}]*)\{", css)]
    selectors = [head for head in heads if not head.startswith(("@media", "@font-face"))]
    assert len(selectors) > 30
    for selector in selectors:
        assert selector.startswith(".simplex-docs > .solution")
        assert "," not in re.sub(r"\(.*\)", "", selector)
    assert len(marked(tree(body(shown)), "ring")) == 2


def test_the_users_templates_and_style_sheet_are_used(tmp_path, tmp_path_factory):
    (tmp_path / "html").mkdir()
    (tmp_path / "html/page.css").write_text(":root { --accent: teal; }", "utf-8")
    (tmp_path / "html/document.j2").write_text(
        "<% block preamble %><!-- mine --><% endblock %>", "utf-8"
    )
    result = run("solve", sample_path("carpenter"), "-f", "html", "--templates", tmp_path)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "--accent: teal" in result.stdout and "<!-- mine -->\n</head>" in result.stdout
    assert (
        b"teal"
        in site_assets(tmp_path_factory.mktemp("site"), "--templates", tmp_path)["solution.css"]
    )


def test_nothing_is_wider_than_a_phone_or_the_paper(browser):
    terms = " + ".join(f"{100 + j}/7 x{j}" for j in range(1, 10))
    rows = "".join(f"x{j} <= {j}\n" for j in range(1, 7))
    solution = solve(read_problem(f"max x1\nst\n{terms} <= 1\n{rows}"))
    overflow = "e => e.scrollWidth - e.clientWidth"
    with browser.new_page(viewport={"width": 320, "height": 600}) as page:
        page.set_content(render_solution(solution, "html"))
        page.evaluate("document.fonts.ready")
        assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"] * 3
        assert page.locator("html").evaluate(overflow) == 0
        assert page.locator(".scroll:has(.tableau)").first.evaluate(overflow) > 0
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 650, "height": 900})
        assert page.locator("html").evaluate(overflow) == 0
