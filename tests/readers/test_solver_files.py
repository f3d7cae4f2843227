"""CPLEX LP, lp_solve, LINDO and MPS: what each means, and what is refused."""

import random
import re
from fractions import Fraction

import pytest
from solver_writers import WRITERS
from support import random_problem

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import Problem
from simplex_docs.readers import load_source, read_problem
from simplex_docs.readers.solver_files import read_solver_file


def read(text: str, input_format: str | None = None, *, relax: bool = True) -> Problem:
    problem = read_solver_file(load_source(text, "p"), input_format, relax=relax)
    assert problem is not None
    return problem


def outline(problem: Problem) -> str:
    """The mathematics on one line: objective | rows | bounds."""
    rows = [
        " ".join(map(str, (*row.coefficients, row.relation, row.rhs)))
        for row in problem.constraints
    ]
    bounds = [f"{low}..{high}".replace("None", "") for low, high in problem.bounds]
    costs = " ".join(map(str, problem.objective))
    return f"{problem.sense} {costs} ({problem.constant}) | {', '.join(rows)} | {' '.join(bounds)}"


def cplex(rows: str = "c: x + y <= 4", rest: str = "") -> str:
    return f"\\ A test\nMaximize\n obj: x + y\nSubject To\n {rows}\n{rest}\nEnd\n"


def lp_solve(rest: str) -> str:
    return f"/* A test */\nmax: x + y;\n{rest}\n"


def lindo(rows: str = "X + Y < 4", rest: str = "") -> str:
    return f"! A test\nMAX X + Y\nST\n{rows}\nEND\n{rest}"


def mps(rest: str = "", *, kind: str = "L", head: str = "", columns: str = "") -> str:
    return (
        f"NAME test\n{head}ROWS\n N cost\n {kind} c\nCOLUMNS\n x cost 1 c 1\n y cost 1 c 1\n"
        f"{columns}RHS\n B c 4\n{rest}\nENDATA\n"
    )


@pytest.mark.parametrize("input_format", WRITERS)
def test_a_random_problem_reads_back_the_same(input_format):
    for seed in range(150):
        problem = random_problem(seed)
        text = WRITERS[input_format](problem, random.Random(seed))
        for told in (None, input_format):
            assert outline(read(text, told)) == outline(problem), text


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (cplex("c:\n+2 x\n-0.1 y\n>= -1e1"), "2 -1/10 >= -10"),
        (cplex("x + x + 3 < 5\n end: - y = 0"), "2 0 <= 2, 0 -1 = 0"),
        (cplex("r: -1 <= x - y <= 2"), "1 -1 >= -1, 1 -1 <= 2"),
        (cplex("empty: >= -1\n x >= -2"), "0 0 >= -1, 1 0 >= -2"),
        (cplex("c: x <= 1", "bin\ngen\nsemi\nsos"), "1 0 <= 1"),
        (lp_solve("3 x + 1 >= 2 y - 4; 2 >= x - -y;"), "3 -2 >= -5, 1 1 <= 2"),
        (lp_solve("c: 3 * x y < 2; d: x > 1; x + x < 3;"), "3 1 <= 2, 1 0 >= 1, 2 0 <= 3"),
        (lp_solve("5 >= x + y + 2 >= 1;"), "1 1 >= -1, 1 1 <= 3"),
        (lp_solve("c: x + y <= 6; c: >= 2; d: x - y >= -1e30;"), "1 1 >= 2, 1 1 <= 6"),
        (lindo("2) x + 2Y < 4 X\n>\n1 CAP) -y = -1."), "1 2 <= 4, 1 0 >= 1, 0 -1 = -1"),
        (mps("RANGES\n R c -3"), "1 1 >= 1, 1 1 <= 4"),
        (mps("RANGES\n R c -3", kind="G"), "1 1 >= 4, 1 1 <= 7"),
        (mps("RANGES\n R c 3", kind="E"), "1 1 >= 4, 1 1 <= 7"),
        (mps("RANGES\n c -3", kind="E"), "1 1 >= 1, 1 1 <= 4"),
        (mps("RANGES\n R c 0 $ a comment\n S c 1"), "1 1 = 4"),
        (mps(" other c 9"), "1 1 <= 4"),
    ],
)
def test_rows(text, rows):
    assert outline(read(text)).split(" | ")[1] == rows


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        (cplex(rest="Bounds\n x free\n -1 <= y"), ".. -1.."),
        (cplex(rest="Bounds\n -Inf <= x <= 2\n y = 3"), "..2 3..3"),
        (cplex(rest="Bounds\n x <= -2\n 1e+20 >= y >= -1e30"), "0..-2 .."),
        (cplex(rest="Bounds\n x >= 1\nBinaries\n x y"), "1..1 0..1"),
        (lp_solve("-3x >= -2; 1 <= y <= 5; y <= 9;"), "0..2/3 1..5"),
        (lp_solve("x = -1; y >= -Inf;"), "-1..-1 .."),
        (lp_solve("x <= 5; free x; bin y;"), "..5 0..1"),
        (lindo(rest="FREE x\nSLB Y -2\nSUB Y 1e30"), ".. -2.."),
        (lindo(rest="INT 1\nGIN Y"), "0..1 0.."),
        (mps("BOUNDS\n UP B x -2\n UP B y -2\n LO B y -3"), "..-2 -3..-2"),
        (mps("BOUNDS\n UP B x 1D1\n MI B x\n MI B y\n FX other y 1"), "..10 .."),
        (mps("BOUNDS\n FR x\n UI y 3"), ".. 0..3"),
        (mps("BOUNDS\n BV B x 1\n FX B y .5"), "0..1 1/2..1/2"),
    ],
)
def test_bounds(text, bounds):
    assert outline(read(text)).split(" | ")[2] == bounds


