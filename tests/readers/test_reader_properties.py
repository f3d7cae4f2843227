"""Random problems read back the same, and random text never crashes the reader."""

import re
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Bounds, Constraint, Problem
from simplex_docs.readers import load_source, read_problem
from simplex_docs.readers.plain import LONG_TEXT

SIGNS: dict[Bounds, list[str]] = {
    (Fraction(0), None): [">= 0", "≥ 0", "is non-negative", "no negativa", "∈ ℝ₊"],
    (None, Fraction(0)): ["<= 0", "⩽ 0", "nonpositive"],
    (None, None): ["free", "urs", "unrestricted in sign", "∈ ℝ", "libre", "beliebig"],
    (Fraction(-3, 2), None): [">= -3/2"],
}
OBJECTIVES = ["@ {}", "@imize z = {}", "@IMISE: {}", "@(Z) = {}", "F(x) = {} → @", "Z@ = {}"]
HEADINGS = ["", "st\n", "S.T. ", "subject to:\n", "sujeto a ", "u.d.N.\n", "при ограничениях "]
LEAD_INS = ["", "Exercise 2.4\n", "Solve the following problem:\n"]
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def read(text: str) -> Problem:
    return read_problem(load_source(text, "p.txt"), relax=True, input_format="typed")


def random_problem(random: Random) -> Problem:
    def numbers(count: int) -> tuple[Fraction, ...]:
        return tuple(Fraction(random.randint(-9, 9), random.randint(1, 4)) for _ in range(count))

    size = random.randint(2, 11)
    return Problem(
        sense=random.choice(["max", "min"]),
        variables=tuple(f"x{j}" for j in range(1, size + 1)),
        objective=numbers(size),
        constant=numbers(1)[0],
        constraints=tuple(
            Constraint(
                numbers(size),
                random.choice(list(MIRRORED)),
                numbers(1)[0],
                random.choice([None, f"row {i}"]),
            )
            for i in range(random.randint(0, 4))
        ),
        bounds=tuple(random.choice(list(SIGNS)) for _ in range(size)),
    )


def written_sum(random: Random, coefficients: tuple[Fraction, ...], mark: str) -> str:
    terms = []
    for j, value in enumerate(coefficients, 1):
        name = random.choice([f"x{j}", f"x_{j}", f"x_{{{j}}}", f"x{j}".translate(SUBSCRIPTS)])
        p, q = abs(value.numerator), value.denominator
        forms = [f"{p}/{q}{name}", f"({p}/{q}) {name}", f"{p}*{name}/{q}", f"{p}0e-1 {name}/{q}"]
        if q != 3:
            forms += [f"{p / q}{name}".replace(".", mark), f"€{p / q} {name}".replace(".", mark)]
        terms.append((random.choice("-−") if value < 0 else "+") + random.choice(forms))
    random.shuffle(terms)
    gaps = ["", " ", " # note\n"]
    return terms[0] + "".join(f" {t[0]}{random.choice(gaps)}{t[1:]}" for t in terms[1:])


def written(random: Random, problem: Problem) -> str:
    mark, is_numbered = random.choice(".,"), len(problem.constraints) > 1 and random.random() < 0.4
    formula = f"{written_sum(random, problem.objective, mark)} + {problem.constant}"
    objective = random.choice(OBJECTIVES).replace("@", problem.sense).format(formula)
    lines = []
    for i, row in enumerate(problem.constraints, 1):
        left = written_sum(random, row.coefficients, mark)
        forms = [
            f"{left} {row.relation} {row.rhs}",
            f"{row.rhs} {MIRRORED[row.relation]} {left}",
            f"{left} - {row.rhs} {row.relation} 0",
        ]
        remark = f" ({i})" if is_numbered else random.choice(["", " (kiln hours)", " [wood, kg]"])
        lines.append((f"{row.name}: " if row.name else "") + random.choice(forms) + remark)
    for bounds, phrases in SIGNS.items():
        if indices := [str(j) for j, each in enumerate(problem.bounds, 1) if each == bounds]:
            sign = random.choice(phrases)
            forms = [
                ", ".join(f"x{j} {sign}" for j in indices),
                ", ".join(f"x{j}" for j in indices) + f" {sign}",
                f"x_j {sign} for j = {','.join(indices)}",
            ]
            lines.append(random.choice(forms))
    body = random.choice(HEADINGS) + random.choice(["\n", "\r\n", "; ", ", ", ",\n"]).join(lines)
    return random.choice(LEAD_INS) + "\n".join(random.sample([objective, body], 2))


@pytest.mark.parametrize("padding", ["", " " * LONG_TEXT], ids=["short", "long"])
def test_a_written_problem_reads_back(padding: str) -> None:
    random = Random(1)
    for _ in range(100 if padding else 300):
        problem = random_problem(random)
        text = written(random, problem)
        found = replace(read(text + padding), title=None, objective_name=None, decimals=False)
        assert found == problem, text


def test_the_quick_way_through_long_sums_agrees_with_the_plain_one() -> None:
    random = Random(3)
    names = ["x", "x_2", "st", "y"]
    numbers = ["", "2", "2 ", "2*", "0.25", "3/4 ", "1.250", "2e1 ", "0 "]
    for _ in range(50):
        terms = (
            f"{random.choice('+-')} {random.choice(numbers)}{random.choice(names)}"
            for _ in range(30)
        )
        text = f"max st + x {' '.join(terms)}{random.choice(['', '/2', ' * 3', ' + 1'])}"
        assert read(text + " " * LONG_TEXT) == read(text), text


def test_any_text_is_read_or_refused_by_name() -> None:
    random = Random(2)
    pieces = re.findall(r"\S+", "max st free int and <= >= 2e1 e1 x_i i= ... -> inf (1) 1,5 kg all")
    pieces += [" ", " for ", " in ", *"xy012+-*/()[]{}=,:;.#_ \n"]
    for _ in range(3000):
        text = random.choice(["max x", ""]) + "".join(
            random.choices(pieces, k=random.randint(0, 8))
        )
        try:
            read(text)
        except SimplexDocsError as error:
            assert str(error).startswith("p.txt:"), text
