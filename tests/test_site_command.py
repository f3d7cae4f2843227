"""Building and rebuilding a site."""

import html
import re
import signal
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import unquote, urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from support import printed, run, sample, sample_path, trace_of
from tools import ROOT

from simplex_docs import version
from simplex_docs.teaching.site import ledger, workers
from simplex_docs.teaching.site.facts import facts_of_solution

PROBLEM = "max 7x\nx <= 3\n"


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def put(name, text=PROBLEM):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def problems(*names):
    for name in names:
        put(f"in/{name}")


def build(*options, code=0, out="out"):
    result = run("site", "in", "-o", out, *options)
    assert result.exit_code == code, result.stderr
    return result.stderr


def text(name):
    return Path(name).read_text("utf-8")


def tree(folder="out"):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def pages(folder="out"):
    return {name for name in tree(folder) if name.endswith(".html")} - {"index.html"}


def assert_as_if_new():
    build(out="new")
    assert tree() == tree("new")


def test_odd_names_get_pages_of_their_own_and_no_link_is_dead():
    problems("a.txt", "a.lp", "A.mps", "index.txt", "week 1/café #1?.txt", "assets/%41.txt", "b.md")
    build()
    assert pages() == {
        *("a.html", "a-lp.html", "A-mps.html", "index-txt.html", "b.html"),
        *("week-1/café-1.html", "assets-2/41.html"),
    }
    for page in Path("out").rglob("*.html"):
        for link in re.findall(r'(?:href|src)="(?!data:)([^"]*)"', text(page)):
            assert not link.startswith("/")
            assert (page.parent / unquote(urlsplit(link).path)).is_file(), link


def test_no_page_takes_the_name_of_a_windows_device():
    problems("con.txt", "aux/NUL.v2.txt", "console.txt")
    build()
    assert pages() == {"con_.html", "aux_/NUL_.v2.html", "console.html"}


def test_downloads_are_the_problem_and_what_solve_writes():
    put("in/c.txt", text(sample_path("carpenter")))
    build("--style", "indicator")
    assert text("out/c-files/c.txt") == text("in/c.txt")
    for ending, format in (("tex", "latex"), ("md", "markdown")):
        solved = printed("solve", "in/c.txt", "-f", format, "--style", "indicator")
        assert text(f"out/c-files/c.{ending}") == solved


def test_pages_are_linked_in_reading_order():
    problems("p10.txt", "p2.txt", "a/1.txt")
    build()
    links = re.findall(r'rel="(prev|next)" href="(.*?)"', text("out/p10.html"))
    assert links == [("prev", "p2.html"), ("next", "a/1.html")]


def test_strays_are_passed_over_and_a_bad_problem_loses_only_its_own_page():
    problems("a.txt", "b.txt", "README.txt", ".DS_Store", "a.txt~", ".git/c.txt", "exam.toml")
    put("in/notes.md", "Remember the chalk.")
    put("in/lecture.tex", "We maximize happiness, somehow: (((")
    assert "Warning: passed over in/lecture.tex" in build()
    assert pages() == {"a.html", "b.html"}
    put("in/b.txt", "max x*y\n")
    assert "Error: in/b.txt:1:" in build(code=1)
    assert pages() == {"a.html"}
    assert "b.html" not in text("out/a.html") + text("out/index.html")
    assert "Error: in/b.txt:1:" in build(code=1)


def test_a_system_of_equations_is_eliminated():
    put("in/s.txt", "x + y = 3\nx - y = 1\n")
    build()
    assert "Gauss-Jordan · 2 pivots · one solution" in text("out/index.html")
    assert text("out/s-files/s.tex") == printed("eliminate", "in/s.txt", "-f", "latex")


def test_only_the_changed_problem_is_solved_though_its_neighbours_links_follow():
    problems("a.txt", "b.txt", "c.txt", "d/d.txt")
    build()
    written = Path("out/a.html").stat().st_ino
    assert "0 problems built, 4 unchanged." in build()
    assert Path("out/a.html").stat().st_ino == written
    put("in/b.txt", f"+++\ntitle = 'Renamed'\n+++\n{PROBLEM}")
    Path("in/d/d.txt").unlink()
    assert "1 problem built, 2 unchanged, 1 removed." in build()
    assert "Renamed" in text("out/a.html")
    assert not Path("out/d").exists()
    assert_as_if_new()


