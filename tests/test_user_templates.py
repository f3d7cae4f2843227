"""Copying the templates out, overriding them, and the mistakes made in doing so."""

import re
from functools import cache
from pathlib import Path

import pytest
from jinja2 import nodes
from support import printed, run, sample_path, solved_samples
from tools import ROOT, compile_latex

from simplex_docs.render.overrides import builtin_blocks, builtin_tree
from simplex_docs.resources import builtin_files

PIVOT = "solution/pivot.j2"
EXTENDS = '<% extends "builtin/solution/pivot.j2" %>\n'
ENTERING = "<% block entering %>\nBring in $<< pivot.entering >>$.\n<% endblock %>\n"
TEMPLATES = [name for name in builtin_files() if name.endswith(".j2")]
VARIED = ["two-phase", "unbounded", "infeasible", "alternative-optima", "free-variable"]
FORMATS = ["latex", "markdown", "text"]
MANUAL = (ROOT / "docs" / "templates.md").read_text("utf-8")


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def save(name, source):
    path = Path("mine", name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(source if isinstance(source, bytes) else source.encode())


def solve(*options):
    return run("solve", sample_path("carpenter"), "--templates", "mine", *options)


def quietly(*options):
    result = solve(*options)
    assert (result.exit_code, result.stderr) == (0, "")
    return result.stdout


@cache
def plain(*options):
    return printed("solve", sample_path("carpenter"), *options)


def extending(name, block, body):
    return f'<% extends "builtin/{name}" %>\n<% block {block} %>\n{body}\n<% endblock %>\n'


def assert_changes_nothing(format):
    options = ("-f", format, "--detail", "full")
    result = run("solve", *map(sample_path, VARIED), *options, "--templates", "mine")
    assert result.stderr == ""
    assert result.stdout == solved_samples(*options, names=VARIED)


@pytest.mark.parametrize("format", FORMATS)
def test_an_unedited_copy_gives_the_same_bytes(format):
    assert "--templates mine" in run("templates", "mine").stderr
    assert Path("mine/styles/standard.toml").is_file()
    assert_changes_nothing(format)


def test_copying_again_keeps_changes_and_restores_what_is_missing():
    run("templates", "mine")
    save(PIVOT, "changed")
    Path("mine/latex/body.j2").unlink()
    report = run("templates", "mine").stderr
    assert re.findall(r"Kept (\S+),", report) == [f"mine/{PIVOT}"]
    assert "Copied 1 file " in report
    assert Path("mine", PIVOT).read_text("utf-8") == "changed"


def test_a_folder_that_is_missing_or_a_file_is_an_error():
    assert solve().exit_code == solve("-f", "json").exit_code == 2
    Path("mine").touch()
    for result in (solve(), run("templates", "mine")):
        assert result.exit_code == 2
        assert "mine" in result.stderr


def outer_block_sources(source):
    depth = start = 0
    for tag in re.finditer(r"<%-? *(end)?block\b.*?%>", source):
        start = start if depth else tag.start()
        depth += -1 if tag[1] else 1
        if not depth:
            yield source[start : tag.end()]


@pytest.mark.parametrize("format", FORMATS)
def test_every_block_can_be_pasted_into_an_override(format):
    for name in filter(builtin_blocks, TEMPLATES):
        blocks = outer_block_sources(builtin_files()[name].read_text("utf-8"))
        save(name, "\n\n".join([f'<% extends "builtin/{name}" %>', *blocks]) + "\n")
    assert_changes_nothing(format)


@pytest.mark.parametrize("format", FORMATS)
def test_super_works_in_every_block(format):
    for name in filter(builtin_blocks, TEMPLATES):
        blocks = (f"<% block {b} %>\n<< super() >>\n<% endblock %>\n" for b in builtin_blocks(name))
        save(name, f'<% extends "builtin/{name}" %>\n' + "".join(blocks))
    assert_changes_nothing(format)


@pytest.mark.parametrize("name", TEMPLATES)
def test_no_block_is_out_of_reach_in_a_macro(name):
    assert not [m.name for m in builtin_tree(name).find_all(nodes.Macro) if m.find(nodes.Block)]


@pytest.mark.parametrize(
    "source",
    [
        EXTENDS + ENTERING,
        ENTERING,
        f'<% extends "{PIVOT}" %>\n' + ENTERING,
        "\n\n<# mine #>\n\n" + EXTENDS + ENTERING,
        "\ufeff" + (EXTENDS + ENTERING).replace("\n", "\r\n"),
        EXTENDS + ENTERING.replace("\n", ""),
    ],
)
def test_one_sentence_changes_however_the_override_is_written(source):
    save(PIVOT, source)
    expected, count = re.subn(r"The most negative.*?so (\S+) enters\.", r"Bring in \1.", plain())
    assert count == 2
    assert quietly() == expected


def test_a_preamble_without_extends_keeps_the_body():
    save("latex/document.j2", "<% block preamble %>% mine<% endblock %>")
    assert quietly("-f", "latex") == "% mine\n" + "".join(
        plain("-f", "latex").partition("\\begin{document}")[1:]
    )


def test_a_markdown_tableau_does_not_run_into_the_line_before():
    save("markdown/document.j2", "<% block tableau %>| mine |<% endblock %>")
    assert quietly().count("\n\n| mine |\n\n") == 3


def test_text_after_super_stays_in_the_paragraph():
    save(PIVOT, extending(PIVOT, "entering", "<< super() >>\nMark it."))
    assert " enters. Mark it. Among" in quietly()


def test_one_macro_of_a_file_of_macros_can_be_changed():
    save("solution/words.j2", '<% macro tick(ok) %> << "Q.E.D." if ok else "no" >><% endmacro %>')
    assert quietly("-f", "text").count("Q.E.D.") == plain("-f", "text").count("✓") > 0


@pytest.mark.parametrize(
    ("name", "source", "warning"),
    [
        (PIVOT, EXTENDS + ENTERING.replace("k entering", "k enterng"), r"j2:2: .*mean 'entering'"),
        (PIVOT, EXTENDS + "<% block optimum %><% endblock %>", "belongs in solution/optimal.j2"),
        (PIVOT, EXTENDS + "\nHello\n", "j2:3: text outside a block"),
        (PIVOT, EXTENDS + "<% set pivot = 1 %>", "j2:2: the built-in 'pivot' replaces"),
        ("solution/pivto.j2", ENTERING, f"mean '{PIVOT}'"),
        ("solution/pivot.j2.txt", ENTERING, f"mean '{PIVOT}'"),
        ("pivot.j2", EXTENDS + ENTERING, f"mean '{PIVOT}'"),
        ("notes.txt", "", "holds no template"),
    ],
)
def test_what_has_no_effect_is_warned_of(name, source, warning):
    save(name, source)
    result = solve()
    assert re.search(warning, result.stderr)
    assert result.stdout == plain()


def test_a_users_own_partial_is_no_stray():
    save("latex/school.j2", "% school\n")
    save(
        "latex/document.j2",
        extending("latex/document.j2", "preamble", '<% include "latex/school.j2" %>'),
    )
    assert quietly("-f", "latex").startswith("% school\n")
    assert quietly("-f", "text") == plain("-f", "text")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("<% if %>", "Expected an expression"),
        ("<< pivot.entering | nosuch >>", "nosuch"),
        ("<< nosuch >>", "'nosuch' is undefined"),
        ("<< pivot.nosuch >>", "no field 'nosuch'"),
        ("<< 1 / 0 >>", "division by zero"),
        ("<< listed(3) >>", "builtin/solution/words.j2"),
        ("<< self.entering() >>", "without end"),
        ("<% macro again() %><< again() >><% endmacro %><< again() >>", "without end"),
        ('<% include "builtin/solution/wrds.j2" %>', "mean 'builtin/solution/words.j2'"),
        ('<% include "../outside.j2" %>', "there is no template"),
        ("<< pivot.__class__ >>", "may not do this"),
        ("{% block leaving %}", "<% ... %> for {% ... %}"),
    ],
)
def test_an_error_names_its_file_and_line(line, cause):
    Path("outside.j2").touch()
    save(PIVOT, extending(PIVOT, "entering", f"<# a comment #>\nSome text.\n{line}\nMore."))
    result = solve("-o", "key.md")
    assert result.exit_code == 2
    assert f"mine/{PIVOT}:5: " in result.stderr
    assert cause in result.stderr
    assert result.stderr.endswith(f"\n  {line}\n")
    assert not Path("key.md").exists()


