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
    ("x <= @1.2.3", "not a number"),
    ("Protein @5 x >= 3", "':' after a label"),
    ("x <= @1,125", "1.1250 or 1125"),
    ("s.a. x <= @1.800", "1.80 or 1800"),
    ("0.5x <= @1,5", "different ways"),
    ("x <= @1,2,3", "not a number"),
    ("0,5x <= 1@,5x + y <= 3", "decimal comma"),
    ("x <= 1,5y @<= 3", "its own line"),
    ("@2e1 + e1 <= 4", "'2 e1'"),
    ("@3e2 + e_1 <= 4", "'3 e2'"),
    ("@2e-1 + e <= 4", "ambiguous"),
    ("@(2) x + y <= 4", "constraint's number"),
    ("@(2) -x + y <= 4", "constraint's number"),
    ("2@. x + y <= 4", "relation is missing"),
    ("x + y@) <= 4", "never opened"),
    ("@(x + y <= 4", "not closed"),
    ("x + y <= 4 @(2)", "factor or a remark"),
    ("x + y <= 4 @(x)", "factor or a remark"),
    ("x + y <= 40 (@kiln + glaze)", "may not be a variable"),
    ("x + y <= 40 (@thousand)", "may change the meaning"),
    ("x + y <= 40 (@and x at least 3)", "may change the meaning"),
    ("x + y <= 40 (at @least 10 of them)", "in words"),
    ("x + y <= 40 (@x is 3)", "is a variable"),
    ("x + y <= 40 @(x = 3)", "constraint or a remark"),
    ("x + y <= 40 (@integer)", "needs the names"),
    ("x + y <= 40 (no @negatives)", "in words"),
    ("x + y <= 40\n+ 2@", "relation is missing"),
    ("x + y <= 4 - @labour", "may not be a variable"),
    ("x <= 2 kg\nx >= 500 @gr", "two units"),
    ("y @exceeds number of chairs", "nothing stands between"),
    ("@Solution: x = 3, y = 1", "an answer"),
    ("@Answer:\nx = 3", "an answer"),
    ("x <= 1\n@or: y <= 1", "a choice"),
    ("Twice @2x + y <= 4", "nothing stands between"),
    ("Solve it with @integer values.", "in words"),
    ("@- x + y <= 4\n- x >= 0\n- y >= 0", "bullets"),
    ("x, y >= 0 @for all i", "index i"),
    ("x + y <= 23@g", "Remove a unit"),
    ("x + y <= @b", "parameter"),
    ("x + y <= 15 @max", "keyword"),
    ("@x >= inf", "infinity"),
    ("x + @inf <= 4", "infinity"),
    ("x + y <= 4 x - y @<= 2", "its own line"),
    ("1 <= x @>= 0", "the same way"),
    ("1 <= x <= 2 @<= 3", "does not belong"),
    ("0 <= x@, y <= 5", "unclear which variables"),
    ("x >= 0, y >= 0 and @binary", "unclear which variables"),
    ("x, @x >= 0", "listed twice"),
    ("x, @..., y >= 0", "List them all"),
    ("x, y <= @x", "compared with a number"),
    ("x, y, @w >= 0", "'+ 0 w'"),
    ("@X + y <= 4", "only in case"),
    ("x + @х <= 4", "U+0445"),
    ("x@_{1+2} <= 4", "subscript"),
    ("x + @... + y <= 4", "Write out"),
    ("x @!= 4", "only the relations"),
    ("x <= 5@%", "0.05"),
    ("x @± y <= 4", "U+00B1"),
    ("@free", "needs the names"),
    ("@min x", "second objective, after the one on line 1"),
]
# Long enough to be measured before it is parsed, and wrong in a way that parsing would meet first.
PADDING = "max x^2" + " + x" * 6000 + "\n"
BAD_PROBLEMS = [
    ("@x + y <= 4", "no objective"),
    ("@max 3", "no variables"),
    ("max@", "is missing here"),
    ("max x + y @<= 4", "objective has no relation"),
    ("max x + y\n- y@\nx <= 4", "end this one with"),
    ("max x\n@- y\n+ w <= 4", "end the objective or start"),
    ("max x -> @min", "both max and min"),
    ("Maximze @3 x + y\nx <= 4", "Did you mean 'maximize'?"),
    ("Make at @most 5 tables.\nmax x", "in words"),
    ("Solve this @integer program\nmax x", "in words"),
    ("Our variables take @either sign.\nmax x", "in words"),
    ("@x and y are the same\nmax x + y", "is a variable"),
    ("3 desks - 2 lamps@\nmax x", "relation is missing"),
    ("Let @x be 5.\nmax x + y", "is a variable"),
    ("Let @x be twice y.\nmax x + y", "is a variable"),
    ("Note @3x + y\nmax x + y", "nothing stands between"),
    ("max 2st + x\n@st - x <= 4", "may be a variable or mean"),
    ("max x + 2 @st\nx <= 4", "may be a variable or mean"),
    ("max x1 + x2\n@x <= 5", "x_i for each"),
    ("max x1 + x2\n@x >= 0\nx2 free", "another sign"),
    ("max x1 + x2\n@x_i >= 0, i = 1, 2, 3", "'x3'"),
    ("max x1 + x2\n@x_i + x1 <= 4", "several variables"),
    ("max x1 + x3 + x5\nx1, x3, @..., x5 >= 0", "List them all"),
    ("max x1 + x3 + x5\nx_i >= 0, @i = 1, 3, ..., 5", "List them all"),
    ("max x1 + @x2\nx_i >= 0, i = 1", "no sign is stated for x2"),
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
    (PADDING + "x <= 1\n" * 500 + "@x <= 1\n", "500 constraints"),
    (PADDING + "x <= @1e1000", "1,000 digits"),
    (PADDING + "x <= " + "(1 + " * 50 + "@(1" + ")" * 51, "50 levels"),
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