def test_each_thing_that_a_page_depends_on_rebuilds_it(monkeypatch):
    problems("a.txt")
    put("in/b.txt", f"+++\nstyle = 'mine.toml'\n+++\n{PROBLEM}")
    put("in/mine.toml", "extends = 'base.toml'")
    put("in/base.toml", "")
    build()
    put("in/base.toml", "extends = 'indicator'")
    assert "1 problem built" in build()
    put("own/site/base.j2", "<% block footer %>First<% endblock %>")
    put("simplex-docs.toml", "templates = 'own'")
    assert "2 problems built" in build()
    put("own/site/base.j2", "<% block footer %>Second<% endblock %>")
    build()
    assert "Second" in text("out/a.html")
    monkeypatch.setattr(version, "__version__", "99")
    assert "2 problems built" in build()
    assert "2 problems built" in build("--rule", "bland")
    assert "2 problems built" in build("--rule", "bland", "--title", "New")


def test_files_of_others_are_neither_overwritten_nor_removed():
    problems("a.txt", "b.txt", "c.txt")
    put("out/a.html", "mine")
    assert "in/a.txt: out/a.html is in the way" in build(code=1)
    put("out/b-files/extra.txt", "mine")
    put("out/c.html", "mine")
    for name in "abc":
        Path(f"in/{name}.txt").unlink()
    build()
    left = {name: content for name, content in tree().items() if not name.startswith("assets/")}
    assert left.keys() - {"index.html", ledger.LEDGER} == {"a.html", "b-files/extra.txt", "c.html"}
    assert left["a.html"] == left["c.html"] == b"mine"


def test_a_foreign_index_stops_the_build_before_it_writes():
    problems("a.txt")
    put("out/index.html", "mine")
    assert "in the way" in build(code=2)
    assert tree() == {"index.html": b"mine"}


@pytest.mark.parametrize("is_written", [False, True])
@pytest.mark.parametrize("writes", range(1, 7, 2))
def test_an_interrupted_build_is_mended(monkeypatch, writes, is_written):
    problems("a.txt", "d.txt")
    build()
    problems("b.txt", "c.txt")
    write_files, calls = ledger.write_files, []

    def cut_short(files):
        calls.append(files)
        if len(calls) < writes or is_written:
            write_files(files)
        if len(calls) == writes:
            put("out/.simplex-docs-0123456789abcdef.tmp", "half")
            with Path("out", ledger.LEDGER).open("a", encoding="utf-8") as file:
                file.write('\n{"writ')
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(ledger, "write_files", cut_short)
        assert "Interrupted" in build(code=130)
    Path("in/b.txt").unlink()
    Path("in/c.txt").unlink()
    build()
    assert_as_if_new()


def test_lost_and_truncated_files_are_restored():
    problems("a.txt", "b.txt")
    build()
    put("out/a.html", "")
    Path("out/b-files/b.tex").unlink()
    Path("out/assets/site.css").unlink()
    build()
    assert_as_if_new()


def test_a_site_among_its_problems_is_not_read_as_problems():
    problems("a.txt")
    build(out="in/public")
    assert "0 problems built, 1 unchanged." in build(out="in/public")
    assert "1 problem built." in build()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere", "-o", "out"], "does not exist"),
        (["in/a.txt", "-o", "out"], "is not a folder"),
        (["in", "-o", "in/a.txt"], "is not a folder"),
        (["in", "-o", "in"], "among the problems"),
        (["empty", "-o", "out"], "holds no problem"),
        (["in", "-o", "out", "--style", "standrad"], "Did you mean 'standard'?"),
    ],
)
def test_bad_usage_writes_nothing(arguments, cause):
    problems("a.txt")
    put("empty/README.md")
    result = run("site", *arguments)
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
    assert set(tree(".")) == {"in/a.txt", "empty/README.md"}