@pytest.mark.parametrize(
    ("source", "message"),
    [(b"one\ncaf\xe9\n", ":2: this is not UTF-8"), ("% mine\n" + ENTERING, ":2: it is unclear")],
)
def test_a_file_that_cannot_be_understood_is_refused(source, message):
    save(PIVOT, source)
    result = solve()
    assert result.exit_code == 2
    assert f"mine/{PIVOT}{message}" in result.stderr


@pytest.mark.parametrize(
    "expression", ['"5% & up"', 'super() ~ "5% & up"', 'super() | replace("10pt", "5% & up")']
)
def test_values_are_escaped_for_the_format(expression):
    save("latex/document.j2", extending("latex/document.j2", "preamble", f"<< {expression} >>"))
    assert r"5\% \& up" in quietly("-f", "latex")


def test_the_first_problems_folder_holds():
    save(PIVOT, ENTERING)
    Path("own.txt").write_text('+++\ntemplates = "mine"\n+++\nmax x st x <= 1', "utf-8")
    assert printed("solve", "own.txt", sample_path("carpenter")).count("Bring in") == 3
    assert "Bring in" not in printed("solve", sample_path("carpenter"), "own.txt")


@pytest.mark.parametrize("name", [PIVOT, "latex/characters.tex"])
def test_an_output_never_overwrites_a_template(name):
    save(name, ENTERING)
    assert solve("-f", "text", "-o", f"mine/{name}").stderr.endswith("overwrite an input.\n")
    assert Path("mine", name).read_text("utf-8") == ENTERING


@pytest.mark.parametrize(
    ("name", "block", "variables"),
    re.findall(r"^\| `(\S+\.j2)` \| `(\w+)` \|[^|]*\|(.*)\|$", MANUAL, re.MULTILINE),
)
def test_each_documented_block_has_its_variables(name, block, variables):
    tests = [f"{variable} is defined" for variable in re.findall("`(.*?)`", variables)]
    save(
        name, extending(name, block, f"<% if {' and '.join(tests) or 'true'} %>Reached<% endif %>")
    )
    folder = name.partition("/")[0]
    assert "Reached" in quietly("-f", folder if folder in FORMATS else "text")


def test_the_manuals_examples_compile():
    for name, source in re.findall(r"`mine/(\S+)`:\n\n```jinja\n(.*?)```", MANUAL, re.DOTALL):
        save(name, source)
    quietly("-o", "key.tex")
    assert Path("key.tex").read_text("utf-8").count(r"\begin{tabular}{|*") == 3
    text = compile_latex(Path("key.tex")).text
    assert "We bring" in text
    assert "Operations Research, week 3" in text