@pytest.mark.parametrize(
    ("text", "objective"),
    [
        (mps(" B cost 2.5"), "min 1 1 (-5/2)"),
        (mps(head="OBJSENSE MAX\n"), "max 1 1 (0)"),
        (mps(head="OBJSENSE\n  MAXIMIZE\n"), "max 1 1 (0)"),
        (mps(head="OBJNAME c\n", kind="N"), "min 1 1 (-4)"),
        ("Minimize\nSubject To\n c: x >= 1\nBounds\nEnd", "min 0 (0)"),
        ("min\n obj: 2 x + 7\nst\n c: x >= 1\nend", "min 2 (7)"),
        ("Maximize 2 a subject to a <= 1 bounds a <= 3", "max 2 (0)"),
        ("min: ;\nc: x >= 1;", "min 0 (0)"),
    ],
)
def test_objectives(text, objective):
    assert outline(read(text)).split(" | ")[0] == objective


def test_fixed_mps_has_spaces_in_names_and_repeats_a_blank_one():
    problem = read(
        "NAME          TWO WORDS\nROWS\n N  COST\n L  OAK 1\nCOLUMNS\n"
        "    CHAIR A   COST               -.5\n"
        "              OAK 1               2.   $ a comment\n"
        "RHS\n              OAK 1               8.\nENDATA"
    )
    assert (problem.variables, problem.constraints[0].name) == (("CHAIR A",), "OAK 1")
    assert outline(problem) == "min -1/2 (0) | 2 <= 8 | 0.."


def test_names_stay_as_written():
    names = ("x[1,2]", "Ingr_BEEF", "r_('A',_2)", "~r_1", "gen", "ingr_beef")
    rows = f"c: {' + '.join(names)} <= 1\n gen - x >= 0"
    problem = read(cplex(rows, "Bounds\n gen <= 1\nGenerals\n gen\n x"))
    assert problem.variables == ("x", "y", *names)
    assert problem.relaxed == ("x", "gen")
    assert read(lp_solve("c: a(1,2) + b[3] + t' <= 1;")).variables[2:] == ("a(1,2)", "b[3]", "t'")


