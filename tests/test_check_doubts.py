"""Hand work that could pass for something that it is not."""

import json

import pytest
from support import run, sample_path

START = "2 1 1 0 40\n1 2 0 1 50\n-5 -3 0 0 0\n\n"
MIDDLE = "1 1/2 1/2 0 20\n0 3/2 -1/2 1 30\n0 -1/2 5/2 0 100\n\n"
END = "1 0 2/3 -1/3 10\n0 1 -1/3 2/3 20\n0 0 7/3 1/3 110\n"


def check(work):
    return run("check", sample_path("carpenter"), "-", stdin=work)


@pytest.mark.parametrize(
    ("work", "code", "message"),
    [
        (START + "1 0\n0 3/2\n\n" + END, 0, ":5: these numbers are too few for a tableau"),
        (START + MIDDLE + END + "So x1 = 20, x2 = 10, z = 110.", 0, "stating x1 = 20, x2 = 10, wh"),
        ((START + MIDDLE.replace("3/2", "46083")).replace(" ", "\t"), 2, "the number of a date"),
        (START + MIDDLE + END.replace("1 0 2/3", "1 O 2/3"), 2, "'O' is not a number"),
        (START + MIDDLE.replace("5/2", "2 1/2"), 2, "If 2 1/2 is one number"),
    ],
)
def test_a_doubt_is_named(work, code, message):
    result = check(work)
    assert result.exit_code == code
    assert message in result.stderr


def test_a_right_answer_in_words_draws_no_warning():
    result = check(START + MIDDLE + END + "x1 = 10.0 and x2 = 20, so x1 + x2 = 30; z = 50 + 60")
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.parametrize(("x2", "right"), [("1.8", True), ("0.6", False)])
def test_a_slip_among_decimals_is_not_carried_into_the_answer(tmp_path, x2, right):
    problem = tmp_path / "problem.txt"
    problem.write_text("min 4x1 + x2\nst\n3x1 + x2 = 3\n4x1 + 3x2 >= 6\nx1 + 2x2 <= 4\n")
    work = (
        "3 1 0 0 1 0 3;4 3 -1 0 0 1 6;1 2 0 1 0 0 4;7 4 -1 0 0 0 9;;"
        "1 .33 0 0 .33 0 1;0 1.76 -1 0 -1.33 1 2;0 1.67 0 1 -.33 0 3;0 1.67 -1 0 -2.33 0 2;;"
        "1 0 .2 0 .6 -.2 .6;0 1 -.6 0 -.8 .6 1.2;0 0 1 1 1 -1 1;0 0 0 0 -1 -1 0;;"
        "1 0 .2 0 .6;0 1 -.6 0 1.2;0 0 1 1 1;0 0 .2 0 3.6;;"
        f"1 0 0 -.2 .4;0 1 0 .6 {x2};0 0 1 1 1;0 0 0 -.2 3.4"
    )
    result = run("check", problem, "-", "-f", "json", stdin=work.replace(";", "\n"))
    answer = json.loads(result.stdout)["answer"]
    assert (answer["right"], answer["objective"], answer["x"][0]) == (right, "17/5", "2/5")


def test_our_own_ranges_are_no_tableau():
    problem = sample_path("bounded-variables")
    solution = run("solve", problem, "--sensitivity", "-f", "text").stdout
    result = run("check", problem, "-", stdin=solution)
    assert (result.exit_code, result.stderr) == (0, "")