def test_spawned_workers_write_what_one_process_does(monkeypatch):
    problems(*(f"{number}.txt" for number in range(20)))
    put("in/7.txt", "max x*y\n")
    monkeypatch.setattr(workers, "cores", lambda: 2)
    assert "19 problems built, 1 failed" in build(code=1)
    monkeypatch.setattr(workers, "cores", lambda: 1)
    build(code=1, out="alone")
    assert tree() == tree("alone")


def test_a_build_with_nothing_to_solve_loads_neither_sympy_nor_a_pool():
    problems("a.txt", "b.txt")
    build()
    Path("in/b.txt").unlink()
    command = [sys.executable, "-X", "importtime", "-m", "simplex_docs", "site", "in", "-o", "out"]
    imports = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    assert "1 unchanged, 1 removed" in imports
    assert not re.search("sympy|multiprocessing", imports)


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("carpenter", {}, {"methods": ["one-phase"], "features": [], "size": [2, 2], "pivots": 2}),
        ("two-phase", {"keep_steps": False}, {"methods": ["two-phase"], "pivots": None}),
        ("two-phase", {"method": "big-m"}, {"methods": ["big-m"]}),
        ("cycling", {}, {"features": ["degenerate", "cycling"]}),
        ("alternative-optima", {}, {"features": ["alternative-optima"]}),
        ("unbounded", {}, {"result": "unbounded"}),
    ],
)
def test_facts_found_from_the_trace(name, options, expected):
    facts = facts_of_solution(trace_of(sample(name), **options))
    assert {key: facts[key] for key in expected} == expected


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_watching_serves_locally_and_rebuilds_on_save():
    problems("a.txt")
    command = [sys.executable, "-m", "simplex_docs", "site", "in", "-o", "out", "--watch"]
    fetch = build_opener(ProxyHandler({})).open
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            assert "1 problem built" in process.stderr.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stderr.readline())[0]
            put("saved.txt", f"+++\ntitle = 'Saved'\n+++\n{PROBLEM}")
            Path("saved.txt").replace("in/b.txt")
            assert "1 problem built, 1 unchanged" in process.stderr.readline()
            assert b"Saved" in fetch(address).read()
            with pytest.raises(HTTPError, match="403"):
                fetch(Request(address, headers={"Host": "elsewhere.invalid"}))
            process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0
        finally:
            process.kill()


def test_the_markdown_tree_passes_a_strict_mkdocs_build_configured_as_in_the_manual():
    for name in ("carpenter", "two-phase", "revised", "dual-and-ranges", "systems/market-stall"):
        put(f"in/{name}.txt", text(sample_path(name)))
    title = "<b>[a]</b> *b* $5 | ~c"
    put("in/templates/thé 1.md", f"+++\ntitle = '{title}'\n+++\n{PROBLEM}")
    put("in/index.txt", "+++\ndetail = 'full'\n+++\nmax x + y\n2x + y <= 4\nx + 3y <= 6\n")
    build("-f", "markdown", out="docs/examples")
    put("mkdocs.yml", re.search(r"```yaml\n(.*?)```", text(ROOT / "docs/site.md"), re.S)[1])
    command = [sys.executable, "-m", "mkdocs", "build", "--strict"]
    built = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert built.returncode == 0, built.stderr
    assert f">{title}</a>" in html.unescape(text("site/examples/index.html"))
    assert "<b>[a]" not in text("site/examples/index.html")
    assert len(pages("site/examples")) == 7
    assert 'src="../carpenter-files/pivot-1.svg"' in text("site/examples/carpenter/index.html")
    for name in pages("site/examples"):
        page = text(f"site/examples/{name}")
        assert "<table>" in page
        assert "<pre>" not in page
        outside_formulas = re.sub(r'class="arithmatex">.*?</(span|div)>', "", page, flags=re.S)
        assert not re.findall(r".*(?:\$\$|\\[a-z$]).*", outside_formulas), name