def test_front_matter_titles_and_decimals():
    front = "+++\ntitle = 'Oak'\ntags = ['a']\nrule = 'bland'\n+++\n"
    for text in (cplex(), lp_solve(""), lindo(rest="TITLE Ash"), mps()):
        problem = read(front + text)
        assert (problem.title, problem.tags) == ("Oak", ("a",))
        assert problem.settings == (("rule", "bland"),)
        assert not problem.decimals and not problem.warnings and not problem.assumed
    assert read(lindo(rest="TITLE Ash and elm")).title == "Ash and elm"
    assert read(cplex("x <= 0.1")).decimals
    assert not read(cplex("x <= 1.0")).decimals
    assert read(cplex("x <= 0.1")).constraints[0].rhs == Fraction(1, 10)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (mps("BOUNDS\n UP B x -2"), "p:11:2: 'x' has a negative upper bound"),
        (mps(" other c 9"), "'other' is left out"),
        (mps(kind="N"), "the N row 'c' is left out"),
        (mps(columns=" M 'MARKER' 'INTORG'\n z c 1\n"), "take it to be binary"),
        (cplex(rest="Bounds\n x <= -2"), "keeps its default lower bound"),
        (cplex(rest="Bounds\n z <= 2"), "'z' is in neither"),
        (cplex(rest="\\* constant term = 7 *\\"), "constant, 7, is only in a comment"),
        (cplex().removesuffix("End\n"), "there is no 'End'"),
        (lp_solve("c: x y <= 1;"), "no sign between"),
    ],
)
def test_warnings(text, warning):
    [given] = read(text).warnings
    assert warning in given


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        (cplex("c: x + [ x ^ 2 ] <= 1"), "5:9", "quadratic"),
        ("min\n obj: [ x * y ] / 2\nst\nend", "2:7", "quadratic"),
        (cplex("c: x = 1 -> y <= 2"), "5:11", "indicator"),
        (cplex(rest="SOS\n s: S1:: x:1 y:2"), "6:1", "SOS"),
        (cplex(rest="Semi-Continuous\n x"), "6:1", "semi-continuous"),
        (cplex(rest="Lazy Constraints\n x <= 1"), "6:1", "lazy"),
        (cplex(rest="Generals\n y"), "7:2", "--relax"),
        (cplex("x y <= 1"), "5:4", "expected '+', '-' or a relation"),
        (cplex("x <= 2 y\n - x + y <= 1"), "5:9", "one number"),
        (cplex("x \\le 2\n - y <= 1"), "5:4", "LaTeX"),
        (cplex("x + 2e1 + e1 <= 1"), "5:6", "ambiguous"),
        (cplex("x <= 1e999999999"), "5:7", "1,000 digits"),
        (cplex(rest="Bounds\n x >= inf"), "7:2", "infinite"),
        (cplex() + "x <= 1", "8:1", "nothing after 'End'"),
        (lp_solve("sec x;"), "3:1", "semi-continuous"),
        (lp_solve("sos2\ns: x:1, y:2;"), "3:1", "SOS"),
        (lp_solve("int x;"), "3:5", "--relax"),
        (lp_solve("x + y <= 4\n-x + y <= 1;"), "3:1", "';' missing"),
        (lp_solve("c: 3 4 x <= 1;"), "3:6", "operator is missing"),
        (lp_solve("s.t. x + y <= 1;"), "3:1", "no heading"),
        (lp_solve("x <= 1; /* y <= 1;"), "3:9", "never closed"),
        (lp_solve("c: x + y <= 1; c: <= 2;"), "3:16", "already has a limit"),
        ("3 x + y;\nc: x + y <= 1;", "1:1", "'max:' or 'min:'"),
        (lindo(rest="GIN X"), "6:5", "--relax"),
        (lindo(rest="QCP 2"), "6:1", "quadratic"),
        (lindo(rest="FREE Z"), "6:6", "'Z' is in neither"),
        (lindo("X > Y"), "4:5", "a number on the right"),
        (lindo("X - 1 > 0"), "4:1", "no constant on the left"),
        (mps("QUADOBJ\n x x 1"), "10:1", "quadratic terms (QUADOBJ)"),
        (mps("SOS"), "10:1", "(SOS)"),
        (mps("BOUNDS\n SC B x 1"), "11:2", "semi-continuous"),
        (mps("BOUNDS\n BV B x"), "11:2", "--relax"),
        (mps("BOUNDS\n UP B z 1"), "11:7", "no column named 'z'"),
        (mps("EXTRAS"), "10:1", "'EXTRAS' is neither a section"),
        (mps(columns=" y c 2\n"), "8:4", "second entry"),
        (mps(columns=" z d 2\n"), "8:4", "no row named 'd'"),
        (mps(columns=" z c 1,5\n"), "8:6", "expected a number"),
        (mps(columns=" z c 1 cost\n"), "8:8", "each with a number"),
        (mps() + "QUADOBJ", "12:1", "nothing may follow"),
        (mps().removesuffix("ENDATA\n"), "9:1", "without ENDATA"),
        ("*SENSE:Maximize\n" + mps(), "1:1", "OBJSENSE MAX"),
        (cplex("x + y <= 1\n" * 501), "505:1", "500 constraints"),
        (lp_solve("1 <= x + y <= 2;\n" * 251), "253:6", "500 constraints"),
        (mps(columns="".join(f" v{j} c 1\n" for j in range(999))), "1006:2", "1,000 variables"),
    ],
    ids=lambda value: value[-24:],
)
def test_refusals(text, place, cause):
    with pytest.raises(SimplexDocsError) as caught:
        read(text, relax=False)
    first, _, caret = str(caught.value).splitlines()[:3]
    assert first.startswith(f"p:{place}: ") and cause in first
    assert caret.strip() == "^"


