"""Random problems read back the same, and random text never crashes the reader."""

from fractions import Fraction
from random import Random

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Bounds, Constraint, Problem
from simplex_docs.readers import load_source, read_problem

SIGNS: dict[Bounds, str] = {
    (Fraction(0), None): ">= 0",
    (None, Fraction(0)): "<= 0",
    (None, None): "free",
    (Fraction(-3, 2), None): ">= -1.5",
}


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


def written_sum(random: Random, coefficients: tuple[Fraction, ...]) -> str:
    terms = []
    for j, value in enumerate(coefficients, 1):
        name = random.choice([f"x{j}", f"x_{j}", f"x_{{{j}}}"])
        p, q = abs(value.numerator), value.denominator
        forms = [f"{p}/{q}{name}", f"({p}/{q}) {name}", f"{p}*{name}/{q}", f"{p}0e-1 {name}/{q}"]
        terms.append(("-" if value < 0 else "+") + random.choice(forms))
    random.shuffle(terms)
    gaps = ["", " ", " # note\n"]
    return terms[0] + "".join(f" {t[0]}{random.choice(gaps)}{t[1:]}" for t in terms[1:])


def written(random: Random, problem: Problem) -> str:
    keyword = problem.sense + random.choice(["", "imize", "IMISE"])
    lines = [f"{keyword} {written_sum(random, problem.objective)} + {problem.constant}"]
    lines.append(random.choice(["", "st", "S.T.", "subject to:"]))
    for row in problem.constraints:
        left = written_sum(random, row.coefficients)
        forms = [
            f"{left} {row.relation} {row.rhs}",
            f"{row.rhs} {MIRRORED[row.relation]} {left}",
            f"{left} - {row.rhs} {row.relation} 0",
        ]
        lines.append((f"{row.name}: " if row.name else "") + random.choice(forms))
    lines += [f"x{j} {SIGNS[bounds]}" for j, bounds in enumerate(problem.bounds, 1)]
    return random.choice(["\n", "\r\n", "; "]).join(lines)


def test_a_written_problem_reads_back() -> None:
    random = Random(1)
    for _ in range(200):
        problem = random_problem(random)
        text = written(random, problem)
        assert read_problem(load_source(text, "p.txt")) == problem, text


def test_any_text_is_read_or_refused_by_name() -> None:
    random = Random(2)
    pieces = ["max", "st", "free", "int", "and", "<=", ">=", "2e1", "e1", *"xy012+-*/()=,:;.#_ \n"]
    for _ in range(3000):
        text = "max x" + "".join(random.choices(pieces, k=random.randint(0, 8)))
        try:
            read_problem(load_source(text, "p.txt"), relax=True)
        except SimplexDocsError as error:
            assert str(error).startswith("p.txt:"), text
