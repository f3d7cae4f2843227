"""Hand work as people write it, and what must be refused."""

from functools import cache

import pytest
from support import numbers, sample, trace_of

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import as_fraction
from simplex_docs.readers import Source
from simplex_docs.style_files import load_style
from simplex_docs.teaching.marking.reading import read_work

START = "2 1 1 0 40\n1 2 0 1 50\n-5 -3 0 0 0\n"
SECOND = "1 1/2 1/2 0 20\n0 3/2 -1/2 1 30\n0 -1/2 5/2 0 100\n"


@cache
def trace(name, method):
    return trace_of(sample(name), method=method)


def read(text, style="standard", name="carpenter", method="two-phase"):
    return read_work(Source("work.txt", text), trace(name, method), load_style(style))


def values(tableau):
    rows = [*((*row, b) for row, b in zip(tableau.rows, tableau.rhs, strict=True))]
    rows.append((*tableau.objective_row, *filter(None, [tableau.corner])))
    return [tuple(as_fraction(entry.value) for entry in row) for row in rows]


def grid(text):
    return [numbers(line) for line in text.splitlines()]


@pytest.mark.parametrize(
    "text",
    [
        SECOND,
        SECOND.replace("\n", "\r\n"),
        SECOND.replace(" ", "\t"),
        SECOND.replace(" ", ","),
        SECOND.replace(" ", ", "),
        "1 0,5 0,5 0 20\n0 1,5 -0,5 1 30\n0 -0,5 2,5 0 100",
        ";x1;x2;s1;s2;;b\nx1;1;0,5;0,5;0;;20\ns2;0;1,5;-0,5;1;;30\n;0;-0,5;2,5;0;;100\n;;;;;;",
        '1,"0,5","0,5",0,20\n0,"1,5","-0,5",1,30\n0,"-0,5","2,5",0,100',
        "1  ½  ½  0  20\n0  1 1/2  −1/2  1  30\n0  –.5  2½  0  100",
        "Tableau 2 (after 1 pivot):\nx1 | 1 1/2 1/2 0 | 20\ns2 | 0 3/2 -1/2 1 | 30\n---+---\n"
        "z | 0 -1/2 5/2 0 | 100\nSo z = 100 at x1 = 20, x2 = 0.",
        "1 1/2 1/2 0 20 40\n0 3/2 -1/2 1 30 20\n0 -1/2 5/2 0 100",
        "1 1/2 1/2 0 20 -\n0 3/2 -1/2 1 30 30 / 1.5 = 20\n0 -1/2 5/2 0 z=100",
        "1 1/2 1/2 0 20  1/2 R1 -> R1\n0 3/2 -1/2 1 30  R2 - R1\n0 -1/2 5/2 0 100  R3 + 5R1",
        "1 1/2 1/2 0 0 20\n0 3/2 -1/2 1 0 30\n0 -1/2 5/2 0 1 100",
        "[ 1 1/2 1/2 0 | 20 ]\n[ 0 3/2 -1/2 1 | 30 ]\n[ 0 -1/2 5/2 0 | 100 ]",
        "BV RHS x2 x1 u v\nx1 20 1/2 1 1/2 0\nv 30 3/2 0 -1/2 1\nP 100 -1/2 0 5/2 0",
        "x y r s P Value\n1 1/2 1/2 0 0 20\n0 3/2 -1/2 1 0 30\n0 -1/2 5/2 0 1 100",
        "| Basic variable | x₁ | x₂ | x₃ | x₄ | RHS |\n|-|-|-|-|-|-|\n|x₁|1|1/2|1/2|0|20|\n"
        "|x₄|0|**1 1/2**|-1/2|1|30|\n|z|0|-1/2|5/2|0|100|",
        r"\[ T = \begin{bmatrix} 1 & \frac12 & \tfrac{1}{2} & 0 & 20 \\ 0 & 1\frac12 & "
        r"\frac{-1}{2} & 1 & 30 \\ \hline 0 & -0{,}5 & \dfrac52 & 0 & 100 \end{bmatrix} \]",
    ],
)
def test_ways_of_writing_one_tableau(text):
    (tableau,) = read(text)
    assert values(tableau) == grid(SECOND)


@pytest.mark.parametrize(
    "mark",
    ["(2)", "[2]", "2*", "*2", "( 2 )", r"\boxed{2}", r"$\circled{2}$", "![pivot 2](a/b.svg)"],
)
def test_pivot_marks(mark):
    (tableau,) = read(mark + START[1:])
    assert (tableau.marked_row, tableau.marked_column) == (0, 0)
    assert values(tableau) == grid(START)