@pytest.mark.parametrize(
    "text",
    [
        "max 3x + 2y\nSubject To\n x + y <= 4\n x >= -1",
        "max 3x + 2y; x + y <= 4;",
        "max: 3x + 2y; x + y <= 4; x, y >= 0;",
        "𝑚𝑎𝑥 3x + 2y; x + y <= 4;",
        "Name: Ann\nmax x\nst\nx <= 1",
        "\\begin{align}\nmax x \\\\\n x \\le 1\n\\end{align}",
    ],
)
def test_typed_text_is_left_alone(text):
    assert read_solver_file(load_source(text, "p"), None, relax=False) is None


@pytest.mark.parametrize(
    "text",
    [
        "max: 3x + 2y; x + y <= 4; x >= 0;",
        "max: 3x + 2y; x + y <= 4; floor: x >= -1;",
        "max: 3x + 2y; x + y <= 4; x >= 0; y <= 0;",
        "max: 3x + 2y; X + y <= 4;",
        "max: 3x + 2y; x y <= 4;",
        "max 3x + 2y\nSubject To\n x + y <= 4\n x >= -1\nend",
        "max 3x + 2y\nst\n x + y <= 4\n x >= 0\nend",
        "max 3x + 2y\nst\n xy <= 4\nend",
        "max x²\nst\n x <= 4\nend",
    ],
)
def test_two_readings_are_refused(text):
    with pytest.raises(SimplexDocsError, match="--input-format"):
        read(text)


def test_the_format_or_an_assumption_settles_it():
    text = "max: 3x + 2y; x + y <= 4; x >= 0;"
    assert outline(read(text, "lp-solve")).endswith("| 0.. 0..")
    source = load_source(text, "p")
    assert read_solver_file(source, "typed", relax=False) is None
    assert outline(read_solver_file(source, None, relax=False, assume="free")).endswith("| 0.. ..")


def _feasible(problem: Problem, point: dict[str, int]) -> bool:
    x = [point[name.replace("_", "")] for name in problem.variables]
    for row in problem.constraints:
        gap = sum(a * v for a, v in zip(row.coefficients, x, strict=True)) - row.rhs
        if not {"<=": gap <= 0, ">=": gap >= 0, "=": gap == 0}[row.relation]:
            return False
    return all(
        (low is None or low <= v) and (high is None or v <= high)
        for v, (low, high) in zip(x, problem.bounds, strict=True)
    )


def test_detection_never_changes_the_meaning_of_typed_text():
    lines = re.split(
        r" \| ",
        "x1 + x2 <= 3 | x_1 - x2 >= -2 | x1/2 + x2 <= 1 | x1 >= 0 | x2 >= 0 | x2 <= 0 | x1 >= -1 | "
        "2x2 >= -4 | c: x2 >= -1 | x1 = -1 | -2 <= x2 <= 2 | x1 <= 2 | x1,x2 >= 0 | x2 <= -1 | "
        "-x1 <= 2 | 0 <= x2 | x1 >= 1 | x1 <= x2",
    )
    points = [{"x1": a, "x2": b} for a in range(-3, 4) for b in range(-3, 4)]
    compared = 0
    for seed in range(400):
        pick = random.Random(seed)
        rows = pick.sample(lines, pick.randint(1, 4))
        typed_text = "max: x1 + x2;\n" + "".join(f"{row};\n" for row in rows)
        text = pick.choice([typed_text, "max x1 + x2\nst\n" + "\n".join(rows) + "\nend"])
        try:
            detected = read_solver_file(load_source(text, "p"), None, relax=False)
        except SimplexDocsError as error:
            assert "--input-format" in str(error)
            continue
        if detected:
            typed = read_problem(load_source(typed_text, "p"), input_format="typed")
            assert len(detected.variables) == 2, text
            assert all(_feasible(typed, at) == _feasible(detected, at) for at in points), text
            compared += 1
    assert compared > 50
