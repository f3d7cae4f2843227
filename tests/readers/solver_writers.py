"""Problems written out in the solvers' formats, with seeded variety in the spelling."""

import random
from decimal import Decimal
from fractions import Fraction

from simplex_docs.problem import FREE, NONNEGATIVE, Problem


def decimal(value: Fraction) -> str:
    return str(Decimal(value.numerator) / value.denominator)


def _sum(problem: Problem, values: tuple[Fraction, ...], pick: random.Random) -> str:
    text = ""
    for value, name in zip(values, problem.variables, strict=True):
        size = "" if abs(value) == 1 and pick.random() < 0.5 else decimal(abs(value))
        if size and pick.random() < 0.2:
            size = f"{decimal(abs(value) * 100)}e-2"
        sign = "-" if value < 0 else "+"
        text += pick.choice(["", " ", "\n "]) + sign + pick.choice(["", " "]) + size
        text += pick.choice(["", " "]) + name
    return text


def _objective(problem: Problem, pick: random.Random) -> str:
    constant = f" {int(problem.constant):+}" if problem.constant else ""
    return _sum(problem, problem.objective, pick) + constant


def _rows(problem: Problem, pick: random.Random, label: str) -> list[str]:
    spellings = {"<=": ["<=", "<", "=<"], ">=": [">=", ">", "=>"], "=": ["="]}
    return [
        f" c{i}{label} {_sum(problem, row.coefficients, pick)} "
        f"{pick.choice(spellings[row.relation])} {decimal(row.rhs)}"
        for i, row in enumerate(problem.constraints)
    ]


def _bounds(problem: Problem, infinity: str) -> list[tuple[str, str, str]]:
    return [
        (
            f"-{infinity}" if low is None else decimal(low),
            name,
            infinity if high is None else decimal(high),
        )
        for name, (low, high) in zip(problem.variables, problem.bounds, strict=True)
        if (low, high) != NONNEGATIVE
    ]


def cplex(problem: Problem, pick: random.Random) -> str:
    lines = [
        problem.sense + pick.choice(["", "imize", "imum"]),
        " obj:" + _objective(problem, pick),
    ]
    lines += [pick.choice(["Subject To", "st", "s.t.", "such that"]), *_rows(problem, pick, ":")]
    lines += ["Bounds", *(" <= ".join(bound) for bound in _bounds(problem, "inf")), "End"]
    return "\n".join(line + pick.choice(["", "", " \\ x1 <= 0"]) for line in lines)


def lp_solve(problem: Problem, pick: random.Random) -> str:
    lines = [f"/* written\n by a test */ {problem.sense}: {_objective(problem, pick)}"]
    lines += _rows(problem, pick, ":") + [" <= ".join(each) for each in _bounds(problem, "1e30")]
    return "".join(line + pick.choice([";", ";\n", "; // x1 <= 0;\n"]) for line in lines)


def lindo(problem: Problem, pick: random.Random) -> str:
    lines = ["! written by a test", f"{problem.sense} {_objective(problem, pick)}"]
    lines += [pick.choice(["ST", "SUBJECT TO"]), *map(str.upper, _rows(problem, pick, ")")), "END"]
    for low, name, high in _bounds(problem, "1e30"):
        lines += [f"SLB {name} {low}", f"SUB {name} {high}"]
    return "\n".join(lines)


def _mps(problem: Problem, layout: str) -> str:
    def card(*fields: str) -> str:
        return layout.format(*fields, "", "").rstrip()

    kinds = {"<=": "L", ">=": "G", "=": "E"}
    rows = {f"c{i}": row for i, row in enumerate(problem.constraints)}
    lines = ["NAME", "OBJSENSE", f"    {problem.sense.upper()}", "ROWS", card("N", "obj")]
    lines += [card(kinds[row.relation], name) for name, row in rows.items()] + ["COLUMNS"]
    for j, column in enumerate(problem.variables):
        lines.append(card("", column, "obj", decimal(problem.objective[j])))
        lines += [
            card("", column, name, decimal(row.coefficients[j])) for name, row in rows.items()
        ]
    lines += ["RHS", card("", "B", "obj", decimal(-problem.constant))]
    lines += [card("", "B", name, decimal(row.rhs)) for name, row in rows.items()] + ["BOUNDS"]
    for column, (low, high) in zip(problem.variables, problem.bounds, strict=True):
        if low is None:
            lines.append(card("FR" if (low, high) == FREE else "MI", "B", column))
        elif low:
            lines.append(card("LO", "B", column, decimal(low)))
        if high is not None:
            lines.append(card("UP", "B", column, decimal(high)))
    return "\n".join([*lines, "ENDATA"])


WRITERS = {
    "cplex": cplex,
    "lp-solve": lp_solve,
    "lindo": lindo,
    "fixed-mps": lambda problem, _: _mps(problem, " {:2} {:8}  {:8}  {:>12}"),
    "free-mps": lambda problem, pick: _mps(
        problem, pick.choice([" ", "\t"]).join(["", *["{}"] * 4])
    ),
}
