"""Wrong or ambiguous text is refused, with its place and its cause."""

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import load_source, read_problem


def refusal(text: str) -> str:
    with pytest.raises(SimplexDocsError) as raised:
        read_problem(load_source(text, "p.txt"))
    return str(raised.value)


# In both tables, @ stands where the caret must.
BAD_CONSTRAINTS = [
    ("@x*y <= 4", "not linear"),
    ("2 + @x(y + 1) <= 4", "not linear"),
    ("@xy <= 4", "x times y"),
    ("x@^2 <= 4", "power of a variable"),
    ("x@² <= 4", "power of a variable"),
    ("1/@x <= 4", "dividing by a variable"),
    ("x <= 10@^3", "Write the number out"),
    ("x/@(2 - 2) <= 4", "denominator is zero"),
    ("x + 2y@\n-x + y <= 4", "relation is missing"),
    ("x + y <=@", "is missing here"),
    ("x + @+ y <= 4", "expected a number or a variable"),
    ("-@- x <= 4", "two signs"),
    ("x -@- y <= 4", "two signs"),
    ("x -\n@- y <= 4", "two signs"),
    ("x @y <= 4", "between 'x' and 'y'"),
    ("x <= 2 @3", "between '2' and '3'"),
    ("x <= 2 @1/2", "5/2"),
    ("x <= 1.2@.3", "between '1.2' and '.3'"),
    ("Protein @5x >= 3", "':' after a label"),
    ("x <= 1@,200", "comma between digits"),
    ("@2e1 + e1 <= 4", "'2 e1'"),
    ("@3e2 + e_1 <= 4", "'3 e2'"),
    ("@2e-1 + e <= 4", "ambiguous"),
    ("@(2) x + y <= 4", "constraint's number"),
    ("@(2) -x + y <= 4", "constraint's number"),
    ("2@. x + y <= 4", "'2: ...'"),
    ("2@) x + y <= 4", "never opened"),
    ("@(x + y <= 4", "not closed"),
    ("x + y <= 4 @(2)", "factor or a remark"),
    ("x + y <= 4 @(x)", "factor or a remark"),
    ("x + y <= 40 (@kiln-hours)", "may not be a variable"),
    ("x + y <= 23@g", "Remove a unit"),
    ("x + y <= @b", "parameter"),
    ("x + y <= 15 @min", "keyword"),
    ("x <= @inf", "infinity"),
    ("x + y <= 4 x - y @<= 2", "its own line"),
    ("1 <= x @>= 0", "the same way"),
    ("1 <= x <= 2 @<= 3", "does not belong"),
    ("0 <= x@, y <= 5", "unclear which variables"),
    ("x >= 0, y >= 0 and @binary", "unclear which variables"),
    ("x, @x >= 0", "listed twice"),
    ("x, @..., y >= 0", "Write out"),
    ("x, y <= @x", "compared with a number"),
    ("x, y, @w >= 0", "'+ 0 w'"),
    ("@X + y <= 4", "only in case"),
    ("x + @х <= 4", "U+0445"),
    ("x_@{1,2} <= 4", "subscript"),
    ("x @!= 4", "only the relations"),
    ("x <= 5@%", "0.05"),
    ("x @– y <= 4", "en dash"),
    ("where@:\nx, y >= 0", "heading"),
    ("@free", "needs the names"),
    ("@min x", "second objective, after the one on line 1"),
]
BAD_PROBLEMS = [
    ("@x + y <= 4", "no objective"),
    ("@max 3", "no variables"),
    ("max@", "is missing here"),
    ("max x + y @<= 4", "objective has no relation"),
    ("max x\n- y@\nx <= 4", "end this one with"),
    ("max 2 + @free", "keyword"),
    ("max z = x\n@z <= 4", "both the objective and a variable"),
    ("max benches\n@benchs >= 0", "Did you mean 'benches'?"),
    ("max @1e999999999 x", "1,000 digits"),
    ("max @1e-1000 x", "1,000 digits"),
    ("max @1e" + "9" * 5000 + " x", "1,000 digits"),
    ("max @" + "9" * 1001 + " x", "1,000 digits"),
    ("max @1e600 * 1e600 x", "1,000 digits"),
    ("max @1e600 (1e600 x + y)", "1,000 digits"),
    ("max " + "(" * 50 + "@" + "(" * 50_000, "50 levels"),
    ("max @" + "x" * 101, "100 characters"),
    ("max " + "".join(f"x{j} + " for j in range(1000)) + "@y", "1,000 variables"),
    ("max x\n" + "x <= 1\n" * 500 + "@x <= 1", "500 constraints"),
    ("max x\n" + "x >= -1\n" * 500 + "@x >= -1\nx >= -1", "500 constraints"),
]
CASES = [(f"max x + y\n{text}\n", cause) for text, cause in BAD_CONSTRAINTS] + BAD_PROBLEMS


@pytest.mark.parametrize(("marked", "cause"), CASES, ids=[text[:40] for text, _ in CASES])
def test_place_and_cause(marked: str, cause: str) -> None:
    lines_before = marked.partition("@")[0].split("\n")
    message = refusal(marked.replace("@", ""))
    assert message.startswith(f"p.txt:{len(lines_before)}:{len(lines_before[-1]) + 1}: ")
    assert cause in message


@pytest.mark.parametrize("text", ["", " \n", "# nothing yet", "+++\n+++\n"])
def test_empty_input(text: str) -> None:
    assert refusal(text).startswith("p.txt: there is no problem to read")


def test_the_caret_is_under_the_fault() -> None:
    assert refusal("max x\n\tx ? 4").splitlines()[1:] == ["   x ? 4", "     ^"]


def test_a_long_line_is_clipped_around_the_fault() -> None:
    _, line, caret = refusal("max " + "x + " * 500 + "?" + " + x" * 500).splitlines()
    assert len(line) < 120
    assert line[caret.index("^")] == "?"