def test_arrows():
    (tableau,) = read("2 1 1 0 40\n1 2 0 1 50 <-\n-5 -3 0 0 0\n    ↑")
    assert (tableau.marked_row, tableau.marked_column) == (1, 1)


def test_a_rounding_star_is_no_pivot():
    (tableau,) = read(START.replace("2 1 1", "2 0.667* 1"))
    assert (tableau.marked_row, tableau.rows[0][1].places) == (None, 3)


def test_places_count_the_numbers_as_written():
    (tableau,) = read("z 1 -5 -3 0 0 0\ns1 0 2 1 1 0 40\ns2 0 1 2 0 1 50", "z-row")
    assert (tableau.rhs[1].row, tableau.rhs[1].column, tableau.basis) == (3, 6, (2, 3))


@pytest.mark.parametrize("between", ["\n", "", "-----\n", "Next, pivot on 2.\n"])
def test_what_parts_tableaux(between):
    assert [values(t) for t in read(START + between + SECOND)] == [grid(START), grid(SECOND)]


def test_a_heading_holds_for_later_tableaux():
    second = read(f"x2 x1 s1 s2 b\n{START}\n{SECOND}")[1]
    assert values(second)[0] == numbers("1/2 1 1/2 0 20")


def test_a_heading_before_a_blank_line():
    assert values(read(f"x2 x1 s1 s2 b\n\n{START}")[0])[0] == numbers("1 2 1 0 40")


def test_a_blank_corner():
    assert read(START[:-3])[0].corner is None


def test_two_phases_with_a_carried_row():
    first, second = read(
        "2 1 -1 0 1 0 8\n1 3 0 -1 0 1 9\n-3 -4 0 0 0 0 0\n3 4 -1 -1 0 0 17\n\n"
        "1 0 -3/5 1/5 3\n0 1 1/5 -2/5 2\n0 0 -1 -1 17",
        name="two-phase",
    )
    assert (first.corner.value, first.carried_row[0].value, len(second.columns)) == (17, -3, 4)


def test_expressions_in_m():
    text = "2 1 -1 0 1 0 8\n1 3 0 -1 0 1 9\n3M - 3 -4+4M -M (1-2M)/3 M/2 0 17M"
    row = read(text, name="two-phase", method="big-m")[0].objective_row
    assert [str(entry.value) for entry in row[:5]] == [
        *("3M - 3", "4M - 4", "-M", "-(2/3)M + 1/3", "(1/2)M")
    ]


def test_a_dictionary():
    text = "x1 = 20 - x2/2 - 0.5 w1\nw2 = 30 - 3/2 x2 + (1/2)w1\nz = 100 + 1/2x2 - 5/2 w1"
    (tableau,) = read(text + "\n\nx1 = 20\nx2 = 0\nz = 100", "dictionary")
    assert values(tableau) == [*grid(SECOND)[:2], numbers("0 1/2 -5/2 0 -100")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no tableau"),
        (START + "\ns1 1 1/2 1/2 0 20", ":5:1: .* no objective row"),
        (START + "\n" + SECOND.replace(" 1 30", " 30"), ":6:1: this row has 4 numbers"),
        (START + "\n" + SECOND.replace(" 30", " 7 30"), ":6:1: this row has 6 numbers"),
        (START + "\n" + SECOND.replace("0 100", "100"), ":7:1: this row is one number short"),
        ("2 1 1 0 40 20\n1 2 0 1 50 50\n-5 -3 0 0 0\n\n1 1/2 1/2 0 20", ":5:1: .* 0 rows"),
        (START + "\n0 3/2 -1/2 1 30\n0 -1/2 5/2 0 100", ":5:1: .* 1 row"),
        ("2,1,1,0,40,20\n1,2,,1,50,50\n-5,-3,0,0,0,", ":2:1: this row"),
        (START.replace("1 2 0", "1 2 O"), ":2:5: 'O' is not a number"),
        (START.replace("50", "5/0"), "divides by zero"),
        (START.replace("50", "1,500"), "may be 1500 or 1.500"),
        (START.replace(" ", "\t").replace("50", "02-Jan"), ":2:9: '02-Jan' is a date"),
        (START.replace(" ", ";").replace("50", "01/02/2026"), "is a date"),
        ("x1 x2 s1 b\n" + START, "does not name the columns"),
        ("-5 -3 0 0 0\n2 1 1 0 40\n1 2 0 1 50", "on top.*--style z-row"),
        ("0 1 5 3 0 0\n40 0 2 1 1 0\n50 0 1 2 0 1", "--style row-zero"),
        ("x3 = 40 - 2x1 - x2\nx4 = 50 - x1 - 2x2\nz = 5x1 + 3x2", "--style dictionary"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(SimplexDocsError, match=message):
        read(text)
